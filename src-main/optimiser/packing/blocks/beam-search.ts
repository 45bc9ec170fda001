import type { BlockChooser } from './block-chooser'
import { BLOCK, BlockLoad, MOVE, WAY } from './block-load'
import type { BlockOrder } from './block-order'
import type { Stock } from './stock'
import { roomy } from './surfaces'

/** A move, the load that it extends, and a hash of its greedy completion, whose value is in the place of the score. */
const CHILD = MOVE + 2

/**
 * A beam search that values a partial load by finishing it greedily (Araya and Riff 2014). It advances one greedy
 * completion at a time, so that it can be stopped and taken up again.
 */
export class BeamSearch {
  readonly best: BlockLoad
  /** The last search had to leave some load out, so a wider one may do better. */
  wasNarrow = false
  private readonly trial: BlockLoad
  private beam: BlockLoad[] = []
  private spare: BlockLoad[] = []
  /** The value and the hash of each load's greedy completion. */
  private readonly completions: number[] = []
  private size = 0
  private width = 1
  private isRoot = true
  private parent = 0
  private moves = new Float64Array(0)
  private moveCount = 0
  private move = 0
  /** The best so far for the next beam, the best first. */
  private children = new Float64Array(0)
  private childCount = 0

  constructor(
    private readonly stock: Stock,
    private readonly chooser: BlockChooser,
    private readonly order: BlockOrder,
  ) {
    this.best = new BlockLoad(stock)
    this.trial = new BlockLoad(stock)
  }

  begin(root: BlockLoad, width: number): void {
    ;(this.beam[0] ??= new BlockLoad(this.stock)).copy(root)
    this.children = roomy(this.children, width * CHILD)
    this.best.copy(root)
    this.width = width
    this.size = 1
    this.isRoot = true
    this.wasNarrow = false
    this.parent = -1
    this.move = this.moveCount = this.childCount = 0
  }

  private holdsAll(): boolean {
    const { first, kindCount } = this.stock
    for (let kind = 0; kind < kindCount; kind++) if (this.best.next[kind] < first[kind + 1]) return false
    return true
  }

  /** False once the search is over. */
  advance(): boolean {
    while (this.move === this.moveCount) {
      if (!this.size) return false
      if (++this.parent < this.size) this.expand()
      else this.descend()
    }
    const { trial, best, chooser, parent } = this
    const at = MOVE * this.move++
    // The first move is the one that the parent's own completion made.
    if (!at && !this.isRoot) {
      this.offer(at, this.completions[2 * parent], this.completions[2 * parent + 1])
      return true
    }
    trial.copy(this.beam[parent])
    trial.play(this.moves, at)
    chooser.finish(trial)
    chooser.work += 0.5 + 0.001 * trial.end
    if (trial.value > best.value * (1 + 1e-12)) {
      if (!this.order.exists(trial)) return true
      best.copy(trial)
      if (this.holdsAll()) this.size = this.move = this.moveCount = 0
    }
    const { blocks } = trial
    let hash = 0
    for (let kind = 0; kind < this.stock.kindCount; kind++) hash = (Math.imul(hash, 1_000_003) + trial.next[kind]) | 0
    // With very few kinds their counts take only a handful of values, so loads are also told apart by how the pieces stand.
    for (let block = 0; this.stock.kindCount <= 2 && block < trial.end; block += BLOCK) {
      const volume =
        (blocks[block + 3] - blocks[block]) *
        (blocks[block + 4] - blocks[block + 1]) *
        (blocks[block + 5] - blocks[block + 2])
      hash = (hash + Math.imul(volume | 0, 1 + 7919 * blocks[block + WAY] ** 2)) | 0
    }
    this.offer(at, trial.value, hash)
    return true
  }

  private expand(): void {
    const { chooser, width, isRoot } = this
    const wanted = isRoot ? Math.min(width * width, 2000) : width
    this.moveCount = chooser.choose(this.beam[this.parent], wanted)
    this.move = 0
    if (this.moveCount === wanted) this.wasNarrow = true
    this.moves = roomy(this.moves, this.moveCount * MOVE)
    for (let at = 0; at < this.moveCount * MOVE; at++) this.moves[at] = chooser.moves[at]
  }

  /** Of loads that end with the same pieces, only the first is kept, which keeps the beam varied. */
  private offer(move: number, value: number, hash: number): void {
    const { children, width } = this
    if (this.childCount === width) {
      this.wasNarrow = true
      if (value <= children[(width - 1) * CHILD]) return
    }
    for (let at = 0; at < this.childCount * CHILD; at += CHILD) if (children[at + MOVE + 1] === hash) return
    if (this.childCount < width) this.childCount++
    const last = (this.childCount - 1) * CHILD
    let at = last
    while (at && children[at - CHILD] < value) at -= CHILD
    children.copyWithin(at + CHILD, at, last)
    for (let field = 1; field < MOVE; field++) children[at + field] = this.moves[move + field]
    children[at] = value
    children[at + MOVE] = this.parent
    children[at + MOVE + 1] = hash
  }

  private descend(): void {
    const { children, beam, spare, completions } = this
    for (let child = 0; child < this.childCount; child++) {
      const at = child * CHILD
      const load = (spare[child] ??= new BlockLoad(this.stock))
      load.copy(beam[children[at + MOVE]])
      load.play(children, at)
      completions[2 * child] = children[at]
      completions[2 * child + 1] = children[at + MOVE + 1]
    }
    this.beam = spare
    this.spare = beam
    this.size = this.childCount
    this.childCount = 0
    this.parent = -1
    this.isRoot = false
  }
}
