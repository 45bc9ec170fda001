import { exceeds, maxOf, minOf } from '@shared/basics/numbers'
import { isRaised } from '@shared/model/boxes'
import { overlap, type Rectangle } from '@shared/model/floor'
import type { BinReport } from '@shared/model/reports'
import type { Shipment } from '@shared/model/shipment'
import { unitSize } from '@shared/model/unit-sizes'

const LARGEST_GAP_IN_MM = 150

/** 15 cm in the shipment's unit. Without a known unit there is none: a guess could hide a gap ten times as large. */
export function largestGap({ units }: Shipment): number | undefined {
  const unit = unitSize(units, 'length')
  return unit && LARGEST_GAP_IN_MM / unit
}

/** Where the load begins and ends, from the front wall. */
export function extentOf({ pieces }: BinReport): { start: number; end: number } | undefined {
  const footprints = pieces.flatMap(({ footprint }) => footprint ?? [])
  if (!footprints.length) return undefined
  return { start: minOf(footprints, ({ y }) => y), end: maxOf(footprints, ({ y, length }) => y + length) }
}

function contains(outer: Rectangle, inner: Rectangle): boolean {
  return (
    !exceeds(outer.x, inner.x) &&
    !exceeds(outer.y, inner.y) &&
    !exceeds(inner.x + inner.width, outer.x + outer.width) &&
    !exceeds(inner.y + inner.length, outer.y + outer.length)
  )
}

/** The maximal rectangles that stay free beside `taken`, and are over `least` both ways. */
function without(free: Rectangle[], taken: Rectangle, least: number): Rectangle[] {
  const [right, end] = [taken.x + taken.width, taken.y + taken.length]
  const kept = free.filter((space) => !overlap(space, taken))
  const parts = free
    .filter((space) => overlap(space, taken))
    .flatMap((space) => [
      { ...space, width: taken.x - space.x },
      { ...space, x: right, width: space.x + space.width - right },
      { ...space, length: taken.y - space.y },
      { ...space, y: end, length: space.y + space.length - end },
    ])
    .filter(({ width, length }) => exceeds(Math.min(width, length), least))
    .sort(largestFirst)
  for (const part of parts) if (!kept.some((space) => contains(space, part))) kept.push(part)
  return kept
}

function largestFirst(a: Rectangle, b: Rectangle): number {
  return b.width * b.length - a.width * a.length
}

/**
 * The free floor between the front wall and the end of the load, as separate rectangles that are over `least` both
 * ways. A slit along a wall is none, however long it is.
 */
export function gapsOf(bin: BinReport, least: number): Rectangle[] {
  const floor = { x: 0, y: 0, width: bin.type.width ?? 0, length: extentOf(bin)?.end ?? 0 }
  const footprints = bin.pieces
    .flatMap(({ footprint, box }) => (box && isRaised(box) ? [] : (footprint ?? [])))
    .sort((a, b) => a.y - b.y || a.x - b.x)
  if (!footprints.length) return []
  let free = footprints.reduce((spaces, footprint) => without(spaces, footprint, least), [floor])
  const gaps: Rectangle[] = []
  while (free.length) {
    const largest = free.reduce((best, space) => (largestFirst(best, space) > 0 ? space : best))
    gaps.push(largest)
    free = without(free, largest, least)
  }
  return gaps.sort((a, b) => a.y - b.y || a.x - b.x)
}
