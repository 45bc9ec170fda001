import { isDocked } from '../model/levels'
import { sumOf } from '@shared/basics/numbers'
import { companyRulesOf } from '../rules/gate'
import type { Company, CompanyRule } from '../rules/rule'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'

/** A bin type at one stretch of the dock, or at any place where there is no dock, and for one company of pieces. */
export interface Slot {
  type: number
  limit: number
  earliestDue: number
  /** The pieces that its bins are for, where a rule keeps some from others. */
  company?: Company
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
  /** The rules that the slots do not see to, which pricing must. */
  otherRules: CompanyRule[]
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

/**
 * Gives each type a slot for each lane, say, while that makes few enough slots. A whole number of bins for each lane
 * proves far more than a whole number in all.
 */
function divideTypes(
  problem: Problem,
  blocks: number,
): { companies: (Company | undefined)[][]; otherRules: CompanyRule[] } {
  let companies: (Company | undefined)[][] = problem.types.map(() => [undefined])
  const otherRules = companyRulesOf(problem).filter((rule) => {
    const parts = companies.map((_, type) => rule.companies(type, TUNING.mostCompanySlots))
    const count = sumOf(companies.keys(), (type) => companies[type].length * (parts[type]?.length ?? Infinity))
    if (count * blocks > TUNING.mostCompanySlots) return true
    companies = companies.map((own, type) =>
      own.flatMap((one) =>
        (parts[type] ?? []).map(
          (part): Company =>
            (piece) =>
              part(piece) && (one?.(piece) ?? true),
        ),
      ),
    )
    return false
  })
  return { companies, otherRules }
}

/** How many dock positions a model tells apart, for plans like this one. */
export function horizonFor({ maxBins }: Problem, plan: Packing | undefined): number {
  return Math.ceil(1.2 * (plan?.types.length ?? maxBins)) + 2
}

/** Dock positions up to `horizon` are told apart, and the rest make one block. */
export function slotsAt(problem: Problem, level: number, horizon: number, side: Side): Slots {
  const { types, dockTime, maxBins, fits, fitClass, due, together, order, orders, company } = problem
  const docked = isDocked(problem, level)
  const blocks = docked ? dockBlocks(horizon, maxBins, side) : [{ position: 0, size: maxBins }]
  const { companies, otherRules } = divideTypes(problem, blocks.length)
  const slots = blocks.flatMap(({ position, size }) =>
    types.flatMap(({ arrival, count }, type) =>
      companies[type].map((company) => ({
        type,
        limit: Math.min(count, size),
        earliestDue: arrival + position * dockTime - level,
        company,
      })),
    ),
  )
  const all = [...slots.keys()]
  const perBlock = slots.length / blocks.length
  const sets = [{ members: all, limit: maxBins }]
  if (docked || perBlock > types.length) {
    types.forEach(({ count }, type) =>
      sets.push({ members: all.filter((slot) => slots[slot].type === type), limit: count }),
    )
  }
  if (docked) {
    blocks.forEach(({ size }, block) =>
      sets.push({ members: all.slice(block * perBlock, (block + 1) * perBlock), limit: size }),
    )
  }

  const thresholds = Float64Array.from(new Set(slots.map(({ earliestDue }) => earliestDue))).sort()
  const byAllowed = new Map<string, PieceClass>()
  const byCause = new Map<number, PieceClass>()
  for (let piece = 0; piece < problem.pieceCount; piece++) {
    let passed = 0
    while (passed < thresholds.length && thresholds[passed] <= due[piece]) passed++
    const members = together[piece] ? orders[order[piece]] : [piece]
    const peers = perBlock === types.length ? 0 : together[piece] ? -1 - order[piece] : company[piece]
    const cause = (peers * fits.length + fitClass[piece]) * (thresholds.length + 1) + passed
    let pieceClass = byCause.get(cause)
    if (!pieceClass) {
      const allowed = Uint8Array.from(slots, (slot) =>
        due[piece] >= slot.earliestDue && members.every(slot.company ?? (() => true))
          ? fits[fitClass[piece]][slot.type]
          : 0,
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
    otherRules,
    exact: !docked || Math.min(horizon, maxBins) <= TUNING.dockStretches,
  }
}

/** Tells apart the pieces that lose a slot as the level falls by up to `span`, so that one model serves all those levels. */
export function withSpan({ due }: Problem, slots: Slots, span: number): Slots {
  const thresholds = [...new Set(slots.slots.map(({ earliestDue }) => earliestDue))]
  const classes = slots.classes.flatMap(({ allowed, pieces }) => {
    const byDue = new Map<number, PieceClass>()
    for (const piece of pieces) {
      const loses = thresholds.some((earliest) => due[piece] >= earliest && due[piece] < earliest + span)
      const key = loses ? due[piece] : Infinity
      if (!byDue.has(key)) byDue.set(key, { allowed, pieces: [] })
      byDue.get(key)?.pieces.push(piece)
    }
    return [...byDue.values()]
  })
  return { ...slots, classes }
}
