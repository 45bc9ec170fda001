import type { LevelMethod } from './method'
import { orders } from './orders'
import { RateSearch } from './rates/rate-search'

/** Chooses each order's service by the price model, a lane at a time. */
export const rates: LevelMethod = {
  appliesTo: ({ prices }) => prices !== undefined,
  keepsTime: true,
  opens: true,
  sketch: (problem) => (problem.prices!.hasTariffs || !orders.appliesTo(problem)) && 1,
  run: (toolkit, job, budget) => toolkit.keep(RateSearch, () => new RateSearch(toolkit)).run(job, budget),
}
