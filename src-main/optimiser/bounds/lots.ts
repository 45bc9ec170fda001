import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'
import type { PieceClass } from './slots'

/** Optional pieces that the fleet model leaves behind together: so many of one item, or any fraction of a band. */
export interface Lot {
  pieceClass: number
  pieces: number[]
  /** 1 for a band. */
  count: number
  whole: boolean
  /** For each of `count`, its profit and the most of each resource that leaving it can free. */
  profit: number
  frees: number[]
}

/** Undefined where they are too many, and a wider band is still to be tried. */
function lotsIn(
  band: number,
  { profit, itemOf }: Problem,
  classes: PieceClass[],
  resources: Resource[],
): Lot[] | undefined {
  const lots: Lot[] = []
  for (const [pieceClass, { pieces }] of classes.entries()) {
    const byKey = new Map<number, Lot>()
    for (const piece of pieces) {
      if (profit[piece] === Infinity || profit[piece] === 0) continue
      const key = band ? Math.round(Math.log(resources[0].size[piece] / profit[piece]) / band) : itemOf[piece]
      let lot = byKey.get(key)
      if (!lot) {
        lot = { pieceClass, pieces: [], count: 0, whole: !band, profit: 0, frees: resources.map(() => 0) }
        byKey.set(key, lot)
        if (lots.push(lot) > TUNING.mostLots && band < 2) return undefined
      }
      lot.pieces.push(piece)
      lot.count = band ? 1 : lot.count + 1
      lot.profit = profit[piece] + (band ? lot.profit : 0)
      for (let at = 0; at < resources.length; at++)
        lot.frees[at] = Math.max(lot.frees[at], resources[at].size[piece] / profit[piece])
    }
  }
  return lots.map((lot) => ({ ...lot, frees: lot.frees.map((rate) => rate * lot.profit) }))
}

/** One lot for each item, or for each band of profit per size where the items are too many. */
export function lotsOf(problem: Problem, classes: PieceClass[], resources: Resource[]): Lot[] {
  for (let band = 0; ; band = band * 2 || 0.005) {
    const lots = lotsIn(band, problem, classes, resources)
    if (lots && band) pathsTaken.bandedLots++
    if (lots) return lots
  }
}

/** The pieces for which a solution has no room: its `amounts` of the lots, those without profit, and the rest of their whole orders. */
export function leftBehind({ profit, together, order, orders }: Problem, lots: Lot[], amounts: Float64Array): number[] {
  const left = lots.flatMap(({ pieces, count }, lot) =>
    pieces.slice(0, Math.round((pieces.length * amounts[lot]) / count)),
  )
  profit.forEach((own, piece) => own === 0 && !together[piece] && left.push(piece))
  return [...new Set(left.flatMap((piece) => (together[piece] ? orders[order[piece]] : piece)))]
}
