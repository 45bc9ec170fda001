import { isRecord } from '../basics/records'
import type { PalletType } from './pallet'
import type { Item, ShipmentDraft } from './shipment'

/** What decides whether pallets are built. */
export type Palletising = Partial<Pick<ShipmentDraft, 'version' | 'palletTypes'>>

type Row = ShipmentDraft['items'][number]

/** The share of a pallet's room that its cartons usually fill. */
const USUAL_FILL = 0.85

/** Version 3 was in use before it had pallets, so without `palletTypes` an item's `pallet` may be anything, such as a label. */
export function buildsPallets({ version = 1, palletTypes }: Palletising): boolean {
  return version >= 3 && palletTypes !== undefined
}

export function isCartonIn(draft: Palletising, { pallet }: { pallet?: unknown }): boolean {
  return pallet !== undefined && buildsPallets(draft)
}

const numberOf = (value: unknown): number => (typeof value === 'number' && value > 0 ? value : 0)

/** By id, the pallet types of a draft that have their sizes. */
export function sizedPalletTypes(draft: Palletising): Map<unknown, PalletType> {
  const types = buildsPallets(draft) && Array.isArray(draft.palletTypes) ? draft.palletTypes : []
  const sized = types.filter((type) => isRecord(type) && [type.width, type.length, type.maxHeight].every(numberOf))
  return new Map(sized.map((type) => [type.id, type]))
}

function asPallets(carton: Row, type: PalletType): Item {
  const { width, length, maxHeight } = type
  const volume = numberOf(carton.length) * numberOf(carton.width) * numberOf(carton.height)
  const room = width * length * (maxHeight - numberOf(type.height))
  const most = Math.min(
    volume ? (USUAL_FILL * room) / volume : 1,
    numberOf(carton.perPallet) || Infinity,
    (numberOf(type.maxWeight) || Infinity) / numberOf(carton.weight),
  )
  const each = Math.max(1, most)
  return {
    id: String(carton.id),
    quantity: numberOf(carton.quantity ?? 1) / each,
    width,
    length,
    height: maxHeight,
    weight: numberOf(type.weight) + each * numberOf(carton.weight),
    space: numberOf(type.space ?? 1),
  }
}

/**
 * Gives the amounts of a row as a vehicle will meet them, before any pallet is built: cartons become full pallets, in a
 * quantity that is estimated and need not be whole. Other rows stay as they are.
 */
export function asLoadedIn(draft: Palletising): <Given extends Row>(row: Given) => Given | Item {
  const types = sizedPalletTypes(draft)
  return (row) => {
    const type = row.pallet === undefined ? undefined : types.get(row.pallet)
    return type ? asPallets(row, type) : row
  }
}
