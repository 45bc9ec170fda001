import { expect, test } from 'vitest'
import { emptyShipment } from '../model/shipment'
import { summarise } from '../presentation/shipment-summary'
import { implausibilities } from './plausibility'

const TRAILER = {
  id: 'Trailer',
  cost: 9,
  length: 1360,
  width: 245,
  height: 270,
  capacity: 24_000,
  arrival: '2026-03-06T08:00',
}
const PALLET = { id: 'A', quantity: 40, length: 120, width: 80, height: 100, weight: 300, due: '2026-03-06T17:00' }

const shipment = (item = {}, type = {}) => ({
  ...emptyShipment('Day', 2),
  units: { length: 'cm', weight: 'kg' },
  items: [{ ...PALLET, ...item }],
  binTypes: [{ ...TRAILER, ...type }],
})

test('a usual shipment is said back without a warning', () => {
  expect(implausibilities(shipment())).toEqual([])
  expect(summarise(shipment()).map(({ value, detail }) => [value, detail])).toEqual([
    ['40', 'in 1 row'],
    ['12,000 kg', undefined],
    ['about 2', 'Trailer, by floor area'],
    ['120 × 80 × 100 cm, 300 kg', 'A'],
    ['6 Mar 2026, 17:00', undefined],
  ])
})

test.each([
  [{ weight: 12_000 }, {}, /denser than lead.*whole line/],
  [{ weight: 0.3 }, {}, /lighter than air.*larger unit/],
  [{ weight: 30_000 }, {}, /more than any vehicle carries.*whole line/],
  [{ length: 1200, width: 800, height: 1000 }, {}, /larger than every vehicle.*different units/],
  [{ length: 100, width: 300, rotatable: false }, {}, /larger than every vehicle/],
  [{ length: 1.2, width: 0.8 }, {}, /longest piece is only 1.2 cm/],
  [{}, { length: 13_600 }, /13,600 cm long/],
  [{ quantity: 40_000 }, {}, /about 1,153 vehicles by floor.*count articles/],
  [{ due: '2026-01-03T12:00' }, {}, /Day and month/],
])('%j with %j', (item, type, warning) => expect(implausibilities(shipment(item, type)).join('\n')).toMatch(warning))

test('cells that could not be read are passed over', () => {
  const draft = shipment({ weight: 'heavy', length: '?', due: 'soon' }, { capacity: 'lots' })
  expect(implausibilities(draft)).toEqual([])
  expect(JSON.stringify(summarise(draft))).not.toMatch(/NaN|heavy|soon/)
})
