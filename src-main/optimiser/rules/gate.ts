import type { Problem } from '../model/problem'
import { Bin } from '../packing/bin'
import type { PieceList } from '../packing/piece-list'
import { Places } from '../packing/places'
import { scatterOf } from '../packing/scatter'
import { bestStance, centreOf, shiftStep, takeStance } from '../packing/stance'
import { apart } from './apart'
import { FloorLayout } from './floor-layout'
import { lanes } from './lanes'
import { lastBand } from './last-band'
import { mostStops } from './most-stops'
import { keepCompany, type CompanyRule, type Layout } from './rule'
import { StackLayout } from './stack-layout'
import { Together } from './together'

export function companyRulesOf(problem: Problem): CompanyRule[] {
  if (problem.shipment.version < 2) return []
  return [lanes, apart, mostStops].flatMap((make) => make(problem) ?? [])
}

/** The search's one test of a load. Every changed load passes here, and here its final positions are fixed. */
export class Gate {
  readonly places: Places
  readonly together?: Together
  readonly companyRules: CompanyRule[]
  readonly layout: Layout
  /** Whether a packer's loads can break a rule. */
  readonly hasRules: boolean
  /** After `stand`, the final position of each entry. */
  xs = new Float64Array(64)
  ys = new Float64Array(64)
  private readonly steps: [across: number, along: number][]
  private readonly before: Bin
  private readonly hasDoors: boolean
  /** A whole load's price is quicker to ask for than to follow a piece at a time. */
  private readonly unpricedRules: CompanyRule[]

  constructor(readonly problem: Problem) {
    const { hasFloor, shipment, types, stacking } = problem
    this.places = new Places(problem)
    this.together = problem.together.includes(1) ? new Together(problem) : undefined
    this.unpricedRules = companyRulesOf(problem)
    this.companyRules = this.unpricedRules.concat(lastBand(problem) ?? [])
    this.layout = stacking ? new StackLayout(problem, stacking) : new FloorLayout(problem)
    const hasAxles = hasFloor && shipment.binTypes.some(({ axles }) => axles)
    this.hasDoors = types.some(({ doorWidth, doorHeight }) => Math.min(doorWidth, doorHeight) < Infinity)
    this.hasRules = this.together !== undefined || this.hasDoors || this.companyRules.length > 0 || hasAxles
    this.steps = types.map(({ width, length }) => [shiftStep(problem, width), shiftStep(problem, length)])
    this.before = new Bin(problem)
  }

  /** Whether a load is legal for its type. Its pieces must not overlap, which every packer sees to. */
  passes(bin: Bin): boolean {
    const { width, length } = this.problem.types[bin.type]
    return (
      this.suitsType(bin) &&
      (!this.problem.hasFloor || (bin.extent(0) <= width && bin.extent(1) <= length)) &&
      (this.together?.holds(bin) ?? true) &&
      !this.doorBlame(bin) &&
      this.layout.holds(bin)
    )
  }

  /** Whether these pieces may share a bin of this type, sizes aside. */
  mayShare(type: number, pieces: ArrayLike<number>, size: number = pieces.length): boolean {
    return keepCompany(this.unpricedRules, type, pieces, size) && this.hasPrice(type, pieces, size)
  }

  /** Gives a load another type if that holds it, and says whether it did. */
  retype(bin: Bin, type: number): boolean {
    const { problem, places, before } = this
    const own = bin.type
    bin.type = type
    if (this.suitsType(bin)) {
      if (this.passes(bin)) return true
      const cells = problem.byPlaces ? places.cellsFor(bin.pieces[0], type) : undefined
      if (cells?.length && places.count(type) >= bin.size) {
        before.copy(bin)
        places.lay(bin, cells)
        if (!this.layout.mend(bin)) return true
        bin.copy(before)
      }
    }
    bin.type = own
    return false
  }

