import { Evaluator } from '@shared/evaluation/evaluate'
import { maxOf, sumOf } from '@shared/basics/numbers'
import type { ImbalanceMeasure, Shipment } from '@shared/model/shipment'
import type { Time } from '@shared/basics/time'

/** What the locked bins add to every plan. The search sees only the rest of the shipment. */
export interface Locked {
  bins: number
  cost: number
  lateness: number
  offsetSum: number
  worstOffset: number
}

export function lockedPart(
  shipment: Shipment,
  at: (time: Time) => number,
  dockTime: number,
  lengthUnit: number,
): Locked {
  const bins = shipment.locked?.length ? new Evaluator(shipment).evaluate(shipment.locked).bins : []
  const offsets = bins.map(({ floor }) => (floor?.offset ?? 0) / lengthUnit)
  return {
    bins: bins.length,
    cost: sumOf(bins, ({ type }) => type.cost),
    lateness: maxOf(
      bins,
      ({ type, number, pieces }) =>
        maxOf(pieces, ({ item: { due } }) =>
          due === undefined ? 0 : at(type.arrival ?? 0) + number * dockTime - at(due),
        ),
      0,
    ),
    offsetSum: sumOf(offsets, Number),
    worstOffset: maxOf(offsets, Number, 0),
  }
}

/** A plan's imbalance, from the offsets of the bins that the search has made. */
export function imbalanceOf(
  locked: Locked,
  measure: ImbalanceMeasure,
  offsetSum: number,
  worstOffset: number,
  bins: number,
): number {
  if (measure === 'worst') return Math.max(worstOffset, locked.worstOffset)
  return (offsetSum + locked.offsetSum) / (measure === 'total' ? 1 : bins + locked.bins || 1)
}
