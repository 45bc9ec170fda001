import { binName } from '@shared/presentation/carriage'
import { drawFloor } from '@shared/presentation/drawing'
import type { BinReport } from '@shared/model/reports'
import type { Rectangle } from '@shared/model/floor'
import type { Edited, PlanEditor } from '@shared/workbench/edits'
import { isFree, snap } from '@shared/workbench/spots'
import { shallowRef, type ShallowRef } from 'vue'
import { usePlanStore } from '../stores/plan'

/** In pixels. */
const START_DISTANCE = 5
const SNAP_REACH = 10
const SCROLL_EDGE = 40

/** What follows the pointer, in window coordinates. */
export interface Ghost {
  left: number
  top: number
  width: number
  height: number
  label: string
}

interface Held {
  bin: number
  entry: number
  footprint?: Rectangle
  /** Where the piece is held, as shares of its drawn width and height. */
  grip: [number, number]
}

interface Drop {
  ghost?: Omit<Ghost, 'label'>
  label: string
  apply?: (editor: PlanEditor) => Edited
}

/** Where a piece would land on a floor that is drawn in `frame`. */
function dropOnFloor(
  held: Held & { footprint: Rectangle },
  target: BinReport,
  frame: DOMRect,
  pointer: PointerEvent,
  editor: PlanEditor,
): Drop {
  const { scale, lengthwise, pieces } = drawFloor(target, frame.width, frame.height)
  const { width, length } = held.footprint
  const bin = target.number - 1
  const [across, down] = (lengthwise ? [length, width] : [width, length]).map((side) => side * scale)
  const [left, top] = [
    pointer.clientX - frame.left - held.grip[0] * across,
    pointer.clientY - frame.top - held.grip[1] * down,
  ]
  const wanted = lengthwise
    ? { x: (frame.height - top - down) / scale, y: left / scale }
    : { x: left / scale, y: top / scale }
  const { others, barred } = editor.obstacles(bin, held)
  const spot = snap({ ...wanted, width, length }, others, target.type, SNAP_REACH / scale)
  const [x, y] = lengthwise ? [spot.y * scale, frame.height - spot.x * scale - down] : [spot.x * scale, spot.y * scale]
  const ghost = { left: frame.left + x, top: frame.top + y, width: across, height: down }
  const move = (using: PlanEditor): Edited => using.move(held, bin, spot)
  const rule = bin === held.bin ? undefined : editor.objection(held, bin)?.rule
  const ruledOut = rule && !rule.isAboutRoom ? `Ruled out: ${rule.name}` : undefined
  if (isFree({ ...spot, width, length }, others, target.type)) {
    const outOfOrder = bin === held.bin ? 'Out of stop order' : 'Nearest place for its stop'
    const label = isFree({ ...spot, width, length }, barred, target.type) ? '' : outOfOrder
    return { ghost, label: ruledOut ?? label, apply: move }
  }

  const [px, py] = [pointer.clientX - frame.left, pointer.clientY - frame.top]
  const under = pieces.find(
    (drawn) => px >= drawn.x && px < drawn.x + drawn.width && py >= drawn.y && py < drawn.y + drawn.height,
  )
  const { width: otherWidth = 0, length: otherLength = 0 } = under?.piece.footprint ?? {}
  const isEqual =
    Math.min(otherWidth, otherLength) === Math.min(width, length) &&
    Math.max(otherWidth, otherLength) === Math.max(width, length)
  if (!under || !isEqual || (bin === held.bin && under.number - 1 === held.entry))
    return { ghost, label: bin === held.bin ? 'No room' : (ruledOut ?? 'Nearest place'), apply: move }
  const over = { left: frame.left + under.x, top: frame.top + under.y, width: under.width, height: under.height }
  return { ghost: over, label: 'Swap', apply: (using) => using.swap(held, { bin, entry: under.number - 1 }) }
}

/** Dragging a piece within its bin, to another bin, or onto an element with `data-drop="behind"`. */
export function usePieceDrag(): {
  ghost: ShallowRef<Ghost | undefined>
  press(bin: number, entry: number, event: PointerEvent): void
} {
  const plan = usePlanStore()
  const ghost = shallowRef<Ghost>()

  function dropAt(held: Held, pointer: PointerEvent): Drop {
    const element = document.elementFromPoint(pointer.clientX, pointer.clientY)
    if (element?.closest('[data-drop="behind"]'))
      return { label: 'Leave behind', apply: (editor) => editor.leaveBehind(held) }
    const card = element?.closest<HTMLElement>('[data-bin]')
    const target = plan.evaluation?.bins[Number(card?.dataset.bin) - 1]
    const frame = card?.querySelector('[data-drawing]')?.getBoundingClientRect()
    if (!target || !plan.editor) return { label: '' }
    if (frame && held.footprint)
      return dropOnFloor({ ...held, footprint: held.footprint }, target, frame, pointer, plan.editor)
    return target.number - 1 === held.bin
      ? { label: '' }
      : { label: `To ${binName(target).toLowerCase()}`, apply: (editor) => editor.move(held, target.number - 1) }
  }

  function press(bin: number, entry: number, start: PointerEvent): void {
    plan.select(bin, { bin, entry })
    if (start.button) return
    const shape = (start.target as Element).closest('[data-piece]')?.querySelector('rect')?.getBoundingClientRect()
    const list = (start.target as Element).closest('[role=group]')
    if (!shape || !list) return
    const grip: Held['grip'] = [(start.clientX - shape.left) / shape.width, (start.clientY - shape.top) / shape.height]
    const held = { bin, entry, grip, footprint: plan.evaluation?.bins[bin].pieces[entry].footprint }
    const listening = new AbortController()
    let last = start
    let drop: Drop | undefined

    const follow = (pointer: PointerEvent): void => {
      last = pointer
      if (!drop && Math.hypot(pointer.clientX - start.clientX, pointer.clientY - start.clientY) < START_DISTANCE) return
      drop = dropAt(held, pointer)
      const free = {
        left: pointer.clientX - grip[0] * shape.width,
        top: pointer.clientY - grip[1] * shape.height,
        width: shape.width,
        height: shape.height,
      }
      ghost.value = { ...(drop.ghost ?? free), label: drop.label }
    }
    const scrolling = setInterval(() => {
      const { top, bottom, right } = list.getBoundingClientRect()
      const direction = last.clientY < top + SCROLL_EDGE / 2 ? -1 : last.clientY > bottom - SCROLL_EDGE / 2 ? 1 : 0
      if (!drop || !direction || last.clientX > right) return
      list.scrollBy(0, direction * SCROLL_EDGE)
      follow(last)
    }, 40)
    const end = (): void => {
      listening.abort()
      clearInterval(scrolling)
      ghost.value = undefined
    }
    const release = async (): Promise<void> => {
      end()
      if (drop?.apply) await plan.edit(drop.apply)
    }
    const { signal } = listening
    window.addEventListener('pointermove', follow, { signal })
    window.addEventListener('pointerup', release, { signal })
    window.addEventListener('pointercancel', end, { signal })
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal })
  }

  return { ghost, press }
}