  /**
   * Makes a load legal after pieces have come or gone, by rearranging it or by taking more out, `into` a list if one is
   * given. It fails only where `mayGo` holds pieces back.
   */
  mend(bin: Bin, into?: PieceList, mayGo?: (piece: number) => boolean): boolean {
    for (;;) {
      for (let size = Infinity; bin.size < size;) {
        size = bin.size
        this.together?.sweep(bin, into)
        this.layout.sweep?.(bin, into)
        if (!this.together) break
      }
      const blameOf = bin.size ? this.rearrangeOrBlame(bin) : undefined
      if (!blameOf) return true
      let [culprit, most] = [-1, -Infinity]
      for (let entry = 0; entry < bin.size; entry++) {
        const blame = !mayGo || mayGo(bin.pieces[entry]) ? blameOf(entry) : -Infinity
        if (blame > most) [culprit, most] = [entry, blame]
      }
      if (culprit < 0) return false
      const piece = bin.removeAt(culprit)
      into?.push(piece)
      bin.recount()
    }
  }

  /** Fixes the final positions of a settled load in `xs` and `ys`, and returns its distance from balance. */
  stand(bin: Bin): number {
    const { problem } = this
    if (this.xs.length < bin.size) [this.xs, this.ys] = [new Float64Array(2 * bin.size), new Float64Array(2 * bin.size)]
    const { xs, ys } = this
    const [across, along] = this.steps[bin.type]
    this.layout.standAlong(bin, ys)
    takeStance(bin, 0, bestStance(problem, bin, 0, across, true), xs)
    const { balanceX, balanceY } = problem.types[bin.type]
    // What rounding the shift leaves is not worth a vehicle more.
    const beyond = (miss: number, step: number): number => (Math.abs(miss) <= 0.5001 * step ? 0 : miss)
    const x = beyond(centreOf(problem, bin, 0, xs) - balanceX, across)
    const y = beyond(centreOf(problem, bin, 1, ys) - balanceY, along)
    return Math.sqrt(x * x + y * y)
  }

  /** Of a settled load. Steadiness comes before neatness. */
  untidiness(bin: Bin): number {
    return 1000 * (this.layout.unsteadiness?.(bin) ?? 0) + scatterOf(this.problem, bin)
  }

  /** Undefined once the load is legal. Otherwise it says how much taking out each entry would help. */
  private rearrangeOrBlame(bin: Bin): ((entry: number) => number) | undefined {
    // Any piece will do, and the last has nothing on it.
    if (!this.hasPrice(bin.type, bin.pieces, bin.size)) return (entry) => entry
    // Rearranging may turn a piece, so the door is asked again.
    return this.doorBlame(bin) ?? this.layout.mend(bin) ?? this.doorBlame(bin)
  }

  /** Where some pieces stand too wide or too high for the door, it blames those. */
  private doorBlame({ type, size, boxes, levels }: Bin): ((entry: number) => number) | undefined {
    if (!this.hasDoors) return undefined
    const { doorWidth, doorHeight } = this.problem.types[type]
    const blameOf = (entry: number): number =>
      boxes[4 * entry + 2] > doorWidth || levels[2 * entry + 1] > doorHeight ? 1 : -Infinity
    for (let entry = 0; entry < size; entry++) if (blameOf(entry) > 0) return blameOf
    return undefined
  }

  /** Pieces without a lane may have a rate only for as long as one with a lane is on board. */
  private hasPrice(type: number, pieces: ArrayLike<number>, size: number): boolean {
    const { prices } = this.problem
    return !prices?.cards[type] || prices.costOf(type, pieces, size) < Infinity
  }

  private suitsType(bin: Bin): boolean {
    const { types, fits, fitClass } = this.problem
    const { capacity, spaceCapacity, bulk } = types[bin.type]
    if (bin.weight > capacity || bin.space > spaceCapacity || bin.bulk > bulk * (1 + 1e-12)) return false
    for (let entry = 0; entry < bin.size; entry++) if (!fits[fitClass[bin.pieces[entry]]][bin.type]) return false
    return this.mayShare(bin.type, bin.pieces, bin.size)
  }
}
