import { groupBy } from '@shared/basics/group-by'
import { minOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'
import type { Slot, Slots } from './slots'

/** The slots' times of arrival, in rising order. A slot counts as arriving at the start of its tier. */
export interface Tiers {
  starts: number[]
  ofSlot: number[]
}

/** Pieces of one class that the model delays or leaves behind in any number: those of one item, or many that are nearly alike. */
export interface LateLot {
  pieceClass: number
  pieces: number[]
  /** The last tier that is on time, or −1. */
  onTime: number
  /** No slot that it may use is on time. */
  isOverdue: boolean
  /** The later tiers that it may use, each with the least that a piece then adds to the lateness. */
  delays: { tier: number; lateness: number }[]
  /** The least of its pieces. */
  profit: number
}

export function tiersOf(slots: Slot[]): Tiers {
  const all = [...new Set(slots.map(({ earliestDue }) => earliestDue))].sort((a, b) => a - b)
  const starts = all.filter((_, at) => at % Math.ceil(all.length / TUNING.mostTiers) === 0)
  return { starts, ofSlot: slots.map(({ earliestDue }) => starts.findLastIndex((start) => start <= earliestDue)) }
}

/** Pieces with one key make a lot. `rateOf` is what a piece counts: when late at all, or under `total` for each unit of delay. */
export function lateLots(
  { ownDue, profit, measure }: Problem,
  { classes }: Slots,
  { starts, ofSlot }: Tiers,
  keyOf: (piece: number) => string | number,
  rateOf: (piece: number) => number,
): LateLot[] {
  const onTimeOf = (piece: number): number => starts.findLastIndex((start) => start <= ownDue[piece])
  return classes.flatMap(({ allowed, pieces: all }, pieceClass) => {
    const tiers = [...new Set(ofSlot.filter((_, slot) => allowed[slot]))].sort((a, b) => a - b)
    return [...groupBy(all, (piece) => `${onTimeOf(piece)} ${keyOf(piece)}`).values()].map((pieces) => {
      const onTime = onTimeOf(pieces[0])
      const late = tiers.filter((tier) => tier > onTime)
      const delays = (measure === 'total' ? late : late.slice(-1)).map((tier) => ({
        tier,
        lateness: minOf(pieces, (piece) => rateOf(piece) * (measure === 'total' ? starts[tier] - ownDue[piece] : 1)),
      }))
      return {
        pieceClass,
        pieces,
        onTime,
        isOverdue: !(tiers[0] <= onTime),
        delays,
        profit: minOf(pieces, (piece) => profit[piece]),
      }
    })
  })
}

/** Merges pieces of nearly one size, rate, profit and due time, until there are few lots. */
export function fewLateLots(
  problem: Problem,
  model: Slots,
  tiers: Tiers,
  size: Float64Array,
  rateOf: (piece: number) => number,
): LateLot[] {
  const { profit, ownDue, measure } = problem
  pathsTaken.bandedLateLots++
  for (let band = 0.05; ; band *= 2) {
    const near = (value: number): number => Math.round(Math.log(value) / band)
    const delayOf = (piece: number): number =>
      measure === 'total' ? (tiers.starts.find((start) => start > ownDue[piece]) ?? Infinity) - ownDue[piece] : 1
    const keyOf = (piece: number): string =>
      `${near(size[piece])} ${near(rateOf(piece) * delayOf(piece))} ${near(profit[piece])}`
    const lots = lateLots(problem, model, tiers, keyOf, rateOf)
    if (lots.length <= TUNING.mostLateLots || band > 10) return lots
  }
}
