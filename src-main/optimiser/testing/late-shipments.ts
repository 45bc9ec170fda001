import { Random } from '@shared/basics/random'
import { toDateTime, wallClockMilliseconds, type Time } from '@shared/basics/time'
import { withoutLocked } from '@shared/model/locks'
import type { Dimensions, LatenessMeasure, Shipment } from '@shared/model/shipment'
import { numbered, whole } from './draws'
import { blank, itemsOf, lockedBin, ruledShipment, smallFleet, withRules } from './ruled-shipments'
import { stackedShipment } from './stacked-shipments'

const PENALTIES = [
  [1],
  [0, 1, 2, 3, 5],
  [0, 0.1, 0.2, 0.3, 1.25, 2.5],
  [1 / 3, 2 / 3, 1, 4 / 3],
  [50, 250, 5000],
  [0.01, 1 / 3, 1, 1e6],
]
const MORNING = wallClockMilliseconds('2027-03-27T20:00')

/** Few rules stand in the way here, so lateness has many steps. */
function plainLoads(random: Random, mostPieces: number): Shipment {
  const binTypes = smallFleet(random, () => ({ capacity: whole(random, 9, 20) }))
  const size = (): { weight: number } => ({ weight: whole(random, 2, 9) })
  const items =
    mostPieces > 5 && random.chance(0.2)
      ? numbered('I', whole(random, 2, 3), () => ({ ...size(), quantity: whole(random, 1, 6) }))
      : itemsOf(random, whole(random, mostPieces - 2, mostPieces), size)
  return withRules(random, blank('no rules', 1, binTypes, items), 0)
}

function addSecondLock(random: Random, shipment: Shipment): void {
  const rest = withoutLocked(shipment)
  const binTypes = rest.binTypes.filter(({ count }) => count !== 0)
  if (!binTypes.length || rest.maxBins === 0 || rest.items.every(({ quantity }) => !quantity)) return
  const bin = lockedBin(random, { ...rest, binTypes })
  if (bin) shipment.locked?.push(bin)
}

/** In whole steps of time. What the rules rest on stays, so that a locked bin is still a legal load. */
function addUrgency(random: Random, shipment: Shipment): void {
  const { items, binTypes, locked = [] } = shipment
  if (binTypes[0].arrival === undefined) {
    const arrivals = binTypes.map(() => whole(random, 0, 6)).sort()
    binTypes.toSorted((a, b) => b.cost - a.cost).forEach((type, rank) => (type.arrival = arrivals[rank]))
  }
  if (random.chance(0.25)) shipment.loadingTime = random.pick([0.5, 1, 1, 2])
  const { loadingTime = 0 } = shipment
  const arrivals = binTypes.map(({ arrival }) => Number(arrival))
  const nearAnArrival = (): number => random.pick(arrivals) + loadingTime * (locked.length + whole(random, 1, 3))
  const [penalties, ordered, bound] = [random.pick(PENALTIES), random.pick([0, 0.5, 1]), random.pick([0, 0, 0.2, 0.6])]
  if (random.chance(0.1)) items.push({ ...items[0], id: 'None', quantity: 0, together: undefined })
  for (const item of items) {
    if (item.order === undefined && !item.together && random.chance(ordered))
      item.order = `SO${random.below(Math.ceil(items.length / 2))}`
    if (random.chance(0.8)) item.due = nearAnArrival() - random.pick([0, 0, 1, 2])
    if (random.chance(0.1)) item.due = -whole(random, 1, 48)
    if (penalties.length > 1 && random.chance(0.8)) item.penalty = random.pick(penalties)
    if (random.chance(bound))
      item.deadline = Math.max(Number(item.ready ?? -Infinity), nearAnArrival() + random.pick([-1, 0, 0, 0, 1, 2]))
  }
  // A file whose locked bin misses a deadline is refused.
  locked.forEach((bin, at) => {
    const arrives = arrivals[binTypes.findIndex(({ id }) => id === bin.type)] + (at + 1) * loadingTime
    for (const item of items)
      if (item.deadline !== undefined && bin.items.some(({ id }) => id === item.id))
        item.deadline = Math.max(Number(item.deadline), arrives)
  })
}

/** Makes a step of time a decimal or a third, and may write the times as date-times. */
function restateTimes(random: Random, shipment: Shipment): void {
  const [perHour, dated] = [random.pick([1, 1, 1, 10, 4, 3]), random.chance(0.25)]
  const restated = (steps: number): Time =>
    dated ? toDateTime(MORNING + (steps * 3_600_000) / perHour) : steps / perHour
  if (shipment.loadingTime) shipment.loadingTime /= perHour
  for (const type of shipment.binTypes)
    for (const field of ['arrival', 'departure'] as const)
      if (type[field] !== undefined) type[field] = restated(Number(type[field]))
  for (const item of shipment.items)
    for (const field of ['due', 'ready', 'deadline'] as const)
      if (item[field] !== undefined) item[field] = restated(Number(item[field]))
}

interface Choices {
  dimensions?: Dimensions
  lateness?: LatenessMeasure
  /** In 1D. Brute force takes five. */
  mostPieces?: number
}

/** A shipment of version 3 that is small enough for the oracle. What is not chosen is drawn. */
export function lateShipment(seed: number, choices: Choices = {}): Shipment {
  const random = new Random(seed + 2 ** 31)
  const {
    dimensions = random.pick([1, 1, 1, 1, 1, 1, 1, 2, 2, 3] as const),
    lateness = random.pick(['worst', 'orders', 'orders', 'total', 'total'] as const),
    mostPieces = 7,
  } = choices
  let shipment: Shipment
  if (dimensions === 3) shipment = stackedShipment(seed)
  else if (dimensions === 2) shipment = ruledShipment(seed, 2)
  else shipment = random.chance(0.5) ? ruledShipment(seed, 1, mostPieces) : plainLoads(random, mostPieces)
  if (shipment.locked && random.chance(0.3)) addSecondLock(random, shipment)
  addUrgency(random, shipment)
  restateTimes(random, shipment)
  return { ...shipment, version: 3, lateness, name: `lateness "${lateness}" in ${dimensions}D` }
}
