import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Budget } from '../../model/budget'
import type { Supply } from '../../model/lanes'
import { planLateness } from '../../model/lateness'
import type { Problem } from '../../model/problem'
import type { Resource } from '../../model/resource'
import type { Column } from '../../simplex/linear-programme'
import { MOST_ROWS } from '../../simplex/simplex'
import { TUNING } from '../../tuning'
import { branchAndBound, type Cutoffs } from '../branch-and-bound'
import { certify } from '../model-cost'
import { pathsTaken } from '../paths'
import { Programme } from '../programme'
import { PooledService } from './pooled-service'
import { latenessOn, type PriceLot } from './price-lots'
import { servicesOf, type Service } from './services'
import { routingCount, stopTable, type Routing } from './stop-table'

/** How many bins of each supply some plans use, and last how late they are. */
export type Usage = number[]

/** The plans whose usage lies between two ends. */
export interface Region {
  low: Usage
  high: Usage
}

/** Units for some bins of one type. Each bin has the most that it should be billed as. */
export interface Booking {
  type: number
  tops: number[]
  units: number[][]
}

export interface PriceSolution {
  cost: number
  usage: Usage
  bookings: Booking[]
}

export interface PriceEstimate {
  /** No plan in the region costs less. */
  bound: number
  solution?: PriceSolution
}

/** A column that carries units, with how many of each lot, and how late it makes them. */
interface Carrier {
  column: Column
  cargo: { lot: PriceLot; count: number; isLate: boolean }[]
  /** Under the worst delay that, and under total delay what it adds. */
  delay: number
}

/**
 * A small MIP for the cheapest way to send one lane's pieces. A service that serves one stop alone and is never short goes
 * into that stop's table. The others are pooled.
 */
export class PriceModel {
  private readonly programme: Programme
  private readonly pools: PooledService[] = []
  private readonly routings: { column: Column; lots: PriceLot[]; routing: Routing }[] = []
  private readonly carriers: Carrier[] = []
  private readonly lateFlags: Column[] = []
  private readonly columns: Column[]
  private readonly ranks: number[]
  /** The rows for the supplies, and then for lateness where it adds up. */
  private readonly firstUsageRow: number
  private latenessScale = 1

  constructor(
    private readonly problem: Problem,
    lots: PriceLot[],
    resources: Resource[],
    private readonly supplies: Supply[],
    linksStops: boolean,
  ) {
    const programme = (this.programme = new Programme(problem))
    const scarce = new Set(supplies.flatMap(({ types }) => types))
    const services = servicesOf(problem, lots, scarce)
    const isFine =
      new Set(lots.flatMap(({ stops }) => stops)).size <= TUNING.mostLinkedStops && lots.length <= TUNING.mostLinkedLots
    if (!isFine) pathsTaken.unlinkedStops++
    const tabled = this.addTables(
      lots,
      services.filter(({ type }) => !scarce.has(type)),
      resources,
      isFine,
    )
    for (const service of services)
      if (!tabled.has(service))
        this.addPool(new PooledService(problem, programme, service, resources, isFine && linksStops))
    const leaving = this.addCover(lots)
    const latenessTerms = this.latenessTerms(lots, isFine)
    this.firstUsageRow = programme.rows.length
    for (const { types } of supplies) {
      for (const { service, total } of this.pools) if (types.includes(service.type)) programme.enter(total, 1)
      programme.rows.push({ lower: 0, upper: 0 })
    }
    this.latenessScale = maxOf(latenessTerms, ([, lateness]) => lateness, 1)
    for (const [column, lateness] of latenessTerms) programme.enter(column, lateness / this.latenessScale)
    programme.rows.push({ lower: 0, upper: 0 })

    const { pools } = this
    const byRank = [
      pools.map(({ total }) => total),
      [...this.lateFlags, ...pools.flatMap(({ visits }) => visits)],
      [
        ...pools.flatMap(({ bands, total }) => bands.map(({ column }) => column).filter((column) => column !== total)),
        ...this.routings.map(({ column }) => column),
      ],
      [...pools.flatMap(({ loaded, extras }) => [...loaded, ...extras]), ...leaving],
    ]
    this.columns = byRank.flat()
    this.ranks = [1, 2, 3].map((rank) => sumOf(byRank.slice(0, rank), ({ length }) => length))
  }

