import { convert, unitNamed } from '@shared/cells/units'
import type { TableKind } from '@shared/api/import'
import type { Axle, BinType, ShipmentDraft, Units } from '@shared/model/shipment'
import type { Row } from '../tables/table-edits'

export type Chassis = Pick<BinType, 'axles' | 'kingpin'>

/** In millimetres and kilograms. Vehicles' figures are typical ones, and their sizes are inside ones. */
type Preset = [
  name: string,
  length: number,
  width: number,
  height?: number,
  payload?: number,
  chassis?: Chassis,
  door?: [width: number, height: number],
]

type AxleFigures = [position: number, empty: number, max: number, minShare?: number]

const axle = (id: string, [position, empty, max, minShare]: AxleFigures): Axle => ({
  id,
  position,
  empty,
  max,
  minShare,
})

const rigid = (front: AxleFigures, rear: AxleFigures): Chassis => ({
  axles: [axle('front', front), axle('rear', rear)],
})

const articulated = (kingpin: number, steer: AxleFigures, drive: AxleFigures, trailer: AxleFigures): Chassis => ({
  kingpin,
  axles: [axle('steer', steer), axle('drive', drive), axle('trailer', trailer)],
})

/** Keeps the centre of gravity within 5% of the middle, as the CTU Code asks. */
export const containerSupports = (length: number): Chassis => ({
  axles: [
    { id: 'front end', position: 0, minShare: 0.45 },
    { id: 'door end', position: length, minShare: 0.45 },
  ],
})

const SEMI_TRAILER = articulated(1700, [-1450, 5400, 7500], [2250, 3900, 11_500, 0.25], [9400, 4900, 24_000])
const DRY_VAN = articulated(914.4, [-4394.2, 5000, 5443], [1168.4, 6200, 15_422], [13_411.2, 3800, 15_422])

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
    ['Semi-trailer, 13.6 m', 13_600, 2450, 2700, 24_000, SEMI_TRAILER],
    ['Rigid truck, 18 t', 7200, 2450, 2400, 9500, rigid([-1000, 4900, 7500, 0.2], [4700, 3600, 11_500])],
    ['Rigid truck, 7.5 t', 6100, 2450, 2300, 2700, rigid([-600, 2900, 3400, 0.2], [3700, 1900, 5000])],
    ['Van, 3.5 t', 4200, 1750, 1900, 1100, rigid([-1400, 1400, 1850, 0.25], [2925, 1000, 2250])],
    ['Dry van, 53 ft', 16_000, 2500, 2790, 20_400, DRY_VAN],
    ['Container, 20 ft', 5898, 2352, 2393, 28_200, containerSupports(5898), [2340, 2274]],
    ['Container, 40 ft', 12_032, 2352, 2393, 26_700, containerSupports(12_032), [2340, 2274]],
    ['Container, 40 ft high cube', 12_032, 2352, 2698, 26_500, containerSupports(12_032), [2340, 2577]],
  ],
}

export const UNIT_SYSTEMS: Record<string, Units> = {
  Metric: { length: 'cm', weight: 'kg', space: 'm³' },
  Imperial: { length: 'in', weight: 'lb', space: 'ft³' },
}

function inUnit(value: number | undefined, from: string, label: string | undefined): number | undefined {
  const [source, target] = [unitNamed(from), unitNamed(label)]
  const converted = value === undefined ? undefined : source && target && convert(value, source, target)
  return converted && Number(converted.toPrecision(6))
}

function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields
}

/** The preset's axles in the shipment's units, or undefined if it has none or a unit is not known. */
export function presetChassis([, , , , , chassis]: Preset, units: Units | undefined): Chassis | undefined {
  const length = (value?: number): number | undefined => inUnit(value, 'mm', units?.length)
  const weight = (value?: number): number | undefined => inUnit(value, 'kg', units?.weight)
  if (!chassis?.axles || !length(1) || !weight(1)) return undefined
  const axles = chassis.axles.map(({ id, position, empty, max, minShare }) =>
    withoutBlanks({ id, position: length(position) ?? 0, empty: weight(empty), max: weight(max), minShare }),
  )
  return withoutBlanks({ axles, kingpin: length(chassis.kingpin) })
}

/** Whether the axles are still a preset's, which nobody has checked against the real vehicle. */
export function hasTypicalAxles({ axles, kingpin }: Row | Chassis, units: Units | undefined): boolean {
  const figures = (list: Axle[] = []): string =>
    String(list.map((one) => [one?.position, one?.empty, one?.max, one?.minShare]))
  return (
    Array.isArray(axles) &&
    PRESETS.binTypes.some((preset) => {
      const typical = presetChassis(preset, units)
      return typical && typical.kingpin === kingpin && figures(typical.axles) === figures(axles)
    })
  )
}

/** The preset in the shipment's units, or undefined if it has numbers whose unit is not known. */
export function presetRow(preset: Preset, { dimensions, units }: ShipmentDraft): Row | undefined {
  const [id, length, width, height, payload, , door] = preset
  const sizes = {
    length: inUnit(length, 'mm', units?.length),
    width: inUnit(width, 'mm', units?.length),
    height: inUnit(height, 'mm', units?.length),
    doorWidth: inUnit(door?.[0], 'mm', units?.length),
    doorHeight: inUnit(door?.[1], 'mm', units?.length),
  }
  const capacity = inUnit(payload, 'kg', units?.weight)
  if ((dimensions > 1 && !sizes.length) || (payload && !capacity)) return undefined
  const spaceCapacity = height && inUnit((length * width * height) / 1e9, 'm3', units?.space)
  const measures = dimensions > 1 ? { ...sizes, ...presetChassis(preset, units) } : { spaceCapacity }
  return withoutBlanks({ id, capacity, ...measures })
}
