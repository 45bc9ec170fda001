import { sumOf } from '../basics/numbers'
import type { Objective } from '../model/plan'
import type { BinReport } from '../model/reports'
import type { BinType } from '../model/shipment'
import type { Tariff } from '../model/tariff'
import { plural } from './wording'

/** A whole vehicle that we load, a part load that a carrier bills by its amount, or pieces that it bills one by one. */
export type Carriage = 'vehicle' | 'consignment' | 'parcels'

/** How many bins of a type a plan uses, and the pieces in them. */
export interface TypeUse {
  type: string
  bins: number
  pieces: number
}

const NOUNS: Record<Carriage, string> = { vehicle: 'Vehicle', consignment: 'Consignment', parcels: 'Parcel lot' }

const flatTariffs = new WeakMap<Tariff, boolean>()

/** One price for each lane, whatever is on board. */
function isFlat(tariff: Tariff): boolean {
  const flat = flatTariffs.get(tariff) ?? tariff.rates.every(({ bands }) => bands.length === 1 && !bands[0].each)
  flatTariffs.set(tariff, flat)
  return flat
}

/** Whoever gives a type's axles loads it themselves, however it is billed. */
export function carriageOf({ tariff, axles }: Pick<BinType, 'tariff' | 'axles'>): Carriage {
  if (!tariff || axles) return 'vehicle'
  if (tariff.per === 'piece') return 'parcels'
  return isFlat(tariff) ? 'vehicle' : 'consignment'
}

/** The carrier stows it among other freight, so its layout is of no use to our dock. */
export function isPartLoad({ type }: { type: BinType }): boolean {
  return carriageOf(type) !== 'vehicle'
}

export function wholeVehicles(bins: readonly BinReport[]): BinReport[] {
  return bins.filter((bin) => !isPartLoad(bin))
}

export function offersPartLoads(types: readonly BinType[]): boolean {
  return types.some((type) => isPartLoad({ type }))
}

/** "Vehicle 2", "Consignment 7". All bins of a plan share one run of numbers. */
export function binName({ type, number }: Pick<BinReport, 'type' | 'number'>): string {
  return `${NOUNS[carriageOf(type)]} ${number}`
}

function describeCounts(uses: (Omit<TypeUse, 'type'> & { carriage: Carriage })[], fleet: readonly BinType[]): string {
  const count = (carriage: Carriage, of: 'bins' | 'pieces'): number =>
    sumOf(uses, (use) => (use.carriage === carriage ? use[of] : 0))
  if (!uses.length || !offersPartLoads(fleet)) return plural(count('vehicle', 'bins'), 'vehicle')
  const counts = {
    truck: count('vehicle', 'bins'),
    consignment: count('consignment', 'bins'),
    parcel: count('parcels', 'pieces'),
  }
  return Object.entries(counts)
    .flatMap(([noun, number]) => (number ? plural(number, noun) : []))
    .join(', ')
}

/** "1 truck, 4 consignments, 9 parcels", or "3 vehicles" where the fleet has no part loads. */
export function describeBins(bins: readonly BinReport[], fleet: readonly BinType[]): string {
  const uses = bins.map(({ type, pieces }) => ({ carriage: carriageOf(type), bins: 1, pieces: pieces.length }))
  return describeCounts(uses, fleet)
}

/** The same for a plan whose bins are not at hand. */
export function describeUses(
  { binCount, uses }: { binCount: number; uses?: TypeUse[] },
  fleet: readonly BinType[],
): string {
  if (!uses) return plural(binCount, 'vehicle')
  const typeOf = (id: string): Pick<BinType, 'tariff'> => fleet.find((type) => type.id === id) ?? {}
  return describeCounts(
    uses.map((use) => ({ ...use, carriage: carriageOf(typeOf(use.type)) })),
    fleet,
  )
}

/** The figure counts part loads, which the carrier stows. So it says nothing of such a fleet, unless it is a goal. */
export function tellsImbalance(fleet: readonly BinType[], objectives: readonly Objective[]): boolean {
  return objectives.includes('imbalance') || !offersPartLoads(fleet)
}
