import { exceeds, sumOf } from '@shared/basics/numbers'
import { orderOf, stopsOf, wholeOrders } from '@shared/model/orders'
import { quantityOf, type BinType, type Dimensions, type Item, type Shipment } from '@shared/model/shipment'
import { formatNumber, plural, type Wording } from '@shared/presentation/wording'
import { apart } from '@shared/rules/apart'
import { axles } from '@shared/rules/axles'
import { deadline } from '@shared/rules/deadline'
import { lanes } from '@shared/rules/lanes'
import { mostStops } from '@shared/rules/most-stops'
import type { Obstacle, Rule } from '@shared/rules/rule'
import { Rulebook } from '@shared/rules/rulebook'
import { together } from '@shared/rules/together'
import { ratesInUse } from '../model/arrival-variants'
import type { Dock } from './dock'
import type { Measure } from './measure'
import { needOf, overfills } from './measures'
import { idsOf, listed, namesOf, type Shortage } from './shortage'

/** What keeps a consignment out of a type. */
interface Bar {
  rules: Rule[]
  reason: Obstacle
}

/** An item that must go, or an order that must go whole. */
export interface Consignment {
  items: Item[]
  isWhole: boolean
  /** One entry for each type. */
  bars: (Bar | undefined)[]
}

const MOST_REASONS = 6
const NONE_AVAILABLE: Bar = { rules: [], reason: () => 'none is available' }

function barToPiece(
  item: Item,
  type: BinType,
  rules: Rule[],
  measures: Measure[],
  dimensions: Dimensions,
): Bar | undefined {
  for (const rule of rules) {
    const reason = rule.obstacle?.(item, type, dimensions)
    if (reason) return { rules: [rule], reason }
  }
  // A piece that is illegal alone may be legal with a counterweight, so only the most for any load counts.
  const { weight = 0 } = item
  const most = measures.find(({ rule }) => rule === axles)?.room(type)
  if (most === undefined || !exceeds(weight, most)) return undefined
  const reason: Obstacle = (words) =>
    `it weighs ${words.weight(weight)}, and the axles allow at most ${words.weight(most)}`
  return { rules: [axles], reason }
}

function barToOrder(
  items: Item[],
  type: BinType,
  rules: Rule[],
  measures: Measure[],
  dimensions: Dimensions,
): Bar | undefined {
  for (const item of items) {
    const bar = barToPiece(item, type, rules, measures, dimensions)
    if (bar) return { rules: [together, ...bar.rules], reason: (words) => `for ${item.id}, ${bar.reason(words)}` }
  }
  const stops = stopsOf(items)
  const { maxStops = Infinity } = type
  if (stops.length > maxStops) {
    const reason = `it has ${plural(stops.length, 'stop')}, and this vehicle may make ${formatNumber(maxStops)}`
    return { rules: [together, mostStops], reason: () => reason }
  }
  for (const measure of measures) {
    const [need, room] = [needOf(items, measure), measure.room(type)]
    if (!overfills(items, measure)(room)) continue
    const limit = measure.rule === axles ? 'the axles allow at most' : 'there is room for'
    const counting = measure.counted ? ` (counting ${measure.counted})` : ''
    const reason = `it needs ${measure.say(need)} of ${measure.name}${counting}, and ${limit} ${measure.say(room)}`
    return { rules: [together, measure.rule], reason: () => reason }
  }
  return undefined
}

export function consignmentsOf(shipment: Shipment, measures: Measure[], dock: Dock): Consignment[] {
  const used = new Rulebook(shipment).used.map((rule) => (rule === deadline ? dock.deadlines : rule))
  const orders = wholeOrders(shipment.items)
  // A piece without a lane can borrow only the rate of a lane that the shipment has.
  const served = [...new Set(shipment.items.map(({ lane }) => lane))]
  const types = shipment.binTypes.map((type) =>
    type.tariff ? { ...type, tariff: { ...type.tariff, rates: ratesInUse(type, served) } } : type,
  )
  return shipment.items.flatMap((item) => {
    const order = orders.size ? orders.get(orderOf(item)) : undefined
    if (order && order[0] !== item) return []
    const items = (order ?? [item]).filter(quantityOf)
    if (items.every(({ optional }) => optional)) return []
    const isWhole = order !== undefined && sumOf(items, quantityOf) > 1
    const bars = types.map((type) => {
      if (type.count === 0) return NONE_AVAILABLE
      return isWhole
        ? barToOrder(items, type, used, measures, shipment.dimensions)
        : barToPiece(items[0], type, used, measures, shipment.dimensions)
    })
    return { items, isWhole, bars }
  })
}

/** Two items of one order that may not share any bin. */
function clashIn(items: Item[], shipment: Shipment): { rule: Rule; pair: Item[]; reason: string } | undefined {
  const [first, ...rest] = items.filter(({ lane }) => lane !== undefined)
  const stray = rest.find(({ lane }) => lane !== first.lane)
  if (stray) {
    const reason = `it mixes lanes: ${first.id} is for ${first.lane}, and ${stray.id} for ${stray.lane}`
    return { rule: lanes, pair: [first, stray], reason }
  }
  for (const classes of shipment.apart ?? []) {
    const [one, other] = classes.map((name) => items.find((item) => item.class === name))
    if (!one || !other) continue
    const reason = `${one.class} (${one.id}) must be kept apart from ${other.class} (${other.id})`
    return { rule: apart, pair: [one, other], reason }
  }
  return undefined
}

export function orderName([{ id, order }]: Item[]): string {
  return order === undefined ? `Item ${id}` : `Order ${order}`
}

/** Why a consignment goes into no bin at all, if that is evident. */
export function misfitOf(consignment: Consignment, shipment: Shipment, words: Wording): Shortage | undefined {
  const { items, isWhole, bars } = consignment
  const clash = isWhole ? clashIn(items, shipment) : undefined
  if (!clash && bars.includes(undefined)) return undefined
  const said = (message: string, rules: Rule[], concerned: Item[]): Shortage => ({
    kind: isWhole ? 'order' : 'misfit',
    message,
    ofOneLoad: message,
    path: ['items', shipment.items.indexOf(concerned[0])],
    rules: namesOf(rules),
    items: idsOf(concerned),
  })
  if (clash)
    return said(`${orderName(items)} must stay together, but ${clash.reason}.`, [together, clash.rule], clash.pair)
  const reasons = bars
    .slice(0, MOST_REASONS)
    .map((bar, type) => `${shipment.binTypes[type].id}: ${bar?.reason(words)}.`)
  const members = items[0].order === undefined ? '' : ` (${listed(idsOf(items))})`
  const rules = bars.flatMap((bar) => bar?.rules ?? [])
  const inTime = namesOf(rules).includes(deadline.name) ? ' that meets its deadline' : ''
  const verdict = isWhole
    ? `${orderName(items)}${members} must stay together, and ${inTime ? `no vehicle${inTime} takes it` : 'fits no vehicle'} whole.`
    : `Item ${items[0].id} fits no vehicle${inTime}.`
  return said(`${verdict} ${reasons.join(' ')}`, rules, items)
}
