import type { Problem } from '../../model/problem'
import { TUNING } from '../../tuning'
import type { Bin } from '../bin'
import type { PieceList } from '../piece-list'
import { Skyline } from '../skyline'
import { Layer, MOST_SEGMENTS, WORDS } from './layer'
import { Shortlist } from './shortlist'
import { cellOf, MOST_PIECES, Supply } from './supply'

const WIDEST = 2048
const WAYS = 2 * MOST_PIECES
/** A step in the trail is the step before it, its way, and where it starts across and up. */
const TRAIL = 4

/**
 * Fills a floor gap by gap, and keeps the partial loads that waste least. Waste counts before it happens, by how
 * unlikely the pieces are to fill each gap's width and each column's height exactly.
 */
export class SkylineBeam {
  private work = 0
  private readonly supply: Supply
  private readonly skyline: Skyline
  private readonly shortlist = new Shortlist(WIDEST)
  private readonly seen = new Set<number>()
  private layer = new Layer(WIDEST)
  private next = new Layer(WIDEST)
  private trail = new Float64Array(TRAIL * 1024)
  private trailEnd = 0
  private ceiling = 0
  private stepCost = 0
  private weightLeft = 0
  private spaceLeft = 0

  constructor(private readonly problem: Problem) {
    this.supply = new Supply(problem)
    this.skyline = new Skyline(problem.pieceCount)
  }

  /** In about microseconds, since the last call. */
  takeWork(): number {
    const { work } = this
    this.work = 0
    return work
  }

  /** The axis from whose far end more of the free floor can be reached. */
  openerAxis(bin: Bin): number {
    const { width, length } = this.problem.types[bin.type]
    const { skyline } = this
    const [across, along] = [length, width].map((span, upward) => {
      skyline.trace(bin, upward, span)
      return skyline.area()
    })
    return Number(along <= across)
  }

  /** The load grows along the axis `upward`. In an empty bin, it starts with the first candidate. */
  fill(bin: Bin, candidates: PieceList, value: Float64Array, upward: number, beamWidth: number): void {
    const { supply, shortlist } = this
    const type = this.problem.types[bin.type]
    this.ceiling = upward ? type.length : type.width
    this.weightLeft = type.capacity - bin.weight
    this.spaceLeft = type.spaceCapacity - bin.space
    supply.gather(candidates, value, upward, Math.max(type.width, type.length))
    supply.pace(type.bulk - bin.bulk, this.weightLeft, this.spaceLeft)
    this.stepCost = TUNING.beamStepCost * supply.meanHeight ** 2
    this.work += supply.wayCount
    this.begin(bin, upward, upward ? type.width : type.length)
    // Where all the pieces may just fit, success ends the search for a fleet, and is worth a wider look.
    const share = supply.area / (type.bulk - bin.bulk)
    const room = Math.min(WIDEST, Math.ceil(beamWidth * (share <= 1 && share > 0.95 ? TUNING.closingBeam : 1)))
    let [best, bestValue] = [-1, -1]
    for (let depth = 0; this.layer.size; depth++) {
      const { layer, next } = this
      shortlist.clear(room)
      for (let load = 0; load < layer.size; load++) this.offerSteps(load, !depth && !bin.size)
      this.work += layer.size * (0.3 + supply.wayCount / 200)
      if (this.trail.length < this.trailEnd + TRAIL * shortlist.size) {
        const longer = new Float64Array(2 * (this.trailEnd + TRAIL * shortlist.size))
        longer.set(this.trail)
        this.trail = longer
      }
      next.size = 0
      this.seen.clear()
      for (let rank = 0; rank < shortlist.size; rank++) {
        const step = shortlist.steps[rank]
        this.take(Math.floor(step / WAYS), step % WAYS, value)
        const made = next.size
        if (next.value[made] > bestValue + 1e-12 * Math.abs(bestValue)) {
          best = next.step[made]
          bestValue = next.value[made]
        }
        if (this.prepare(next, made) && this.isNew(made)) next.size++
      }
      this.layer = next
      this.next = layer
    }
    for (const { trail } = this; best >= 0; best = trail[best]) {
      const way = trail[best + 1]
      const piece = supply.pieces[supply.wayPiece[way]]
      if (upward) bin.place(piece, trail[best + 2], trail[best + 3], supply.wide[way], supply.tall[way])
      else bin.place(piece, trail[best + 3], trail[best + 2], supply.tall[way], supply.wide[way])
    }
  }

