import type { Box } from '@shared/model/boxes'
import type { Point } from '@shared/model/shipment'
import type { Edited, Loaded } from '@shared/workbench/edits'
import { Refusal } from '@shared/workbench/refusal'
import { StackEditor } from '@shared/workbench/stack-edits'
import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import { usePlanStore } from '../stores/plan'

/** The rules read the whole plan, so they are asked only once the pieces have rested this long, in ms. */
const REST = 80
/** How near an edge attracts a piece, as a share of the vehicle's width, unless the view says. */
const SNAP_SHARE = 0.04

/** The pieces in hand: the one that was grasped, and then its stack. */
export interface HeldStack {
  bin: number
  entries: number[]
}

/** Where they would land, in the order of their entries. */
export interface StackPreview {
  bin: number
  boxes: Box[]
}

export interface StackDrag {
  held: ShallowRef<HeldStack | undefined>
  preview: ShallowRef<StackPreview | undefined>
  /** Why a drop here would be refused. It follows the preview by a moment. */
  refusal: ShallowRef<Refusal | undefined>
  /**
   * Picks a piece up, and says whether it could. `withStack` is by default the planner's choice in the piece's tools.
   * `grip` is the floor point at which it is grasped, by default its middle.
   */
  begin(piece: Loaded, options?: { withStack?: boolean; grip?: Point }): boolean
  /** Carries the grip to a floor point, in the shipment's units, of its own bin or another. */
  move(point: Point, options?: { bin?: number; reach?: number }): void
  /**
   * Lets go where the preview is. Over an `element` that is the side panel the pieces stay behind, and over another
   * vehicle's card with no preview in it they take any place there.
   */
  drop(element?: Element | null): Promise<void>
  cancel(): void
}

/** Dragging in 3D, for any view that can turn the pointer into a point of the floor. Escape cancels it. */
export function useStackDrag(): StackDrag {
  const plan = usePlanStore()
  const held = shallowRef<HeldStack>()
  const preview = shallowRef<StackPreview>()
  const refusal = shallowRef<Refusal>()
  let hand: { editor: StackEditor; piece: Loaded; home: Box; offset: Point } | undefined
  let carrying: { bin: number; land: ReturnType<StackEditor['carry']> } | undefined
  let place: (() => Edited) | undefined
  let judging: ReturnType<typeof setTimeout> | undefined

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    event.preventDefault()
    cancel()
  }

  function cancel(): void {
    clearTimeout(judging)
    window.removeEventListener('keydown', onKey, true)
    hand = carrying = place = held.value = preview.value = refusal.value = undefined
  }

  const begin: StackDrag['begin'] = ({ bin, entry }, { withStack = plan.withStack, grip } = {}) => {
    cancel()
    plan.select(bin, { bin, entry })
    const { editor } = plan
    const home = plan.evaluation?.bins[bin]?.pieces[entry]?.box
    if (plan.busy || !home || !(editor instanceof StackEditor)) return false
    const piece = { bin, entry, withStack }
    const offset = grip ? { x: grip.x - home.x, y: grip.y - home.y } : { x: home.width / 2, y: home.length / 2 }
    hand = { editor, piece, home, offset }
    held.value = { bin, entries: editor.heldEntries(piece) }
    window.addEventListener('keydown', onKey, true)
    return true
  }

  function judge(): void {
    try {
      place?.()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refusal.value = error
    }
  }

  const move: StackDrag['move'] = (point, options = {}) => {
    if (hand?.editor !== plan.editor) cancel()
    if (!hand || !Number.isFinite(point.x + point.y)) return
    const { editor, piece, home, offset } = hand
    const { bin = piece.bin, reach = SNAP_SHARE * (plan.evaluation?.bins[bin].type.width ?? 0) } = options
    if (carrying?.bin !== bin) carrying = { bin, land: editor.carry(piece, bin) }
    const { at, boxes } = carrying.land({ x: point.x - offset.x, y: point.y - offset.y }, reach)
    const isAt = (box?: Box): boolean => box?.x === boxes[0].x && box.y === boxes[0].y && box.z === boxes[0].z
    if (preview.value?.bin === bin && isAt(preview.value.boxes[0])) return
    preview.value = { bin, boxes }
    refusal.value = undefined
    place = bin === piece.bin && isAt(home) ? undefined : () => editor.place(piece, bin, at)
    clearTimeout(judging)
    judging = setTimeout(judge, REST)
  }

  const drop: StackDrag['drop'] = async (element) => {
    const [last, shown, change] = [hand, preview.value, place]
    cancel()
    if (!last || last.editor !== plan.editor) return
    const { editor, piece } = last
    const card = Number(element?.closest<HTMLElement>('[data-bin]')?.dataset.bin) - 1
    if (element?.closest('[data-drop="behind"]')) await plan.edit(() => editor.leaveBehind(piece))
    else if (card >= 0 && card !== piece.bin && card !== shown?.bin) await plan.edit(() => editor.move(piece, card))
    else if (change) await plan.edit(change)
  }

  onScopeDispose(cancel)
  return { held, preview, refusal, begin, move, drop, cancel }
}