  /** In milliseconds, about what its first solution takes. */
  get usualTime(): number {
    const { length } = this.programme.rows
    return 8 + (length * (length + this.columns.length)) / 10_000
  }

  /** `known` is the cost of a plan that there is no need to match. */
  solve({ low, high }: Region, { mostNodes, gap, known = Infinity }: Cutoffs, budget: Budget): PriceEstimate {
    if (this.programme.rows.length > MOST_ROWS) return { bound: 0 }
    const { problem, firstUsageRow, columns } = this
    const { rows } = this.programme
    const limit = high.at(-1)!
    this.supplies.forEach((_, at) => (rows[firstUsageRow + at] = { lower: low[at], upper: high[at] }))
    rows[rows.length - 1].upper = (limit / this.latenessScale) * (1 + 1e-12)
    const barred = new Set(this.carriers.filter(({ delay }) => delay > limit * (1 + 1e-12)).map(({ column }) => column))
    const open = columns.map((column) => (barred.has(column) ? { ...column, upper: 0 } : column))
    const { bound, values } = branchAndBound(
      rows,
      open,
      this.ranks,
      { mostNodes, gap, known: known / problem.costUnit },
      budget,
    )
    return { bound: certify(problem, bound, 1e-11), solution: values && this.read(values) }
  }

  /** Returns the services that the tables have taken over. */
  private addTables(lots: PriceLot[], services: Service[], resources: Resource[], choosesOne: boolean): Set<Service> {
    const { problem, programme } = this
    const tabled = new Set<Service>()
    const keyOf = ({ lane, stops }: PriceLot): string => `${lane} ${stops}`
    const local = groupBy(services, (service) =>
      service.lots.every((lot) => keyOf(lot) === keyOf(service.lots[0])) ? keyOf(service.lots[0]) : '',
    )
    for (const [key, own] of groupBy(lots, keyOf)) {
      const most = own.length > 1 ? TUNING.mostMixedRoutings : TUNING.mostRoutings
      if (!local.has(key) || own[0].stops.length > 1 || routingCount(own) > most) continue
      for (const service of local.get(key)!) tabled.add(service)
      const isOne = choosesOne && routingCount(own) > 2
      for (const routing of stopTable(problem, own, local.get(key)!, resources)) {
        const column = programme.column(routing.cost, 1, true)
        const byOrders = problem.measure === 'orders'
        const orderOf = ({ sample }: PriceLot): number => problem.order[sample[0]]
        const isLate = (lot: PriceLot): boolean =>
          byOrders && own.some((other, at) => routing.lateness & (1 << at) && orderOf(other) === orderOf(lot))
        const cargo = own
          .map((lot, at) => ({ lot, count: routing.counts[at], isLate: isLate(lot) }))
          .filter(({ count }) => count)
        this.routings.push({ column, lots: own, routing })
        this.carriers.push({ column, cargo, delay: byOrders ? 0 : routing.lateness })
        if (isOne) programme.enter(column, 1)
      }
      if (isOne) programme.rows.push({ lower: 0, upper: 1 })
    }
    return tabled
  }

  private addPool(pool: PooledService): void {
    const { problem } = this
    this.pools.push(pool)
    pool.service.lots.forEach((lot, at) => {
      const lateness = latenessOn(problem, lot, pool.service.type)
      const cargo = [{ lot, count: 1, isLate: lateness > 0 }]
      this.carriers.push({ column: pool.loaded[at], cargo, delay: problem.measure === 'orders' ? 0 : lateness })
    })
  }

