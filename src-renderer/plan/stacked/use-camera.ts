import { computed, reactive, ref, watch, type Ref } from 'vue'
import { useKeys } from '../../components/use-keys'
import type { Viewpoint } from '../../stores/plan-view'
import { hasWebGl } from './webgl'

const ZOOM = { step: 1.4, most: 4 }

export interface Orbit {
  zoom(factor: number): void
  reset(): void
}

export interface Camera {
  viewpoint: Viewpoint
  readonly options: { key: Viewpoint; label: string; title: string }[]
  readonly flatZoom: number
  zoomIn(): void
  zoomOut(): void
  reset(): void
}

/** From where and how near a load is seen, with the keys for that. Without WebGL there are the flat views alone. */
export function useCamera(
  wanted: Ref<Viewpoint>,
  labels: Record<Viewpoint, string>,
  orbit: () => Orbit | null,
): Camera {
  const flatZoom = ref(1)
  const options = computed(() =>
    (Object.keys(labels) as Viewpoint[])
      .filter((key) => key !== 'orbit' || hasWebGl.value)
      .map((key) => ({ key, label: labels[key], title: 'Change the view (V)' })),
  )
  const viewpoint = computed({
    get: () => (wanted.value === 'orbit' && !hasWebGl.value ? 'top' : wanted.value),
    set: (next) => (wanted.value = next),
  })

  function zoom(factor: number): void {
    if (orbit()) orbit()?.zoom(factor)
    else flatZoom.value = Math.max(1, Math.min(ZOOM.most, flatZoom.value * factor))
  }
  const [zoomIn, zoomOut] = [ZOOM.step, 1 / ZOOM.step].map((factor) => () => zoom(factor))

  function reset(): void {
    orbit()?.reset()
    flatZoom.value = 1
  }

  function nextViewpoint(): void {
    const keys = options.value.map(({ key }) => key)
    viewpoint.value = keys[(keys.indexOf(viewpoint.value) + 1) % keys.length]
  }

  watch(viewpoint, () => (flatZoom.value = 1))
  useKeys({ v: nextViewpoint, '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': reset })
  return reactive({ viewpoint, options, flatZoom, zoomIn, zoomOut, reset })
}
