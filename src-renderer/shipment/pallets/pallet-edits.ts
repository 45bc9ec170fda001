import { isRecord } from '@shared/basics/records'
import { idMaker } from '@shared/basics/unique-ids'
import { readFlag } from '@shared/cells/flags'
import { unitNamed } from '@shared/cells/units'
import { suitsPallet, SWITCHED_OFF, withPalletsOn } from '@shared/fields/pallet-switch'
import { withIdlePalletsSetAside, withVersion } from '@shared/fields/versions'
import { buildsPallets, sizedPalletTypes } from '@shared/model/cartons'
import type { Pallet, PalletType } from '@shared/model/pallet'
import { PALLET_PRESETS, palletTypeFrom, presetNamed, type PalletPreset } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withField } from '../../tables/table-edits'

type Item = ShipmentDraft['items'][number]

/** A draft's types may hold mistakes, as its rows may. */
export function palletTypesOf(draft: ShipmentDraft): PalletType[] {
  const types = buildsPallets(draft) && Array.isArray(draft.palletTypes) ? draft.palletTypes : []
  return types.map((type) => (isRecord(type) ? type : ({} as PalletType)))
}

/** Whether "Build pallets" has been on before, so that it need not choose the cartons. */
export function hasPalletsWaiting(draft: ShipmentDraft): boolean {
  return `${SWITCHED_OFF}palletTypes` in draft
}

/** Builds pallets on these types too. A type that the draft has, under whatever name, keeps its limits. No loose row becomes cartons. */
export function withTypesAdded(draft: ShipmentDraft, types: PalletType[]): ShipmentDraft {
  const on = hasPalletsWaiting(draft) ? withPalletsOn(draft) : withIdlePalletsSetAside(withVersion(draft, 3))
  const own = palletTypesOf(on)
  const isLike = (type: PalletType, other: PalletType): boolean =>
    type.id === other.id || (presetNamed(type.id) !== undefined && presetNamed(type.id) === presetOf(other, draft))
  return { ...on, palletTypes: [...own, ...types.filter((type) => !own.some((other) => isLike(type, other)))] }
}

/** The preset with this deck. */
export function presetOf({ length, width }: PalletType, draft: ShipmentDraft): PalletPreset | undefined {
  const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.001
  return PALLET_PRESETS.find((preset) => {
    const type = palletTypeFrom(preset, draft)
    return isNear(length, type.length) && isNear(width, type.width)
  })
}

function withCartonsMoved(draft: ShipmentDraft, from: string, to: string): ShipmentDraft {
  if (from === to || from === undefined || palletTypesOf(draft).some(({ id }) => id === from)) return draft
  const items = draft.items.map((row) => (row.pallet === from ? { ...row, pallet: to } : row))
  if (!Array.isArray(draft.pallets)) return { ...draft, items }
  return { ...draft, items, pallets: draft.pallets.map((one) => (one?.type === from ? { ...one, type: to } : one)) }
}

/** Puts a type at this place in the list, under a name that no other has. Its cartons follow a new name. */
function withType(draft: ShipmentDraft, index: number, type: PalletType): ShipmentDraft {
  const types = palletTypesOf(draft)
  const id = idMaker(types.toSpliced(index, 1).map((other) => other.id))(type.id ?? 'Pallet')
  return withCartonsMoved({ ...draft, palletTypes: types.toSpliced(index, 1, { ...type, id }) }, types[index]?.id, id)
}

/** Space that is a volume, an area or loading metres follows the pallet's size. */
function withSpaceScaled(type: PalletType, before: PalletType, { units }: ShipmentDraft): PalletType {
  const unit = unitNamed(units?.space)
  if (!type.space || unit?.measure !== 'space' || unit.label === 'pallets') return type
  const size = (one: PalletType): number => one.length * one.width * (unit.family === 'volume' ? one.maxHeight : 1)
  const factor = size(type) / size(before)
  return factor > 0 && factor < Infinity ? { ...type, space: Number((type.space * factor).toPrecision(5)) } : type
}

export function withTypeField(draft: ShipmentDraft, index: number, field: string, value: unknown): ShipmentDraft {
  const before = palletTypesOf(draft)[index]
  const changed = withField(before, field, value)
  return withType(draft, index, field === 'space' ? changed : withSpaceScaled(changed, before, draft))
}

/** The deck changes, and limits that the planner has set stay. The place after the last adds a type. */
export function withPreset(draft: ShipmentDraft, index: number, preset: PalletPreset): ShipmentDraft {
  const fresh = palletTypeFrom(preset, draft)
  const before = palletTypesOf(draft).at(index)
  if (!before) return withType(draft, index, fresh)
  const earlier = presetOf(before, draft)
  const usual = earlier && palletTypeFrom(earlier, draft)
  const type = (['maxHeight', 'maxWeight'] as const)
    .filter((key) => before[key] !== usual?.[key] && (key === 'maxWeight' || before[key] > 0))
    .reduce((kept, key) => withField(kept, key, before[key]), { ...before, ...fresh })
  return withType(draft, index, fresh.space ? withSpaceScaled(type, fresh, draft) : type)
}

/** Its cartons go on the first of the others. */
export function withoutType(draft: ShipmentDraft, index: number): ShipmentDraft {
  const types = palletTypesOf(draft)
  const palletTypes = types.toSpliced(index, 1)
  return withCartonsMoved({ ...draft, palletTypes }, types[index].id, palletTypes[0].id)
}

/** Gives a row without a pallet the first type that it suits, if any. */
export function cartonMaker(draft: ShipmentDraft): (row: Item) => Item {
  const types = [...sizedPalletTypes(draft).values()]
  return (row) => {
    const type = row.pallet === undefined && types.find((one) => suitsPallet(row, one))
    return type ? { ...row, pallet: type.id } : row
  }
}

/** Reads what was typed or pasted as a pallet: a type in any case, a preset by any of its names, or a yes or no. */
export function withPalletsNamed(draft: ShipmentDraft): ShipmentDraft {
  if (!buildsPallets(draft)) return draft
  let named = draft
  const meanings = new Map<unknown, string | undefined>()
  for (const name of new Set(draft.items.map(({ pallet }) => pallet))) {
    const types = palletTypesOf(named)
    if (typeof name !== 'string' || types.some(({ id }) => id === name)) continue
    const preset = presetNamed(name)
    const flag = name.toLowerCase() === 'none' ? false : readFlag(name)
    const known =
      types.find(({ id }) => String(id).toLowerCase() === name.toLowerCase()) ??
      types.find((type) => (preset ? presetOf(type, draft) === preset : flag))
    if (known || flag === false) meanings.set(name, known?.id)
    else if (preset) {
      named = withPreset(named, types.length, preset)
      meanings.set(name, palletTypesOf(named)[types.length].id)
    }
  }
  const read = (row: Item): Item =>
    meanings.has(row.pallet) ? withField(row, 'pallet', meanings.get(row.pallet)) : row
  return meanings.size ? { ...named, items: named.items.map(read) } : draft
}

/** The built pallets that stand in a locked vehicle. */
export function lockedPallets({ pallets, locked }: ShipmentDraft): Pallet[] {
  const ids = new Set(locked?.flatMap(({ items }) => items.map(({ id }) => id)))
  return Array.isArray(pallets) ? pallets.filter((pallet) => ids.has(pallet?.id)) : []
}

/** The next run builds the others again. */
export function withLockedPalletsOnly(draft: ShipmentDraft): ShipmentDraft {
  const kept = lockedPallets(draft)
  return withField(draft, 'pallets', kept.length ? kept : undefined)
}
