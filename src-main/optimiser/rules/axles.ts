import { axleLimits, emptyWeight, type Linear } from '@shared/model/axle-loads'
import type { Problem } from '../model/problem'
import { mirror, slide } from '../packing/arrange'
import { Bin } from '../packing/bin'
import { deal } from '../packing/deal'
import { centreOf, shiftStep } from '../packing/stance'
import type { LayoutRule } from './rule'

/** The cargo that is on board up to a stop, and the moments about the front wall that the axles allow it. */
interface Leg {
  stop: number
  weight: number
  moment: number
  least: number
  most: number
}

/**
 * Axle limits are linear, so on each leg they allow one range for the cargo's moment. A load stays compact during the
 * search, and holds if its stops can be rolled towards the door until every leg is in range.
 */
export class Axles implements LayoutRule {
  /** Each type's margins in the problem's units, with a little of the evaluator's tolerance. */
  private readonly margins: (Linear[] | undefined)[]
  private readonly steps: number[]
  private readonly forward: Bin
  private readonly back: Bin
  /** The last check's failure. */
  private tooFarForward = true
  private failedStop = 0

  constructor(private readonly problem: Problem) {
    const [weightUnit, lengthUnit] = [problem.weightScale.restore(1), problem.lengthScale.restore(1)]
    // Where pieces overlap, their middles are known only this well.
    const blur = (problem.lengthScale.overlap * lengthUnit) / 2
    this.margins = problem.shipment.binTypes.map(
      (type) =>
        type.axles &&
        axleLimits(type).map(({ margin: { constant, perWeight, perMoment } }) => ({
          constant: constant + 1e-10 * emptyWeight(type) + 1e-8,
          perWeight: (perWeight + 1e-10 - Math.abs(perMoment) * blur) * weightUnit,
          perMoment: perMoment * weightUnit * lengthUnit,
        })),
    )
    this.steps = problem.types.map(({ length }) => shiftStep(problem, length))
    this.forward = new Bin(problem)
    this.back = new Bin(problem)
  }

  isFree(bin: Bin): boolean {
    return !this.margins[bin.type]
  }

  holds(bin: Bin): boolean {
    if (this.isFree(bin)) return true
    const legs = this.legsOf(bin)
    return this.shiftNear(bin, legs, 0) !== undefined || this.stretch(bin, legs) !== undefined
  }

  /** For a load that can only move as one block: its legal shift nearest to `wanted`. Without one, `blame` may be asked. */
  shiftAsOne(bin: Bin, wanted: number): number | undefined {
    const legs = this.legsOf(bin)
    const shift = this.shiftNear(bin, legs, wanted)
    if (shift !== undefined) return shift
    const play = this.problem.types[bin.type].length - bin.extent(1)
    const short = legs.find(({ moment, weight, least, most }) => least > most || moment + play * weight < least)
    this.tooFarForward = short !== undefined
    this.failedStop = short?.stop ?? 0
    return undefined
  }

  /** Writes each entry's y in a load that holds: as far forward as is legal, or as one block near a wanted shift. */
  stand(bin: Bin, ys: Float64Array, wanted: number = 0): void {
    const legs = this.legsOf(bin)
    const shift = this.shiftNear(bin, legs, wanted)
    // A single block is easier to secure, so stops are drawn apart only where they must be.
    const shifts = shift === undefined ? this.stretch(bin, legs) : undefined
    for (let entry = 0; entry < bin.size; entry++) {
      ys[entry] = shifts
        ? this.rolled(entry, shifts[legs.findIndex(({ stop }) => stop === this.problem.stop[bin.pieces[entry]])])
        : bin.boxes[4 * entry + 1] + (shift ?? 0)
    }
  }

  /** Turns the load end for end where its stops allow, and moves the heavy pieces of each footprint the way that helps. */
  rearrange(bin: Bin): boolean {
    const { problem } = this
    const { weight, stop } = problem
    const firstStop = problem.columns?.firstStop ?? stop
    const [towardsDoor, extent] = [this.tooFarForward, bin.extent(1)]
    const oneStop = bin.pieces
      .subarray(0, bin.size)
      .every((piece) => stop[piece] === stop[bin.pieces[0]] && firstStop[piece] === stop[piece])
    if (oneStop && centreOf(problem, bin, 1) < extent / 2 === towardsDoor) mirror(bin, 1, extent)
    slide(bin, 1)
    deal(problem, bin, (a, b) => (towardsDoor ? weight[a] - weight[b] : weight[b] - weight[a]))
    if (this.holds(bin)) return true
    // Overshooting shows that a legal order lies in between, so the heavy pieces go to the middle instead.
    if (this.tooFarForward === towardsDoor) return false
    const ranks = new Map(
      [...bin.pieces.subarray(0, bin.size)]
        .sort((a, b) => weight[a] - weight[b])
        .map((piece, rank) => [piece, rank % 2 ? rank : 2 * bin.size - rank]),
    )
    deal(problem, bin, (a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))
    return this.holds(bin)
  }

  blame({ pieces, boxes, type }: Bin, entry: number): number {
    const { weight, stop, types } = this.problem
    const along = (boxes[4 * entry + 1] + boxes[4 * entry + 3] / 2) / types[type].length
    // A piece that is off by then matters only in that it keeps the others from rolling back.
    if (stop[pieces[entry]] < this.failedStop) return along - 1
    return weight[pieces[entry]] * (this.tooFarForward ? 1.5 - along : 0.5 + along)
  }

