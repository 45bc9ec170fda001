import { isDocked } from '../model/levels'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'

/** A bin type at one stretch of the dock, or at any place where there is no dock. */
export interface Slot {
  type: number
  limit: number
  earliestDue: number
}

/** Pieces that may go into the same slots. */
export interface PieceClass {
  allowed: Uint8Array
  pieces: number[]
}

export interface Slots {
  slots: Slot[]
  /** Slots that share a limit: all of them, those of one type, and those of one stretch of the dock. */
  sets: { members: number[]; limit: number }[]
  classes: PieceClass[]
  /** False when a stretch of the dock has several positions. */
  exact: boolean
}

/** `relaxed` admits every real plan, so it gives bounds. `restricted` admits only real plans. */
export type Side = 'relaxed' | 'restricted'

interface Block {
  position: number
  size: number
}

function dockBlocks(horizon: number, maxBins: number, side: Side): Block[] {
  const end = Math.min(horizon, maxBins)
  const size = Math.ceil(end / TUNING.dockStretches)
  const blocks: Block[] = []
  const add = (first: number, last: number): void =>
    void blocks.push({ position: side === 'relaxed' ? first : last, size: last - first + 1 })
  for (let first = 1; first <= end; first += size) add(first, Math.min(end, first + size - 1))
  if (end < maxBins) add(end + 1, maxBins)
  if (side === 'relaxed' && size > 1) pathsTaken.dockStretches++
  if (side === 'relaxed' && end + 1 < maxBins) pathsTaken.dockHorizon++
  return blocks
}

/** Dock positions up to `horizon` are told apart, and the rest make one block. */
export function slotsAt(problem: Problem, level: number, horizon: number, side: Side): Slots {
  const { types, dockTime, maxBins, fits, fitClass, due } = problem
  const docked = isDocked(problem, level)
  const blocks = docked ? dockBlocks(horizon, maxBins, side) : [{ position: 0, size: maxBins }]
  const slots = blocks.flatMap(({ position, size }) =>
    types.map(({ arrival, count }, type) => ({
      type,
      limit: Math.min(count, size),
      earliestDue: arrival + position * dockTime - level,
    })),
  )
  const all = [...slots.keys()]
  const sets = [{ members: all, limit: maxBins }]
  if (docked) {
    types.forEach(({ count }, type) =>
      sets.push({ members: all.filter((slot) => slots[slot].type === type), limit: count }),
    )
    blocks.forEach(({ size }, block) =>
      sets.push({ members: all.slice(block * types.length, (block + 1) * types.length), limit: size }),
    )
  }

  const thresholds = Float64Array.from(new Set(slots.map(({ earliestDue }) => earliestDue))).sort()
  const byAllowed = new Map<string, PieceClass>()
  const byCause = new Map<number, PieceClass>()
  for (let piece = 0; piece < problem.pieceCount; piece++) {
    let passed = 0
    while (passed < thresholds.length && thresholds[passed] <= due[piece]) passed++
    const cause = fitClass[piece] * (thresholds.length + 1) + passed
    let pieceClass = byCause.get(cause)
    if (!pieceClass) {
      const allowed = Uint8Array.from(slots, (slot) =>
        due[piece] >= slot.earliestDue ? fits[fitClass[piece]][slot.type] : 0,
      )
      pieceClass = byAllowed.get(allowed.join('')) ?? { allowed, pieces: [] }
      byAllowed.set(allowed.join(''), pieceClass)
      byCause.set(cause, pieceClass)
    }
    pieceClass.pieces.push(piece)
  }
  return {
    slots,
    sets,
    classes: [...byAllowed.values()],
    exact: !docked || Math.min(horizon, maxBins) <= TUNING.dockStretches,
  }
}
