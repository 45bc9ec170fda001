import { groupBy } from '../basics/group-by'
import { maxOf } from '../basics/numbers'
import { overlap } from '../model/floor'
import type { BinReport } from '../model/reports'
import type { StackedPiece } from './loading-steps'

/** Cartons of which none is above another, so that one drawing from above shows them all. Their heights may differ. */
export interface PalletLayer {
  /** From 1, on the deck. */
  number: number
  /** Its cartons' places in the pallet's list, from 0, lowest first. */
  entries: number[]
  cartons: StackedPiece[]
  /** Equal for layers that look alike from above. */
  pattern: string
}

const rounded = (size: number): number => Math.round(size * 1e4)

function patternOf(cartons: StackedPiece[]): string {
  const marks = cartons.map(({ item, placement, box: { x, y, width, length } }) =>
    JSON.stringify([item.id, placement.up ?? 'height', ...[x, y, width, length].map(rounded)]),
  )
  return marks.sort().join()
}

/**
 * A pallet's layers in building order, from `PalletChecker.report`. A carton goes in the first layer after all that is
 * under it, but cartons of one item at one height stay together, since a picker fetches them together.
 */
export function palletLayers({ pieces }: BinReport): PalletLayer[] {
  const cartons = pieces as StackedPiece[]
  const rising = [...cartons.keys()].sort((a, b) => cartons[a].box.seat - cartons[b].box.seat)
  const courses = groupBy(rising, (entry) => `${rounded(cartons[entry].box.seat)} ${cartons[entry].item.id}`)
  const layers: number[][] = []
  for (const course of courses.values()) {
    const lastUnder = (entry: number): number =>
      layers.findLastIndex((layer) => layer.some((other) => overlap(cartons[entry].box, cartons[other].box)))
    ;(layers[maxOf(course, lastUnder, -1) + 1] ??= []).push(...course)
  }
  return layers.map((entries, at) => {
    const own = entries.map((entry) => cartons[entry])
    return { number: at + 1, entries, cartons: own, pattern: patternOf(own) }
  })
}

/** Layers that look alike, together, in the order of their first. One that returns after a longer gap is told anew. */
export function likeLayers(layers: readonly PalletLayer[]): PalletLayer[][] {
  const groups: PalletLayer[][] = []
  for (const layer of layers) {
    const like = groups.findLast(([{ pattern }]) => pattern === layer.pattern)
    if (like && layer.number - like.at(-1)!.number <= 2) like.push(layer)
    else groups.push([layer])
  }
  return groups
}
