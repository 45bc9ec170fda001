import { maxOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { BinType, Dimensions, Item, Shipment } from '@shared/model/shipment'
import { BILLING_BASES, type Band, type Rate, type Tariff } from '@shared/model/tariff'
import { billedSizeOf } from '@shared/pricing/charge'
import { whole } from './draws'
import { lateShipment } from './late-shipments'
import { inOneOrder } from './rule-oracle'

function drawnBands(random: Random, usual: number): Band[] {
  const style = random.pick(['flat', 'each', 'mixed'] as const)
  let upTo = 0
  const bands = Array.from({ length: whole(random, 1, 5) }, (): Band => {
    upTo += usual * random.pick([0.5, 1, 1, 1, 2, 1 / 3])
    const price =
      style === 'each' ? undefined : random.pick([0, 1, 1, 1]) * (1 + (upTo / usual) ** 0.7 * whole(random, 3, 9))
    const each =
      style === 'flat' || (style === 'mixed' && random.chance(0.5)) ? undefined : whole(random, 20, 90) / 10 / usual
    return { upTo, price, each }
  })
  if (random.chance(0.5)) delete bands.at(-1)!.upTo
  return bands
}

function drawnTariff(random: Random, { items, binTypes }: Shipment): Tariff {
  const known = BILLING_BASES.filter((basis) => items.some((item) => billedSizeOf(item, basis)))
  const sample = random.pick(items)
  const measure: Tariff['measure'] = {}
  const usual = random.pick([1, 1, 120])
  for (const basis of random.shuffle([...known]).slice(0, random.pick([1, 1, 2])))
    measure[basis] = usual / (billedSizeOf(sample, basis) || maxOf(items, (item) => billedSizeOf(item, basis)))
  const lanes = [...new Set([...items, ...binTypes].flatMap(({ lane }) => lane ?? []))]
  const times = [...binTypes.map(({ arrival }) => arrival), ...items.map(({ due }) => due)].flatMap(
    (time) => time ?? [],
  )
  const zones = [
    ...lanes.filter(() => random.chance(0.7)).map((lane) => [lane, random.pick([...lanes, 'Elsewhere'])]),
    undefined,
  ]
  const rates = zones.slice(0, zones.length > 1 && random.chance(0.4) ? -1 : undefined).map((own): Rate => ({
    lanes: own && [...new Set(own)],
    bands: drawnBands(random, usual),
    minimum: random.chance(0.3) ? whole(random, 3, 15) : undefined,
    arrival: random.chance(0.35) ? random.pick(times) : undefined,
  }))
  return {
    measure,
    rates: random.shuffle(rates),
    per: random.chance(0.25) ? 'piece' : undefined,
    surcharge: random.pick([undefined, 0.105]),
  }
}

/** A shipment with rate cards or stop charges that is small enough for the oracle, on top of any rule and measure, doors included. */
export function pricedShipment(seed: number, dimensions?: Dimensions): Shipment {
  const random = new Random(seed + 2 ** 30)
  const shipment = lateShipment(seed, { dimensions })
  const { items, binTypes, locked } = shipment
  // A locked bin must stay a legal load.
  if (!locked) {
    const [lanes, stops] = [random.pick([0, 2, 3]), random.pick([0, 2, 4])]
    const isFree = (item: Item): boolean => !items.some((other) => other.together && inOneOrder(item, other))
    for (const item of items.filter(isFree)) {
      if (lanes && random.chance(seed % 4 ? 1 : 0.7)) item.lane ??= `L${random.below(lanes)}`
      if (stops && random.chance(seed % 5 ? 1 : 0.7)) item.stop ??= 1 + random.below(stops)
    }
  }
  const onlyStops = random.chance(0.2)
  for (const [at, type] of binTypes.entries()) {
    const isLocked = locked?.some((bin) => bin.type === type.id)
    const priced: BinType = { ...type }
    if (onlyStops || random.chance(0.4)) priced.stopCost = random.pick([1, 2, 4.5, 30])
    if (!onlyStops && random.chance(0.8)) {
      priced.tariff = drawnTariff(random, shipment)
      if (random.chance(0.6)) priced.cost = 0
      if (!isLocked && random.chance(0.4)) priced.maxStops = 1
      if (random.chance(0.5)) delete priced.count
    }
    binTypes[at] = priced
    if (isLocked && new Evaluator(shipment).evaluate(locked!).conflicts.length) binTypes[at] = type
  }
  const hasDoors = shipment.dimensions > 1 && !locked && random.chance(0.5)
  for (const type of binTypes.filter(() => hasDoors && random.chance(0.8))) {
    type.doorWidth = Math.max(1, type.width! - random.below(4))
    if (type.height && random.chance(0.6)) type.doorHeight = Math.max(1, type.height - random.below(3))
  }
  return JSON.parse(JSON.stringify({ ...shipment, name: `prices, ${shipment.name}` })) as Shipment
}