  /** The last leg first. */
  private legsOf({ pieces, boxes, size, type }: Bin): Leg[] {
    const { stop, columns } = this.problem
    const weight = columns?.ownWeight ?? this.problem.weight
    const legs: Leg[] = []
    let leg: Leg | undefined
    for (let entry = 0; entry < size; entry++) {
      for (let piece = pieces[entry]; piece >= 0; piece = columns ? columns.next[piece] : -1) {
        if (leg?.stop !== stop[piece]) leg = legs.find((other) => other.stop === stop[piece])
        if (!leg) legs.push((leg = { stop: stop[piece], weight: 0, moment: 0, least: -Infinity, most: Infinity }))
        leg.weight += weight[piece]
        leg.moment += weight[piece] * (boxes[4 * entry + 1] + boxes[4 * entry + 3] / 2)
      }
    }
    legs.sort((a, b) => b.stop - a.stop)
    legs.forEach((leg, index) => {
      leg.weight += legs[index - 1]?.weight ?? 0
      leg.moment += legs[index - 1]?.moment ?? 0
      for (const { constant, perWeight, perMoment } of this.margins[type] ?? []) {
        const rest = constant + perWeight * leg.weight
        if (perMoment > 0) leg.least = Math.max(leg.least, -rest / perMoment)
        else if (perMoment < 0) leg.most = Math.min(leg.most, -rest / perMoment)
        else if (rest < 0) leg.least = Infinity
      }
    })
    return legs
  }

  /** The legal shift of the whole load that is nearest to `wanted`, and a round number where one will do. */
  private shiftNear(bin: Bin, legs: Leg[], wanted: number): number | undefined {
    let low = 0
    let high = this.problem.types[bin.type].length - bin.extent(1)
    for (const { weight, moment, least, most } of legs) {
      if (!weight && (least > 0 || most < 0)) return undefined
      if (!weight) continue
      low = Math.max(low, (least - moment) / weight)
      high = Math.min(high, (most - moment) / weight)
    }
    if (!(low <= high)) return undefined
    if (wanted >= low && wanted <= high) return wanted
    const step = this.steps[bin.type]
    const round = wanted < low ? Math.ceil(low / step) * step : Math.floor(high / step) * step
    return round >= low && round <= high ? round : (low + high) / 2
  }

  /** What is left of a piece or column that is still on board on the way to a stop. */
  private weightUpTo(stop: number, piece: number): number {
    const { columns, weight, stop: stops } = this.problem
    if (!columns || columns.firstStop[piece] >= stop) return weight[piece]
    let left = 0
    for (let one = piece; stops[one] >= stop; one = columns.next[one]) left += columns.ownWeight[one]
    return left
  }

  private rolled(entry: number, shift: number): number {
    return Math.min(this.forward.boxes[4 * entry + 1] + shift, this.back.boxes[4 * entry + 1])
  }

  /** For each leg, how far its stop's pieces roll back, each until it meets the door or a piece that has. The least that will do. */
  private stretch(bin: Bin, legs: Leg[]): number[] | undefined {
    const { forward, back, problem } = this
    const { length } = problem.types[bin.type]
    slide(forward.copy(bin), 1)
    mirror(back.copy(bin), 1, length)
    slide(back, 1)
    mirror(back, 1, length)
    const legOf = Array.from(bin.pieces.subarray(0, bin.size), (piece) =>
      legs.findIndex(({ stop }) => stop === problem.stop[piece]),
    )
    const momentOf = (leg: number, shifts: number[]): number => {
      let moment = 0
      for (let entry = 0; entry < bin.size; entry++) {
        if (legOf[entry] > leg) continue
        moment +=
          this.weightUpTo(legs[leg].stop, bin.pieces[entry]) *
          (this.rolled(entry, shifts[legOf[entry]]) + bin.boxes[4 * entry + 3] / 2)
      }
      return moment
    }
    const fail = ({ stop }: Leg, tooFarForward: boolean): undefined => {
      this.tooFarForward = tooFarForward
      this.failedStop = stop
      return undefined
    }
    const allBack = legs.map(() => length)
    const short = legs.find((leg, index) => leg.least > leg.most || momentOf(index, allBack) < leg.least)
    if (short) return fail(short, true)

    const step = this.steps[bin.type] / 10
    let shifts = legs.map(() => 0)
    for (const [index, { least }] of legs.entries()) {
      // The stop itself rolls first. Only when it is at the door do those ahead of it follow.
      const pulled = (steps: number): number[] =>
        shifts.map((shift, leg) => Math.max(shift, leg >= index ? steps * step : (steps - reach) * step))
      const reach = Math.ceil(length / step)
      let [low, high] = [-1, momentOf(index, shifts) >= least ? 0 : 2 * reach]
      while (high - low > 1) {
        const middle = (low + high) >> 1
        if (momentOf(index, pulled(middle)) >= least) high = middle
        else low = middle
      }
      shifts = pulled(high)
    }
    const over = legs.find((leg, index) => momentOf(index, shifts) > leg.most)
    return over ? fail(over, false) : shifts
  }
}
