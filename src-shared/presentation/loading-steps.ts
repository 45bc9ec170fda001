import { groupBy } from '../basics/group-by'
import { exceeds, maxOf, minOf } from '../basics/numbers'
import { restingOf, topOf, type Box, type Resting } from '../model/boxes'
import { stopOf } from '../model/orders'
import type { BinReport, PieceReport } from '../model/reports'
import { blocks } from '../rules/loading-order'

/** How far a loader reaches past what is loaded, as a share of the vehicle's width: about a metre in a trailer. */
const REACH = 0.4
/** A footprint of this share of the width squared is a pallet's, which comes by fork-lift with its whole stack. */
const PALLET = 1 / 8
/** More would not be read as one list. */
const TALLEST_STACK = 20

export type StackedPiece = PieceReport & { box: Box }

/** One piece, a block of like pieces, or like stacks side by side. */
export interface LoadingStep {
  /** From 1. */
  number: number
  /** Its pieces' places in the bin's list, from 0, in the order in which they go in. */
  entries: number[]
  /** Around all of them. */
  box: Box
  across: number
  deep: number
  /** One of its columns, bottom to top. The others are alike. */
  tiers: StackedPiece[]
  /** The numbers of the steps that it stands on. */
  restsOn: number[]
}

/** What is handled as one: a piece, or a stack of pallets or racks. */
interface Unit {
  entries: number[]
  box: Box
  /** Equal for units of the same items that stand the same way. */
  kind: string
}

type Direction = 'right' | 'left' | 'up' | 'doorwards'

/** A wall is built before the block grows towards the door. */
const GROWTH: Direction[][] = [
  ['right', 'left', 'up', 'doorwards'],
  ['up', 'right', 'left', 'doorwards'],
]

const farEnd = ({ y, length }: Box): number => y + length
const isSame = (a: number, b: number): boolean => !exceeds(Math.abs(a - b), 0)
const frontFirst = ({ box: a }: Unit, { box: b }: Unit): number => a.y - b.y || a.z - b.z || a.x - b.x
const placeOf = (kind: string, ...corner: number[]): string =>
  `${kind}@${corner.map((along) => Math.round(along * 1e6)).join()}`

export function boxAround(boxes: readonly Box[]): Box {
  const [x, y, z, seat] = (['x', 'y', 'z', 'seat'] as const).map((key) => minOf(boxes, (box) => box[key]))
  const width = maxOf(boxes, (box) => box.x + box.width) - x
  return { x, y, z, seat, width, length: maxOf(boxes, farEnd) - y, height: maxOf(boxes, topOf) - z }
}

const around = (units: Unit[]): Box => boxAround(units.map(({ box }) => box))

/** Cuts the units of one stop into blocks, in an order in which none is in the way of a later one. */
class Sequencer {
  /** From the front wall to the door. */
  private readonly waiting: Set<Unit>
  private readonly places = new Map<string, Unit>()

  constructor(
    units: Unit[],
    private readonly reach: number,
  ) {
    this.waiting = new Set(units.toSorted(frontFirst))
    for (const unit of units) this.places.set(placeOf(unit.kind, unit.box.x, unit.box.y, unit.box.seat), unit)
  }

  /** None if the units are in each other's way, which only whole stacks can be. */
  sequence(): Unit[][] | undefined {
    const sequence: Unit[][] = []
    while (this.waiting.size) {
      const block = this.next()
      if (!block) return undefined
      for (const unit of block) this.waiting.delete(unit)
      sequence.push(block.sort(frontFirst))
    }
    return sequence
  }

  /** A block with whole walls if one is free to go in, and else the free part of one. */
  private next(): Unit[] | undefined {
    const whole = this.firstFree((seed) => this.blockFrom(seed, false))
    if (whole) return whole
    const single = this.firstFree((seed) => [seed])
    return single && this.blockFrom(single[0], true)
  }

  /** Starts at the front wall, and turns to whatever has to go in before. */
  private firstFree(blockOf: (seed: Unit) => Unit[]): Unit[] | undefined {
    const tried = new Set<Unit>()
    let [seed] = this.waiting
    while (!tried.has(seed)) {
      tried.add(seed)
      const block = blockOf(seed)
      const blocked = this.findAhead(block, blocks)
      if (!blocked) return block
      seed = blocked
    }
    return undefined
  }

  private findAhead(block: Unit[], matches: (own: Box, other: Box) => boolean): Unit | undefined {
    const [box, own] = [around(block), new Set(block)]
    for (const unit of this.waiting) {
      if (unit.box.y >= farEnd(box)) break
      if (matches(box, unit.box) && !own.has(unit)) return unit
    }
    return undefined
  }

