import { maxOf, sumOf } from '@shared/basics/numbers'
import { copiesWithin, footprintsOf, gridCount, type Footprint, type Sides } from '../model/footprints'
import { palletLimit } from '../model/pallet-limit'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { PalletMix } from './pallet-mix'

const MOST_FOOTPRINTS = 4
const MOST_FITTED_FLOORS = 6
const MOST_FLOORS_FOR_MIXES = 40
/** Footprints that stand for less of the pieces' area than this will not decide a fleet. */
const LEAST_COVER = 0.3

function countLimit({ stances }: Footprint): (floor: Sides) => number {
  if (stances.length === 1) return (floor) => gridCount(floor, stances[0])
  const limit = palletLimit(...stances[0])
  return (floor) => limit(...floor)
}

/** On each floor, the footprints' sizes add up to at most its room. */
interface PalletLimit {
  sizes: Map<Footprint, number>
  rooms: number[]
}

const areaOf = ({ stances: [[width, length]] }: Footprint): number => width * length
const coverOf = (footprint: Footprint): number => footprint.count * areaOf(footprint)

/** Limits on the commonest footprints, alone and mixed. A larger piece counts as those that could take its place. */
export function palletLimits(all: Footprint[], floors: Sides[]): PalletLimit[] {
  const footprints = all.filter(({ count }) => count > 0).sort((p, q) => coverOf(q) - coverOf(p))
  const common = footprints.filter(({ count }) => count > 1).slice(0, MOST_FOOTPRINTS)
  // A lone pallet of another size can be the one too many.
  const chosen = footprints.length <= MOST_FOOTPRINTS ? footprints : common
  const spread = (inner: Footprint[], sizes: number[]): Map<Footprint, number> =>
    new Map(footprints.map((outer) => [outer, maxOf(inner.keys(), (at) => sizes[at] * copiesWithin(outer, inner[at]))]))
  const totalOf = (sizes: Map<Footprint, number>): number => sumOf(sizes, ([{ count }, size]) => count * size)
  const matters = (inner: Footprint[]): boolean =>
    totalOf(spread(inner, inner.map(areaOf))) >= LEAST_COVER * sumOf(footprints, coverOf)

  const limits = chosen
    .filter((footprint) => matters([footprint]))
    .map((footprint) => ({ sizes: spread([footprint], [1]), rooms: floors.map(countLimit(footprint)) }))

  if (chosen.length > 1 && floors.length <= MOST_FLOORS_FOR_MIXES && matters(chosen)) {
    const mixes = floors.map((floor) => ({ mix: new PalletMix(chosen, floor), area: floor[0] * floor[1] }))
    const fitted = mixes
      .toSorted((p, q) => q.area - p.area)
      .slice(0, MOST_FITTED_FLOORS)
      .map(({ mix }) => mix.fitSizes())
    for (const sizes of fitted)
      limits.push({ sizes: spread(chosen, sizes), rooms: mixes.map(({ mix }) => mix.roomFor(sizes) * (1 + 1e-11)) })
  }
  return limits.filter(({ sizes, rooms }) => rooms.every(Number.isFinite) && totalOf(sizes) < 2 ** 52)
}

export function palletResources(problem: Problem): Resource[] {
  const footprints = footprintsOf(problem)
  const floors = new Map(problem.types.map(({ width, length }) => [`${width} ${length}`, [width, length] as Sides]))
  const places = new Map([...floors.keys()].map((key, at) => [key, at]))
  return palletLimits(footprints, [...floors.values()]).map(({ sizes, rooms }) => {
    const size = new Float64Array(problem.pieceCount)
    for (const footprint of footprints) for (const piece of footprint.pieces) size[piece] = sizes.get(footprint) ?? 0
    return { size, room: problem.types.map(({ width, length }) => rooms[places.get(`${width} ${length}`) ?? 0]) }
  })
}
