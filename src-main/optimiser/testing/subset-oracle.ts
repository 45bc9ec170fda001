import { slackAt, toleranceAt } from '@shared/basics/numbers'
import type { Item, Shipment } from '@shared/model/shipment'
import { trueTerms } from './price-oracle'
import { inOneOrder, legalLoad } from './rule-oracle'
import { fineFor, inHours, latenessOf, noiseAt, timeAfter } from './time-oracle'

export interface Point {
  cost: number
  lateness: number
}

/** Some of a shipment's pieces. No quantity is 0. */
type Subset = { item: Item; quantity: number }[]

export interface Options {
  /** Above a limit of 600,000 the evaluator admits more than the optimiser claims to know of. This admits that too. */
  uncapped?: boolean
}

/** One way to have dealt with some of the pieces. `spare` counts the bins of each limited type that are still free. */
interface Label extends Point {
  /** One bit for each order that has been counted as late, and has pieces left. */
  paid: number
  bins: number
  spare: number
}

const MOST_SUBSETS = 2 ** 14

/** Packs several counts into one number, each under a guard bit, so that one subtraction compares them all. */
function packedCounts(limits: number[]): { units: number[]; full: number; guards: number } {
  let [shift, full, guards] = [0, 0, 0]
  const units = limits.map((limit) => {
    if (limit === Infinity) return 0
    const unit = 2 ** shift
    shift += 33 - Math.clz32(limit)
    full += limit * unit
    guards += 2 ** (shift - 1)
    return unit
  })
  if (shift > 30) throw new Error('The shipment is too large for the oracle.')
  return { units, full, guards }
}

const covers = (have: number, need: number, guards: number): boolean => (((have | guards) - need) & guards) === guards
const total = (pieces: Subset, amountOf: (item: Item) => number | undefined): number =>
  pieces.reduce((sum, { item, quantity }) => sum + quantity * (amountOf(item) ?? 0), 0)

const singly = (pieces: Subset): Item[] => pieces.flatMap(({ item, quantity }) => Array<Item>(quantity).fill(item))

/** A number as it is written, in units of 1e-30. */
function exactly(value: number): bigint {
  const [digits, exponent] = value.toExponential().replace('.', '').split('e')
  return BigInt(digits) * 10n ** BigInt(31 + Number(exponent) - digits.length)
}

function limitOf(room: number | undefined, uncapped: boolean): bigint | number {
  if (room === undefined) return Infinity
  return exactly(room) + exactly(uncapped ? toleranceAt(room) : slackAt(room))
}

/** Each subset's total, in the order of `subsetsOf`. */
function sumsOf(items: Item[], field: 'weight' | 'space'): bigint[] {
  const sums = [0n]
  for (const item of items) {
    const size = exactly(item[field] ?? 0)
    for (let at = 0, more = sums.length * (item.quantity ?? 1); at < more; at++) sums.push(sums[at] + size)
  }
  return sums
}

/** Every subset, numbered in mixed radix: taking one out of another subtracts their numbers. */
function subsetsOf(items: Item[]): { subsets: Subset[]; packed: number[]; guards: number } {
  const { units, guards } = packedCounts(items.map(({ quantity = 1 }) => quantity))
  const subsets: Subset[] = [[]]
  const packed = [0]
  items.forEach((item, at) => {
    const before = subsets.length
    if (before * ((item.quantity ?? 1) + 1) > MOST_SUBSETS) throw new Error('The shipment is too large for the oracle.')
    for (let quantity = 1; quantity <= (item.quantity ?? 1); quantity++) {
      for (let rest = 0; rest < before; rest++) {
        subsets.push([...subsets[rest], { item, quantity }])
        packed.push(packed[rest] + quantity * units[at])
      }
    }
  })
  return { subsets, packed, guards }
}

