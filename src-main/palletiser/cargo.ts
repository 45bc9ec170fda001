import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { nestingOf, orientationsOf } from '@shared/model/boxes'
import { extentsOf } from '@shared/model/floor'
import type { PalletType } from '@shared/model/pallet'
import { quantityOf, type Item } from '@shared/model/shipment'
import { Scale } from '../optimiser/model/scale'
import type { Way } from '../optimiser/model/stacking'

/** Cartons that may share a pallet. */
export interface Batch {
  type: PalletType
  support: number
  items: Item[]
}

export interface Rectangle {
  x: number
  y: number
  right: number
  far: number
}

/** The cartons of one item. */
export interface Kind {
  index: number
  item: Item
  count: number
  /** Those that fit the pallet, upright first. */
  ways: Way[]
  weight: number
  volume: number
  nesting: number
  /** The part of a pallet that one takes, by volume and by weight as far as each binds. */
  share: number
}

/** A batch in whole numbers, measured from the corner of the room that cartons may take. */
export class Cargo {
  readonly kinds: Kind[]
  readonly deck: Rectangle
  readonly room: Rectangle
  readonly height: number
  readonly maxWeight: number
  readonly support: number
  private readonly scale: Scale

  constructor({ type, support, items }: Batch, usesOverhang: boolean) {
    const overhang = usesOverhang ? (type.overhang ?? 0) : 0
    const sides = items.flatMap((item) => [item.width, item.length, item.height, nestingOf(item)])
    // Halves keep a centred layer exact.
    const scale = (this.scale = new Scale(
      [...sides, type.width, type.length, type.maxHeight, type.height, overhang].map((side = 0) => side / 2),
    ))
    const [width, length, margin] = [scale.nearest(type.width), scale.nearest(type.length), scale.size(overhang)]
    this.deck = { x: margin, y: margin, right: margin + width, far: margin + length }
    this.room = { x: 0, y: 0, right: width + 2 * margin, far: length + 2 * margin }
    this.height = scale.nearest(type.maxHeight) - scale.size(type.height ?? 0)
    this.maxWeight = (type.maxWeight ?? Infinity) * (1 + 1e-14) + 1e-9
    this.support = support
    this.kinds = items.map((item, index) => {
      const ways = new Map<string, Way>()
      for (const orientation of orientationsOf(item)) {
        const [width, length, height] = extentsOf(item, orientation).map((size) => Math.max(1, scale.size(size)))
        const fits = width <= this.room.right && length <= this.room.far && height <= this.height
        if (fits && !ways.has(`${width} ${length}`))
          ways.set(`${width} ${length}`, { ...orientation, width, length, height })
      }
      const nesting = scale.size(nestingOf(item))
      const volume = minOf(ways.values(), (way) => way.width * way.length * (way.height - nesting))
      return {
        index,
        item,
        count: quantityOf(item),
        ways: [...ways.values()],
        weight: item.weight ?? 0,
        volume,
        nesting,
        share: 0,
      }
    })
    const [byVolume, byWeight] = this.needs()
    const pressure = Math.min(1, (byWeight / byVolume) * 0.85) ** 4 / (1 + Math.min(1, byVolume / byWeight / 0.85) ** 4)
    for (const kind of this.kinds)
      kind.share = ((1 - pressure) * kind.volume) / this.volume + (pressure * kind.weight) / this.maxWeight
  }

  get volume(): number {
    return this.room.right * this.room.far * this.height
  }

  /** How many pallets the cartons fill by their volume, and by their weight. */
  needs(): [volume: number, weight: number] {
    const total = (of: (kind: Kind) => number): number => sumOf(this.kinds, (kind) => kind.count * of(kind))
    return [total(({ volume }) => volume) / this.volume, total(({ weight }) => weight) / this.maxWeight]
  }

  /** No build has fewer pallets. */
  fewestPallets(): number {
    const byLimits = maxOf(this.kinds, ({ count, item }) => count / (item.perPallet ?? Infinity))
    return Math.ceil(Math.max(...this.needs(), byLimits) * (1 - 1e-12))
  }

  /** In the shipment's unit. */
  restore(length: number): number {
    const restored = this.scale.restore(length)
    return Number.isInteger(2 * restored) ? restored : Number(restored.toPrecision(15))
  }
}
