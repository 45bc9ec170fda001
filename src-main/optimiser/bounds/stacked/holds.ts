import { maxOf, minOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import type { Stacking, Way } from '../../model/stacking'
import { usableSpan } from '../../model/usable-span'

/** Pieces that are alike in sizes and in how they stack. */
export interface Kind {
  pieces: number[]
  ways: Way[]
  code: number
  nesting: number
  /** 0 where no piece limits the weight on it. */
  weight: number
  maxLoad: number
  maxStack: number
  floorOnly: boolean
}

/** One way for one kind to stand. */
export interface Pose {
  kind: number
  width: number
  length: number
  height: number
  /** Its height less its nesting. */
  rise: number
  /** It can stand nowhere but on the floor. */
  grounded: boolean
}

/** The load space of the types that have the same sizes and take the same pieces. Its sizes are those that pieces can reach. */
export interface Hold {
  types: number[]
  width: number
  length: number
  height: number
  /** Those of one kind follow one another. */
  poses: Pose[]
}

export function kindsOf(problem: Problem, stacking: Stacking): Kind[] {
  const weighs = stacking.maxLoad.some((limit) => limit >= 0 && limit < Infinity)
  const kinds = new Map<string, Kind>()
  const byShape = new Map<number, Kind>()
  problem.shape.forEach((shape, piece) => {
    let kind = byShape.get(shape)
    if (!kind) {
      const ways = stacking.ways[problem.itemOf[piece]]
      const traits = {
        code: stacking.code[piece],
        // A rounded nesting may have been rounded down.
        nesting: stacking.nesting[piece] + Number(!problem.lengthScale.exact && stacking.code[piece] >= 0),
        weight: weighs ? problem.weight[piece] : 0,
        maxLoad: stacking.maxLoad[piece],
        maxStack: stacking.maxStack[piece],
        floorOnly: stacking.floorOnly[piece] === 1,
      }
      const sizes = ways.map(({ width, length, height }) => `${width} ${length} ${height}`).sort()
      const key = `${sizes} ${Object.values(traits)} ${problem.fitClass[piece]}`
      kind = kinds.get(key) ?? { pieces: [], ways, ...traits }
      kinds.set(key, kind)
      byShape.set(shape, kind)
    }
    kind.pieces.push(piece)
  })
  return [...kinds.values()]
}

/**
 * Marks the plain pieces that no others can bear. Each piece under a base covers a point of a grid that is as fine as
 * the smallest of them, which limits how many can share the weight.
 */
function groundUnbearable(poses: Pose[], kinds: Kind[]): void {
  const plain = poses.filter(({ kind }) => kinds[kind].code < 0)
  const bearers = plain.filter(({ kind }) => kinds[kind].maxLoad >= 0 && kinds[kind].maxStack > 1)
  const strongest = maxOf(bearers, ({ kind }) => kinds[kind].maxLoad)
  const [narrowest, shortest] = [minOf(bearers, ({ width }) => width), minOf(bearers, ({ length }) => length)]
  for (const pose of plain) {
    const under = (Math.ceil(pose.width / narrowest) + 1) * (Math.ceil(pose.length / shortest) + 1)
    pose.grounded ||= kinds[pose.kind].weight > under * strongest * (1 + 1e-9)
  }
}

export function holdsOf({ types, fits, fitClass }: Problem, kinds: Kind[]): Hold[] {
  const alike = new Map<string, number[]>()
  types.forEach(({ width, length, height }, type) => {
    const key = `${width} ${length} ${height} ${fits.map((row) => row[type]).join('')}`
    if (fits.some((row) => row[type])) alike.set(key, [...(alike.get(key) ?? []), type])
  })
  return [...alike.values()].map((members) => {
    const type = types[members[0]]
    const poses = kinds.flatMap(({ pieces, ways, nesting, floorOnly, maxStack }, kind) =>
      (fits[fitClass[pieces[0]]][members[0]] ? ways : [])
        .filter((way) => way.width <= type.width && way.length <= type.length && way.height <= type.height)
        .map(({ width, length, height }): Pose => {
          const rise = Math.max(0, height - nesting)
          return { kind, width, length, height, rise, grounded: floorOnly || maxStack < 2 }
        }),
    )
    groundUnbearable(poses, kinds)
    const reach = (span: number, sides: number[]): number => usableSpan(span, new Set(sides), 5e6 / alike.size)
    const sides = (side: 'width' | 'length' | 'height' | 'rise'): number[] => poses.map((pose) => pose[side])
    const layers = maxOf(poses, ({ kind, rise }) => (rise ? kinds[kind].maxStack : Infinity))
    const roof = Math.min(type.height, layers * maxOf(sides('height'), Number))
    return {
      types: members,
      width: reach(type.width, sides('width')),
      length: reach(type.length, sides('length')),
      height: reach(roof, [...sides('height'), ...sides('rise')]),
      poses,
    }
  })
}
