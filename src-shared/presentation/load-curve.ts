import { maxOf } from '../basics/numbers'
import { axleLimits, permittedWeights } from '../model/axle-loads'
import type { BinReport, Leg } from '../model/reports'
import type { Axle, BinType, Point } from '../model/shipment'

const STEPS = 160
/** Where nothing limits the weight, the scale ends this far above the load. */
const HEADROOM = 1.5

/** In drawing units from the top left corner. The front wall is on the left, and weight runs up from the bottom. */
export interface LoadCurve {
  /** The weight at the top edge. */
  top: number
  /** Nothing limits the weight where the outline meets the top edge, so `top` is no limit. */
  isOpen: boolean
  /** The polygon within which a load is permitted, by its centre of gravity and weight. Empty if none is. */
  outline: Point[]
  /** One for each leg on which the cargo weighs something. `index` is the leg's, and 0 is the vehicle as loaded. */
  marks: (Point & { leg: Leg; index: number })[]
  /** Those that lie under the floor. */
  axles: { axle: Axle; x: number }[]
}

/** Even steps, the legs' own centres, and both sides of each place at which the curve may jump. */
function centresToTry(type: BinType, length: number, legs: readonly Leg[]): number[] {
  const jumps = axleLimits(type).map(({ margin }) => -margin.perWeight / margin.perMoment)
  return [
    ...Array.from({ length: STEPS + 1 }, (_, step) => (length * step) / STEPS),
    ...jumps.flatMap((centre) => [centre - 1e-6 * length, centre + 1e-6 * length]),
    ...legs.flatMap(({ centre }) => centre ?? []),
  ]
    .filter((centre) => centre >= 0 && centre <= length)
    .sort((a, b) => a - b)
}

/** The load that the axles and the payload permit at each place along the floor. Undefined without axle data. */
export function drawLoadCurve({ type, legs, weight }: BinReport, width: number, height: number): LoadCurve | undefined {
  if (!legs) return undefined
  const { length = 1, capacity = Infinity, axles = [] } = type
  const permitted = centresToTry(type, length, legs).flatMap((centre) => {
    const [least, most] = permittedWeights(type, centre) ?? []
    if (least === undefined || most === undefined || least > capacity) return []
    return [{ centre, least, most: Math.min(most, capacity) }]
  })
  const peak = maxOf(permitted, ({ most }) => most, 0)
  const top = Math.max(weight, peak < Infinity ? peak : HEADROOM * weight) || 1
  const project = (centre: number, load: number): Point => ({
    x: (width * centre) / length,
    y: height * (1 - Math.min(1, load / top)),
  })
  return {
    top,
    isOpen: peak === Infinity,
    outline: [
      ...permitted.map(({ centre, most }) => project(centre, most)),
      ...permitted.map(({ centre, least }) => project(centre, least)).reverse(),
    ],
    marks: legs.flatMap((leg, index) =>
      leg.centre === undefined ? [] : [{ ...project(leg.centre, leg.weight), leg, index }],
    ),
    axles: axles
      .filter(({ position }) => position >= 0 && position <= length)
      .map((axle) => ({ axle, x: project(axle.position, 0).x })),
  }
}

/** "As loaded", "After stop 2". */
export function legName(legs: readonly Leg[], index: number): string {
  return index ? `After stop ${legs[index - 1].stop}` : 'As loaded'
}
