import type { BinReport } from '@shared/model/reports'
import { swatchAt, type ColourGroup } from '@shared/presentation/colouring'
import { palletLayers } from '@shared/presentation/pallet-layers'
import type { PalletLine } from '@shared/presentation/pallet-wording'

/** A pallet as it is drawn. */
export interface ShownPallet {
  /** Its cartons layer by layer, as on the build sheet. */
  bin: BinReport
  /** For each carton, its layer from 1, and the group of its item, whose rank is its place in the contents. */
  layers: number[]
  groups: ColourGroup[]
}

export function shownPallet(report: BinReport, lines: readonly PalletLine[]): ShownPallet {
  const byItem = new Map(
    lines.map(({ item }, rank): [string, ColourGroup] => [
      item.id,
      { rank, label: item.name || item.id, tags: [], ...swatchAt(rank) },
    ]),
  )
  const layers = palletLayers(report)
  const pieces = layers.flatMap(({ cartons }) => cartons)
  return {
    bin: { ...report, pieces },
    layers: layers.flatMap(({ number, cartons }) => cartons.map(() => number)),
    groups: pieces.map(({ item }) => byItem.get(item.id)!),
  }
}
