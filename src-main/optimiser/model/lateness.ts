import { maxOf, sumOf } from '@shared/basics/numbers'
import { orderOf, orderPenalties } from '@shared/model/orders'
import { measureOf, penaltyOf, quantityOf, usesDateTimes, type Shipment } from '@shared/model/shipment'
import { termsOf } from '@shared/pricing/terms'
import type { Packing, ProposedBin } from './packing'
import type { Problem } from './problem'
import { Scale } from './scale'
import type { Scales } from './scales'
import { arrivalAt } from './terms'

/** What the measure of lateness makes of a shipment's numbers. */
export interface LatenessTerms {
  /** For each item, in whole numbers. */
  penalties: number[]
  ofLocked: number
  unit: number
  error: number
}

/** `whole` still has its locked bins. No plan has more than `mostBins`. */
export function latenessTerms(whole: Shipment, { time }: Scales, mostBins: number): LatenessTerms {
  const { items, binTypes, locked = [] } = whole
  const measure = measureOf(whole)
  const timeUnit = time.scale.restore(1) / (usesDateTimes(whole) ? 3600 : 1)
  const timeError = time.scale.exact ? 0 : 2 + (time.dockTime ? mostBins : 0)
  const given = measure === 'orders' ? orderPenalties(items) : items.map(penaltyOf)
  const scale = new Scale(given, { safe: true })
  const penalties = given.map((penalty) => scale.nearest(penalty))

  const places = new Map(locked.length ? items.map(({ id }, at) => [id, at]) : [])
  const delays = locked.flatMap((bin, index) => {
    const type = binTypes.find(({ id }) => id === bin.type)!
    const terms = termsOf(
      type,
      bin.items.map(({ id }) => items[places.get(id) ?? 0]),
    )
    const arrival = time.at(terms.arrival) + (index + 1) * time.dockTime
    return bin.items.flatMap(({ id }) => {
      const at = places.get(id) ?? 0
      const delay = arrival - time.dueAt(items[at].due, measure)
      return delay > 0 ? { at, delay } : []
    })
  })
  if (measure === 'worst')
    return { penalties, ofLocked: maxOf(delays, ({ delay }) => delay, 0), unit: timeUnit, error: timeError }

  const pieces = sumOf(items, quantityOf)
  const penaltyError = Number(!scale.exact)
  if (measure === 'orders') {
    const late = new Map(delays.map(({ at }) => [orderOf(items[at]), penalties[at]]))
    const rest = late.size ? penalties.map((penalty, at) => (late.has(orderOf(items[at])) ? 0 : penalty)) : penalties
    const error = 2 * pieces * penaltyError + roundingOf(sumOf(penalties, Number))
    return { penalties: rest, ofLocked: sumOf(late.values(), Number), unit: scale.restore(1), error }
  }
  const latest = maxOf(binTypes, ({ arrival = 0 }) => time.at(arrival)) + mostBins * time.dockTime
  const longest = maxOf(items, ({ due }) => latest - time.dueAt(due, measure), 0)
  const largest = maxOf(penalties, Number, 0)
  return {
    penalties,
    ofLocked: sumOf(delays, ({ at, delay }) => delay * penalties[at]),
    unit: timeUnit * scale.restore(1),
    error: 2 * pieces * (timeError * (largest + 1) + penaltyError * longest) + roundingOf(pieces * largest * longest),
  }
}

/** How far a sum of whole numbers that may reach this size can be off. */
function roundingOf(sum: number): number {
  return sum < 2 ** 52 ? 0 : sum * 1e-11
}

/** Whether lateness adds up over the pieces, so that a level is a budget and not a limit for each. */
export function isSummed({ measure }: Problem): boolean {
  return measure !== 'worst'
}

/** A plan's lateness in the problem's units. `arrivalOf` gives −Infinity for a piece that stays behind. */
export function planLateness(problem: Problem, arrivalOf: (piece: number) => number): number {
  const { measure, ownDue, penalty, orders, locked, pieceCount } = problem
  let lateness = locked.lateness
  if (measure === 'orders') {
    for (const pieces of orders)
      if (pieces.some((piece) => arrivalOf(piece) > ownDue[piece])) lateness += penalty[pieces[0]]
    return lateness
  }
  for (let piece = 0; piece < pieceCount; piece++) {
    const delay = arrivalOf(piece) - ownDue[piece]
    if (delay > 0) lateness = measure === 'total' ? lateness + delay * penalty[piece] : Math.max(lateness, delay)
  }
  return lateness
}

/** Whether a level says more than how long after its due time any piece may arrive. Each task then works to a timetable. */
export function needsTimetables(problem: Problem): boolean {
  return isSummed(problem) || problem.deadline.some(Number.isFinite)
}

/** Each piece's arrival in a plan, and −Infinity for one that stays behind. */
export function arrivalsIn(problem: Problem, plan: Packing | ProposedBin[]): Float64Array {
  const arrivals = new Float64Array(problem.pieceCount).fill(-Infinity)
  const bins = Array.isArray(plan)
    ? plan
    : Array.from(plan.types, (type, bin) => ({
        type,
        pieces: plan.pieces.subarray(plan.starts[bin], plan.starts[bin + 1]),
      }))
  bins.forEach(({ type, pieces }, bin) => {
    for (const piece of pieces) arrivals[piece] = arrivalAt(problem, type, bin + 1)
  })
  return arrivals
}
