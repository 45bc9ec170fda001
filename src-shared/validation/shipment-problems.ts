import { LoadfrontError, type Complaint } from '../basics/errors'
import { sumOf } from '../basics/numbers'
import { isRecord } from '../basics/records'
import { Evaluator } from '../evaluation/evaluate'
import type { Scope } from '../fields/field'
import { ITEM_FIELDS } from '../fields/item-fields'
import { SHIPMENT_FIELDS } from '../fields/shipment-fields'
import { VEHICLE_FIELDS } from '../fields/vehicle-fields'
import { buildsPallets, isCartonIn } from '../model/cartons'
import { LIMITS } from '../model/limits'
import type { Shipment } from '../model/shipment'
import { withIdlePalletsSetAside, withLocksInForce } from '../fields/versions'
import { cartonItems } from '../pallets/batches'
import { palletised } from '../pallets/palletised'
import { withCardsResolved } from '../rate-cards/resolve'
import { cardProblems, tooManyPrices } from './card-problems'
import { fieldProblems } from './field-problems'
import { builtPalletProblems, lockedCartonProblems, palletTypeProblems } from './pallet-problems'
import { findingAt, placesOf, shown, topOf, type Finding, type Place, type Row } from './places'
import { apartProblems, axleProblems } from './rule-problems'
import { cartonStackingProblems, stackedLockProblems, stackingProblems } from './stacking-problems'
import { deadlineProblems, endlessLoading, mixedTimes } from './time-problems'

function repeatedIds(places: Place[]): Complaint[] {
  const firstRows = new Map<unknown, number>()
  return places.flatMap((place, index) => {
    const first = firstRows.get(place.row.id)
    if (first !== undefined) return [findingAt(place, 'id', `is already used in row ${first + 1}`)]
    if (typeof place.row.id === 'string') firstRows.set(place.row.id, index)
    return []
  })
}

function missingCapacities(binTypes: Place[]): Complaint[] {
  return binTypes
    .filter(({ row }) => row.capacity === undefined && row.spaceCapacity === undefined)
    .map((place) => findingAt(place, 'capacity', 'is missing: without floor sizes, give capacity or spaceCapacity'))
}

function tooMany(table: string, noun: string, count: number, limit: number): Complaint[] {
  const message = `The shipment has ${count.toLocaleString('en')} ${noun}, and the limit is ${limit.toLocaleString('en')}.`
  return count > limit ? [{ message, path: [table] }] : []
}

export function sizeProblems({ items, binTypes }: { items?: unknown; binTypes?: unknown }): Complaint[] {
  if (!Array.isArray(items) || !Array.isArray(binTypes)) return []
  const pieces = sumOf(items, (item) => (typeof item?.quantity === 'number' ? Math.max(1, item.quantity) : 1))
  return [
    ...tooMany('items', 'pieces (the quantity of all items together)', pieces, LIMITS.pieces),
    ...tooMany('binTypes', 'vehicle types', binTypes.length, LIMITS.binTypes),
    ...tooManyPrices(binTypes),
  ]
}

function palletSizeProblems({ palletTypes, pallets }: Row): Complaint[] {
  const [types, built] = [palletTypes, pallets].map((list) => (Array.isArray(list) ? list : []))
  const cartons = sumOf(built, (pallet) => (Array.isArray(pallet?.items) && pallet.items.length) || 1)
  return [
    ...tooMany('palletTypes', 'pallet types', types.length, LIMITS.palletTypes),
    ...tooMany('pallets', 'cartons on built pallets', cartons, LIMITS.pieces),
  ]
}

/** Cartons are checked as in 3D, and the problems stay in the order of the rows. */
function itemProblems(items: Place[], cartons: Place[], scope: Scope): Finding[] {
  if (!cartons.length) return fieldProblems(items, ITEM_FIELDS, scope)
  const loose = items.filter(({ row }) => !isCartonIn(scope, row))
  return [
    ...fieldProblems(loose, ITEM_FIELDS, scope),
    ...fieldProblems(cartons, ITEM_FIELDS, { ...scope, dimensions: 3 }),
    ...(scope.dimensions === 3 ? [] : cartonStackingProblems(cartons)),
  ].sort((a, b) => Number(a.path?.[1]) - Number(b.path?.[1]))
}

