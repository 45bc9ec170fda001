import { LoadfrontError } from '../basics/errors'
import type { Evaluator } from '../evaluation/evaluate'
import { footprintOf, type Rectangle } from '../model/floor'
import type { Placement, PlanBin } from '../model/plan'
import type { BinType, Item, Point } from '../model/shipment'
import { nearestSpot, nextSpot } from './spots'

/** A piece in a bin, by both indexes, or one of an item's pieces that have no bin. */
export type PieceRef = { bin: number; entry: number } | { id: string }

/** A plan after an edit, and where the piece that was handled now is. */
export interface Edited {
  bins: PlanBin[]
  piece?: PieceRef
}

const refuse = (why: string): LoadfrontError => new LoadfrontError('input', why)

/**
 * Edits by hand. Each returns new bins, or throws the reason why it is impossible. A compulsory piece may be put
 * aside for a while, since a full plan could not be rearranged otherwise.
 */
export class PlanEditor {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly bins: readonly PlanBin[],
  ) {}

  /** Into a bin, or into a new one of a type. Without `at`, or from another bin, it takes the nearest free place. */
  move(piece: PieceRef, target: number | { type: string }, at?: Point): Edited {
    const placement = this.placementOf(piece)
    const bins = this.without(piece)
    const bin = typeof target === 'number' ? target : bins.push({ type: target.type, items: [] }) - 1
    const staysInBin = 'bin' in piece && piece.bin === bin
    const placed = staysInBin ? { ...placement, ...at } : this.findPlace(placement, bins[bin], bin, at)
    const entry = staysInBin ? piece.entry : bins[bin].items.length
    bins[bin] = { ...bins[bin], items: bins[bin].items.toSpliced(entry, 0, placed) }
    return this.checked(bins, bin, placed)
  }

  /** Two pieces change places, each turned as it must be to take the other's. */
  swap(a: { bin: number; entry: number }, b: { bin: number; entry: number }): Edited {
    const bins = [...this.bins]
    const [first, second] = [this.placementOf(a), this.placementOf(b)]
    const put = (moved: Placement, place: Placement, { bin, entry }: typeof a): Placement => {
      const rotated =
        this.itemOf(moved.id).width !== this.rectangleOf(place).width &&
        this.itemOf(moved.id).length === this.rectangleOf(place).width
      const placed = this.hasFloor ? { ...place, id: moved.id, rotated } : { ...moved }
      bins[bin] = { ...bins[bin], items: bins[bin].items.with(entry, placed) }
      return placed
    }
    put(second, first, a)
    return this.checked(bins, b.bin, put(first, second, b))
  }

  nudge(piece: { bin: number; entry: number }, axis: 'x' | 'y', direction: 1 | -1): Edited {
    const rest = this.without(piece)[piece.bin]
    const spot = nextSpot(
      this.rectangleOf(this.placementOf(piece)),
      this.rectanglesIn(rest),
      this.typeOf(rest),
      axis,
      direction,
    )
    if (!spot) throw refuse('There is no free place in that direction.')
    return this.move(piece, piece.bin, spot)
  }

  rotate(piece: { bin: number; entry: number }): Edited {
    const placement = this.placementOf(piece)
    if (this.itemOf(placement.id).rotatable === false) throw refuse(`${placement.id} may not be turned.`)
    const rest = this.without(piece)[piece.bin]
    const turned = { ...placement, rotated: !placement.rotated }
    const spot = nearestSpot(
      this.rectangleOf(turned),
      this.rectanglesIn(rest),
      this.typeOf(rest),
      this.rectangleOf(placement),
    )
    if (!spot) throw refuse(`Turned, ${placement.id} fits nowhere on this floor.`)
    const placed = { ...turned, ...spot }
    return this.checked(
      this.bins.with(piece.bin, { ...rest, items: rest.items.toSpliced(piece.entry, 0, placed) }),
      piece.bin,
      placed,
    )
  }

  leaveBehind(piece: PieceRef): Edited {
    return { ...this.checked(this.without(piece)), piece: { id: this.placementOf(piece).id } }
  }

  replaceBin(index: number, bin: PlanBin): Edited {
    return this.checked(this.bins.with(index, bin))
  }

  /** To another place at the dock. */
  reorder(from: number, to: number): Edited {
    if (!this.bins[to]) throw refuse(`Vehicle ${from + 1} is ${to < 0 ? 'first' : 'last'} already.`)
    return this.checked(this.bins.toSpliced(from, 1).toSpliced(to, 0, this.bins[from]))
  }

  /** The footprints in a bin, less that of the piece that is being moved. */
  obstacles(bin: number, moving: PieceRef): Rectangle[] {
    return this.rectanglesIn(this.without(moving)[bin])
  }

  private get hasFloor(): boolean {
    return this.evaluator.shipment.dimensions === 2
  }

  private findPlace(placement: Placement, bin: PlanBin, index: number, near: Point = { x: 0, y: 0 }): Placement {
    const { id, rotated = false } = placement
    if (!this.hasFloor) return { id }
    for (const turn of this.itemOf(id).rotatable === false ? [false] : [rotated, !rotated]) {
      const spot = nearestSpot(this.rectangleOf({ id, rotated: turn }), this.rectanglesIn(bin), this.typeOf(bin), near)
      if (spot) return { id, ...spot, rotated: turn }
    }
    throw refuse(`Vehicle ${index + 1} (${bin.type}) has no free place on its floor for ${id}.`)
  }

  /** Drops a bin that has become empty, and lists a changed floor from the front wall back again. */
  private checked(all: PlanBin[], changed: number = -1, placed?: Placement): Edited {
    const inLoadingOrder = (bin: PlanBin): PlanBin => ({
      ...bin,
      items: bin.items.toSorted((a, b) => (a.y ?? 0) - (b.y ?? 0) || (a.x ?? 0) - (b.x ?? 0)),
    })
    const sorted = all.map((bin, index) => (index === changed ? inLoadingOrder(bin) : bin))
    const bins = sorted.filter(({ items }) => items.length)
    const [conflict] = this.evaluator.evaluate(bins).conflicts
    if (conflict) throw refuse(conflict)
    return {
      bins,
      piece: placed && { bin: bins.indexOf(sorted[changed]), entry: sorted[changed].items.indexOf(placed) },
    }
  }

  private without(piece: PieceRef): PlanBin[] {
    if ('id' in piece) return [...this.bins]
    return this.bins.with(piece.bin, {
      ...this.bins[piece.bin],
      items: this.bins[piece.bin].items.toSpliced(piece.entry, 1),
    })
  }

  private placementOf(piece: PieceRef): Placement {
    return 'id' in piece ? { id: piece.id } : this.bins[piece.bin].items[piece.entry]
  }

  private itemOf(id: string): Item {
    return this.evaluator.items.get(id) ?? { id }
  }

  private typeOf({ type }: PlanBin): BinType {
    return this.evaluator.binTypes.get(type) ?? { id: type, cost: 0 }
  }

  private rectangleOf(placement: Placement): Rectangle {
    return footprintOf(this.itemOf(placement.id), placement)
  }

  private rectanglesIn({ items }: PlanBin): Rectangle[] {
    return items.map((placement) => this.rectangleOf(placement))
  }
}
