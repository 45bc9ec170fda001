import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import type { Bin } from './bin'
import type { Filler } from './filler'
import type { PieceList } from './piece-list'

const SEARCHED = 96

/** Fills a 1D bin by depth-first knapsack search. With few candidates it is exact; a node limit keeps it quick. */
export class KnapsackFiller implements Filler {
  private readonly pieces = new Int32Array(SEARCHED)
  private readonly weights = new Float64Array(SEARCHED)
  private readonly spaces = new Float64Array(SEARCHED)
  private readonly values = new Float64Array(SEARCHED)
  private readonly valueFrom = new Float64Array(SEARCHED + 1)
  private readonly path = new Int32Array(SEARCHED)
  private readonly best = new Int32Array(SEARCHED)
  private count = 0
  private bestSize = 0
  private bestValue = 0
  private nodesLeft = 0
  private deepest = 0

  constructor(private readonly problem: Problem) {}

  /** The bin ends up with at most `places` pieces. */
  fill(bin: Bin, candidates: PieceList, value: Float64Array, places: number = Infinity): void {
    const { weight, space, types } = this.problem
    // Only the tail of a long list is searched: it holds the small pieces that close the last gap.
    const greedy = Math.max(bin.size ? 0 : 1, candidates.size - SEARCHED)
    this.count = 0
    for (let rank = 0; rank < candidates.size && bin.size < places; rank++) {
      const piece = candidates.pieces[rank]
      if (!bin.hasRoomFor(piece)) continue
      if (rank < greedy) {
        bin.add(piece)
        continue
      }
      this.pieces[this.count] = piece
      this.weights[this.count] = weight[piece]
      this.spaces[this.count] = space[piece]
      this.values[this.count++] = value[piece]
    }
    this.valueFrom[this.count] = 0
    for (let at = this.count - 1; at >= 0; at--) this.valueFrom[at] = this.valueFrom[at + 1] + this.values[at]
    this.bestSize = this.bestValue = 0
    this.nodesLeft = TUNING.knapsackNodes + this.count
    this.deepest = Math.min(places - bin.size, SEARCHED)
    const type = types[bin.type]
    this.descend(0, 0, 0, type.capacity - bin.weight, type.spaceCapacity - bin.space)
    for (let depth = 0; depth < this.bestSize; depth++) bin.add(this.pieces[this.best[depth]])
  }

  private descend(from: number, depth: number, total: number, weightLeft: number, spaceLeft: number): void {
    const { weights, spaces, values, valueFrom, count } = this
    let tried = -1
    for (
      let at = depth < this.deepest ? from : count;
      at < count && this.nodesLeft > 0 && total + valueFrom[at] > this.bestValue;
      at++
    ) {
      if (weights[at] > weightLeft || spaces[at] > spaceLeft) continue
      if (tried >= 0 && weights[at] === weights[tried] && spaces[at] === spaces[tried]) continue
      tried = at
      this.nodesLeft--
      this.path[depth] = at
      this.descend(at + 1, depth + 1, total + values[at], weightLeft - weights[at], spaceLeft - spaces[at])
    }
    if (tried < 0 && total > this.bestValue) {
      this.bestValue = total
      this.bestSize = depth
      for (let step = 0; step < depth; step++) this.best[step] = this.path[step]
    }
  }
}
