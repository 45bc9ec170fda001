import { expect, test } from 'vitest'
import { withPalletsOff, withPalletsOn } from '../fields/pallet-switch'
import { fieldsOf } from '../fields/table-fields'
import { idleStackingFields, inForce, withLowestVersion } from '../fields/versions'
import { PALLET_PRESETS, palletTypeFrom, presetNamed } from '../model/pallet-presets'
import type { Shipment } from '../model/shipment'
import { vehiclesNeeded } from '../model/totals'
import { cartonItems } from '../pallets/batches'
import { implausibilities } from './plausibility'
import { shipmentNotes, unknownFields } from './shipment-notes'
import { parseShipment, shipmentProblems } from './shipment-problems'

const EUR = { id: 'EUR', length: 120, width: 80, height: 15, weight: 25, maxHeight: 165 }
const TRUCK = { id: 'Truck', cost: 1, length: 1360, width: 245, height: 270, capacity: 24_000 }
const CARTON = { id: 'A', quantity: 40, length: 40, width: 30, height: 25, weight: 8, pallet: 'EUR' }
const P1 = { id: 'P1', type: 'EUR', items: [{ id: 'A', x: 0, y: 0, z: 0 }] }
const lock = (id: string) => [{ type: 'Truck', items: [{ id, x: 0, y: 0 }] }]

const draftOf = (carton = {}, more = {}) =>
  ({
    format: 'loadfront-shipment',
    version: 3,
    name: 'Cartons',
    dimensions: 2,
    units: { length: 'cm', weight: 'kg' },
    binTypes: [TRUCK],
    palletTypes: [EUR],
    items: [{ ...CARTON, ...carton }],
    ...more,
  }) as Shipment
const problems = (draft) => shipmentProblems(draft).map(({ message }) => message)
const notes = (draft) => shipmentNotes(draft).map(({ message }) => message)

test.each([1, 2, 3])('cartons with limits on stacking draw no remark in %iD', (dimensions) => {
  const draft = draftOf({ quantity: 100_000, maxLoad: 40, weight: 1, height: 2 }, { dimensions, support: 0.8 })
  expect([problems(draft), notes(draft), idleStackingFields(draft), implausibilities(draft)].flat()).toEqual([])
  expect(fieldsOf('items', draft).map(({ key }) => key)).toEqual(expect.arrayContaining(['width', 'pallet', 'up']))
})

test.each([
  [{ height: undefined }, { dimensions: 1 }, 'height is missing: a carton needs all three sizes'],
  [{ width: undefined }, { dimensions: 1 }, 'width is missing'],
  [{ maxLoad: -1 }, {}, 'maxLoad must not be negative'],
  [{}, { support: 0.5 }, 'support must be from 0.7'],
  [{ perPallet: 0 }, {}, 'perPallet must be a whole number from 1'],
  [{ pallet: 'UK' }, {}, 'pallet must be one of the pallet types (EUR), not "UK"'],
  [{}, { palletTypes: [EUR, EUR] }, 'Pallet type 2 ("EUR"): id is already used'],
  [{}, { palletTypes: [{ ...EUR, maxHeight: 15 }] }, 'maxHeight includes the deck'],
  [{}, { palletTypes: Array(51).fill(EUR) }, '51 pallet types, and the limit is 50'],
  [{}, { pallets: [{ id: 'P1' }] }, 'pallets must be a list of pallets'],
  [{}, { pallets: [P1, P1] }, 'Pallet P1: its id is taken'],
  [{ quantity: 0 }, { pallets: [P1] }, 'The pallets hold 1 of A'],
  [{}, { pallets: [P1], locked: lock('P2') }, 'P2'],
  [{}, { locked: lock('A') }, 'holds "A" loose'],
])('%j in %j is refused', (carton, more, message) => {
  expect(problems(draftOf(carton, more))[0]).toContain(message)
})

test('a locked vehicle names a built pallet, and other cartons are still to build', () => {
  expect(problems(draftOf({}, { pallets: [P1], locked: lock('P1') }))).toEqual([])
})

