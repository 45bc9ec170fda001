import { groupBy } from '@shared/basics/group-by'
import type { BinReport } from '@shared/model/reports'
import { swatchAt, type ColourGroup } from '@shared/presentation/colouring'
import { palletLayers } from '@shared/presentation/pallet-layers'
import type { PalletLine } from '@shared/presentation/pallet-wording'

/** A pallet as it is drawn. */
export interface ShownPallet {
  /** Its cartons layer by layer, and its items as the layers need them, both as on the build sheet. */
  bin: BinReport
  lines: PalletLine[]
  /** For each carton, its layer from 1, and the group of its item, whose rank is its place among the lines. */
  layers: number[]
  groups: ColourGroup[]
}

export function shownPallet(report: BinReport): ShownPallet {
  const layers = palletLayers(report)
  const pieces = layers.flatMap(({ cartons }) => cartons)
  const lines = [...groupBy(pieces, ({ item }) => item.id).values()].map((own) => ({
    item: own[0].item,
    count: own.length,
  }))
  const byItem = new Map(
    lines.map(({ item }, rank): [string, ColourGroup] => [
      item.id,
      { rank, label: item.name || item.id, tags: [], ...swatchAt(rank) },
    ]),
  )
  return {
    bin: { ...report, pieces },
    lines,
    layers: layers.flatMap(({ number, cartons }) => cartons.map(() => number)),
    groups: pieces.map(({ item }) => byItem.get(item.id)!),
  }
}
