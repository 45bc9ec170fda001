import { maxOf, sumOf, tidy } from '@shared/basics/numbers'
import type { Packing } from './packing'
import type { Part } from './parts'
import type { Problem } from './problem'

/** One packing of the whole problem from one of each part, with the bins in order of arrival. */
export function joinPackings(problem: Problem, parts: Part[], packings: Packing[]): Packing {
  const bins = packings
    .flatMap((packing, part) =>
      Array.from(packing.types, (type, bin) => ({ packing, part, bin, type: parts[part].types[type] })),
    )
    .sort((a, b) => problem.types[a.type].arrival - problem.types[b.type].arrival)
  const size = sumOf(packings, ({ pieces }) => pieces.length)
  const perPiece = (field: 'boxes' | 'positions' | 'levels'): number =>
    maxOf(packings, (one) => (one[field]?.length ?? 0) / (one.pieces.length || 1), 0)
  const fields = (['boxes', 'positions', 'levels'] as const).map((field) => [field, perPiece(field)] as const)
  const joined = {
    cost: tidy(sumOf(packings, ({ cost }) => cost)),
    lateness: maxOf(packings, ({ lateness }) => lateness, problem.locked.lateness),
    imbalance: 0,
    types: Int32Array.from(bins, ({ type }) => type),
    starts: new Int32Array(bins.length + 1),
    pieces: new Int32Array(size),
    boxes: new Float64Array(perPiece('boxes') * size),
    positions: new Float64Array(perPiece('positions') * size),
    levels: new Float64Array(perPiece('levels') * size),
  }
  bins.forEach(({ packing, part, bin }, index) => {
    const [from, to, at] = [packing.starts[bin], packing.starts[bin + 1], joined.starts[index]]
    joined.pieces.set(
      packing.pieces.subarray(from, to).map((piece) => parts[part].pieces[piece]),
      at,
    )
    for (const [field, stride] of fields)
      joined[field].set(packing[field]?.subarray(stride * from, stride * to) ?? [], stride * at)
    joined.starts[index + 1] = at + to - from
  })
  return joined
}