  private blockFrom(seed: Unit, keepFree: boolean): Unit[] {
    const isOutOfReach = (own: Box, other: Box): boolean => farEnd(own) > farEnd(other) + this.reach
    const grow = (start: Unit[], direction: Direction): Unit[] => {
      let block = start
      const own = new Set(start)
      let face = start.filter((unit) => !own.has(this.neighbour(unit, direction) as Unit))
      for (;;) {
        const layer = face.flatMap((unit) => this.neighbour(unit, direction) ?? [])
        if (layer.length < face.length) return block
        const grown = block.concat(layer)
        if (direction === 'doorwards' && this.findAhead(grown, isOutOfReach)) return block
        if ((keepFree || direction === 'doorwards') && this.findAhead(grown, blocks)) return block
        ;[block, face] = [grown, layer]
      }
    }
    const [wide, tall] = GROWTH.map((directions) => directions.reduce(grow, [seed]))
    return tall.length > wide.length ? tall : wide
  }

  private neighbour({ kind, box, entries }: Unit, direction: Direction): Unit | undefined {
    if (direction === 'up' && entries.length > 1) return undefined
    const x = box.x + (direction === 'right' ? box.width : direction === 'left' ? -box.width : 0)
    const y = direction === 'doorwards' ? farEnd(box) : box.y
    const unit = this.places.get(placeOf(kind, x, y, direction === 'up' ? topOf(box) : box.seat))
    return unit && unit.box !== box && this.waiting.has(unit) ? unit : undefined
  }
}

/** Each piece once, with pallets and racks that stand squarely on one another together, bottom to top. */
function stacksOf(pieces: StackedPiece[], resting: Resting[], vehicleWidth: number): number[][] {
  const stacks = new Map<number, number[]>()
  pieces.forEach(({ item, box }, entry) => {
    const isPallet = item.stack !== undefined || box.width * box.length >= PALLET * vehicleWidth ** 2
    const base = resting[entry].under.find(
      ({ index }) =>
        pieces[index].item.stop === item.stop &&
        (['x', 'y', 'width', 'length'] as const).every((key) => isSame(pieces[index].box[key], box[key])),
    )
    const below = isPallet && base ? stacks.get(base.index) : undefined
    const stack = below && below.length < TALLEST_STACK ? below : []
    stack.push(entry)
    stacks.set(entry, stack)
  })
  return [...new Set(stacks.values())]
}

function blocksOf(pieces: StackedPiece[], stacks: number[][], reach: number): Unit[][] | undefined {
  const units = stacks.map((entries): Unit => {
    const own = entries.map((entry) => pieces[entry])
    const kind = JSON.stringify(own.map(({ item, box, placement }) => [item.id, placement.up ?? 'height', box.width]))
    return { entries, kind, box: boxAround(own.map(({ box }) => box)) }
  })
  const byStop = groupBy(units, ({ entries }) => stopOf(pieces[entries[0]].item))
  const sequences = [...byStop.values()].map((own) => new Sequencer(own, reach).sequence())
  return sequences.every((sequence) => sequence !== undefined) ? sequences.flat() : undefined
}

/**
 * A feasible 3D load as steps that obey the loading order's rule. They are found from where the pieces stand, so they
 * may differ from the order of the bin's list. Other loads have none.
 */
export function loadingSteps(bin: BinReport): LoadingStep[] {
  const pieces = bin.pieces.filter((piece): piece is StackedPiece => piece.box !== undefined)
  const { width = 0 } = bin.type
  const resting = restingOf(
    pieces.map(({ box }) => box),
    pieces.map(() => 0),
  )
  const singles = pieces.map((_, entry) => [entry])
  const sequence =
    blocksOf(pieces, stacksOf(pieces, resting, width), REACH * width) ?? blocksOf(pieces, singles, REACH * width)
  if (!sequence) throw new Error(`Vehicle ${bin.number} cannot be loaded in any order.`)
  const numbers = new Map<number, number>()
  return sequence.map((units, index) => {
    const box = around(units)
    const [{ box: first }] = units
    const entries = units.flatMap((unit) => unit.entries)
    const column = units.filter((unit) => isSame(unit.box.x, first.x) && isSame(unit.box.y, first.y))
    const under = entries.flatMap((entry) => resting[entry].under.flatMap((base) => numbers.get(base.index) ?? []))
    for (const entry of entries) numbers.set(entry, index + 1)
    return {
      number: index + 1,
      entries,
      box,
      across: Math.round(box.width / first.width),
      deep: Math.round(box.length / first.length),
      tiers: column.flatMap((unit) => unit.entries.map((entry) => pieces[entry])),
      restsOn: [...new Set(under)].sort((a, b) => a - b),
    }
  })
}
