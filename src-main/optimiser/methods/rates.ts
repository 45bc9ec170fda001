import { goesInRows } from '../packing/pallets/suitability'
import { TUNING } from '../tuning'
import type { LevelMethod } from './method'
import { orders } from './orders'
import { RateSearch } from './rates/rate-search'

/** Chooses each order's service by the price model, a lane at a time. */
export const rates: LevelMethod = {
  // With stop charges alone, the floors of a pallet day matter more than the stops, and `orders` knows them better.
  appliesTo: (problem) =>
    problem.prices !== undefined &&
    (problem.prices.hasTariffs || !goesInRows(problem) || problem.pieceCount <= 2 * TUNING.mostProposalLots),
  keepsTime: true,
  opens: true,
  sketch: (problem) => (problem.prices!.hasTariffs || !orders.appliesTo(problem)) && 1,
  run: (toolkit, job, budget) => toolkit.keep(RateSearch, () => new RateSearch(toolkit)).run(job, budget),
}
