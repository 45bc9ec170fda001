import { tidy } from '@shared/basics/numbers'
import type { Pallet } from '@shared/model/pallet'
import type { BinReport } from '@shared/model/reports'
import type { Item } from '@shared/model/shipment'
import type { PalletisedShipment } from '@shared/pallets/palletised'
import { likePallets, PALLET_KIND_NAMES } from '@shared/presentation/pallet-wording'
import { timeCell, type OutputTable } from '../files/tables'
import { BuiltPallets, type PlannedPallet } from './content/built-pallets'
import { joined, titled } from './content/cells'

type Cells = OutputTable['rows'][number]

const placeOf = ({ id, bin, piece }: PlannedPallet): Cells => [id, bin?.number ?? 'left behind', piece.order ?? '']
const PLACE = ['pallet', 'vehicle', 'order']

/** What a piece holds, for the end of its row. A shipment without cartons has no such columns. */
export function contentColumns(shipment: PalletisedShipment): { titles: Cells; cellsOf(id: string): Cells } {
  const built = new BuiltPallets(shipment)
  const titles = built.pallets.size ? ['pallet type', 'cartons', 'contents'] : []
  const cellsOf = (id: string): Cells => {
    const pallet = built.pallets.get(id)
    if (!pallet) return titles.map(() => '')
    const contents = built.linesOf(pallet).map(({ item, count }) => `${count} × ${item.id}`)
    return [pallet.type, pallet.items.length, joined(contents)]
  }
  return { titles, cellsOf }
}

/** For each pallet, the first of those that are like it. */
function modelsOf(pallets: Pallet[]): Map<string, Pallet> {
  return new Map(likePallets(pallets).flatMap((like) => like.map(({ id }) => [id, like[0]] as const)))
}

/** One row for each carton, pallet by pallet and layer by layer. */
export function cartonTable(shipment: PalletisedShipment, bins: BinReport[]): OutputTable {
  const built = new BuiltPallets(shipment)
  const pallets = built.plannedIn(bins)
  const cartonsOn = (pallet: Pallet): Cells[] =>
    built.layersOf(pallet).flatMap(({ number, entries, cartons }) =>
      entries.map((entry, at) => {
        const { id, x = 0, y = 0, z = 0, up = 'height', rotated } = pallet.items[entry]
        return [number, id, cartons[at].item.name ?? '', x, y, z, rotated ? 'yes' : 'no', up]
      }),
    )
  const cartons = new Map<string, Cells[]>()
  for (const like of likePallets(pallets)) {
    const own = cartonsOn(like[0])
    for (const { id } of like) cartons.set(id, own)
  }
  const lengths = ['x', 'y', 'z'].map((title) => titled(shipment, title, 'length'))
  const header = [...PLACE, 'carton', 'layer', 'id', 'name', ...lengths, 'rotated', 'up']
  const rows = pallets.flatMap((pallet) =>
    cartons.get(pallet.id)!.map((cells, at) => [...placeOf(pallet), at + 1, ...cells]),
  )
  return { name: 'Cartons', rows: [header, ...rows] }
}

/** The pallets, what each holds, and where each carton stands. A shipment without cartons has none of them. */
export function palletTables(shipment: PalletisedShipment, bins: BinReport[]): OutputTable[] {
  const built = new BuiltPallets(shipment)
  const pallets = built.plannedIn(bins)
  if (!pallets.length) return []
  const models = modelsOf(pallets)
  const weight = titled(shipment, 'weight', 'weight')
  const sizes = ['width', 'length', 'height'] as const satisfies (keyof Item)[]
  const header = [
    ...[...PLACE, 'pallet type', 'kind', 'built like', 'cartons', 'items'],
    ...sizes.map((size) => titled(shipment, size, 'length')),
    weight,
  ]
  const rows = pallets.map((pallet) => [
    ...placeOf(pallet),
    pallet.type,
    PALLET_KIND_NAMES[built.kindOf(pallet)],
    models.get(pallet.id)!.id,
    pallet.items.length,
    built.linesOf(pallet).length,
    ...sizes.map((size) => pallet.piece[size] ?? ''),
    pallet.piece.weight || '',
  ])
  const lines = pallets.flatMap((pallet) =>
    built
      .linesOf(pallet)
      .map(({ item: { id, name = '', weight: each = 0, due }, count }) => [
        ...placeOf(pallet),
        ...[id, name, count, tidy(count * each) || '', timeCell(due)],
      ]),
  )
  return [
    { name: 'Pallets', rows: [header, ...rows] },
    { name: 'Pallet contents', rows: [[...PLACE, 'id', 'name', 'cartons', weight, 'due'], ...lines] },
    cartonTable(shipment, bins),
  ]
}
