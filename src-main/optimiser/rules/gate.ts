import type { Problem } from '../model/problem'
import { compact, slide } from '../packing/arrange'
import { Bin } from '../packing/bin'
import type { PieceList } from '../packing/piece-list'
import { Places } from '../packing/places'
import { bestStance, centreOf, shiftStep, takeStance } from '../packing/stance'
import { apart } from './apart'
import { Axles } from './axles'
import { lanes } from './lanes'
import { loadingOrder } from './loading-order'
import { mostStops } from './most-stops'
import type { CompanyRule, LayoutRule } from './rule'
import { Together } from './together'

export function companyRulesOf(problem: Problem): CompanyRule[] {
  return [lanes, apart, mostStops].flatMap((make) => make(problem) ?? [])
}

/** The search's one test of a load. Every changed load passes here, and here its final positions are fixed. */
export class Gate {
  readonly places: Places
  readonly together?: Together
  readonly companyRules: CompanyRule[]
  readonly layoutRules: LayoutRule[]
  /** After `stand`, the final position of each entry. */
  xs = new Float64Array(64)
  ys = new Float64Array(64)
  private readonly axles?: Axles
  private readonly steps: [across: number, along: number][]
  private readonly before: Bin

  constructor(readonly problem: Problem) {
    const { hasFloor, shipment, types } = problem
    this.places = new Places(problem)
    this.together = problem.together.includes(1) ? new Together(problem) : undefined
    this.axles = hasFloor && shipment.binTypes.some(({ axles }) => axles) ? new Axles(problem) : undefined
    this.companyRules = companyRulesOf(problem)
    this.layoutRules = [loadingOrder(problem), this.axles].filter((rule) => rule !== undefined)
    this.steps = types.map(({ width, length }) => [shiftStep(problem, width), shiftStep(problem, length)])
    this.before = new Bin(problem)
  }

  get hasRules(): boolean {
    return this.together !== undefined || this.companyRules.length + this.layoutRules.length > 0
  }

  /** Whether a load is legal for its type. Its pieces must not overlap, which every packer sees to. */
  passes(bin: Bin): boolean {
    const { width, length } = this.problem.types[bin.type]
    return (
      this.suitsType(bin) &&
      (!this.problem.hasFloor || (bin.extent(0) <= width && bin.extent(1) <= length)) &&
      (this.together?.holds(bin) ?? true) &&
      this.standsLegally(bin)
    )
  }

  /** Whether these pieces may share a bin of this type, sizes aside. */
  mayShare(type: number, pieces: ArrayLike<number>, size: number = pieces.length): boolean {
    for (const rule of this.companyRules) {
      rule.clear(type)
      for (let at = 0; at < size; at++) {
        if (!rule.admits(pieces[at])) return false
        rule.join(pieces[at])
      }
    }
    return true
  }

  /** Whether the load may be turned end for end without a new check. */
  isFree(bin: Bin): boolean {
    return this.layoutRules.every((rule) => rule.isFree(bin))
  }

  /** Gives a load another type if that holds it, and says whether it did. */
  retype(bin: Bin, type: number): boolean {
    const { problem, places, before } = this
    const own = bin.type
    bin.type = type
    if (this.suitsType(bin)) {
      if (this.passes(bin)) return true
      const cells = problem.byPlaces ? places.cellsFor(bin.pieces[0], type) : undefined
      if (cells && cells.length >= bin.size) {
        before.copy(bin)
        places.lay(bin, cells)
        if (this.standsLegally(bin) || this.rearrange(bin)) return true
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
      this.together?.sweep(bin, into)
      // The fillers and removals keep the order of stops, so only the rules that can name a culprit are asked.
      const broken = bin.size ? this.layoutRules.find((rule) => rule.blame && !rule.holds(bin)) : undefined
      if (!broken || broken.rearrange?.(bin)) return true
      let [culprit, most] = [-1, -Infinity]
      for (let entry = 0; entry < bin.size; entry++) {
        const blame = !mayGo || mayGo(bin.pieces[entry]) ? (broken.blame?.(bin, entry) ?? 0) : -Infinity
        if (blame > most) [culprit, most] = [entry, blame]
      }
      if (culprit < 0) return false
      const piece = bin.removeAt(culprit)
      into?.push(piece)
      bin.recount()
    }
  }

  /** Pushes a legal load into the corner at the origin, as far as it stays legal. */
  settle(bin: Bin): void {
    if (this.isFree(bin)) return compact(bin)
    const { before } = this
    before.copy(bin)
    compact(bin)
    if (this.standsLegally(bin)) return
    slide(bin.copy(before), 1)
    if (!this.standsLegally(bin)) bin.copy(before)
  }

  /** Fixes the final positions of a settled load in `xs` and `ys`, and returns its distance from balance. */
  stand(bin: Bin): number {
    const { problem, axles } = this
    if (this.xs.length < bin.size) [this.xs, this.ys] = [new Float64Array(2 * bin.size), new Float64Array(2 * bin.size)]
    const { xs, ys } = this
    const [across, along] = this.steps[bin.type]
    takeStance(bin, 0, bestStance(problem, bin, 0, across, true), xs)
    const stance = problem.tradesBalance
      ? bestStance(problem, bin, 1, along, this.isFree(bin))
      : { mirrored: false, extent: 0, shift: 0 }
    if (axles && !axles.isFree(bin)) axles.stand(bin, ys, stance.shift)
    else takeStance(bin, 1, stance, ys)
    const { balanceX, balanceY } = problem.types[bin.type]
    const [x, y] = [centreOf(problem, bin, 0, xs) - balanceX, centreOf(problem, bin, 1, ys) - balanceY]
    return Math.sqrt(x * x + y * y)
  }

  private rearrange(bin: Bin): boolean {
    return this.layoutRules.some((rule) => !rule.holds(bin) && rule.rearrange?.(bin)) && this.standsLegally(bin)
  }

  private standsLegally(bin: Bin): boolean {
    return this.layoutRules.every((rule) => rule.holds(bin))
  }

  private suitsType(bin: Bin): boolean {
    const { types, fits, fitClass } = this.problem
    const { capacity, spaceCapacity, area } = types[bin.type]
    if (bin.weight > capacity || bin.space > spaceCapacity || bin.area > area * (1 + 1e-12)) return false
    for (let entry = 0; entry < bin.size; entry++) if (!fits[fitClass[bin.pieces[entry]]][bin.type]) return false
    return this.mayShare(bin.type, bin.pieces, bin.size)
  }
}
