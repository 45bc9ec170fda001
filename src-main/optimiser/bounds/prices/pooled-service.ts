import { groupBy } from '@shared/basics/group-by'
import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import type { Resource } from '../../model/resource'
import { Scale } from '../../model/scale'
import type { Column } from '../../simplex/linear-programme'
import type { Programme } from '../programme'
import { segmentsOf } from './segments'
import { amountsOf, chargePerUnit, type Service } from './services'

/** No more of a service's limits get a row. The rest are the loosest. */
const MOST_LIMITS = 4
/** Keeps an exact fit within a row that has been divided by its room. */
const HAIR = 1 + 1e-12

/**
 * The bins of one service, as if their room and their bands were one. That is exact for a single bin. `linksStops` gives each
 * stop a whole number of visits. Without it, a part of a stop's units pays for that part of a visit.
 */
export class PooledService {
  readonly total: Column
  /** The bins that are billed in each band, and the most that each is billed as. */
  readonly bands: { column: Column; top: number }[] = []
  /** The units of each lot. */
  readonly loaded: Column[]
  readonly visits: Column[] = []
  /** Columns that need not be whole. */
  readonly extras: Column[] = []
  private readonly counts: number[]
  private readonly sizes: number[][]

  constructor(
    private readonly problem: Problem,
    private readonly programme: Programme,
    readonly service: Service,
    private readonly resources: Resource[],
    linksStops: boolean,
  ) {
    const { type, lots } = service
    const { cost } = problem.shipment.binTypes[type]
    this.counts = lots.map(({ units }) => units.length)
    this.sizes = resources.map(({ size }) => lots.map((lot) => lot.figure((piece) => size[piece])))
    this.total = programme.column(cost, Math.min(problem.types[type].count, sumOf(this.counts, Number)), true)
    this.loaded = lots.map((lot, at) => {
      const charge = chargePerUnit(problem, service, lot)
      return charge < Infinity ? programme.column(charge, this.counts[at], true) : programme.column(0, 0, true)
    })
    this.addLimits()
    this.addBands()
    this.addStops(linksStops)
  }

  private totalOf(sizes: number[]): number {
    return sumOf(sizes.keys(), (lot) => sizes[lot] * this.counts[lot])
  }

  /** The row in which these columns must make room for the units, at so much for each. */
  private cover(sizes: number[], scale: number, rooms: [Column, number][]): void {
    const { programme } = this
    for (const [column, room] of rooms) if (room) programme.enter(column, (HAIR * room) / scale)
    sizes.forEach((size, lot) => size && programme.enter(this.loaded[lot], -size / scale))
    programme.rows.push({ lower: 0, upper: Infinity })
  }

  private addLimits(): void {
    const { resources, sizes, total, counts } = this
    const limits = resources
      .map(({ room }, at) => ({ sizes: sizes[at], room: room[this.service.type], need: this.totalOf(sizes[at]) }))
      .filter(({ room, need }) => need > room && room > 0)
      .sort((a, b) => b.need / b.room - a.need / a.room)
    const distinct = new Map(
      limits.map((limit) => [limit.sizes.map((size) => (size / limit.room).toPrecision(9)).join(), limit]),
    )
    const kept = [...distinct.values()].slice(0, MOST_LIMITS)
    for (const limit of kept) this.cover(limit.sizes, limit.room, [[total, limit.room]])
    const units = sumOf(counts, Number)
    // Every unit needs a bin, however small it is.
    if (!kept.some((limit) => limit.sizes.every((size) => size > 1e-4 * limit.room)))
      this.cover(
        counts.map(() => 1),
        units,
        [[total, units]],
      )
  }