test.each([
  [{ length: 130 }, {}, 'Item 1 ("A"): pallet "EUR" cannot take it, as it is 30 × 130 cm'],
  [{ pallet: undefined, perPallet: 9 }, {}, 'perPallet has no effect'],
  [{}, { binTypes: [{ ...TRUCK, doorHeight: 2274 }] }, 'doorHeight of 2274 is more than the height inside'],
  [{}, { binTypes: [{ ...TRUCK, door_width: 234 }] }, 'Did you mean doorWidth?'],
  [{}, { binTypes: [{ ...TRUCK, spaceCapacity: 90 }], units: { space: 'm3' } }, 'each pallet counts as 1 m³'],
  [{}, { version: 2 }, 'no effect in a version 2 shipment: palletTypes, pallet'],
])('%j in %j gets a note', (carton, more, message) => {
  expect(problems(draftOf(carton, more))).toEqual([])
  expect(notes(draftOf(carton, more))).toEqual([expect.stringContaining(message)])
})

test('a version 3 file from before pallets keeps its own fields of those names, and has no cartons', () => {
  const old = draftOf({ pallet: 17, pallets: 2, per_pallet: 'x' }, { palletTypes: undefined, pallets: 12 })
  expect(notes(old)).toEqual([expect.stringContaining('no "palletTypes"')])
  expect(parseShipment(old)).toMatchObject({ 'x-pallets': 12, items: [{ 'x-pallet': 17, pallets: 2 }] })
  expect(cartonItems(parseShipment(old))).toEqual([])
})

test('a file that names a pallet type, and forgets the types, still gets its note once it is opened', () => {
  expect(notes(parseShipment(draftOf({}, { palletTypes: undefined })))).toEqual([
    expect.stringContaining('"palletTypes"'),
  ])
})

test('pallets and doors are of version 3', () => {
  expect(inForce(draftOf({}, { version: 2 })).items[0].pallet).toBeUndefined()
  const doors = { version: 1, palletTypes: undefined, binTypes: [{ ...TRUCK, doorWidth: 234 }] }
  expect(withLowestVersion(draftOf({ pallet: undefined }, doors)).version).toBe(3)
})

test('cartons are counted and billed as the pallets that they become', () => {
  expect(vehiclesNeeded(draftOf({ quantity: 1000, perPallet: 10 }))?.loads).toBeCloseTo((100 * 120 * 80) / (1360 * 245))
  const tariff = { measure: { space: 1 }, rates: [{ bands: [{ price: 40 }] }] }
  const draft = draftOf({}, { binTypes: [{ ...TRUCK, tariff }] })
  expect([problems(draft), notes(draft)].flat()).toEqual([])
})

test('turning pallets off and on loses nothing', () => {
  const draft = draftOf({ perPallet: 20 }, { pallets: [P1], locked: lock('P1') })
  const off = withPalletsOff(draft)
  expect([off.version, off.locked, problems(off), notes(off), unknownFields(off)]).toEqual([1, [], [], [], []])
  expect(withPalletsOn(off)).toEqual(draft)
})

test('the first time, cartons go on a Euro pallet, and ready pallets and long pieces do not', () => {
  const rows = [{}, { id: 'B', length: 120, width: 80 }, { id: 'C', length: 300 }]
  const items = rows.map((row) => ({ ...CARTON, pallet: 'label 7', ...row }))
  const on = withPalletsOn(draftOf({}, { version: 1, palletTypes: undefined, items }))
  expect(on.items.map(({ pallet }) => pallet)).toEqual(['EUR', undefined, undefined])
  expect([problems(on), on.items[0]['x-pallet']]).toEqual([[], 'label 7'])
})

test('presets come in the units of the shipment, and answer to their usual names', () => {
  const units = { length: 'in', weight: 'lb' }
  expect(palletTypeFrom(PALLET_PRESETS[3], { units })).toMatchObject({ length: 48, width: 40, weight: 45 })
  expect(palletTypeFrom(PALLET_PRESETS[0], { units: { length: 'm', space: 'ldm' } })).toMatchObject({
    width: 0.8,
    space: 0.4,
  })
  expect(palletTypeFrom(PALLET_PRESETS[0], { binTypes: [{ width: 2450 }] }).length).toBe(1200)
  const names = ['EPAL', 'Europalette', '120 x 80 cm', 'EUR 2', 'Blokpallet', 'demi-palette', '48" × 40"', 'GMA', 'CP3']
  expect(names.map((name) => presetNamed(name)?.type.id).join()).toBe(
    'EUR,EUR,EUR,Industrial,Industrial,Half,48x40,48x40,',
  )
})