function emptyTables({ items, binTypes }: Row): Complaint[] {
  const problems: Complaint[] = []
  if (Array.isArray(items) && !items.length) problems.push({ message: 'The shipment has no items.', path: ['items'] })
  if (Array.isArray(binTypes) && !binTypes.length) {
    problems.push({ message: 'The fleet has no vehicles (binTypes is empty).', path: ['binTypes'] })
  }
  return problems
}

function lockProblems(shipment: Shipment): Complaint[] {
  if (!shipment.locked?.length) return []
  const stacked = stackedLockProblems(shipment)
  if (stacked.length) return stacked
  const { conflicts } = new Evaluator(shipment).evaluate(shipment.locked)
  return conflicts.map((conflict) => ({
    message: `A locked vehicle no longer fits the shipment. ${conflict}`,
    path: ['locked'],
  }))
}

/** Of the pallets that are built and the vehicles that are loaded already. */
function keptProblems(shipment: Shipment): Complaint[] {
  if (!buildsPallets(shipment)) return lockProblems(shipment)
  const { pallets = [] } = shipment
  const ids = new Set(pallets.map(({ id }) => id))
  const cartons = cartonItems(shipment).filter(({ id }) => !ids.has(id))
  const problems = [...builtPalletProblems(shipment, pallets), ...lockedCartonProblems(shipment, cartons)]
  return problems.length || !shipment.locked?.length ? problems : lockProblems(palletised(shipment, pallets))
}

/** Everything that keeps a value from being a shipment, each with the path of its cell. */
export function shipmentProblems(value: unknown): Finding[] {
  if (!isRecord(value)) return [{ message: `A shipment must be a JSON object, not ${shown(value)}.` }]
  const top = topOf(value)
  const scope: Scope = {
    version: value.version === 2 || value.version === 3 ? value.version : 1,
    dimensions: value.dimensions === 2 || value.dimensions === 3 ? value.dimensions : 1,
    palletTypes: value.palletTypes as Scope['palletTypes'],
  }
  if (value.format !== 'loadfront-shipment') {
    const format = SHIPMENT_FIELDS.filter(({ key }) => key === 'format')
    return fieldProblems([topOf({ format: value.format })], format, scope)
  }
  const oversize = [...sizeProblems(value), ...(buildsPallets(scope) ? palletSizeProblems(value) : [])]
  if (oversize.length) return oversize

  const resolved = withCardsResolved(value as unknown as Shipment)
  const binTypes = placesOf(resolved, 'binTypes')
  const items = placesOf(value, 'items')
  const cartons = items.filter(({ row }) => isCartonIn(scope, row))
  const palletTypes = buildsPallets(scope) ? placesOf(value, 'palletTypes') : []
  const problems = [
    ...fieldProblems([top], SHIPMENT_FIELDS, cartons.length ? { ...scope, dimensions: 3 } : scope),
    ...emptyTables(value),
    ...fieldProblems(binTypes, VEHICLE_FIELDS, scope),
    ...(value.dimensions === 1 ? missingCapacities(binTypes) : []),
    ...repeatedIds(binTypes),
    ...palletTypeProblems(palletTypes, cartons),
    ...repeatedIds(palletTypes),
    ...itemProblems(items, cartons, scope),
    ...repeatedIds(items),
    ...(scope.dimensions === 3 ? stackingProblems(top, binTypes, items) : []),
    ...mixedTimes({ binTypes, items }, scope),
    ...(scope.version > 2 ? [...items.flatMap(deadlineProblems), ...cardProblems(value)] : []),
    ...endlessLoading(top, binTypes),
    ...(scope.version > 1
      ? [...apartProblems(top), ...binTypes.flatMap((place) => axleProblems(place, scope.dimensions))]
      : []),
  ]
  return problems.length ? problems : keptProblems(withLocksInForce(resolved))
}

/** The only way from untrusted data to a `Shipment`. */
export function parseShipment(value: unknown, fallbackName: string = 'Shipment'): Shipment {
  const problems = shipmentProblems(value)
  if (problems.length) {
    const count = problems.length === 1 ? 'a problem' : `${problems.length} problems`
    throw new LoadfrontError('input', `The shipment has ${count}.`, problems)
  }
  const shipment = withIdlePalletsSetAside(withLocksInForce(withCardsResolved(value as Shipment)))
  return { ...shipment, name: shipment.name ?? fallbackName }
}
