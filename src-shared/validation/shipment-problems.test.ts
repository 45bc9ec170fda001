import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { ITEM_FIELDS } from '../fields/item-fields'
import { SHIPMENT_FIELDS } from '../fields/shipment-fields'
import { VEHICLE_FIELDS } from '../fields/vehicle-fields'
import { parseShipment, shipmentProblems } from './shipment-problems'
import { binOf, shipmentOf } from '../testing/shipments'

const changed = ({ type = {}, item = {}, top = {} }) =>
  shipmentOf([{ id: 'Van', cost: 1, capacity: 5, ...type }], [{ id: 'A', ...item }], top)

it.each([
  [{ item: { weight: '12' } }, 'items.0.weight', 'Item 1 ("A"): weight must be a number, not "12".'],
  [{ item: { weight: -1 } }, 'items.0.weight', 'must not be negative'],
  [{ item: { quantity: 1.5 } }, 'items.0.quantity', 'whole number'],
  [{ item: { quantity: 1e9 } }, 'items', 'the limit is 100,000'],
  [{ item: { quantitiy: 40 } }, 'items.0.quantitiy', 'Did you mean quantity?'],
  [{ item: { id: ' ' } }, 'items.0.id', 'must not be empty'],
  [{ item: { due: '2027-02-30T10:00' } }, 'items.0.due', 'a date and time like'],
  [{ item: { due: '2027-02-20T10:00' } }, 'binTypes.0.arrival', 'every vehicle needs one'],
  [{ item: { due: 4 }, type: { arrival: '2027-02-20T10:00' } }, 'items.0.due', 'plain number'],
  [{ type: { capacity: undefined } }, 'binTypes.0.capacity', 'capacity or spaceCapacity'],
  [{ type: { width: 2, length: 3 }, item: { width: 1 } }, 'items.0.length', 'is missing'],
  [{ top: { items: [{ id: 'A' }, { id: 'A' }] } }, 'items.1.id', 'already used in row 1'],
  [{ top: { items: [] } }, 'items', 'no items'],
  [{ top: { version: 4 } }, 'version', 'newer Loadfront'],
  [{ top: { format: 'loadfront-result' } }, 'format', 'must be "loadfront-shipment"'],
  [{ top: { loadingTime: 1e11 }, type: { arrival: '2027-02-20T10:00' } }, 'loadingTime', 'hours'],
])('names the place and cause of %j', (change, path, cause) => {
  const problems = shipmentProblems(changed(change)).map((problem) => [problem.path.join('.'), problem.message])
  expect(problems).toEqual([[path, expect.stringContaining(cause)]])
})

it('reports all problems at once', () => {
  expect(() => parseShipment(changed({ item: { weight: -1, space: null }, type: { cost: NaN } }))).toThrow('3 problems')
})

it('allows fields that start with x-, and names a shipment that has no name', () => {
  expect(parseShipment(changed({ item: { 'x-note': 1 }, top: { name: undefined } }), 'friday').name).toBe('friday')
})

it('either names a problem or gives a shipment with finite objectives, whatever a field holds', () => {
  const value = fc.oneof(fc.jsonValue(), fc.double(), fc.nat(), fc.constant('2027-02-20T10:00'))
  const change = fc.oneof(
    ...Object.entries({ type: VEHICLE_FIELDS, item: ITEM_FIELDS, top: SHIPMENT_FIELDS }).map(([part, fields]) =>
      fc
        .tuple(fc.constantFrom(...fields.map(({ key }) => key)), value)
        .map(([field, content]) => ({ [part]: { [field]: content } })),
    ),
  )
  const property = fc.property(change, fc.constantFrom(1, 2), (edit, version) => {
    const shipment = changed({ ...edit, top: { version, ...edit.top } })
    if (shipmentProblems(shipment).length) return true
    const { cost, lateness } = new Evaluator(shipment).evaluate([binOf(shipment.binTypes[0].id, shipment.items[0].id)])
    return Number.isFinite(cost + lateness)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
