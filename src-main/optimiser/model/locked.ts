import { maxOf, sumOf } from '@shared/basics/numbers'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { ImbalanceMeasure, Shipment } from '@shared/model/shipment'

/** What the locked bins add to every plan. The search sees only the rest of the shipment. */
export interface Locked {
  bins: number
  cost: number
  lateness: number
  offsetSum: number
  worstOffset: number
}

export function lockedPart(shipment: Shipment, lateness: number, lengthUnit: number): Locked {
  const bins = shipment.locked?.length ? new Evaluator(shipment).evaluate(shipment.locked).bins : []
  const offsets = bins.map(({ floor }) => (floor?.offset ?? 0) / lengthUnit)
  return {
    bins: bins.length,
    cost: sumOf(bins, ({ terms }) => terms.cost),
    lateness,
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
