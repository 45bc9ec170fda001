import { expect, test } from 'vitest'
import type { Item, Shipment } from '../model/shipment'
import { shipmentOf } from '../testing/shipments'
import { hiddenByOverdue } from './overdue'

const FLEET = [
  { id: 'Fast', capacity: 2, cost: 20, arrival: 10 },
  { id: 'Slow', capacity: 9, cost: 10, arrival: 20 },
]
const OLD = { id: 'old', weight: 1, due: -40 }

function hidden(item: Item, lateness: number, latePieces: number, more: Partial<Shipment> = {}) {
  const shipment = shipmentOf(FLEET, [item, { id: 'fresh', weight: 1, due: 12 }], more)
  const cheaper = { lateness: lateness + 10, latePieces: 2 }
  return hiddenByOverdue(shipment, [cheaper, { lateness, latePieces }]).map(({ id }) => id)
}

test('an overdue item hides options while the earliest plan has other late pieces', () => {
  expect(hidden(OLD, 50, 2)).toEqual(['old'])
  expect(hidden(OLD, 50, 1)).toEqual([])
})

test('only the vehicles that can carry an item count, and its wait at the dock does', () => {
  expect(hidden({ id: 'heavy', weight: 5, due: 11 }, 9, 2)).toEqual(['heavy'])
  expect(hidden(OLD, 54, 2, { loadingTime: 2 })).toEqual(['old'])
})

test('it hides nothing if it is optional, if another delay is worse, or under another measure', () => {
  expect(hidden({ ...OLD, optional: true }, 50, 2)).toEqual([])
  expect(hidden({ ...OLD, due: 9 }, 8, 2)).toEqual([])
  expect(hidden(OLD, 50, 2, { version: 3, lateness: 'total' })).toEqual([])
})
