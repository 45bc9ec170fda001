import type { Complaint } from '../basics/errors'
import * as check from '../fields/checks'
import { PALLET_TYPE_FIELDS } from '../fields/pallet-fields'
import { buildsPallets, sizedPalletTypes } from '../model/cartons'
import type { Pallet } from '../model/pallet'
import { presetNamed } from '../model/pallet-presets'
import type { Item, Shipment, ShipmentDraft } from '../model/shipment'
import { unitNamed } from '../cells/units'
import { idlePalletFields } from '../fields/versions'
import { cartonMisfit, PalletChecker } from '../pallets/pallet-faults'
import { listed, Wording } from '../presentation/wording'
import { fieldProblems } from './field-problems'
import { findingAt, placesOf, shown, type Finding, type Place } from './places'

const MOST_FAULTS = 50

function typeProblems(types: Place[]): Finding[] {
  const deckProblems = types
    .filter(({ row }) => !check.size(row.maxHeight) && !check.size(row.height))
    .filter(({ row }) => Number(row.maxHeight) <= Number(row.height))
    .map((type) =>
      findingAt(type, 'maxHeight', `includes the deck, so it must be more than its height of ${type.row.height}`, {
        found: shown(type.row.maxHeight),
      }),
    )
  return [...fieldProblems(types, PALLET_TYPE_FIELDS, { version: 3, dimensions: 3 }), ...deckProblems]
}

/** What is wrong with the pallet types, and with the cartons' choice of them. */
export function palletTypeProblems(types: Place[], cartons: Place[]): Finding[] {
  const ids = types.flatMap(({ row }) => (check.id(row.id) ? [] : (row.id as string)))
  const fault = ids.length
    ? `must be one of the pallet types (${listed(ids)})`
    : 'must be a pallet type, of which the shipment has none'
  return [
    ...typeProblems(types),
    ...cartons
      .filter(({ row }) => !check.id(row.pallet) && !ids.includes(row.pallet as string))
      .map((carton) => findingAt(carton, 'pallet', fault, { found: shown(carton.row.pallet) })),
  ]
}

/** What is wrong with the pallets that are built already, in a shipment that is otherwise sound. */
export function builtPalletProblems(shipment: Shipment, pallets: Pallet[]): Complaint[] {
  const faults = pallets.length ? new PalletChecker(shipment).faults(pallets, false) : []
  return faults
    .slice(0, MOST_FAULTS)
    .map((fault) => ({ message: `A built pallet no longer fits the shipment. ${fault}`, path: ['pallets'] }))
}

export function lockedCartonProblems({ locked = [] }: Shipment, cartons: Item[]): Complaint[] {
  const ids = new Set(cartons.map(({ id }) => id))
  return locked.flatMap(({ type, items }, index) => {
    const loose = items.find(({ id }) => ids.has(id))
    const message = `Locked vehicle ${index + 1} (${shown(type)}) holds ${shown(loose?.id)} loose, which now goes on pallets. Unlock it, or clear the item's pallet type.`
    return loose ? { message, path: ['locked'] } : []
  })
}

function misfitNotes(draft: ShipmentDraft, items: Place[]): Complaint[] {
  const [types, words] = [sizedPalletTypes(draft), new Wording(draft)]
  return items.flatMap((place) => {
    const { pallet, length, width, height, up = ['height'], weight = 0, quantity } = place.row
    const type = pallet === undefined ? undefined : types.get(pallet)
    const isSound = ![length, width, height].some(check.size) && !check.sides(up) && !check.amount(weight)
    const hasRoom = type && type.maxHeight > (type.height ?? 0)
    const misfit = hasRoom && isSound && quantity !== 0 && cartonMisfit(place.row as unknown as Item, type, words)
    return misfit ? findingAt(place, 'pallet', `${shown(pallet)} cannot take it, as ${misfit}`) : []
  })
}

/** A pallet's space of 1 is a pallet place, and no cubic or loading metre. */
function spaceNotes(draft: ShipmentDraft): Complaint[] {
  const unit = unitNamed(draft.units?.space)
  const counts = draft.binTypes.some(({ spaceCapacity, tariff }) => (spaceCapacity ?? tariff) !== undefined)
  if (!counts || unit?.measure !== 'space' || unit.label === 'pallets') return []
  return placesOf(draft, 'palletTypes')
    .filter(({ row }) => row.space === undefined)
    .map((type) => findingAt(type, 'space', `is not given, so each pallet counts as 1 ${unit.label}`))
}

function idlePalletNotes(draft: ShipmentDraft, items: Place[]): Complaint[] {
  const keys = idlePalletFields(draft).map(({ key }) => key)
  // A file's own were set aside when it was opened. Where they name a type, its author forgot the types.
  const setAside = [...new Set(items.map(({ row }) => row['x-pallet']))]
  if (!keys.length && draft.version > 2 && setAside.some((name) => typeof name === 'string' && presetNamed(name)))
    keys.push('pallet')
  const message = `The shipment has no "palletTypes", so no pallets are built, and these have no effect: ${keys.join(', ')}.`
  return keys.length ? [{ message, path: ['palletTypes'] }] : []
}

/** What is allowed but probably not meant. The draft may have problems. */
export function palletNotes(draft: ShipmentDraft, items: Place[]): Complaint[] {
  if (!buildsPallets(draft)) return idlePalletNotes(draft, items)
  return [
    ...misfitNotes(draft, items),
    ...items
      .filter(({ row }) => row.perPallet !== undefined && row.pallet === undefined)
      .map((item) => findingAt(item, 'perPallet', 'has no effect without a pallet type')),
    ...spaceNotes(draft),
  ]
}
