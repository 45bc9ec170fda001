import { maxOf, minOf } from '@shared/basics/numbers'
import type { Problem } from './problem'

/** A width and a length. */
export type Sides = [number, number]

/** Pieces that a floor cannot tell apart. */
export interface Footprint {
  /** The one or two ways in which they can stand. */
  stances: Sides[]
  /** How many stand on the floor. Where pieces stack, it need not be whole. */
  count: number
}

export function footprintsOf({ width, length, rotatable, pieceCount }: Problem): (Footprint & { pieces: number[] })[] {
  const footprints = new Map<string, Footprint & { pieces: number[] }>()
  for (let piece = 0; piece < pieceCount; piece++) {
    const stances: Sides[] = [[width[piece], length[piece]]]
    if (rotatable[piece] && width[piece] !== length[piece]) stances.push([length[piece], width[piece]])
    const key = stances.sort((p, q) => p[0] - q[0]).join()
    const footprint = footprints.get(key) ?? { stances, count: 0, pieces: [] }
    footprints.set(key, footprint)
    footprint.count = footprint.pieces.push(piece)
  }
  return [...footprints.values()]
}

export function gridCount([width, length]: Sides, [across, along]: Sides): number {
  return Math.floor(width / across) * Math.floor(length / along)
}

/** How many of `inner` can take the place of one `outer`, however that stands. */
export function copiesWithin(outer: Footprint, inner: Footprint): number {
  return minOf(outer.stances, (place) => maxOf(inner.stances, (stance) => gridCount(place, stance)))
}
