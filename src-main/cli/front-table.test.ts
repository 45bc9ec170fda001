import { Evaluator } from '@shared/evaluation/evaluate'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { expect, it } from 'vitest'
import { frontTable } from './front-table'

it.each([
  [2, 1],
  [1, 0],
] as const)('counts late pieces and split orders in version %d, and gives a long delay in days', (version, split) => {
  const shipment = shipmentOf(
    [{ id: 'Ship', cost: 5, capacity: 2, arrival: '2027-02-09T15:00' }],
    [
      { id: 'A', order: 'O', weight: 1, quantity: 2, due: '2027-01-01T00:00' },
      { id: 'B', order: 'O', weight: 1 },
    ],
    { version },
  )
  const counted = new Evaluator(shipment).toCountedPlan([binOf('Ship', 'A', 'A'), binOf('Ship', 'B')], 10)
  const [header, row] = frontTable(shipment, [{ id: 1, ...counted }], ['cost'])
    .split('\n')
    .map((line) => line.trim().split(/ {2,}/))
  expect(Object.fromEntries(header.map((title, at) => [title, row[at]]))).toMatchObject({
    Lateness: '39 d 15 h',
    'Late pieces': '2',
    'Split orders': String(split),
  })
})