/** What the locked bins cost, when their pieces arrive, and the shipment without them. */
function afterLocks({ locked = [], ...shipment }: Shipment): {
  cost: number
  arrivals: [Item, number][]
  rest: Shipment
} {
  const { loadingTime = 0, maxBins = Infinity } = shipment
  const items = shipment.items.map((item) => ({ ...item, quantity: item.quantity ?? 1 }))
  const binTypes = shipment.binTypes.map((type) => ({ ...type, count: type.count ?? Infinity }))
  let cost = 0
  const arrivals = locked.flatMap((bin, position) => {
    const type = binTypes.find(({ id }) => id === bin.type)!
    type.count--
    const pieces = bin.items.map((piece) => items.find(({ id }) => id === piece.id)!)
    const terms = trueTerms(type, pieces)
    cost += terms.cost
    return pieces.map((item): [Item, number] => {
      item.quantity--
      return [item, terms.arrival + (position + 1) * loadingTime]
    })
  })
  return { cost, arrivals, rest: { ...shipment, items, binTypes, maxBins: maxBins - locked.length } }
}

/** Sets of orders as bits. Under any other measure than late orders they are all empty. */
function orderSets({ items, lateness }: Shipment): { of: (item: Item) => number; fines: (set: number) => number } {
  if (lateness !== 'orders') return { of: () => 0, fines: () => 0 }
  if (items.length > 30) throw new Error('The shipment is too large for the oracle.')
  const bits = new Map(items.map((item) => [item, 1 << items.findIndex((other) => inOneOrder(item, other))]))
  const fines = items.map((item) => fineFor(item, items))
  return {
    of: (item) => bits.get(item)!,
    fines: (set) => (set ? fines.reduce((sum, fine, at) => (set & (1 << at) ? sum + fine : sum), 0) : 0),
  }
}

/**
 * The true front of a shipment, cheapest first, and empty where no plan exists. It is a
 * dynamic programme over the pieces that are left, and shares only its tolerance with the product. Equal pieces are not told apart,
 * so it takes about 12 different pieces, or some dozens of two or three kinds. On floors it takes about five.
 * At a dock every load is tried at every position. A shipment of an older version must have no later one's fields.
 */
