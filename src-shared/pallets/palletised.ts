import { maxOf, minOf, sumOf, tidy } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import { boxOf, topOf } from '../model/boxes'
import type { Pallet, PalletType } from '../model/pallet'
import { penaltyOf, type Item, type Shipment } from '../model/shipment'
import { cartonCounts, cartonItems, isCarton, SHARED_FIELDS } from './batches'

/**
 * What the optimiser, the evaluator and a stored run see: each pallet is an item under its id, and the cartons are set
 * aside for the views and exports that show them.
 */
export interface PalletisedShipment extends Shipment {
  cartons?: Item[]
}

function earliest(times: (Time | undefined)[]): Time | undefined {
  return times.reduce((a, b) => (a === undefined || (b !== undefined && timeBetween(a, b) < 0) ? b : a), undefined)
}

function nameOf(pallet: Pallet, cartons: ReadonlyMap<string, Item>): string {
  const counts = [...cartonCounts([pallet])]
  if (counts.length > 1) return `${pallet.items.length} cartons of ${counts.length} items`
  const [[id, count]] = counts
  return `${count} × ${cartons.get(id)?.name ?? id}`
}

/** A pallet as a piece of cargo. All its cartons must be known. */
export function pieceOf(pallet: Pallet, type: PalletType, cartons: ReadonlyMap<string, Item>): Item {
  const on = pallet.items.map(({ id }) => cartons.get(id)!)
  const kinds = [...new Set(on)]
  const boxes = pallet.items.map((placement, at) => boxOf(on[at], placement))
  const piece: Item = {
    id: pallet.id,
    name: nameOf(pallet, cartons),
    width: tidy(maxOf(boxes, ({ x, width }) => x + width, type.width) - minOf(boxes, ({ x }) => x, 0)),
    length: tidy(maxOf(boxes, ({ y, length }) => y + length, type.length) - minOf(boxes, ({ y }) => y, 0)),
    height: tidy((type.height ?? 0) + maxOf(boxes, topOf)),
    weight: tidy((type.weight ?? 0) + sumOf(on, ({ weight = 0 }) => weight)),
    space: type.space ?? 1,
    maxLoad: type.maxLoad ?? 0,
    floorOnly: type.floorOnly,
    ...Object.fromEntries(SHARED_FIELDS.map((field) => [field, on[0][field]])),
    due: earliest(kinds.map(({ due }) => due)),
    deadline: earliest(kinds.map(({ deadline }) => deadline)),
    penalty: kinds.some(({ penalty }) => penalty !== undefined) ? maxOf(kinds, penaltyOf) : undefined,
    profit: tidy(sumOf(on, ({ profit = 0 }) => profit)) || undefined,
    together: kinds.some(({ together }) => together) || undefined,
  }
  return Object.fromEntries(Object.entries(piece).filter(([, value]) => value !== undefined)) as Item
}

/** The shipment with these pallets in place of its cartons. Cartons that are on none of them are not in it. */
export function palletised(shipment: Shipment, pallets: Pallet[]): PalletisedShipment {
  const cartons = cartonItems(shipment)
  if (!cartons.length) return shipment
  const byId = new Map(cartons.map((item) => [item.id, item]))
  const types = new Map(shipment.palletTypes?.map((type) => [type.id, type]))
  const pieces = pallets.map((pallet) => pieceOf(pallet, types.get(pallet.type)!, byId))
  return { ...shipment, items: [...shipment.items.filter((item) => !isCarton(item)), ...pieces], pallets, cartons }
}

/** The shipment file for a palletised shipment: its cartons are items again, and its pallets are built already. */
export function withCartons({ cartons, ...shipment }: PalletisedShipment): Shipment {
  if (!cartons) return shipment
  const ids = new Set(shipment.pallets?.map(({ id }) => id))
  return { ...shipment, items: [...shipment.items.filter(({ id }) => !ids.has(id)), ...cartons] }
}
