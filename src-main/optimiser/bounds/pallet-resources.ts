import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import { copiesWithin, footprintsOf, gridCount, type Footprint, type Sides } from './footprints'
import { palletLimit } from './pallet-limit'
import { PalletMix } from './pallet-mix'
import type { Resource } from './resource'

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

/** Limits on the commonest footprints, alone and mixed. A larger piece counts as those that could take its place. */
export function palletResources(problem: Problem): Resource[] {
  const footprints = footprintsOf(problem)
  const common = footprints.filter(({ pieces }) => pieces.length > 1).slice(0, MOST_FOOTPRINTS)
  // A lone pallet of another size can be the one too many.
  const chosen = footprints.length <= MOST_FOOTPRINTS ? footprints : common
  const floors = new Map(problem.types.map(({ width, length }) => [`${width} ${length}`, [width, length] as Sides]))
  const perType = (rooms: number[]): number[] => {
    const byFloor = new Map([...floors.keys()].map((key, at) => [key, rooms[at]]))
    return problem.types.map(({ width, length }) => byFloor.get(`${width} ${length}`) ?? Infinity)
  }
  const perPiece = (inner: Footprint[], sizes: number[]): Float64Array => {
    const size = new Float64Array(problem.pieceCount)
    for (const outer of footprints) {
      const most = maxOf(inner.keys(), (at) => sizes[at] * copiesWithin(outer, inner[at]))
      for (const piece of outer.pieces) size[piece] = most
    }
    return size
  }
  const areaOf = ({ pieces }: Footprint): number => problem.bulk[pieces[0]]
  const matters = (inner: Footprint[]): boolean =>
    sumOf(perPiece(inner, inner.map(areaOf)), Number) >= LEAST_COVER * sumOf(problem.bulk, Number)

  const resources = chosen
    .filter((footprint) => matters([footprint]))
    .map((footprint) => ({
      size: perPiece([footprint], [1]),
      room: perType([...floors.values()].map(countLimit(footprint))),
    }))

  if (chosen.length > 1 && floors.size <= MOST_FLOORS_FOR_MIXES && matters(chosen)) {
    const mixes = [...floors.values()].map((floor) => ({
      mix: new PalletMix(chosen, floor),
      area: floor[0] * floor[1],
    }))
    const fitted = mixes
      .toSorted((p, q) => q.area - p.area)
      .slice(0, MOST_FITTED_FLOORS)
      .map(({ mix }) => mix.fitSizes())
    for (const sizes of fitted)
      resources.push({
        size: perPiece(chosen, sizes),
        room: perType(mixes.map(({ mix }) => mix.roomFor(sizes) * (1 + 1e-11))),
      })
  }
  return resources.filter(({ size, room }) => room.every(Number.isFinite) && sumOf(size, Number) < 2 ** 52)
}
