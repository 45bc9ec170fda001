import { maxOf, sumOf } from '@shared/basics/numbers'
import { priceAt } from '../../model/prices'
import type { Problem } from '../../model/problem'
import type { Resource } from '../../model/resource'
import { latenessOn, type PriceLot } from './price-lots'
import { amountsOf, chargePerUnit, type Service } from './services'

/** One bin, with a number of units for each lot of its stop. */
interface Pattern {
  service: Service
  counts: number[]
}

/** A way to send some of a stop's units by the services that serve it alone. */
export interface Routing {
  counts: number[]
  cost: number
  /** Under late orders, one bit for the first lot of each order that is late. */
  lateness: number
  last?: Pattern
  rest?: Routing
}

export function routingCount(lots: PriceLot[]): number {
  return lots.reduce((product, { units }) => product * (units.length + 1), 1)
}

/** Every choice of units, numbered in mixed radix, so that adding two choices adds their numbers. */
function choicesOf(lots: PriceLot[]): number[][] {
  return lots.reduce<number[][]>(
    (choices, { units }) =>
      Array.from({ length: units.length + 1 }, (_, count) => choices.map((counts) => [...counts, count])).flat(),
    [[]],
  )
}

/**
 * For each choice of one stop's units, the routings that no other beats on cost and lateness, by a dynamic programme
 * over its bins. That is where consignments are split or joined to reach a cheaper band, and it is exact.
 */
export function stopTable(problem: Problem, lots: PriceLot[], services: Service[], resources: Resource[]): Routing[] {
  const { prices, measure, order, shipment } = problem
  const choices = choicesOf(lots)
  const bits = lots.map(({ sample }) => 1 << lots.findIndex((other) => order[other.sample[0]] === order[sample[0]]))
  const join = (a: number, b: number): number =>
    measure === 'total' ? a + b : measure === 'orders' ? a | b : Math.max(a, b)
  const beats = (a: Routing, cost: number, lateness: number): boolean =>
    a.cost <= cost && (measure === 'orders' ? !(a.lateness & ~lateness) : a.lateness <= lateness)
  const keep = (rivals: Routing[], cost: number, lateness: number, make: () => Routing): Routing[] => {
    if (rivals.some((rival) => beats(rival, cost, lateness))) return rivals
    const made = make()
    return [...rivals.filter((rival) => !beats(made, rival.cost, rival.lateness)), made]
  }

  const singles: Routing[][] = choices.map(() => [])
  const sizes = resources.map(({ size }) => lots.map((lot) => lot.figure((piece) => size[piece])))
  for (const service of services) {
    const { type, rate } = service
    const card = prices!.cards[type]
    const amounts = lots.map((lot) => amountsOf(problem, service, lot))
    const charges = lots.map((lot) => (service.lots.includes(lot) ? chargePerUnit(problem, service, lot) : Infinity))
    const delays = lots.map((lot) => latenessOn(problem, lot, type))
    choices.forEach((counts, choice) => {
      const aboard = [...counts.keys()].filter((lot) => counts[lot])
      const total = (of: (lot: number) => number): number => sumOf(aboard, (lot) => counts[lot] * of(lot))
      if (!choice || resources.some(({ room }, at) => total((lot) => sizes[at][lot]) > room[type] * (1 + 1e-12))) return
      let cost = shipment.binTypes[type].cost + total((lot) => charges[lot])
      if (card && !card.perPiece)
        cost +=
          card.uplift *
          priceAt(
            rate!,
            maxOf(card.amounts.keys(), (basis) => total((lot) => amounts[lot][basis]), 0),
          )
      const lateness = aboard.reduce(
        (sum, lot) =>
          join(
            sum,
            measure === 'orders' ? delays[lot] && bits[lot] : delays[lot] * (measure === 'total' ? counts[lot] : 1),
          ),
        0,
      )
      if (cost < Infinity)
        singles[choice] = keep(singles[choice], cost, lateness, () => ({
          counts,
          cost,
          lateness,
          last: { service, counts },
        }))
    })
  }

  const best = singles.map((own) => [...own])
  choices.forEach((counts, choice) => {
    // Some bin has a unit of the first lot, so that may as well be the last bin.
    const first = counts.findIndex(Boolean)
    for (let part = 1; part < choice; part++) {
      if (!singles[part].length || !choices[part][first] || choices[part].some((count, lot) => count > counts[lot]))
        continue
      for (const bin of singles[part]) {
        for (const rest of best[choice - part]) {
          const [cost, lateness] = [bin.cost + rest.cost, join(bin.lateness, rest.lateness)]
          best[choice] = keep(best[choice], cost, lateness, () => ({ counts, cost, lateness, last: bin.last, rest }))
        }
      }
    }
  })
  return best.flat()
}
