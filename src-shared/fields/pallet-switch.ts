import { exceeds } from '../basics/numbers'
import { buildsPallets } from '../model/cartons'
import type { PalletType } from '../model/pallet'
import { PALLET_PRESETS, palletTypeFrom } from '../model/pallet-presets'
import type { PlanBin } from '../model/plan'
import type { ShipmentDraft } from '../model/shipment'
import * as check from './checks'
import { withIdlePalletsSetAside, withLowestVersion, withVersion } from './versions'

type Row = ShipmentDraft['items'][number]

/** While no pallets are built, their fields wait under names that begin like this, and that no version knows. */
export const SWITCHED_OFF = 'x-off-'

const OF_SHIPMENT = ['palletTypes', 'pallets']
const OF_ITEM = ['pallet', 'perPallet']
const LOCKS = `${SWITCHED_OFF}locked`

/** A piece that covers this much of a deck is a pallet already. */
const WHOLE_DECK = 0.9

function renamed<Part extends object>(part: Part, keys: string[], from: string, to: string): Part {
  const names = new Map(keys.map((key) => [from + key, to + key]))
  if (!Object.keys(part).some((key) => names.has(key))) return part
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [names.get(key) ?? key, value])) as Part
}

function withPrefix(draft: ShipmentDraft, from: string, to: string): ShipmentDraft {
  return { ...renamed(draft, OF_SHIPMENT, from, to), items: draft.items.map((row) => renamed(row, OF_ITEM, from, to)) }
}

export function coversDeck({ length, width }: Row, type: PalletType): boolean {
  return Number(length) * Number(width) >= WHOLE_DECK * type.length * type.width
}

/** Whether a row that names no pallet is taken for cartons: unless it is too large or heavy for one, or is a pallet itself. */
export function suitsPallet(row: Row, type: PalletType): boolean {
  const [length, width, height, weight] = [row.length, row.width, row.height, row.weight].map((n) => Number(n) || 0)
  return (
    !coversDeck(row, type) &&
    !exceeds(Math.max(length, width), Math.max(type.length, type.width)) &&
    !exceeds(Math.min(length, width), Math.min(type.length, type.width)) &&
    !exceeds(height + (type.height ?? 0), type.maxHeight) &&
    !exceeds(weight, type.maxWeight)
  )
}

/** "Build pallets" is on. What it held when it was turned off comes back. The first time, the rows that suit `type` go on it. */
export function withPalletsOn(draft: ShipmentDraft, type?: PalletType): ShipmentDraft {
  if (buildsPallets(draft)) return draft
  const restored = withPrefix(withIdlePalletsSetAside(withVersion(draft, 3)), SWITCHED_OFF, '')
  if (buildsPallets(restored)) {
    const { [LOCKS]: locks, ...rest } = restored as ShipmentDraft & { [LOCKS]?: PlanBin[] }
    return Array.isArray(locks) ? { ...rest, locked: [...locks, ...(rest.locked ?? [])] } : rest
  }
  // Imported rows may have brought the names of presets, without the types.
  const named = PALLET_PRESETS.filter((preset) => restored.items.some(({ pallet }) => pallet === preset.type.id))
  if (named.length) return { ...restored, palletTypes: named.map((preset) => palletTypeFrom(preset, draft)) }
  const first = type ?? palletTypeFrom(PALLET_PRESETS[0], draft)
  const items = restored.items.map((row) => (suitsPallet(row, first) ? { ...row, pallet: first.id } : row))
  return { ...restored, palletTypes: [first], items }
}

/** "Build pallets" is off, and cartons are loaded loose. No value is lost, and vehicles that are locked with pallets wait too. */
export function withPalletsOff(draft: ShipmentDraft): ShipmentDraft {
  if (!buildsPallets(draft)) return draft
  const ids = new Set(check.pallets(draft.pallets) ? [] : draft.pallets?.map(({ id }) => id))
  const hasPallets = ({ items }: PlanBin): boolean => items.some(({ id }) => ids.has(id))
  const { locked = [] } = draft
  const waiting = check.bins(locked) ? [] : locked.filter(hasPallets)
  const locks = waiting.length ? { locked: locked.filter((bin) => !hasPallets(bin)), [LOCKS]: waiting } : {}
  return withLowestVersion({ ...withPrefix(draft, '', SWITCHED_OFF), ...locks })
}
