import { groupBy } from '@shared/basics/group-by'
import { minOf, sumOf } from '@shared/basics/numbers'
import { Evaluator } from '@shared/evaluation/evaluate'
import { extentsOf } from '@shared/model/floor'
import { isSameBin } from '@shared/model/locks'
import type { Placement, Plan, PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { TUNING } from '../tuning'
import type { Packing } from './packing'
import type { Problem } from './problem'
import { costOf } from './terms'

/** A front for the shipment as it was before an edit. */
export interface EarlierFront {
  shipment: Shipment
  plans: Plan[]
}

/** What is left of each load under the shipment as it is now, by the evaluator's own rules. */
function survivors({ shipment }: Problem, earlier: Shipment, locked: PlanBin[]): (bins: PlanBin[]) => PlanBin[] {
  const evaluator = new Evaluator(shipment)
  const before = new Map(earlier.items.map((item) => [item.id, JSON.stringify(item)]))
  const changed = new Set(
    shipment.items.filter((item) => JSON.stringify(item) !== before.get(item.id)).map(({ id }) => id),
  )
  const isLegal = (type: string, items: Placement[]): boolean =>
    !items.length || !evaluator.rules.breach(evaluator.report({ type, items }, 1))
  return (bins) =>
    bins.flatMap((bin) => {
      const { type } = bin
      if (!evaluator.binTypes.has(type) || locked.some((lock) => lock.type === type && isSameBin(lock, bin))) return []
      let items = bin.items.filter(({ id }) => evaluator.items.has(id))
      if (isLegal(type, items)) return { type, items }
      items = items.filter(({ id }) => !changed.has(id))
      // The list is in loading order, so nothing rests on its last pieces.
      while (!isLegal(type, items)) items = items.slice(0, -Math.ceil(items.length / 20))
      return { type, items }
    })
}

/** Turns bins into a packing. Pieces beyond an item's quantity are left out. */
function binReader(problem: Problem): (bins: PlanBin[], lateness: number) => Packing {
  const { shipment, itemOf, lengthScale, hasFloor, stacking } = problem
  const firstPiece = new Map<string, number>()
  for (let piece = itemOf.length - 1; piece >= 0; piece--) firstPiece.set(shipment.items[itemOf[piece]].id, piece)
  const variantsOf = groupBy([...shipment.binTypes.keys()], (type) => shipment.binTypes[type].id)
  // Sides are whole numbers, so rounding all corners the same way makes no overlap.
  const onGrid = (length: number): number => Math.floor(length / lengthScale.restore(1) + 1e-6)

  return (bins, lateness) => {
    const handedOut = new Int32Array(problem.pieceCount)
    const [types, starts, pieces, boxes, levels]: number[][] = [[], [0], [], [], []]
    for (const { type, items } of bins) {
      const [left, front] = [minOf(items, ({ x = 0 }) => x), minOf(items, ({ y = 0 }) => y)]
      for (const placement of items) {
        const first = firstPiece.get(placement.id)
        if (first === undefined || itemOf[first + handedOut[first]] !== itemOf[first]) continue
        pieces.push(first + handedOut[first]++)
        if (!hasFloor) continue
        const { x = 0, y = 0, z = 0 } = placement
        const sizes = extentsOf(shipment.items[itemOf[first]], placement).map((size) =>
          Math.max(1, lengthScale.size(size)),
        )
        boxes.push(onGrid(x - left), onGrid(y - front), sizes[0], sizes[1])
        if (stacking) levels.push(onGrid(z), sizes[2])
      }
      if (pieces.length === starts.at(-1)) continue
      const load = pieces.slice(starts.at(-1))
      const variants = variantsOf.get(type) ?? [0]
      types.push(variants.find((variant) => costOf(problem, { type: variant, pieces: load }) < Infinity) ?? variants[0])
      starts.push(pieces.length)
    }
    return {
      cost: Infinity,
      lateness: Math.round(lateness / problem.latenessUnit),
      imbalance: 0,
      types: Int32Array.from(types),
      starts: Int32Array.from(starts),
      pieces: Int32Array.from(pieces),
      boxes: Float64Array.from(boxes),
      levels: Float64Array.from(levels),
    }
  }
}

/** An earlier front's plans as starts for this problem, each with its old lateness. A plan of which little is left gives none. */
export function inheritPlans(problem: Problem, { shipment, plans }: EarlierFront, locked: PlanBin[] = []): Packing[] {
  if (shipment.dimensions !== problem.shipment.dimensions) return []
  const survivorsOf = survivors(problem, shipment, locked)
  const read = binReader(problem)
  const compulsory = sumOf(problem.profit, (profit) => Number(profit === Infinity))
  return plans
    .map(({ bins, lateness }) => read(survivorsOf(bins), lateness))
    .filter(({ pieces }) => pieces.length > TUNING.leastInherited * compulsory)
}