  private addBands(): void {
    const { problem, programme, service, total } = this
    const card = problem.prices!.cards[service.type]
    if (!card || card.perPiece) return void this.bands.push({ column: total, top: Infinity })
    const amounts = service.lots.map((lot) => amountsOf(problem, service, lot))
    const byBasis = card.amounts.map((_, basis) => amounts.map((own) => own[basis]))
    const most = HAIR * maxOf(byBasis, (sizes) => this.totalOf(sizes), 0)
    const segments = segmentsOf(
      service.rate!,
      minOf(amounts, (own) => maxOf(own, Number, 0)),
      most,
    )
    const scale = maxOf(segments, ({ top }) => top, 0) || 1
    const rooms: [Column, number][] = []
    const flats = new Set<Column>()
    for (const { cost, flat, top, each } of segments) {
      const column = segments.length > 1 ? programme.column(card.uplift * cost, total.upper, true) : total
      if (column === total) total.cost += programme.column(card.uplift * cost, 0, true).cost
      this.bands.push({ column, top })
      rooms.push([column, flat])
      if (top <= flat) {
        flats.add(column)
        continue
      }
      const beyond = programme.column(card.uplift * each * (top - flat), total.upper, false)
      programme.enter(column, 1)
      programme.enter(beyond, -1)
      programme.rows.push({ lower: 0, upper: Infinity })
      this.extras.push(beyond)
      rooms.push([beyond, top - flat])
    }
    if (segments.length !== 1) {
      programme.enter(total, -1)
      for (const { column } of this.bands) programme.enter(column, 1)
      programme.rows.push({ lower: 0, upper: 0 })
    }
    if (segments.length === 1 && segments[0].flat >= most) return
    for (const sizes of byBasis.filter((own) => own.some(Boolean))) {
      const steps = new Scale(sizes)
      // Where a band's price is flat, only whole steps of the units' sizes can use its room.
      const usable = (room: number): number =>
        steps.exact ? steps.restore(Math.floor((HAIR * room) / steps.restore(1))) : room
      this.cover(
        sizes,
        scale,
        rooms.map(([column, room]) => [column, flats.has(column) ? usable(room) : room]),
      )
    }
  }

  private addStops(linksStops: boolean): void {
    const { problem, programme, service, total, counts, loaded } = this
    const { maxStops = Infinity, stopCost = 0 } = problem.shipment.binTypes[service.type]
    const stops = [...new Set(service.lots.flatMap((lot) => lot.stops))]
    const isLimited = stops.filter(Number.isFinite).length > maxStops
    if (stops.length < 2 || (!stopCost && !isLimited)) return
    const lotsAt = groupBy(
      service.lots.flatMap((lot, at) => lot.stops.map((stop) => ({ stop, at }))),
      ({ stop }) => stop,
    )
    const visits = stops.map((stop): [Column, number][] => {
      const own = lotsAt.get(stop)!.map(({ at }) => at)
      const units = sumOf(own, (lot) => counts[lot])
      const most = Math.min(units, this.mostInOneBin(own))
      if (!linksStops || most === 1) return own.map((lot) => [loaded[lot], 1 / most])
      const column = programme.column(0, Math.ceil(units / most), true)
      programme.enter(column, most)
      for (const lot of own) programme.enter(loaded[lot], -1)
      programme.rows.push({ lower: 0, upper: Infinity })
      this.visits.push(column)
      return [[column, 1]]
    })
    const allow = (counted: [Column, number][], allowed: [Column, number][]): void => {
      for (const [column, share] of counted) programme.enter(column, -share)
      for (const [column, number] of allowed) programme.enter(column, HAIR * number)
      programme.rows.push({ lower: 0, upper: Infinity })
    }
    if (isLimited) allow(visits.filter((_, at) => stops[at] < Infinity).flat(), [[total, maxStops]])
    if (!stopCost) return
    const further = programme.column(
      stopCost,
      sumOf(service.lots, (lot) => lot.units.length * lot.stops.length),
      false,
    )
    this.extras.push(further)
    allow(visits.flat(), [
      [total, 1],
      [further, 1],
    ])
  }

  private mostInOneBin(lots: number[]): number {
    const fitting = ({ room }: Resource, at: number): number =>
      Math.floor((HAIR * room[this.service.type]) / minOf(lots, (lot) => this.sizes[at][lot]))
    return Math.max(
      1,
      minOf(this.resources.map(fitting), (most) => (Number.isNaN(most) ? Infinity : most)),
    )
  }
}
