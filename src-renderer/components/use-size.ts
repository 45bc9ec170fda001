import { ref, watch, type Ref } from 'vue'

/** An element's inner size, kept up to date. */
export function useSize(element: Readonly<Ref<HTMLElement | null>>): { width: Ref<number>; height: Ref<number> } {
  const width = ref(0)
  const height = ref(0)
  watch(
    element,
    (target, _, onCleanup) => {
      if (!target) return
      const measure = (): void => {
        width.value = target.clientWidth
        height.value = target.clientHeight
      }
      const observer = new ResizeObserver(measure)
      observer.observe(target)
      measure()
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
  return { width, height }
}
