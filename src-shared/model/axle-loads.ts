import { maxOf, minOf, sumOf } from '../basics/numbers'
import { stopOf } from './orders'
import type { Leg, PieceReport } from './reports'
import type { Axle, BinType } from './shipment'

/** `constant + perWeight × W + perMoment × M`, for cargo of weight W whose moment about the front wall is M. */
export interface Linear {
  constant: number
  perWeight: number
  perMoment: number
}

/** A limit holds while its margin is at least 0. */
export interface AxleLimit {
  axle: Axle
  kind: 'max' | 'minShare'
  margin: Linear
}

export function valueAt({ constant, perWeight, perMoment }: Linear, weight: number, moment: number): number {
  return constant + perWeight * weight + perMoment * moment
}

/** Each axle's load by the lever rule, the vehicle's own weight included. */
export function axleShares({ axles = [], kingpin }: BinType): Linear[] {
  if (axles.length < 2) return []
  const front = kingpin ?? axles[0].position
  const span = axles[axles.length - 1].position - front
  const onDrive = (front - axles[0].position) / (axles[1].position - axles[0].position)
  const partsOfFront = kingpin === undefined ? [1] : [1 - onDrive, onDrive]
  return axles.map(({ empty = 0 }, index) => {
    const part = partsOfFront.at(index)
    if (part === undefined) return { constant: empty, perWeight: -front / span, perMoment: 1 / span }
    return { constant: empty, perWeight: part * (1 + front / span), perMoment: -part / span }
  })
}

export function emptyWeight({ axles = [] }: BinType): number {
  return sumOf(axles, ({ empty = 0 }) => empty)
}

export function axleLimits(type: BinType): AxleLimit[] {
  return axleShares(type).flatMap(({ constant, perWeight, perMoment }, index) => {
    const axle = (type.axles ?? [])[index]
    const { max, minShare = 0 } = axle
    // Even without a least share, no axle may lift off the road.
    const light = { constant: constant - minShare * emptyWeight(type), perWeight: perWeight - minShare, perMoment }
    const limits: AxleLimit[] = [{ axle, kind: 'minShare', margin: light }]
    if (max === undefined) return limits
    const heavy = { constant: max - constant, perWeight: -perWeight, perMoment: -perMoment }
    return [{ axle, kind: 'max', margin: heavy }, ...limits]
  })
}

/** The least and the greatest weight that is legal with its centre of gravity here, if any is. The payload is not counted. */
export function permittedWeights(type: BinType, centre: number): [least: number, most: number] | undefined {
  let [least, most] = [0, Infinity]
  for (const { margin } of axleLimits(type)) {
    const rate = margin.perWeight + margin.perMoment * centre
    if (rate < 0) most = Math.min(most, margin.constant / -rate)
    else if (margin.constant < 0) least = Math.max(least, margin.constant / -rate || 0, rate ? 0 : Infinity)
  }
  return least <= most && least < Infinity ? [least, most] : undefined
}

/** The heaviest cargo that is legal anywhere on the floor. The payload is not counted. */
export function heaviestCargo(type: BinType): number {
  const { length = 0 } = type
  const margins = axleLimits(type).map(({ margin }) => margin)
  // The curve of permitted load peaks at an end of the floor, or where two limits meet.
  const centres = margins.flatMap((a) =>
    margins.map(
      (b) =>
        (b.constant * a.perWeight - a.constant * b.perWeight) / (a.constant * b.perMoment - b.constant * a.perMoment),
    ),
  )
  const heaviestAt = (centre: number): number =>
    minOf(margins, ({ constant, perWeight, perMoment }) => {
      const rate = perWeight + perMoment * centre
      return rate < -1e-9 ? Math.max(0, constant + 1e-7) / -(rate + 1e-9) : Infinity
    })
  const flat = margins.map(({ perWeight, perMoment }) => -perWeight / perMoment)
  return maxOf([0, length, ...[...centres, ...flat].filter((centre) => centre > 0 && centre < length)], heaviestAt)
}

/** The cargo as loaded, and after each stop for as long as some is on board. */
export function legsOf(type: BinType, pieces: readonly PieceReport[]): Leg[] {
  const byStop = new Map<number, { weight: number; moment: number }>()
  for (const { item, footprint } of pieces) {
    const cargo = byStop.get(stopOf(item)) ?? { weight: 0, moment: 0 }
    byStop.set(stopOf(item), cargo)
    cargo.weight += item.weight ?? 0
    cargo.moment += (item.weight ?? 0) * (footprint ? footprint.y + footprint.length / 2 : 0)
  }
  const shares = axleShares(type)
  const legs: Leg[] = []
  let [weight, moment] = [0, 0]
  for (const [stop, cargo] of [...byStop].sort(([a], [b]) => b - a)) {
    weight += cargo.weight
    moment += cargo.moment
    const loads = shares.map((share) => valueAt(share, weight, moment))
    legs.unshift({
      stop: stop < Infinity ? stop : undefined,
      weight,
      centre: weight ? moment / weight : undefined,
      loads,
    })
  }
  return legs
}
