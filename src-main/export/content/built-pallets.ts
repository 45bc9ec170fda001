import type { Pallet } from '@shared/model/pallet'
import type { BinReport } from '@shared/model/reports'
import type { Item } from '@shared/model/shipment'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import { palletLayers, type PalletLayer } from '@shared/presentation/pallet-layers'
import { PalletWording } from '@shared/presentation/pallet-wording'

/** A built pallet in a plan. */
export interface PlannedPallet extends Pallet {
  /** The pallet as a piece of cargo. */
  piece: Item
  /** Absent if it is left behind. */
  bin?: BinReport
}

/** What the exports tell of a shipment's pallets. It has none unless they were built from cartons. */
export class BuiltPallets extends PalletWording {
  private checker?: PalletChecker

  /** Every pallet, in the shipment's order, with its vehicle if that is one of these. */
  plannedIn(bins: readonly BinReport[]): PlannedPallet[] {
    const binOf = new Map(bins.flatMap((bin) => bin.pieces.map(({ item }) => [item.id, bin] as const)))
    return this.shipment.items.flatMap((piece) => {
      const pallet = this.pallets.get(piece.id)
      return pallet ? { ...pallet, piece, bin: binOf.get(piece.id) } : []
    })
  }

  /** Its cartons' boxes are placed from the corner of the room on it, which lies the overhang outside the deck's. */
  layersOf(pallet: Pallet): PalletLayer[] {
    this.checker ??= new PalletChecker(withCartons(this.shipment))
    return palletLayers(this.checker.report(pallet))
  }

  /** The names of a piece's goods. A pallet's own name holds a count, which would mislead in a list without repeats. */
  goodsNames(piece: Item): string[] {
    const pallet = this.pallets.get(piece.id)
    return pallet ? this.linesOf(pallet).map(({ item }) => item.name || item.id) : [piece.name ?? []].flat()
  }

  /** 0 for a piece that is no built pallet. */
  cartonsOn({ id }: Item): number {
    return this.pallets.get(id)?.items.length ?? 0
  }
}

/** The shipment with each mixed pallet named by what it mostly holds, for the vehicles' sheets. */
export function withBriefContents(shipment: PalletisedShipment): PalletisedShipment {
  const words = new PalletWording(shipment)
  const items = shipment.items.map((item) => {
    const pallet = words.pallets.get(item.id)
    return pallet ? { ...item, name: words.brief(pallet) } : item
  })
  return words.pallets.size ? { ...shipment, items } : shipment
}
