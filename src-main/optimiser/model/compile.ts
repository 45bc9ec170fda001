import { minOf, slackAt, sumOf } from '@shared/basics/numbers'
import { inForce } from '@shared/fields/versions'
import { heaviestCargo } from '@shared/model/axle-loads'
import { nestingOf } from '@shared/model/boxes'
import { withoutLocked } from '@shared/model/locks'
import { orderOf, stopOf, wholeOrders } from '@shared/model/orders'
import type { Objective } from '@shared/model/plan'
import { balancePointOf, measureOf, quantityOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { hasPrices } from '@shared/pricing/terms'
import { Rulebook } from '@shared/rules/rulebook'
import { withArrivalVariants } from './arrival-variants'
import { footprintThroughDoors } from './doors'
import { latenessTerms } from './lateness'
import { lockedPart } from './locked'
import { Prices } from './prices'
import type { Problem, Vehicle } from './problem'
import { Scale } from './scale'
import { scalesOf, type Scales } from './scales'
import { sizesOf, stackingKey, stackingOf, waysOf, type Way } from './stacking'

function numbering<Key>(): (key: Key) => number {
  const numbers = new Map<Key, number>()
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1
}

function costStepOf({ binTypes, items }: Shipment): number {
  if (binTypes.some(({ tariff }) => tariff)) return 0
  const profits = items.filter(({ optional }) => optional).map(({ profit }) => profit)
  const scale = new Scale([...binTypes.flatMap(({ cost, stopCost }) => [cost, stopCost]), ...profits], { safe: true })
  return scale.exact ? scale.restore(1) : 0
}

function vehicleOf(
  type: BinType,
  { dimensions, binTypes }: Shipment,
  { weights, spaces, lengths, time }: Scales,
): Vehicle {
  const hasFloor = dimensions > 1
  const height = lengths.limit(dimensions === 3 ? type.height : undefined)
  const [width, length] = [type.width, type.length].map((side) => lengths.limit(hasFloor ? side : undefined))
  // Unlike a wall, a door is met by one piece at a time, so it gets no room for joints.
  const doorLimit = (size: number | undefined): number =>
    size === undefined || !hasFloor
      ? Infinity
      : Math.floor((size + slackAt(size)) / lengths.restore(1) + 1e-6) - lengths.overlap
  const balance = balancePointOf(type)
  const onAxles = hasFloor && type.axles ? (heaviestCargo(type) * (1 + 1e-7)) / weights.restore(1) : Infinity
  return {
    cost: type.cost,
    count: type.count ?? Infinity,
    source: type.tariff ? binTypes.findIndex(({ id }) => id === type.id) : binTypes.indexOf(type),
    arrival: time.at(type.arrival ?? 0),
    capacity: Math.min(weights.limit(type.capacity), Math.floor(onAxles)),
    spaceCapacity: spaces.limit(type.spaceCapacity),
    width,
    length,
    height,
    doorWidth: doorLimit(type.doorWidth),
    doorHeight: doorLimit(dimensions === 3 ? type.doorHeight : undefined),
    bulk: width * length * (dimensions === 3 ? height : 1),
    balanceX: balance.x / lengths.restore(1),
    balanceY: balance.y / lengths.restore(1),
  }
}

/** For each item of an order that is kept together, one value for all of that order's items. */
function perWholeOrder<Value>(items: Item[], valueOf: (members: Item[]) => Value): Map<Item, Value> {
  const values = new Map<Item, Value>()
  for (const all of wholeOrders(items).values()) {
    const members = all.filter(quantityOf)
    if (sumOf(members, quantityOf) < 2) continue
    const value = valueOf(members)
    for (const item of members) values.set(item, value)
  }
  return values
}

/** The parts of one shipment are given its `scales`, so that their packings can be joined. */
export function compileProblem(whole: Shipment, objectives: readonly Objective[] = [], given?: Scales): Problem {
  const shipment = withoutLocked(given ? inForce(whole) : withArrivalVariants(inForce(whole)))
  const { items, binTypes } = shipment
  const hasFloor = shipment.dimensions > 1
  const stacks = shipment.dimensions === 3
  const scales = given ?? scalesOf(shipment)
  const { weights, spaces, lengths, time } = scales
  const pieceCount = sumOf(items, quantityOf)
  const maxBins = Math.min(shipment.maxBins ?? Infinity, pieceCount)
  const measure = measureOf(shipment)
  const lateness = latenessTerms({ ...inForce(whole), binTypes }, scales, maxBins + (whole.locked?.length ?? 0))
  const locked = lockedPart(whole, lateness.ofLocked, lengths.restore(1))
  const types = binTypes.map((type) => vehicleOf(type, shipment, scales))
  for (const type of types) {
    type.count = Math.min(type.count, maxBins)
    type.arrival += locked.bins * time.dockTime
  }

  const itemOf = new Int32Array(pieceCount)
  let filled = 0
  items.forEach((item, index) => itemOf.fill(index, filled, (filled += quantityOf(item))))
  const perPiece = (valueOf: (item: Item, firstPiece: number) => number): Float64Array => {
    // An item with no pieces must not take a number: shapes and classes index arrays that are as long as the pieces.
    const values = new Float64Array(pieceCount)
    for (let piece = 0; piece < pieceCount; piece++)
      values[piece] =
        piece && itemOf[piece] === itemOf[piece - 1] ? values[piece - 1] : valueOf(items[itemOf[piece]], piece)
    return values
  }
  const numbered = (keyOf: (item: Item, firstPiece: number) => string | number): Int32Array => {
    const numberOf = numbering<string | number>()
    return new Int32Array(perPiece((item, piece) => numberOf(keyOf(item, piece))))
  }
  const side = (value: number = 0): number => (hasFloor ? Math.max(1, lengths.size(value)) : 0)
  const ways = new Map(stacks ? items.map((item) => [item, waysOf(item, scales, shipment)]) : [])
  const waysFor = (item: Item): Way[] => ways.get(item) ?? []
  const sidesOf = (item: Item): ReturnType<typeof footprintThroughDoors> => footprintThroughDoors(item, shipment)
  const weightOf = (item: Item): number => weights.size(item.weight ?? 0)
  const spaceOf = (item: Item): number => spaces.size(item.space ?? 0)
  const bulkOf = (item: Item): number =>
    stacks
      ? minOf(
          waysFor(item),
          ({ width, length, height }) => width * length * Math.max(0, height - lengths.nearest(nestingOf(item))),
        )
      : side(item.width) * side(item.length)
  const dueOf = (item: Item): number => time.dueAt(item.due, measure)
  // Without a dock a deadline only narrows the types. At one, it is all or nothing, as a late order is.
  const deadlineOf = (item: Item): number => (time.dockTime ? time.dueAt(item.deadline, 'orders') : Infinity)

  const prices = hasPrices(shipment) ? new Prices(shipment, itemOf) : undefined
  const firstPieces = new Map<Item, number>()
  if (prices) for (let piece = pieceCount - 1; piece >= 0; piece--) firstPieces.set(items[itemOf[piece]], piece)
  // A variant arrives at its own time, whatever the other rates of its tariff say.
  const unpriced = binTypes.map((type) => ({ ...type, tariff: undefined }))
  const rules = new Rulebook(shipment)
  const suits = (item: Item, index: number): boolean => {
    const type = types[index]
    const [width, length] = [side(item.width), side(item.length)]
    const hasRoom = stacks
      ? waysFor(item).some((way) => way.width <= type.width && way.length <= type.length && way.height <= type.height)
      : (width <= type.width && length <= type.length) ||
        (item.rotatable !== false && length <= type.width && width <= type.length)
    return (
      type.count > 0 &&
      weightOf(item) <= type.capacity &&
      spaceOf(item) <= type.spaceCapacity &&
      hasRoom &&
      type.arrival + time.dockTime <= deadlineOf(item) &&
      (!prices || prices.leastCharge(index, firstPieces.get(item)!) < Infinity) &&
      !rules.obstacle(item, unpriced[index])
    )
  }
  // The pieces of an order that is kept together share one fate: the same types, the same hurry, and all must go if one must.
  const fates = perWholeOrder(items, (members) => {
    const [weight, space, bulk] = [weightOf, spaceOf, bulkOf].map((sizeOf) =>
      sumOf(members, (item) => quantityOf(item) * sizeOf(item)),
    )
    const holds = (type: Vehicle): boolean =>
      weight <= type.capacity && space <= type.spaceCapacity && bulk <= type.bulk * (1 + 1e-12)
    return {
      fits: types.map((type, index) => holds(type) && members.every((item) => suits(item, index))),
      due: minOf(members, dueOf),
      deadline: minOf(members, deadlineOf),
      optional: members.every(({ optional }) => optional),
    }
  })
  const fits: Uint8Array[] = []
  const fitClass = numbered((item) => {
    const row = fates.get(item)?.fits
    let key = ''
    for (let type = 0; type < types.length; type++) key += (row ? row[type] : suits(item, type)) ? '1' : '0'
    return key
  })
  fitClass.forEach((number, piece) => {
    const item = items[itemOf[piece]]
    fits[number] ??= Uint8Array.from(fates.get(item)?.fits ?? types.map((_, type) => suits(item, type)), Number)
  })
  const companyOf = (item: Item): string => JSON.stringify([item.lane, item.class, item.stop])
  const shape = numbered((item, piece) => {
    const { weight, space, width, length, height, rotatable } = item
    let sizes = `${weight} ${space} ${fitClass[piece]}`
    if (hasFloor || height !== undefined || prices)
      sizes += ` ${width} ${length} ${height} ${rotatable} ${stacks && stackingKey(item)}`
    return shipment.version > 1 ? `${sizes}${companyOf(item)}${fates.has(item) ? orderOf(item) : ''}` : sizes
  })
  const baseOf = (item: Item): string => {
    const { width = 0, length = 0, rotatable } = sidesOf(item)
    if (!hasFloor) return ''
    return rotatable === false && width !== length
      ? `${width} by ${length}`
      : [Math.min(width, length), Math.max(width, length)].join()
  }
  const footprint = numbered((item) =>
    stacks ? `${baseOf(item)} ${stackingKey(item)} ${sizesOf(waysFor(item))}` : baseOf(item),
  )
  // Places in 3D are plain columns, which hold only while no weight can matter.
  const standsAnywhere = ({ up, maxLoad }: Item): boolean => !maxLoad && (up ?? []).every((side) => side === 'height')
  const hasPlaces = !stacks || (items.every(standsAnywhere) && !binTypes.some(({ axles }) => axles))
  const order = numbered((item, piece) => item.order ?? piece)
  const orders: number[][] = []
  order.forEach((number, piece) => (orders[number] ? orders[number].push(piece) : (orders[number] = [piece])))
  const deadline = perPiece((item) => fates.get(item)?.deadline ?? deadlineOf(item))
  const due = measure === 'worst' ? perPiece((item) => fates.get(item)?.due ?? dueOf(item)) : deadline.slice()
  const profit = perPiece((item) => ((fates.get(item) ?? item).optional ? (item.profit ?? 0) : Infinity))
  const stop = perPiece(stopOf)
  const mostExtras = types.map((_, type) => prices?.mostExtra(type) ?? 0)
  const dearestFleet = sumOf(types.keys(), (type) => (types[type].cost + mostExtras[type]) * types[type].count)
  for (const [type, vehicle] of prices?.hasTariffs ? types.entries() : []) {
    const least = minOf(firstPieces.values(), (piece) =>
      fits[fitClass[piece]][type] ? prices!.leastCharge(type, piece) : Infinity,
    )
    if (least < Infinity) vehicle.cost += least
  }
  const costUnit = minOf(types, ({ cost }) => cost || Infinity)

  return {
    shipment,
    hasFloor,
    stacking: stacks ? stackingOf(shipment, scales, perPiece, numbered(baseOf), items.map(waysFor)) : undefined,
    tradesBalance: objectives.includes('imbalance'),
    pieceCount,
    itemOf,
    weight: perPiece(weightOf),
    space: perPiece(spaceOf),
    width: perPiece((item) => side(sidesOf(item).width)),
    length: perPiece((item) => side(sidesOf(item).length)),
    bulk: perPiece(bulkOf),
    rotatable: new Uint8Array(perPiece((item) => Number(sidesOf(item).rotatable !== false))),
    footprint,
    byPlaces: hasFloor && hasPlaces && footprint.every((number) => number === 0),
    ownDue: perPiece(dueOf),
    due,
    deadline,
    measure,
    penalty: perPiece((_, piece) => lateness.penalties[itemOf[piece]]),
    order,
    orders,
    together: new Uint8Array(perPiece((item) => Number(fates.has(item)))),
    stop,
    hasStops: stop.some((number) => number !== stop[0]),
    profit,
    company: shipment.version > 1 ? numbered(companyOf) : new Int32Array(pieceCount),
    shape,
    byShapeAndDue: itemOf.map((_, piece) => piece).sort((a, b) => shape[a] - shape[b] || due[a] - due[b] || a - b),
    fitClass,
    fits,
    types,
    prices,
    dockTime: time.dockTime,
    maxBins,
    imbalance: shipment.imbalance ?? 'mean',
    costStep: costStepOf(shipment),
    costUnit: Number.isFinite(costUnit) ? costUnit : 1,
    costCeiling: dearestFleet + sumOf(profit, (p) => (p < Infinity ? p : 0)),
    scales,
    lengthScale: lengths,
    weightScale: weights,
    latenessUnit: lateness.unit,
    latenessError: lateness.error,
    locked,
  }
}