  private begin(bin: Bin, upward: number, span: number): void {
    const { skyline, layer } = this
    skyline.trace(bin, upward, span)
    layer.segments[0] = layer.loss[0] = layer.value[0] = layer.weight[0] = layer.space[0] = this.trailEnd = 0
    layer.surplus[0] = 0
    layer.step[0] = -1
    layer.used.fill(0, 0, WORDS)
    // A skyline with too many segments is made coarser, by the highest of each few.
    const stride = Math.ceil(skyline.size / (MOST_SEGMENTS - 4))
    for (let first = 0; first < skyline.size; first += stride) {
      const end = Math.min(first + stride, skyline.size)
      layer.extend(0, skyline.edges[end] - skyline.edges[first], Math.max(...skyline.heights.subarray(first, end)))
    }
    layer.size = Number(this.prepare(layer, 0))
  }

  /** What a segment will probably lose. */
  private outlook(width: number, headroom: number): number {
    const { slackAcross, slackUp, perUnit, lowest, meanHeight } = this.supply
    if (headroom < lowest) return width * headroom
    const depth = headroom < meanHeight ? headroom : meanHeight
    return width * slackUp[cellOf(headroom, perUnit)] + slackAcross[cellOf(width, perUnit)] * depth + this.stepCost
  }

  /** Closes the gaps that no piece fits, and chooses the narrowest of the others. False if there is none. */
  private prepare(layer: Layer, load: number): boolean {
    const { widths, heights } = layer
    const { ceiling } = this
    const first = load * MOST_SEGMENTS
    for (;;) {
      const end = first + layer.segments[load]
      let gap = -1
      let rim = 0
      for (let at = first; at < end; at++) {
        const lower = Math.min(at > first ? heights[at - 1] : ceiling, at + 1 < end ? heights[at + 1] : ceiling)
        if (lower <= heights[at]) continue
        if (
          gap >= 0 &&
          widths[at] + TUNING.beamLowness * heights[at] >= widths[gap] + TUNING.beamLowness * heights[gap]
        )
          continue
        gap = at
        rim = lower
      }
      if (gap < 0) return false
      if (this.someFit(layer, load, widths[gap], ceiling - heights[gap])) {
        let key = layer.loss[load]
        for (let at = first; at < end; at++) key += this.outlook(widths[at], ceiling - heights[at])
        layer.gap[load] = gap
        layer.key[load] = key
        return true
      }
      layer.raise(load, gap, rim)
    }
  }

  private someFit(layer: Layer, load: number, width: number, headroom: number): boolean {
    const { wide, tall, wayCount, wayPiece, lowest } = this.supply
    for (let way = 0; way < wayCount && wide[way] <= width && headroom >= lowest; way++) {
      const at = wayPiece[way]
      if (
        tall[way] <= headroom &&
        !(layer.used[load * WORDS + (at >> 5)] & (1 << at)) &&
        this.isLightEnough(layer, load, at)
      )
        return true
    }
    return false
  }

  private isLightEnough(layer: Layer, load: number, at: number): boolean {
    const { weight, space } = this.problem
    const piece = this.supply.pieces[at]
    return layer.weight[load] + weight[piece] <= this.weightLeft && layer.space[load] + space[piece] <= this.spaceLeft
  }

