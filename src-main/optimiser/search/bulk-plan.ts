import { sumOf } from '@shared/basics/numbers'
import type { Packing } from '../model/packing'
import { construct } from './construct'
import { Fleet } from './fleet'
import type { Recreator } from './recreate'
import { appraise } from './snapshot'
import { valuePieces } from './valuation'
import type { Workspace } from './workspace'

/** So many 1D bins of one type, each with so many pieces from each of some queues. */
export interface Batch {
  type: number
  count: number
  parts: { queue: number[]; each: number }[]
}

/** Bins of one type, with their pieces one after another. */
interface Run {
  type: number
  pieces: Int32Array
  sizes: number[]
}

function dealOut(batches: Batch[], packed: Uint8Array): Run[] {
  const handedOut = new Map<number[], number>()
  return batches.map(({ type, count, parts }) => {
    const pieces = new Int32Array(count * sumOf(parts, ({ each }) => each))
    const next = parts.map(({ queue }) => handedOut.get(queue) ?? 0)
    const sizes: number[] = []
    let end = 0
    for (let bin = 0, start = 0; bin < count; bin++, start = end) {
      for (let part = 0; part < parts.length; part++) {
        const { queue, each } = parts[part]
        for (let left = each; left && next[part] < queue.length; left--)
          packed[(pieces[end++] = queue[next[part]++])] = 1
      }
      if (end > start) sizes.push(end - start)
    }
    parts.forEach(({ queue }, part) => handedOut.set(queue, next[part]))
    return { type, pieces: pieces.subarray(0, end), sizes }
  })
}

/**
 * A plan from batches that are known to fit, with the pieces that they leave over packed as usual. Tens of thousands of
 * bins are written straight into the packing, since the search's own form of them would take ten times as long.
 */
export function bulkPlan(
  workspace: Workspace,
  recreator: Recreator,
  level: number,
  batches: Batch[],
): Packing | undefined {
  const { problem } = workspace
  const packed = new Uint8Array(problem.pieceCount)
  const runs = dealOut(batches, packed)
  const fleet = new Fleet(problem, level)
  for (const { type, sizes } of runs) {
    fleet.used[type] += sizes.length
    fleet.size += sizes.length
  }
  workspace.load(fleet, undefined, packed)
  construct(workspace, recreator, valuePieces(problem, level), 1)
  if (workspace.missing.size) return undefined
  for (const { type, pieces, size } of workspace.bins)
    runs.push({ type, pieces: pieces.subarray(0, size), sizes: [size] })
  runs.sort((a, b) => problem.types[a.type].arrival - problem.types[b.type].arrival || a.type - b.type)

  const packing: Packing = {
    cost: 0,
    lateness: problem.locked.lateness,
    imbalance: 0,
    types: new Int32Array(fleet.size),
    starts: new Int32Array(fleet.size + 1),
    pieces: new Int32Array(sumOf(runs, ({ pieces }) => pieces.length)),
    boxes: new Float64Array(0),
  }
  let bin = 0
  for (const { type, pieces, sizes } of runs) {
    packing.pieces.set(pieces, packing.starts[bin])
    for (const size of sizes) {
      packing.types[bin] = type
      packing.starts[bin + 1] = packing.starts[bin++] + size
    }
  }
  appraise(problem, packing, true, 0)
  return packing
}
