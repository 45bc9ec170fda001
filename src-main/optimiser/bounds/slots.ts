import { sumOf } from '@shared/basics/numbers'
import { isDocked } from '../model/levels'
import type { Problem } from '../model/problem'
import { companyRulesOf } from '../rules/gate'
import type { Company, CompanyRule } from '../rules/rule'
import { TUNING } from '../tuning'
import { dockBlocks, isShortDock, type Side } from './dock-blocks'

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
  /** Block by block, in dock order. */
  slots: Slot[]
  perBlock: number
  /** Slots that share a limit: all of them, those of one type, and those of one stretch of the dock. */
  sets: { members: number[]; limit: number }[]
  classes: PieceClass[]
  /** The rules that the slots do not see to, which pricing must. */
  otherRules: CompanyRule[]
  /** False when a stretch of the dock has several positions. */
  exact: boolean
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

/** Dock positions up to `horizon` are told apart, and the rest make one block. */
export function slotsAt(problem: Problem, level: number, horizon: number, side: Side): Slots {
  const { types, dockTime, maxBins, fits, fitClass, due, together, order, orders, company } = problem
  const docked = isDocked(problem, level)
  const blocks = docked ? dockBlocks(problem, level, horizon, side) : [{ position: 0, size: maxBins }]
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
  if (docked || perBlock > types.length || types.some(({ source }, type) => source !== type)) {
    for (const source of new Set(types.map((type) => type.source)))
      sets.push({
        members: all.filter((slot) => types[slots[slot].type].source === source),
        limit: types[source].count,
      })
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
    const peers = perBlock === types.length ? 0 : together[piece] ? -1 - order[piece] : company[piece]
    const cause = (peers * fits.length + fitClass[piece]) * (thresholds.length + 1) + passed
    let pieceClass = byCause.get(cause)
    if (!pieceClass) {
      const members = together[piece] ? orders[order[piece]] : [piece]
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
    perBlock,
    sets,
    classes: [...byAllowed.values()],
    otherRules,
    exact: !docked || isShortDock(problem, horizon),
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
