import { exceeds, minOf, sumOf } from '../basics/numbers'
import { addToTime, timeBetween, type Time } from '../basics/time'
import { inForce } from '../fields/versions'
import { measureOf, quantityOf, type Item, type Shipment } from '../model/shipment'
import { earliestArrival } from '../pricing/terms'
import { Rulebook } from '../rules/rulebook'

/** When each type of vehicle that may carry an item arrives, if it is first at the dock. The earliest comes first. */
export function soonestArrivals(shipment: Shipment, rules: Rulebook, item: Item): Time[] {
  return shipment.binTypes
    .filter((type) => type.count !== 0 && !rules.obstacle(item, type))
    .map((type) => addToTime(earliestArrival(type, item), shipment.loadingTime ?? 0))
    .sort((a, b) => timeBetween(b, a))
}

/**
 * The compulsory items that no vehicle can deliver on time, the latest first, if they hide other options. They do so
 * under the worst delay, when one of them sets the lateness of the earliest plan: any shorter delay is then free.
 */
export function hiddenByOverdue(given: Shipment, plans: readonly { lateness: number; latePieces: number }[]): Item[] {
  const lateness = minOf(plans, (plan) => plan.lateness)
  if (measureOf(given) !== 'worst' || !plans.length || !lateness) return []
  const shipment = inForce(given)
  const rules = new Rulebook(shipment)
  const overdue = shipment.items.flatMap((item) => {
    const { due } = item
    if (item.optional || due === undefined) return []
    const delays = soonestArrivals(shipment, rules, item).map((arrival) => timeBetween(due, arrival))
    return delays.length && exceeds(delays[0], 0) ? { item, delays } : []
  })

  const { loadingTime } = shipment
  const setsLateness = (delay: number): boolean => {
    const waited = loadingTime ? Math.max(0, Math.round((lateness - delay) / loadingTime)) * loadingTime : 0
    return !exceeds(Math.abs(lateness - delay - waited), 0)
  }
  const latePieces = minOf(plans, (plan) => (plan.lateness === lateness ? plan.latePieces : Infinity))
  const hides =
    latePieces > sumOf(overdue, ({ item }) => quantityOf(item)) &&
    overdue.some(({ delays }) => delays.some(setsLateness))
  return hides ? overdue.sort((a, b) => b.delays[0] - a.delays[0]).map(({ item }) => item) : []
}
