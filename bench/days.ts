import { paretoFront } from '@shared/fronts/pareto'
import type { Shipment } from '@shared/model/shipment'
import { palletDay, type DayRecipe } from '../src-main/optimiser/testing/pallet-days'
import { certifiedGap, markdownTable, meanOf, measure, overspend, percent } from './measure'

const RECIPES: Omit<DayRecipe, 'seed'>[] = [
  { trailers: 4, lanes: 1, largestOrder: 16 },
  { trailers: 8, lanes: 2, largestOrder: 12, crates: 0.25 },
  { trailers: 3, lanes: 1, largestOrder: 20, stacked: true },
  { trailers: 7, lanes: 2, largestOrder: 24, stacked: true },
  { trailers: 6, lanes: 2, largestOrder: 8, stacked: true, crates: 0.15 },
  { trailers: 6, lanes: 1, largestOrder: 18, stacked: true, everyRule: true },
  { trailers: 10, lanes: 3, largestOrder: 18, stacked: true, crates: 0.1, everyRule: true },
  { trailers: 24, lanes: 4, largestOrder: 24, stacked: true },
]

export function palletDays(seed: number): Shipment[] {
  return RECIPES.map((recipe, at) => palletDay({ ...recipe, seed: 100 * seed + at }))
}

/** A run of each day, against the best plans of it and of another that is twice as long. */
export async function days(seconds: number, seed: number): Promise<string> {
  const rows: { name: string; figures: number[] }[] = []
  for (const shipment of palletDays(seed)) {
    const { plans, front } = await measure(shipment, { timeLimit: seconds })
    const longer = await measure(shipment, { timeLimit: 2 * seconds, seed: 2 })
    const best = paretoFront([...plans, ...longer.plans], ['cost', 'lateness'])
    const splits = meanOf(front, ({ tidiness }) => tidiness?.splits ?? 0)
    const vehicles = meanOf(plans, ({ bins }) => bins.length)
    rows.push({
      name: shipment.name,
      figures: [plans.length, vehicles, splits, overspend(plans, best), certifiedGap(plans)],
    })
  }
  rows.push({ name: 'Mean', figures: rows[0].figures.map((_, at) => meanOf(rows, ({ figures }) => figures[at])) })
  return markdownTable(
    ['Day', 'Plans', 'Vehicles a plan', 'Splits a plan', 'Overspend', 'Certified gap'],
    rows.map(({ name, figures: [plans, vehicles, splits, over, gap] }) => [
      name,
      Math.round(plans),
      vehicles.toFixed(1),
      splits.toFixed(1),
      percent(over),
      percent(gap),
    ]),
  )
}