  /** Each unit goes once, or stays behind. Returns the columns for that. */
  private addCover(lots: PriceLot[]): Column[] {
    const { programme, problem } = this
    const entries = groupBy(
      this.carriers.flatMap(({ column, cargo }) => cargo.map(({ lot, count }) => ({ column, lot, count }))),
      ({ lot }) => lot,
    )
    return lots.flatMap((lot) => {
      const { length } = lot.units
      const profit = lot.figure((piece) => problem.profit[piece])
      const leaving = profit < Infinity ? [programme.column(profit, length, true)] : []
      for (const { column, count } of entries.get(lot) ?? []) programme.enter(column, count)
      for (const column of leaving) programme.enter(column, 1)
      programme.rows.push({ lower: length, upper: length })
      return leaving
    })
  }

  /** What each column adds to a lateness that adds up. Without `flags`, a part of an order pays that part of its penalty. */
  private latenessTerms(lots: PriceLot[], flags: boolean): [Column, number][] {
    const { programme, carriers } = this
    const { measure, order, penalty } = this.problem
    if (measure !== 'orders')
      return measure === 'total'
        ? carriers.filter(({ delay }) => delay).map(({ column, delay }) => [column, delay])
        : []
    const late = carriers.flatMap(({ column, cargo }) =>
      cargo.filter(({ isLate }) => isLate).map((entry) => ({ column, ...entry })),
    )
    const ofOrder = groupBy(lots, ({ sample }) => order[sample[0]])
    return [...groupBy(late, ({ lot }) => order[lot.sample[0]])].flatMap(([number, entries]): [Column, number][] => {
      const units = sumOf(ofOrder.get(number)!, (lot) => lot.units.length)
      const fine = penalty[entries[0].lot.sample[0]]
      if (!flags || units === 1) return entries.map(({ column, count }) => [column, (fine * count) / units])
      const flag = programme.column(0, 1, true)
      programme.enter(flag, units)
      for (const { column, count } of entries) programme.enter(column, -count)
      programme.rows.push({ lower: 0, upper: Infinity })
      this.lateFlags.push(flag)
      return [[flag, fine]]
    })
  }

  private read(values: Float64Array): PriceSolution {
    const { problem, columns } = this
    const amounts = new Map(
      columns.flatMap((column, at) => (values[at] > 0.5 ? [[column, Math.round(values[at])]] : [])),
    )
    const amountOf = (column: Column): number => amounts.get(column) ?? 0
    const handedOut = new Map<PriceLot, number>()
    const take = (lot: PriceLot, count: number): number[][] => {
      const from = handedOut.get(lot) ?? 0
      handedOut.set(lot, from + count)
      return lot.units.slice(from, from + count)
    }
    const bookings = this.pools.map(({ service, bands, loaded }): Booking => ({
      type: service.type,
      tops: bands.flatMap(({ column, top }) => Array<number>(amountOf(column)).fill(top)),
      units: service.lots.flatMap((lot, at) => take(lot, amountOf(loaded[at]))),
    }))
    for (const { column, lots, routing } of this.routings) {
      for (let step = amountOf(column) ? routing : undefined; step?.last; step = step.rest) {
        const { service, counts } = step.last
        bookings.push({ type: service.type, tops: [Infinity], units: lots.flatMap((lot, at) => take(lot, counts[at])) })
      }
    }
    const used = this.supplies.map(({ types }) =>
      sumOf(bookings, ({ type, tops }) => (types.includes(type) ? tops.length : 0)),
    )
    const arrivals = new Float64Array(problem.pieceCount).fill(-Infinity)
    for (const { type, units } of bookings)
      for (const piece of units.flat()) arrivals[piece] = problem.types[type].arrival
    return {
      cost: problem.costUnit * sumOf(columns.keys(), (at) => columns[at].cost * values[at]),
      usage: [...used, planLateness(problem, (piece) => arrivals[piece])],
      bookings: bookings.filter(({ units }) => units.length),
    }
  }
}
