import { exceeds, tidy } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import type { Evaluator } from '../evaluation/evaluate'
import { withDeadline } from '../fields/versions'
import { compareBy } from '../fronts/pareto'
import { orderOf } from '../model/orders'
import { OBJECTIVES, type ObjectiveValues } from '../model/plan'
import type { LateOrder } from '../model/plan-facts'
import type { Evaluation } from '../model/reports'
import { quantityOf, type Item, type ShipmentDraft } from '../model/shipment'
import { cartonCounts } from '../pallets/batches'
import type { PalletisedShipment } from '../pallets/palletised'
import { soonestArrivals } from '../presentation/overdue'
import { Wording } from '../presentation/wording'
import { describeChanges, orderChanges } from './rescues'

/** By item id. */
export type Deadlines = Map<string, Time | undefined>

/** Why no new plan could get an order there on time, where that is plain without a search. */
export function obstacleToOnTime({ shipment, rules }: Evaluator, order: LateOrder): string | undefined {
  const { name, items } = order
  const words = new Wording(shipment)
  for (const { item } of items) {
    const { due = 0 } = item
    const [soonest] = soonestArrivals(shipment, rules, item)
    if (soonest !== undefined && exceeds(timeBetween(due, soonest), 0))
      return `No vehicle can get ${name} there on time: it is due ${words.time(due)}, and the first that may carry it arrives ${words.time(soonest)}.`
  }
  const locked = items.find(({ bin }) => bin.number <= (shipment.locked?.length ?? 0))
  return locked
    ? `${name} is late in vehicle ${locked.bin.number}, which is locked.`
    : obstacleOfPallet(shipment, order)
}

/** The draft's items that make up an order. A pallet without an order is one by itself, and is due with its first cartons. */
function rowsOf({ items, cartons = [], pallets = [] }: PalletisedShipment, order: string): Item[] {
  const built = new Map(cartons.length ? pallets.map((pallet) => [pallet.id, pallet]) : [])
  const own = items.filter((item) => orderOf(item) === order)
  const onPallets = cartonCounts(own.flatMap(({ id }) => built.get(id) ?? []))
  const isUrgent = ({ order: name, due }: Item): boolean =>
    name !== undefined || (due !== undefined && !exceeds(timeBetween(own[0].due ?? due, due), 0))
  return [
    ...own.filter(({ id }) => !built.has(id)),
    ...cartons.filter((item) => onPallets.has(item.id) && isUrgent(item)),
  ]
}

/** A deadline is an item's, so it cannot be had for one pallet alone whose cartons are on others too. */
function obstacleOfPallet(shipment: PalletisedShipment, { key, name, items }: LateOrder): string | undefined {
  const [{ item }] = items
  const pallet = shipment.cartons && item.order === undefined && shipment.pallets?.find(({ id }) => id === item.id)
  if (!pallet) return undefined
  const counts = cartonCounts([pallet])
  const spread = rowsOf(shipment, key).find((carton) => counts.get(carton.id) !== quantityOf(carton))
  return (
    spread &&
    `${spread.id} is on other pallets too, so there is no price for ${name} alone. Give ${spread.id} a deadline in the shipment.`
  )
}

/** The deadlines that keep an order on time, and those that they replace. One that is earlier already stays. */
export function deadlinesFor({ shipment }: Evaluator, order: string): { wanted: Deadlines; replaced: Deadlines } {
  const items = rowsOf(shipment, order).filter(
    ({ due, deadline }) => due !== undefined && (deadline === undefined || timeBetween(due, deadline) > 0),
  )
  return {
    wanted: new Map(items.map(({ id, due }) => [id, due])),
    replaced: new Map(items.map(({ id, deadline }) => [id, deadline])),
  }
}

export function withDeadlines(draft: ShipmentDraft, deadlines: Deadlines): ShipmentDraft {
  let changed = draft
  for (const time of new Set(deadlines.values())) {
    const ids = [...deadlines.keys()].filter((id) => deadlines.get(id) === time)
    changed = withDeadline(changed, ids, time)
  }
  return changed
}

/** The new plan to hold against the one that was open: the cheapest that is no later, or else the least late. */
export function counterpartOf<Entry extends ObjectiveValues>(
  { lateness }: ObjectiveValues,
  front: readonly Entry[],
): Entry | undefined {
  const noLater = front.filter((plan) => !exceeds(plan.lateness, lateness)).sort(compareBy(OBJECTIVES))
  return noLater.at(0) ?? front.toSorted(compareBy(['lateness', 'cost'])).at(0)
}

/** What an order's deadline cost, and what else it changed. */
export function describeOnTime(name: string, before: Evaluation, after: Evaluation, words: Wording): string {
  const changes = orderChanges(before, after)
  const totals = `${words.money(after.cost)} instead of ${words.money(before.cost)}`
  if (changes.dropped.includes(name))
    return `With its deadline, the plan leaves optional pieces of ${name} behind, and costs ${totals}.`
  const price = after.cost === before.cost ? 'nothing more' : `${words.step(before, after, ['cost'])}: ${totals}`
  const others = describeChanges({ ...changes, rescued: changes.rescued.filter((other) => other !== name) })
  const lost = tidy(after.lateness - before.lateness)
  if (lost > 0 && !words.countsOrders) others.push(`the plan is worse: ${words.latenessChange(lost)}`)
  return `Getting ${name} there on time costs ${price}.${others.length ? ` Besides, ${others.join('; ')}.` : ''}`
}
