import type { PalletWishes } from '@shared/api/import'
import { withPalletsOn } from '@shared/fields/pallet-switch'
import { buildsPallets } from '@shared/model/cartons'
import { PALLET_PRESETS, palletTypeFrom, presetNamed, type PalletPreset } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { listed } from '@shared/presentation/wording'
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

function askedPreset(flags: Flags): PalletPreset | undefined {
  const name = flags.text('pallets')
  const preset = name === undefined ? undefined : presetNamed(name)
  if (name !== undefined && !preset) throw usageError(`--pallets must be ${PRESET_NAMES.join(' or ')}, not "${name}".`)
  return preset
}

function askedLimits(flags: Flags): Pick<PalletWishes, keyof typeof LIMIT_FLAGS> {
  const given = Object.entries(LIMIT_FLAGS).filter(([, flag]) => flags.has(flag))
  return Object.fromEntries(given.map(([key, flag]) => [key, flags.number(flag, 0.001, 1e9)]))
}

/** For the importer of tables. */
export function palletWishes(flags: Flags): PalletWishes {
  return { type: askedPreset(flags)?.type.id, ...askedLimits(flags) }
}

/** The same for a shipment file. Where it builds pallets already, it keeps its types, and they all get the limits. */
export function withAskedPallets(draft: ShipmentDraft, flags: Flags, say: (line: string) => void): ShipmentDraft {
  const [preset, limits] = [askedPreset(flags), askedLimits(flags)]
  if (!preset && !Object.keys(limits).length) return draft
  if (!preset && !buildsPallets(draft))
    throw usageError('The shipment builds no pallets, so their height and weight have no effect. Add --pallets.')
  const on = withPalletsOn(draft, preset && { ...palletTypeFrom(preset, draft), ...limits })
  if (!Array.isArray(on.palletTypes)) return on
  const loose = on.items.filter(({ pallet }) => pallet === undefined).map(({ id }) => String(id))
  if (on !== draft && loose.length)
    say(`Loaded as they are, since they are no cartons for such a pallet: ${listed(loose)}.`)
  return { ...on, palletTypes: on.palletTypes.map((type) => ({ ...type, ...limits })) }
}
