import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Booking } from '../bounds/prices/price-model'
import { isFreeParcelBin } from '../bounds/prices/services'
import type { ProposedBin } from '../model/packing'
import { hasShapes } from '../model/problem'
import type { Resource } from '../model/resource'
import { costOf } from '../model/terms'
import type { Workspace } from '../search/workspace'

/** A bin of parcels whose floor must be laid out is filled only so far. Another costs nothing. */
const PARCEL_FILL = 0.6

interface Filling extends ProposedBin {
  limits: { size: Float64Array; room: number }[]
  used: number[]
}

export interface Deal {
  bins: ProposedBin[]
  /** Every piece that was booked has a bin, and no bin exceeds its limits. */
  fits: boolean
}

function fullnessWith({ limits, used }: Filling, pieces: number[]): number {
  return maxOf(
    limits.keys(),
    (at) => (used[at] + sumOf(pieces, (piece) => limits[at].size[piece])) / limits[at].room || 0,
    0,
  )
}

function put(bin: Filling, pieces: number[]): void {
  bin.limits.forEach(({ size }, at) => (bin.used[at] += sumOf(pieces, (piece) => size[piece])))
  for (const piece of pieces) bin.pieces.push(piece)
}

/** Shares the price model's bookings out to their bins: a stop whole where it fits, and otherwise over the roomiest bins. */
export function dealBookings({ problem, gate, random }: Workspace, resources: Resource[], bookings: Booking[]): Deal {
  const { prices, stop, order } = problem
  const full = 1 + 1e-9
  let fits = true
  const emptyBin = (type: number, top: number): Filling => {
    const amounts = top < Infinity ? prices!.cards[type]!.amounts : []
    const limits = [
      ...resources.map(({ size, room }) => ({ size, room: room[type] })),
      ...amounts.map((size) => ({ size, room: top })),
    ]
    return { type, pieces: [], limits, used: limits.map(() => 0) }
  }
  const takes = (bin: Filling, pieces: number[]): boolean => gate.mayShare(bin.type, bin.pieces.concat(pieces))

  const dealt = bookings.flatMap(({ type, tops, units }) => {
    const bins = tops.map((top) => emptyBin(type, top))
    const byStop = groupBy(units, ([piece]) => (problem.hasStops ? stop[piece] : order[piece]))
    const lots = [...byStop.values()].map((own) => ({
      own,
      size: bins.length > 1 ? fullnessWith(bins[0], own.flat()) * random.between(1, 1.3) : 0,
    }))
    if (bins.length === 1 && takes(bins[0], units.flat())) {
      put(
        bins[0],
        lots.splice(0).flatMap(({ own }) => own.flat()),
      )
      fits &&= fullnessWith(bins[0], []) <= full
    }
    for (const { own } of lots.sort((a, b) => b.size - a.size)) {
      const pieces = own.flat()
      const whole = bins
        .filter((bin) => fullnessWith(bin, pieces) <= full)
        .sort((a, b) => fullnessWith(b, pieces) - fullnessWith(a, pieces))
        .find((bin) => takes(bin, pieces))
      if (whole) put(whole, pieces)
      let last: Filling | undefined
      for (const unit of whole ? [] : own) {
        if (!last || fullnessWith(last, unit) > full || !takes(last, unit))
          last = bins.toSorted((a, b) => fullnessWith(a, unit) - fullnessWith(b, unit)).find((bin) => takes(bin, unit))
        fits &&= last !== undefined && fullnessWith(last, unit) <= full
        if (last) put(last, unit)
      }
    }
    return bins.filter(({ pieces }) => pieces.length)
  })

  const bins: Filling[] = []
  const most = hasShapes(problem) ? PARCEL_FILL : full
  for (const bin of dealt) {
    const joins = (other: Filling): boolean =>
      other.type === bin.type &&
      fullnessWith(other, bin.pieces) <= most &&
      takes(other, bin.pieces) &&
      costOf(problem, { type: bin.type, pieces: other.pieces.concat(bin.pieces) }) <=
        (costOf(problem, other) + costOf(problem, bin)) * (1 + 1e-12)
    const host = isFreeParcelBin(problem, bin.type) ? bins.findLast(joins) : undefined
    if (host) put(host, bin.pieces)
    else bins.push(bin)
  }
  return { bins, fits }
}
