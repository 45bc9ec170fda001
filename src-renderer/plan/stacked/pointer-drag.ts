import type { Box } from '@shared/model/boxes'
import type { BinReport } from '@shared/model/reports'
import type { Point } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import type { Loaded } from '@shared/workbench/edits'
import { computed, inject, onScopeDispose, provide, shallowRef, watchEffect } from 'vue'
import type { ComputedRef, InjectionKey, Ref } from 'vue'
import { useStackDrag, type StackDrag } from '../use-stack-drag'

/** In pixels. A press that moves less is a click. */
export const START_DISTANCE = 5
const SCROLL_EDGE = 20

/** A view of a vehicle, in which pieces can be dragged. */
export interface DragSurface {
  bin(): BinReport
  /** A side view shows only one coordinate, and takes the other from `last`. */
  floorPointAt(pointer: PointerEvent, last: Point): Point | undefined
}

interface Dragging {
  drag: StackDrag
  surfaces: WeakMap<Element, DragSurface>
  grab(piece: Loaded, surface: DragSurface, start: PointerEvent): void
}

const DRAGGING: InjectionKey<Dragging> = Symbol('dragging')

/** Follows the pointer across the views of a screen. Gives what to say beside it, for as long as it holds a piece. */
export function provideStackDrag(): ComputedRef<(Point & { text: string; isRefusal: boolean }) | undefined> {
  const drag = useStackDrag()
  const surfaces = new WeakMap<Element, DragSurface>()
  const at = shallowRef<Point & { target?: string }>()
  let stop = (): void => {}

  function grab(piece: Loaded, home: DragSurface, start: PointerEvent): void {
    const box = home.bin().pieces[piece.entry].box
    if (start.button || !box) return
    stop()
    const middle = { x: box.x + box.width / 2, y: box.y + box.length / 2 }
    const grip = home.floorPointAt(start, middle) ?? middle
    const list = (start.target as Element).closest('[aria-label="Vehicles"]')
    const listening = new AbortController()
    let [last, point, hasBegun] = [start, grip, false]

    function follow(pointer: PointerEvent): void {
      last = pointer
      if (!hasBegun && Math.hypot(pointer.x - start.x, pointer.y - start.y) < START_DISTANCE) return
      if (!hasBegun) drag.begin(piece, { grip })
      hasBegun = true
      const element = document.elementFromPoint(pointer.x, pointer.y)
      const surface = surfaces.get(element?.closest('[data-view]') ?? document.body)
      const bin = Number(element?.closest<HTMLElement>('[data-bin]')?.dataset.bin) - 1
      const isElsewhere = !surface && bin >= 0 && bin !== piece.bin && bin !== drag.preview.value?.bin
      const target = element?.closest('[data-drop="behind"]')
        ? 'Leave behind'
        : isElsewhere
          ? `To vehicle ${bin + 1}`
          : undefined
      at.value = { x: pointer.x, y: pointer.y, target }
      if (!surface) return
      point = surface.floorPointAt(pointer, point) ?? point
      drag.move(point, { bin })
    }

    const scrolling = setInterval(() => {
      if (!list || !drag.held.value) return
      const { top, bottom, right } = list.getBoundingClientRect()
      const direction = Number(last.y > bottom - SCROLL_EDGE) - Number(last.y < top + SCROLL_EDGE)
      if (!direction || last.x > right) return
      list.scrollBy(0, 2 * SCROLL_EDGE * direction)
      follow(last)
    }, 40)
    stop = () => {
      listening.abort()
      clearInterval(scrolling)
    }
    const end = async ({ type, x, y }: PointerEvent): Promise<void> => {
      stop()
      if (type === 'pointerup') await drag.drop(document.elementFromPoint(x, y))
      else drag.cancel()
    }
    const { signal } = listening
    window.addEventListener('pointermove', follow, { signal })
    window.addEventListener('pointerup', end, { signal })
    window.addEventListener('pointercancel', end, { signal })
  }

  provide(DRAGGING, { drag, surfaces, grab })
  onScopeDispose(() => stop())
  return computed(() => {
    if (!drag.held.value || !at.value) return undefined
    const { target, ...point } = at.value
    const refusal = target ? undefined : drag.refusal.value?.message
    const { length } = drag.held.value.entries
    return {
      ...point,
      text: target ?? refusal ?? (length > 1 ? plural(length, 'piece') : ''),
      isRefusal: Boolean(refusal),
    }
  })
}

/** `element` must have `data-view`. The preview is there while pieces hover over this surface's vehicle. */
export function useDragSurface(
  element: Readonly<Ref<HTMLElement | null>>,
  surface: DragSurface,
): {
  preview: ComputedRef<{ boxes: Box[]; isRefused: boolean } | undefined>
  grab(entry: number, start: PointerEvent): void
} {
  const dragging = inject(DRAGGING)
  watchEffect(() => element.value && dragging?.surfaces.set(element.value, surface))
  return {
    preview: computed(() => {
      const shown = dragging?.drag.preview.value
      if (shown?.bin !== surface.bin().number - 1) return undefined
      return { boxes: shown.boxes, isRefused: dragging?.drag.refusal.value !== undefined }
    }),
    grab: (entry, start) => dragging?.grab({ bin: surface.bin().number - 1, entry }, surface, start),
  }
}
