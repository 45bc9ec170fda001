import { exceeds, maxOf, minOf, sumOf, tidy } from '../basics/numbers'
import { isRaised, nestingOf, restingOf, sharedArea, topOf, type Box, type Resting } from '../model/boxes'
import { liesOnFloor, overlap, type Rectangle } from '../model/floor'
import { stopOf } from '../model/orders'
import type { BinType, Point } from '../model/shipment'
import { blocks } from '../rules/loading-order'
import { mayTurn, shifted, turned, type Solid, type Stack } from './stacks'

/** What speaks against a place. */
export type Hindrance = 'room' | 'stacking' | 'stops'

/** The floor is indexed as a grid of this many cells each way. */
const [COLUMNS, ROWS] = [8, 48]

export function isSameSize(a: Rectangle, b: Rectangle): boolean {
  return !exceeds(Math.abs(a.width - b.width) + Math.abs(a.length - b.length), 0)
}

/** The pieces in a vehicle, as something to set more pieces down on. */
export class Cargo {
  readonly solids: Solid[] = []
  private readonly cells = Array.from({ length: COLUMNS * ROWS }, (): number[] => [])
  private readonly stops = new Set<number>()
  private hasLimits = false
  private resting?: Resting[]

  constructor(
    readonly type: BinType,
    private readonly support: number,
    solids: readonly Solid[],
  ) {
    this.add(solids)
  }

  add(solids: readonly Solid[]): void {
    for (const solid of solids) {
      for (const cell of this.cellsOf(solid.box)) cell.push(this.solids.length)
      this.solids.push(solid)
      this.stops.add(stopOf(solid.item))
      this.hasLimits ||= solid.item.maxLoad !== undefined || solid.item.maxStack !== undefined
    }
    this.resting = undefined
  }

  /** All that rests on these entries, directly or not, from the bottom up. */
  ridersOf(entries: readonly number[]): number[] {
    const found = new Set(entries)
    for (const entry of found) {
      const { box } = this.solids[entry]
      for (const other of this.over(box))
        if (!exceeds(Math.abs(this.solids[other].box.seat - topOf(box)), 0)) found.add(other)
    }
    return [...found].slice(entries.length).sort((a, b) => this.solids[a].box.seat - this.solids[b].box.seat || a - b)
  }

  /** Lowers a stack, with its first piece's corner at a point, until it meets something. It passes what `counts` rejects. */
  land(stack: Stack, { x, y }: Point = stack[0].box, counts?: (entry: number) => boolean): Stack {
    const [dx, dy] = [x - stack[0].box.x, y - stack[0].box.y]
    const dz = maxOf(stack, ({ item, box }) => {
      const level = this.levelAt({ ...box, x: box.x + dx, y: box.y + dy }, counts)
      return (level && level - nestingOf(item)) - box.z
    })
    return shifted(stack, dx, dy, dz)
  }

  /** Lands a stack inside the walls. Over a piece of its own code and footprint, it goes squarely onto that. */
  setDown(stack: Stack, at: Point): Stack {
    const [{ item, box }] = stack
    const held = { ...box, ...this.inside(stack, at) }
    const stances = mayTurn(stack) ? [stack, turned(stack)] : [stack]
    const bases = (item.stack === undefined ? [] : this.over(held))
      .map((entry) => this.solids[entry])
      .filter((other) => other.item.stack === item.stack)
      .sort((a, b) => sharedArea(held, b.box) - sharedArea(held, a.box))
    for (const base of bases) {
      const stance = stances.find(([first]) => isSameSize(first.box, base.box))
      if (stance) return this.land(stance, base.box)
    }
    return this.land(stack, held)
  }

  /** The corners at which a footprint stands against a wall or another piece, or lines up on top of one. */
  corners({ width, length }: Rectangle): Point[] {
    const [mostX, mostY] = [(this.type.width ?? 0) - width, (this.type.length ?? 0) - length]
    const rows = new Map<number, Set<number>>()
    const offer = (xs: number[], ys: number[]): void => {
      for (const y of ys) {
        if (exceeds(0, y) || exceeds(y, mostY)) continue
        const row = rows.get(y) ?? new Set()
        rows.set(y, row)
        for (const x of xs) if (!exceeds(0, x) && !exceeds(x, mostX)) row.add(x)
      }
    }
    offer([0, mostX], [0, mostY])
    for (const { box } of this.solids) {
      const [right, far] = [box.x + box.width, box.y + box.length]
      offer([0, box.x, right, right - width, box.x - width], [box.y, far, far - length, box.y - length])
      offer([right], [0])
    }
    return [...rows].flatMap(([y, xs]) => [...xs].map((x) => ({ x, y })))
  }

  /** Whether the first piece of a stack would be under the roof and supported at a point. It is quick. */
  hasRoomAt([{ item, box }]: Stack, { x, y }: Point): boolean {
    const footprint = { x, y, width: box.width, length: box.length }
    const level = this.levelAt(footprint)
    if (!level) return true
    if (exceeds(level - nestingOf(item) + box.height, this.type.height)) return false
    const area = sumOf(this.contacts(footprint, level), (contact) => contact.area)
    return area >= this.support * box.width * box.length * (1 - 5e-10)
  }