export function exactFront(whole: Shipment, { uncapped = false }: Options = {}): Point[] {
  const { rest: shipment, ...locked } = afterLocks(inHours(whole))
  const { binTypes, loadingTime = 0, maxBins = Infinity } = shipment
  const lockedLateness = latenessOf(shipment, locked.arrivals)
  if (lockedLateness === Infinity) return []
  const measure = shipment.lateness ?? 'worst'
  const orders = orderSets(shipment)
  const isPlain = shipment.version === 1 && shipment.dimensions === 1
  const lockedTime = (whole.locked?.length ?? 0) * loadingTime
  const items = shipment.items.toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0))
  const { subsets, packed, guards } = subsetsOf(items)
  const pieceCount = total(subsets.at(-1)!, () => 1)
  const fleet = packedCounts(binTypes.map(({ count = Infinity }) => (count < pieceCount ? count : Infinity)))
  const countsBins = loadingTime > 0 || maxBins < pieceCount

  const [weights, spaces] = [sumsOf(items, 'weight'), sumsOf(items, 'space')]
  const capacities = binTypes.map(({ capacity }) => limitOf(capacity, uncapped))
  const spaceCapacities = binTypes.map(({ spaceCapacity }) => limitOf(spaceCapacity, uncapped))
  const allTypes = [...binTypes.keys()]
  const loads = subsets.flatMap((pieces, number) => {
    const takes = (type: number): boolean =>
      weights[number] <= capacities[type] &&
      spaces[number] <= spaceCapacities[type] &&
      (isPlain || legalLoad(shipment, singly(pieces), binTypes[type]) !== undefined)
    const types = (number ? allTypes.filter(takes) : [])
      .map((type) => ({ type, ...trueTerms(binTypes[type], singly(pieces)) }))
      .filter(({ cost }) => cost < Infinity)
    if (!types.length) return []
    const earliest = (field: 'due' | 'deadline'): number =>
      Math.min(...pieces.map(({ item }) => Number(item[field] ?? Infinity)))
    return { number, types, due: earliest('due'), deadline: earliest('deadline') }
  })
  const loadCounts = Int32Array.from(loads, ({ number }) => packed[number])

  const labels: (Label[] | undefined)[] = subsets.map(() => undefined)
  const open = subsets.map((pieces) => pieces.reduce((set, { item }) => set | orders.of(item), 0))
  function keep(left: number, cost: number, lateness: number, late: number, bins: number, spare: number): void {
    const paid = late & open[left]
    const rivals = (labels[left] ??= [])
    for (const rival of rivals) {
      if (rival.cost <= cost && rival.lateness <= lateness && rival.bins <= bins && !(paid & ~rival.paid))
        if (covers(rival.spare, spare, fleet.guards)) return
    }
    const survives = (rival: Label): boolean =>
      rival.cost < cost ||
      rival.lateness < lateness ||
      rival.bins < bins ||
      (rival.paid & ~paid) !== 0 ||
      !covers(spare, rival.spare, fleet.guards)
    labels[left] = [...rivals.filter(survives), { cost, lateness, paid, bins, spare }]
  }

  let front: Point[] = []
  const isBeaten = (cost: number, lateness: number): boolean =>
    front.some((point) => point.cost <= cost && point.lateness <= lateness + noiseAt(lateness))

  const lockedLate = locked.arrivals.reduce(
    (set, [item, at]) => (timeAfter(item.due, at) ? set | orders.of(item) : set),
    0,
  )
  keep(subsets.length - 1, locked.cost, lockedLateness, lockedLate, 0, fleet.full)
  for (let left = subsets.length - 1; left >= 0; left--) {
    const ways = labels[left]
    if (!ways) continue
    const pieces = subsets[left]
    // Every load takes an order that is kept together whole or not at all, so what is left of it is whole too.
    if (pieces.every(({ item }) => item.optional)) {
      for (const way of ways) {
        // Equal sums must be one point, in whatever order they were added.
        const cost = Number((way.cost + total(pieces, (item) => item.profit)).toPrecision(15))
        const lateness = Math.round(way.lateness * 1e9) / 1e9
        if (isBeaten(cost, lateness)) continue
        front = [
          ...front.filter((point) => point.cost < cost || point.lateness < lateness - noiseAt(lateness)),
          { cost, lateness },
        ]
      }
    }
    // Without a dock the order of bins is free, so the next one may as well take a given compulsory piece.
    const anchor = loadingTime ? undefined : pieces.findLast(({ item }) => !item.optional)?.item
    const have = packed[left]
    for (let at = 0; at < loads.length; at++) {
      if (!covers(have, loadCounts[at], guards)) continue
      const { number, types, due, deadline } = loads[at]
      if (anchor && !subsets[number].some(({ item }) => item === anchor)) continue
      for (const { type, cost, arrival } of types) {
        for (const way of ways) {
          if (way.bins >= maxBins || !covers(way.spare, fleet.units[type], fleet.guards)) continue
          const arrives = arrival + lockedTime + (way.bins + 1) * loadingTime
          if (timeAfter(deadline, arrives)) continue
          let { lateness, paid } = way
          if (measure === 'worst') lateness = Math.max(lateness, arrives - due)
          else if (arrives > due) {
            for (const { item, quantity } of subsets[number]) {
              const delay = timeAfter(item.due, arrives)
              if (measure === 'total') lateness += quantity * delay * (item.penalty ?? 1)
              else if (delay) paid |= orders.of(item)
            }
            lateness += orders.fines(paid & ~way.paid)
          }
          keep(
            left - number,
            way.cost + cost,
            lateness,
            paid,
            way.bins + Number(countsBins),
            way.spare - fleet.units[type],
          )
        }
      }
    }
  }
  return front.sort((a, b) => a.cost - b.cost)
}

/** The least cost of a plan that is at most so late, or Infinity. */
export function cheapestWithin(front: Point[], lateness: number): number {
  return front.find((point) => point.lateness <= lateness + noiseAt(lateness))?.cost ?? Infinity
}