  private offerSteps(load: number, onlyFirst: boolean): void {
    const { layer, shortlist, ceiling, stepCost } = this
    const { widths, heights, used } = layer
    const { wide, tall, wayCount, wayPiece, bonus, twin, slackAcross, perUnit, lowest, meanHeight, slackUp } =
      this.supply
    const gap = layer.gap[load]
    const first = load * MOST_SEGMENTS
    const width = widths[gap]
    const headroom = ceiling - heights[gap]
    const left = gap > first ? heights[gap - 1] - heights[gap] : Infinity
    const right = gap + 1 < first + layer.segments[load] ? heights[gap + 1] - heights[gap] : Infinity
    const maySplit = layer.segments[load] < MOST_SEGMENTS
    const base = layer.key[load] - this.outlook(width, headroom)
    const { surplus } = this.supply
    const ahead = layer.surplus[load]
    const { beamPace } = TUNING
    const ownSlack = slackUp[cellOf(headroom, perUnit)]
    const depth = Math.min(headroom, meanHeight)
    const narrowest = wide[0]
    const bits = load * WORDS
    for (let way = 0; way < wayCount && wide[way] <= width; way++) {
      const at = wayPiece[way]
      const height = tall[way]
      if (height > headroom || used[bits + (at >> 5)] & (1 << at)) continue
      const spare = width - wide[way]
      const above = headroom - height
      let key = base - bonus[at]
      if (ahead + surplus[at] > 0) key += beamPace * (ahead + surplus[at])
      let top = wide[way]
      if (spare >= narrowest) key += spare * ownSlack + slackAcross[cellOf(spare, perUnit)] * depth + stepCost
      else if (spare) {
        // The sliver is lost up to its lower wall, and then widens that side.
        const wall = height === left ? right : height === right ? left : Math.min(left, right)
        key += spare * Math.min(height, wall)
        if (height <= wall) top = width
      }
      if (above < lowest) key += top * above
      else {
        key += top * slackUp[cellOf(above, perUnit)]
        if (height !== left && height !== right)
          key += slackAcross[cellOf(top, perUnit)] * (above < meanHeight ? above : meanHeight) + stepCost
        else if (left === right && !spare) key -= stepCost
      }
      if (key >= shortlist.threshold || (onlyFirst && at) || (spare && !maySplit)) continue
      const before = twin[at]
      if (before >= 0 && !(used[bits + (before >> 5)] & (1 << before)) && this.isLightEnough(layer, load, before))
        continue
      if (this.isLightEnough(layer, load, at)) shortlist.offer(key, load * WAYS + way)
    }
  }

  /** Makes the next layer's next load, with a piece against the wall that it is level with, else against the taller. */
  private take(load: number, way: number, value: Float64Array): void {
    const { layer, next, supply, problem, trail } = this
    const { widths, heights } = layer
    const made = next.size
    const at = supply.wayPiece[way]
    const piece = supply.pieces[at]
    const gap = layer.gap[load]
    const first = load * MOST_SEGMENTS
    const end = first + layer.segments[load]
    const top = heights[gap] + supply.tall[way]
    const left = gap > first ? heights[gap - 1] : Infinity
    const right = gap + 1 < end ? heights[gap + 1] : Infinity
    const spare = widths[gap] - supply.wide[way]
    const onLeft = top === left || (top !== right && left >= right)
    let start = onLeft ? 0 : spare
    next.segments[made] = 0
    for (let segment = first; segment < gap; segment++) {
      next.extend(made, widths[segment], heights[segment])
      start += widths[segment]
    }
    if (!onLeft) next.extend(made, spare, heights[gap])
    next.extend(made, supply.wide[way], top)
    if (onLeft) next.extend(made, spare, heights[gap])
    for (let segment = gap + 1; segment < end; segment++) next.extend(made, widths[segment], heights[segment])
    for (let word = 0; word < WORDS; word++) next.used[made * WORDS + word] = layer.used[load * WORDS + word]
    next.used[made * WORDS + (at >> 5)] |= 1 << at
    next.loss[made] = layer.loss[load] - supply.bonus[at]
    next.value[made] = layer.value[load] + value[piece]
    next.weight[made] = layer.weight[load] + problem.weight[piece]
    next.space[made] = layer.space[load] + problem.space[piece]
    next.surplus[made] = layer.surplus[load] + supply.surplus[at]
    const step = (next.step[made] = this.trailEnd)
    trail[step] = layer.step[load]
    trail[step + 1] = way
    trail[step + 2] = start
    trail[step + 3] = heights[gap]
    this.trailEnd += TRAIL
  }

  /** The same pieces in another order seldom lead anywhere else, where they look just as promising. */
  private isNew(load: number): boolean {
    const { next, seen } = this
    let hash = next.key[load] | 0
    for (let word = 0; word < WORDS; word++)
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + next.used[load * WORDS + word]
    const { size } = seen
    return seen.add((hash ^ (hash >>> 15)) & 0x3fffffff).size > size
  }
}
