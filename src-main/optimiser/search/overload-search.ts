import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import type { Budget } from '../model/budget'
import type { ProposedBin } from '../model/packing'
import { goesByTotals, type Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { soleMeasure, type DockLine } from './dock-line'

const MOVES_BETWEEN_CHECKS = 4096
const BUCKETS = 1024

/** It knows one measure of size, and no rule on which pieces share a bin. */
export function suitsOverloads(problem: Problem): boolean {
  return goesByTotals(problem) && soleMeasure(problem) !== undefined
}

/**
 * Fits pieces into a given row of bins at a dock. Every piece is always in a bin that is in time for it, and bins may be
 * overloaded, which annealing works off. A move changes two or three pieces, so it is some fifty times as quick as a ruin.
 */
export class OverloadSearch {
  /** The pieces by size, and where each of many equal ranges of size begins among them. */
  private readonly bySize: Int32Array
  private readonly firstOf: Int32Array
  private readonly bucketSize: number
  /** About the difference between a piece and the nearest ones in size. */
  private readonly grain: number

  constructor(
    private readonly line: DockLine,
    private readonly random: Random,
  ) {
    const { size } = line
    this.bySize = Int32Array.from(line.bins().flatMap(({ pieces }) => pieces)).sort((a, b) => size[a] - size[b])
    const largest = maxOf(this.bySize, (piece) => size[piece], 1)
    this.bucketSize = Math.ceil(largest / BUCKETS)
    this.firstOf = new Int32Array(Math.floor(largest / this.bucketSize) + 2)
    for (const piece of this.bySize) this.firstOf[Math.floor(size[piece] / this.bucketSize) + 1]++
    for (let bucket = 1; bucket < this.firstOf.length; bucket++) this.firstOf[bucket] += this.firstOf[bucket - 1]
    this.grain = Math.max(1, sumOf(this.bySize, (piece) => size[piece]) / this.bySize.length / 60)
  }

  /** The cheapest bins without overload that it passed, or else the last. Meanwhile it changes types to suit the time left. */
  run(budget: Budget): ProposedBin[] {
    const { line } = this
    let best: ProposedBin[] | undefined
    let nextUpgrade = TUNING.upgradePace
    for (let used = budget.used(); used < 1 && this.bySize.length; used = budget.used()) {
      const heat =
        TUNING.overloadHeat * this.grain * TUNING.overloadCooling ** Math.min(1, best ? 1 : used / TUNING.upgradePace)
      for (let move = 0; move < MOVES_BETWEEN_CHECKS && line.overloaded; move++) {
        if (this.random.next() < TUNING.reorderChance) this.reorder()
        else this.trade(heat)
      }
      budget.spend(MOVES_BETWEEN_CHECKS / 15)
      if (!line.overloaded) {
        best = line.bins()
        if (!line.downgrade()) break
      } else if (!best && used > nextUpgrade) {
        // A fleet that is far too small must catch up in the few turns that there are.
        for (let turns = Math.ceil(line.overloaded / 8); turns > 0; turns--) line.upgrade()
        nextUpgrade += (1 - nextUpgrade) * TUNING.upgradePace
      }
    }
    return best ?? line.bins()
  }

  /** Two bins change places, which costs nothing and lets other pieces into them. */
  private reorder(): void {
    const { line, random } = this
    const bin = random.below(line.binCount)
    const [own, last] = [line.position[bin], Math.min(line.lastPosition(bin), line.binCount)]
    const position = random.chance(0.5) ? 1 + random.below(last) : own + 1 + random.below(Math.min(last - own, 8))
    if (position <= last && position !== own && line.lastPosition(line.binAt[position]) >= own)
      line.swapPlaces(own, position)
  }

  /** One or two pieces go to another bin, mostly for one of about the size that the overload calls for. */
  private trade(heat: number): void {
    const { line, random, bySize, firstOf } = this
    const { size, binOf, excess } = line
    const piece = bySize[random.below(bySize.length)]
    const from = binOf[piece]
    const second = random.next() < TUNING.pairChance ? line.next[piece] : piece
    const leaving = second === piece ? size[piece] : size[piece] + size[second]
    // The two bins may also swap types, which keeps the fleet.
    const type = line.type[random.next() < TUNING.retypeChance ? random.below(line.binCount) : from]
    const lostRoom = line.room[line.type[from]] - line.room[type]
    const wanted =
      leaving -
      lostRoom -
      1.5 * excess[from] * random.next() +
      TUNING.overloadSpread * this.grain * (random.next() - 0.5)
    const bucket = Math.round(wanted / this.bucketSize)
    if (bucket >= firstOf.length - 1 || wanted < -15 * this.grain) return
    const other =
      bucket >= 0 && firstOf[bucket + 1]
        ? bySize[Math.min(bySize.length - 1, firstOf[bucket] + random.below(firstOf[bucket + 1] - firstOf[bucket]))]
        : -1
    const to = other < 0 ? random.below(line.binCount) : binOf[other]
    const swapsTypes = type !== line.type[from]
    if (to === from || (swapsTypes && line.type[to] !== type)) return
    const shift = leaving - lostRoom - (other < 0 ? 0 : size[other])
    const change =
      this.strain(excess[from] - shift) +
      this.strain(excess[to] + shift) -
      this.strain(excess[from]) -
      this.strain(excess[to])
    if (change > 0 && (change > 8 * heat || change > -heat * Math.log(random.next()))) return
    line.trade(piece, second, other, to, swapsTypes)
  }

  /** More than the overload, so that a large one breaks up into some that the odd free room can take. */
  private strain(excess: number): number {
    return excess > 0 ? excess * (1 + (TUNING.strainCurve * excess) / this.grain) : 0
  }
}
