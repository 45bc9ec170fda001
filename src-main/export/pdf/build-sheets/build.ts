import type { Rectangle } from '@shared/model/floor'
import type { PalletType } from '@shared/model/pallet'
import type { Item } from '@shared/model/shipment'
import { boxAround, type StackedPiece } from '@shared/presentation/loading-steps'
import type { PalletLayer } from '@shared/presentation/pallet-layers'
import type { PalletLine } from '@shared/presentation/pallet-wording'
import { letterAt, type Letters } from '../../content/letters'

/** Few enough to tell apart on a photocopy. They only help the eye: the letters name the items. */
const SHADES = [0.88, 0.66, 0.77]

/** One way to build a pallet, as its sheet draws it: turned so that the front, where y is 0, is nearest the reader. */
export class Build {
  /** In the order of their letters. */
  readonly lines: PalletLine[]
  readonly layers: PalletLayer[]
  readonly cartons: StackedPiece[]
  readonly deck: Rectangle
  /** Of the deck and all that stands out. Places are from its far left corner. */
  readonly width: number
  readonly length: number
  private readonly ranks: Map<string, number>

  constructor(
    readonly type: PalletType,
    lines: PalletLine[],
    layers: PalletLayer[],
  ) {
    const { overhang = 0, width, length } = type
    const deck = { x: overhang, y: overhang, z: 0, seat: 0, width, length, height: 0 }
    const all = boxAround([deck, ...layers.flatMap(({ cartons }) => cartons.map(({ box }) => box))])
    const turned = <Shape extends Rectangle>(shape: Shape): Shape => ({
      ...shape,
      x: all.x + all.width - shape.x - shape.width,
      y: all.y + all.length - shape.y - shape.length,
    })
    this.layers = layers.map((layer) => ({
      ...layer,
      cartons: layer.cartons.map((carton) => ({ ...carton, box: turned(carton.box) })),
    }))
    this.cartons = this.layers.flatMap(({ cartons }) => cartons)
    this.deck = turned(deck)
    this.width = all.width
    this.length = all.length
    const ids = new Set(this.cartons.map(({ item }) => item.id))
    this.ranks = new Map([...ids].map((id, rank) => [id, rank]))
    this.lines = lines.toSorted((a, b) => this.rankOf(a.item) - this.rankOf(b.item))
  }

  /** Letters run in the order in which the layers need the items. */
  readonly letterOf: Letters = (item) => letterAt(this.rankOf(item))

  rankOf({ id }: Item): number {
    return this.ranks.get(id) ?? 0
  }

  shadeOf(item: Item): number {
    return SHADES[this.rankOf(item) % SHADES.length]
  }
}
