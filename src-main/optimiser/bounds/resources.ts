import { minOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { usableFloors } from '../model/usable-span'
import { dualFeasibleResources } from './dual-feasible'
import { palletResources } from './pallet-resources'
import { stackedResources } from './stacked/stacked-resources'
import { usableRooms } from './usable-room'

export interface Resources {
  /** Weight, space, and floor area or in 3D volume and the strongest other limits, where they limit anything. */
  physical: Resource[]
  /** Further limits that follow from those, and tighten a bound. */
  implied: Resource[]
}

/** No bin holds more pieces than it holds of the smallest. */
function headcount(problem: Problem, physical: Resource[]): Resource {
  const sorted = physical.map(({ size }) => size.toSorted())
  const mostBy = (resource: number, type: number): number => {
    let count = 0
    for (
      let left = physical[resource].room[type];
      count < problem.pieceCount && left >= sorted[resource][count];
      count++
    ) {
      left -= sorted[resource][count]
    }
    return count
  }
  const room = problem.types.map((_, type) =>
    minOf(physical.keys(), (resource) => mostBy(resource, type), problem.pieceCount),
  )
  return { size: new Float64Array(problem.pieceCount).fill(1), room }
}

export function resourcesOf(problem: Problem): Resources {
  const { types } = problem
  // Floor areas prove nothing once pieces stack.
  const hasFloor = problem.hasFloor && !problem.stacking
  const floors = hasFloor ? usableFloors(problem) : []
  // Areas too large for a double to hold exactly get a hair of slack.
  const floorRoom = floors.map(([width, length]) => width * length * (width * length > 2 ** 52 ? 1 + 1e-12 : 1))
  const stacked = problem.stacking && stackedResources(problem, problem.stacking)
  const physical = [
    { size: problem.bulk, room: problem.stacking ? types.map(({ bulk }) => bulk * (1 + 1e-11)) : floorRoom },
    {
      size: problem.weight,
      room: usableRooms(
        problem.weight,
        types.map(({ capacity }) => capacity),
      ),
    },
    {
      size: problem.space,
      room: usableRooms(
        problem.space,
        types.map(({ spaceCapacity }) => spaceCapacity),
      ),
    },
    ...(stacked?.leading ?? []),
  ].filter(({ size, room }) => minOf(room, Number) < sumOf(size, Number))
  return {
    physical,
    implied: [
      headcount(problem, physical),
      ...(hasFloor ? [...dualFeasibleResources(problem, floors), ...palletResources(problem)] : []),
      ...(stacked?.others ?? []),
    ],
  }
}