  /** A forecast of the rulebook's verdict on a stack that has landed, which spares asking it about most places. */
  hindrance(stack: Stack): Hindrance | undefined {
    if (stack.some(({ box }) => !liesOnFloor(box, this.type) || exceeds(topOf(box), this.type.height))) return 'room'
    if (isRaised(stack[0].box) && !this.bears(stack)) return 'stacking'
    return stack.some((solid) => this.crossesStops(solid)) ? 'stops' : undefined
  }

  /** The corner nearest to `at` that keeps a whole stack between the walls. */
  inside(stack: Stack, at: Point): Point {
    const along = (axis: 'x' | 'y', side: 'width' | 'length'): number => {
      const held = stack[0].box[axis]
      const most = held + (this.type[side] ?? 0) - maxOf(stack, ({ box }) => box[axis] + box[side])
      return tidy(Math.max(held - minOf(stack, ({ box }) => box[axis]), Math.min(at[axis], most)))
    }
    return { x: along('x', 'width'), y: along('y', 'length') }
  }

  private bears(stack: Stack): boolean {
    const [{ item, box }] = stack
    const contacts = this.contacts(box, box.seat)
    const suits = ({ item: lower, box: under }: Solid): boolean =>
      lower.stack === item.stack && (item.stack === undefined || (contacts.length === 1 && isSameSize(box, under)))
    if (item.floorOnly || !contacts.every(({ index }) => suits(this.solids[index]))) return false
    const mostTiers = minOf(stack, (solid) => solid.item.maxStack ?? Infinity)
    if (!this.hasLimits && mostTiers === Infinity) return true

    const resting = (this.resting ??= restingOf(
      this.solids.map((solid) => solid.box),
      this.solids.map((solid) => solid.item.weight ?? 0),
    ))
    const tiers = new Set(stack.map((solid) => solid.box.z)).size
    if (contacts.some(({ index }) => resting[index].tier + tiers > mostTiers)) return false
    const burdens = new Map<number, { weight: number; above: number }>()
    const pass = (under: Resting['under'], weight: number, above: number): void => {
      const base = sumOf(under, ({ area }) => area)
      for (const { index, area } of under) {
        const burden = burdens.get(index) ?? { weight: 0, above }
        burdens.set(index, { weight: burden.weight + (weight * area) / base, above: Math.max(burden.above, above) })
      }
    }
    pass(
      contacts,
      sumOf(stack, (solid) => solid.item.weight ?? 0),
      tiers,
    )
    while (burdens.size) {
      const [index, { weight, above }] = [...burdens].reduce((a, b) =>
        resting[b[0]].tier > resting[a[0]].tier ? b : a,
      )
      const { maxLoad, maxStack = Infinity } = this.solids[index].item
      const { carried, tier, under } = resting[index]
      if (maxLoad === 0 || exceeds(carried + weight, maxLoad) || tier + above > maxStack) return false
      burdens.delete(index)
      pass(under, weight, above + 1)
    }
    return true
  }

  private crossesStops({ item, box }: Solid): boolean {
    const stop = stopOf(item)
    if (this.stops.size === Number(this.stops.has(stop))) return false
    return this.solids.some((other) => {
      const otherStop = stopOf(other.item)
      return otherStop !== stop && (otherStop > stop ? blocks(other.box, box) : blocks(box, other.box))
    })
  }

  private contacts(footprint: Rectangle, level: number): Resting['under'] {
    return this.over(footprint, (box) => !exceeds(Math.abs(topOf(box) - level), 0)).map((index) => ({
      index,
      area: sharedArea(footprint, this.solids[index].box),
    }))
  }

  private levelAt(footprint: Rectangle, counts?: (entry: number) => boolean): number {
    let level = 0
    for (const cell of this.cellsOf(footprint)) {
      for (let at = cell.length - 1; at >= 0; at--) {
        const { box } = this.solids[cell[at]]
        if (topOf(box) > level && overlap(footprint, box) && (!counts || counts(cell[at]))) level = topOf(box)
      }
    }
    return level
  }

  /** The entries that share some floor with a footprint, at whatever level. */
  private over(footprint: Rectangle, counts: (box: Box) => boolean = () => true): number[] {
    const found = new Set<number>()
    for (const cell of this.cellsOf(footprint)) {
      for (const entry of cell) {
        const { box } = this.solids[entry]
        if (counts(box) && overlap(footprint, box)) found.add(entry)
      }
    }
    return [...found]
  }

  private cellsOf({ x, y, width, length }: Rectangle): number[][] {
    const index = (at: number, count: number, span: number = 1): number =>
      Math.max(0, Math.min(count - 1, Math.floor((at * count) / span)))
    const [left, right] = [index(x, COLUMNS, this.type.width), index(x + width, COLUMNS, this.type.width)]
    const last = index(y + length, ROWS, this.type.length)
    const cells: number[][] = []
    for (let row = index(y, ROWS, this.type.length); row <= last; row++)
      for (let column = left; column <= right; column++) cells.push(this.cells[row * COLUMNS + column])
    return cells
  }
}
