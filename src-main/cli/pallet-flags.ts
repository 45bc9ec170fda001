import { withPalletsOn } from '@shared/fields/pallet-switch'
import { buildsPallets } from '@shared/model/cartons'
import { PALLET_PRESETS, palletTypeFrom, presetNamed, type PalletPreset } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { listed, plural, Wording } from '@shared/presentation/wording'
import { usageError, type Flag, type Flags } from './flags'

const PRESET_NAMES = PALLET_PRESETS.map(({ label }) => label.toLowerCase().replace(' × ', 'x'))
const LIMIT_FLAGS = { maxHeight: 'pallet-height', maxWeight: 'pallet-weight' }

export const PALLET_FLAGS: Record<string, Flag> = {
  pallets: {
    value: PRESET_NAMES.join('|'),
    help: 'The items are cartons: build pallets first, of this type where they name none',
  },
  [LIMIT_FLAGS.maxHeight]: { value: 'N', help: "The height allowed, with the deck, in the shipment's unit" },
  [LIMIT_FLAGS.maxWeight]: { value: 'N', help: "The weight of cartons allowed on a pallet, in the shipment's unit" },
}

export function askedPreset(flags: Flags): PalletPreset | undefined {
  const name = flags.text('pallets')
  const preset = name === undefined ? undefined : presetNamed(name)
  if (name !== undefined && !preset) throw usageError(`--pallets must be ${PRESET_NAMES.join(' or ')}, not "${name}".`)
  return preset
}

/** The draft with the pallets and the limits that the flags ask for. The limits hold for every pallet type. */
export function withAskedPallets(draft: ShipmentDraft, flags: Flags, say: (line: string) => void): ShipmentDraft {
  const preset = askedPreset(flags)
  const given = Object.entries(LIMIT_FLAGS).filter(([, flag]) => flags.has(flag))
  if (!preset && !given.length) return draft
  if (!preset && !buildsPallets(draft))
    throw usageError(`--${given[0][1]} needs --pallets, as the shipment builds none.`)
  const limits = Object.fromEntries(given.map(([key, flag]) => [key, flags.number(flag, 0.001, 1e9)]))
  const on = withPalletsOn(draft, preset && { ...palletTypeFrom(preset, draft), ...limits })
  if (!Array.isArray(on.palletTypes)) return on
  const palletTypes = on.palletTypes.map((type) => ({ ...type, ...limits }))
  const words = new Wording(on)
  for (const { id, maxHeight, maxWeight } of palletTypes)
    say(
      `${id} pallets are built up to ${words.length(maxHeight)}${maxWeight ? ` and ${words.weight(maxWeight)}` : ''}.`,
    )
  const loose = on.items.filter(({ pallet }) => pallet === undefined).map(({ id }) => String(id))
  if (preset && loose.length)
    say(
      `${plural(loose.length, 'item is', 'items are')} no carton for such a pallet, and will be loaded loose: ${listed(loose)}.`,
    )
  return { ...on, palletTypes }
}
