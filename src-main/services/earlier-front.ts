import { sumOf } from '@shared/basics/numbers'
import { Evaluator } from '@shared/evaluation/evaluate'
import { thin } from '@shared/fronts/pareto'
import { measureOf, quantityOf, type Shipment } from '@shared/model/shipment'
import type { RunSettings } from '@shared/runs/settings'
import type { EarlierFront } from '../optimiser/model/inherit'
import type { Store } from '../store/store'

/** Reading and checking more pieces than this, over all plans, would keep the first new plan waiting. */
const MOST_PIECES = 50_000

/**
 * The last front of a shipment. A repeatable run takes none, and nor does one with a new seed, which asks for a fresh search.
 * `present` has the pallets that are kept in place of its cartons.
 */
export function earlierFront(
  { runs, plans }: Store,
  shipmentId: number,
  present: Shipment,
  settings: RunSettings,
): EarlierFront | undefined {
  if (settings.engine !== 'auto' || settings.iterations) return undefined
  const last = runs.lastWithPlans(shipmentId)
  if (last?.settings.engine !== 'auto' || last.settings.seed !== settings.seed) return undefined
  const shipment = runs.shipment(last.id)
  const most = Math.floor(MOST_PIECES / sumOf(shipment.items, quantityOf))
  if (most < 3) return undefined
  const front = thin(last.plans, last.settings.objectives, most).map(({ id }) => plans.get(last.id, id))
  const measure = measureOf(present)
  if (measure === 'worst' && last.measure === 'worst') return { shipment, plans: front }
  // The engine starts each plan at its lateness, and the measure or the penalties may have changed since.
  const evaluator = new Evaluator(present)
  return {
    shipment,
    plans: front.map((plan) => ({ ...plan, lateness: evaluator.counts(plan.bins).latenessBy[measure] })),
  }
}
