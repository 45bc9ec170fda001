import type { Problem } from '../model/problem'
import type { Stacking } from '../model/stacking'
import { Bin } from '../packing/bin'
import { Columns } from '../packing/pallets/columns'
import { goesInRows } from '../packing/pallets/suitability'
import type { PieceList } from '../packing/piece-list'
import { slideStacks } from '../packing/slide-stacks'
import { StackCheck } from '../packing/stack-check'
import { takeStance } from '../packing/stance'
import { awkwardPallets, unsteadinessOf } from '../packing/steadiness'
import { FloorLayout } from './floor-layout'
import { loadingOrder } from './loading-order'
import type { Layout, LayoutRule } from './rule'

/** A 3D load. Where it is all columns, they roll and change places as on a floor. Any other load moves only as one block. */
export class StackLayout implements Layout {
  private readonly check: StackCheck
  private readonly columns: Columns
  private readonly ofColumns: FloorLayout
  private readonly ofBlock: FloorLayout
  private readonly order?: LayoutRule
  private readonly before: Bin
  private isPalletDay?: boolean

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
  ) {
    this.check = new StackCheck(problem, stacking)
    this.columns = new Columns(problem, stacking)
    this.ofColumns = new FloorLayout(this.columns.floorProblem)
    this.ofBlock = new FloorLayout(problem)
    this.order = loadingOrder(this.columns.floorProblem)
    this.before = new Bin(problem)
  }

  holds(bin: Bin): boolean {
    const { check, columns } = this
    if (!check.holds(bin) && !(check.sequence(bin) && check.holds(bin))) return false
    const { axles } = this.ofBlock
    if (!axles || axles.isFree(bin)) return true
    return this.isColumns(bin) ? this.ofColumns.holds(columns.floor) : axles.shiftAsOne(bin, 0) !== undefined
  }

  /** Turning a load end for end would undo the order of its entries. */
  isFree(): boolean {
    return false
  }

  sweep(bin: Bin, into?: PieceList): void {
    this.check.sweep(bin, into)
  }

  mend(bin: Bin): ((entry: number) => number) | undefined {
    const { columns } = this
    const { axles } = this.ofBlock
    if (!axles || axles.isFree(bin)) return undefined
    if (!this.isColumns(bin)) {
      if (axles.shiftAsOne(bin, 0) !== undefined) return undefined
      // A high piece has less on top of it, which would have to go too.
      return (entry) => axles.blame(bin, entry) * (1 + bin.levels[2 * entry] / bin.levels[2 * entry + 1])
    }
    const blameOf = this.ofColumns.mend(columns.floor)
    const places = columns.write(bin)
    return blameOf && ((entry) => (columns.next[bin.pieces[entry]] < 0 ? blameOf(places[entry]) : -Infinity))
  }

  settle(bin: Bin): void {
    const { columns, before, check } = this
    if (this.isColumns(bin)) {
      this.ofColumns.settle(columns.floor)
      columns.write(bin)
      return this.heavyBelow(bin)
    }
    before.copy(bin)
    if (check.holds(bin) && slideStacks(bin, check) && !this.holds(bin)) bin.copy(before)
  }

  standAlong(bin: Bin, ys: Float64Array): void {
    const { columns, ofBlock } = this
    const stance = ofBlock.wantedStance(bin, false)
    const { axles } = ofBlock
    const shift = axles && !axles.isFree(bin) ? axles.shiftAsOne(bin, stance.shift) : stance.shift
    if (shift !== undefined || !this.isColumns(bin)) return takeStance(bin, 1, { ...stance, shift: shift ?? 0 }, ys)
    const rolled = new Float64Array(columns.floor.size)
    this.ofColumns.standAlong(columns.floor, rolled)
    columns
      .write(bin)
      .forEach(
        (place, entry) => (ys[entry] = rolled[place] + bin.boxes[4 * entry + 1] - columns.floor.boxes[4 * place + 1]),
      )
  }

  unsteadiness(bin: Bin): number {
    this.check.holds(bin)
    this.isPalletDay ??= goesInRows(this.problem)
    const awkward = this.isPalletDay ? awkwardPallets(bin, this.check) : 0
    return unsteadinessOf(this.problem, this.stacking, bin, this.check) + 2 * awkward
  }

  /** A load in which a piece is lifted in over a lower one is legal, but its columns cannot move as on a floor. */
  private isColumns(bin: Bin): boolean {
    const { columns } = this
    return columns.read(bin) && (columns.isByStop || this.order!.holds(columns.floor))
  }

  /** Within each column, of pieces that differ only in weight, the heavier goes lower. */
  private heavyBelow({ pieces, boxes, levels, size }: Bin): void {
    const { footprint, weight, stop } = this.problem
    const isOnTwin = (at: number): boolean =>
      levels[2 * at] > 0 &&
      footprint[pieces[at]] === footprint[pieces[at - 1]] &&
      stop[pieces[at]] === stop[pieces[at - 1]] &&
      boxes[4 * at] === boxes[4 * at - 4] &&
      boxes[4 * at + 1] === boxes[4 * at - 3]
    for (let entry = 1; entry < size; entry++) {
      for (let at = entry; isOnTwin(at); at--) {
        const upper = pieces[at]
        if (weight[upper] <= weight[pieces[at - 1]]) break
        pieces[at] = pieces[at - 1]
        pieces[at - 1] = upper
      }
    }
  }
}
