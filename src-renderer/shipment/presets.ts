import { convert, unitNamed } from '@shared/cells/units'
import type { TableKind } from '@shared/api/import'
import type { ShipmentDraft, Units } from '@shared/model/shipment'
import type { Row } from '../tables/table-edits'

/** Length, width and height in millimetres, and the payload in kilograms. Vehicles' figures are typical inside ones. */
type Preset = [name: string, length: number, width: number, height?: number, payload?: number]

export const PRESETS: Record<TableKind, Preset[]> = {
  items: [
    ['Euro pallet', 1200, 800],
    ['Industrial pallet', 1200, 1000],
    ['Half pallet', 800, 600],
    ['US pallet, 48 × 40 in', 1219.2, 1016],
    ['Asian pallet', 1100, 1100],
    ['Roll cage', 800, 720],
  ],
  binTypes: [
    ['Semi-trailer, 13.6 m', 13_600, 2450, 2700, 24_000],
    ['Rigid truck, 18 t', 7200, 2450, 2400, 9500],
    ['Rigid truck, 7.5 t', 6100, 2450, 2300, 2700],
    ['Van, 3.5 t', 4200, 1750, 1900, 1100],
    ['Dry van, 53 ft', 16_000, 2500, 2790, 20_400],
    ['Container, 20 ft', 5898, 2352, 2393, 28_200],
    ['Container, 40 ft', 12_032, 2352, 2393, 26_700],
    ['Container, 40 ft high cube', 12_032, 2352, 2698, 26_500],
  ],
}

export const UNIT_SYSTEMS: Record<string, Units> = {
  Metric: { length: 'cm', weight: 'kg', space: 'm³' },
  Imperial: { length: 'in', weight: 'lb', space: 'ft³' },
}

/** The preset in the shipment's units, or undefined if it has numbers whose unit is not known. */
export function presetRow(
  [id, length, width, height, payload]: Preset,
  { dimensions, units }: ShipmentDraft,
): Row | undefined {
  const inUnit = (value: number | undefined, from: string, label: string | undefined): number | undefined => {
    const [source, target] = [unitNamed(from), unitNamed(label)]
    const converted = value && source && target && convert(value, source, target)
    return converted ? Number(converted.toPrecision(6)) : undefined
  }
  const sizes = {
    length: inUnit(length, 'mm', units?.length),
    width: inUnit(width, 'mm', units?.length),
    height: inUnit(height, 'mm', units?.length),
  }
  const capacity = inUnit(payload, 'kg', units?.weight)
  if ((dimensions === 2 && !sizes.length) || (payload && !capacity)) return undefined
  const spaceCapacity = height && inUnit((length * width * height) / 1e9, 'm3', units?.space)
  const row = { id, capacity, ...(dimensions === 2 ? sizes : { spaceCapacity }) }
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined))
}
