import type { Problem } from '../model/problem'
import type { Bin } from './bin'

/** Lets pieces of one footprint and one stop change places, so that from the front wall back they come in this order. */
export function deal(
  { footprint, stop, columns }: Problem,
  bin: Bin,
  compare: (piece: number, other: number) => number,
): void {
  const { pieces, boxes, levels, size } = bin
  const firstStop = columns?.firstStop ?? stop
  const byKind = (a: number, b: number): number =>
    footprint[a] - footprint[b] || stop[a] - stop[b] || firstStop[a] - firstStop[b] || 0
  const entries: number[] = []
  const dealt: number[] = []
  for (let entry = 0; entry < size; entry++) {
    entries.push(entry)
    dealt.push(pieces[entry])
  }
  const middle = (entry: number): number => 2 * boxes[4 * entry + 1] + boxes[4 * entry + 3]
  entries.sort(
    (a, b) =>
      byKind(pieces[a], pieces[b]) ||
      middle(a) - middle(b) ||
      boxes[4 * a] - boxes[4 * b] ||
      levels[2 * a] - levels[2 * b] ||
      0,
  )
  dealt.sort((a, b) => byKind(a, b) || compare(a, b))
  for (let rank = 0; rank < size; rank++) pieces[entries[rank]] = dealt[rank]
}
