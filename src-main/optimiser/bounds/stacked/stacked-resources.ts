import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import type { Resource } from '../../model/resource'
import type { Stacking } from '../../model/stacking'
import { bearingShares } from './bearing'
import { FEW_KINDS, HoldLimits, STRONGEST, type HoldShares } from './hold-limits'
import { holdsOf, kindsOf, type Hold, type Kind } from './holds'

const MOST_EVALUATIONS = 6e6
const MOST_FITTING_WORK = 4e7
/** With more ways to stand in all types together, the bounds make do with volume. */
const MOST_POSES = 5e5
const MOST_YARDSTICKS = 4
const MOST_BEARERS = 20_000
/** The pattern programme needs whole sizes, so the largest room is cut into this many units. */
const UNITS = 2 ** 30

/** Sizes for each kind, and rooms for each hold. */
interface Draft {
  sizes: Float64Array
  rooms: number[]
}

/** Makes one resource of a limit for each hold. A hold's room is the volume that it takes of such pieces on average. */
function blended(kinds: Kind[], holds: HoldLimits[], limits: (HoldShares | undefined)[]): Draft {
  const sizes = new Float64Array(kinds.length).fill(Infinity)
  const volumeOf = ({ pieces, ways: [way] }: Kind): number => pieces.length * way.width * way.length * way.height
  const rooms = holds.map(({ hold }, at) => {
    const limit = limits[at] ?? new Float64Array(kinds.length)
    const need = sumOf(kinds.keys(), (kind) => kinds[kind].pieces.length * limit[kind])
    const room = need && sumOf(kinds.keys(), (kind) => limit[kind] && volumeOf(kinds[kind])) / need
    for (const { kind } of hold.poses) sizes[kind] = Math.min(sizes[kind], room * limit[kind])
    return room
  })
  return { sizes: sizes.map((size) => (size < Infinity ? size : 0)), rooms }
}

/** The floor that plain pieces take with full support, given the weight that they bear. Coded ones take none. */
function byBearing(kinds: Kind[], holds: Hold[]): Draft[] {
  const roof = maxOf(holds, ({ height }) => height)
  const bearers = kinds.map(({ pieces, ways, code, weight, maxLoad, maxStack }) =>
    (code < 0 ? ways : [])
      .filter(({ height }) => height <= roof)
      .map(({ width, length, height }) => {
        const area = width * length
        const strength = maxLoad < 0 || maxStack < 2 ? -1 : maxLoad / area
        return { area, height, cover: (pieces.length * area) / ways.length, pressure: weight / area, strength }
      }),
  )
  const all = bearers.flat()
  const shares =
    all.length <= MOST_BEARERS && all.some(({ pressure }) => pressure) ? bearingShares(all, roof) : undefined
  if (!shares) return []
  const sizes = Float64Array.from(bearers, (ways) =>
    ways.length ? minOf(ways, (way) => way.area * shares.get(way)!) : 0,
  )
  return [{ sizes, rooms: holds.map(({ width, length }) => width * length) }]
}

function resourceOf(problem: Problem, kinds: Kind[], holds: HoldLimits[], { sizes, rooms }: Draft): Resource[] {
  const unit = maxOf(rooms, Number, 0) / UNITS
  if (!(unit > 0 && unit < Infinity)) return []
  const size = new Float64Array(problem.pieceCount)
  const room = problem.types.map(() => 0)
  kinds.forEach(({ pieces }, kind) => pieces.forEach((piece) => (size[piece] = Math.floor(sizes[kind] / unit))))
  // The extra unit is far more than the error in a sum of shares.
  holds.forEach(({ hold }, at) => hold.types.forEach((type) => (room[type] = Math.ceil(rooms[at] / unit) + 1)))
  return size.some(Boolean) ? [{ size, room }] : []
}

/** Limits on stacked loads. Those that lead are few and strong enough for the pattern programme. */
export function stackedResources(problem: Problem, stacking: Stacking): { leading: Resource[]; others: Resource[] } {
  const kinds = kindsOf(problem, stacking)
  if (sumOf(kinds, ({ ways }) => ways.length) * problem.types.length > MOST_POSES) return { leading: [], others: [] }
  const spaces = holdsOf(problem, kinds).filter(({ poses }) => poses.length)
  const traits = { kinds, hasOverhangs: stacking.support < 1, isBlurred: problem.lengthScale.restore(1) < 1e-6 }
  const holds = spaces.map((hold) => {
    const allowance = { left: MOST_FITTING_WORK / spaces.length }
    return new HoldLimits(hold, { ...traits, allowance }, MOST_EVALUATIONS / spaces.length)
  })
  const blend = (limitOf: (hold: HoldLimits) => HoldShares | undefined): Draft =>
    blended(kinds, holds, holds.map(limitOf))

  const ranked = Array.from({ length: STRONGEST }, (_, rank) =>
    blend(({ strongest }) => (strongest[rank] ?? strongest.at(0))?.limit),
  )
  const hasFew = kinds.length <= FEW_KINDS
  const numbers = (hasFew ? kinds : []).map((_, kind) => blend((hold) => hold.onNumberOf(kind)))
  const plain = (['columns', 'floor', 'tops'] as const).map((basis) => blend((hold) => hold.on(basis)))
  // A blend is a little weak for every hold, so the largest ones also set the sizes alone.
  const yardsticks = (holds.length > 1 ? holds : [])
    .toSorted((a, b) => b.hold.poses.length - a.hold.poses.length || b.hold.length - a.hold.length)
    .slice(0, MOST_YARDSTICKS)
    .flatMap(({ strongest }) => strongest.slice(0, 1))
    .map(({ limit }) => ({ sizes: limit, rooms: holds.map((hold) => hold.roomFor(limit)) }))

  const bearing = traits.hasOverhangs || traits.isBlurred ? [] : byBearing(kinds, spaces)
  const known: Resource[] = []
  const isSame = (a: Resource, b: Resource): boolean =>
    a.room.every((room, type) => room === b.room[type]) && a.size.every((size, piece) => size === b.size[piece])
  const distinct = (drafts: Draft[]): Resource[] =>
    drafts
      .flatMap((draft) => resourceOf(problem, kinds, holds, draft))
      .filter((resource) => !known.some((other) => isSame(resource, other)) && known.push(resource))
  return {
    leading: distinct(hasFew ? [...ranked, ...numbers] : ranked.slice(0, 1)),
    others: distinct([...ranked, ...plain, ...yardsticks, ...bearing]),
  }
}
