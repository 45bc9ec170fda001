import { expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { shipmentProblems } from '../validation/shipment-problems'
import { binOf, shipmentOf } from '../testing/shipments'

const locking = (locked: unknown) =>
  shipmentOf(
    [{ id: 'Van', capacity: 10, cost: 1, count: 2 }],
    [
      { id: 'a', weight: 6, quantity: 2 },
      { id: 'b', weight: 1 },
    ],
    { locked: locked as never },
  )

test.each<[unknown, string]>([
  [[{ type: 'Van' }], 'list of bins'],
  [[binOf('Van', 'a', 'gone')], 'the shipment has no item gone'],
  [[binOf('Van', 'a', 'a')], 'the load weighs 12'],
  [[binOf('Van', 'b'), binOf('Van', 'b')], 'its quantity is 1'],
  [[binOf('Van', 'a'), binOf('Van', 'a'), binOf('Van', 'b')], 'the fleet has 2'],
])('a lock that does not fit is a problem (%#)', (locked, cause) => {
  expect(shipmentProblems(locking(locked))).toMatchObject([
    { path: ['locked'], message: expect.stringContaining(cause) },
  ])
})

test('a plan must begin with the locked bins', () => {
  const [first, second] = [binOf('Van', 'a', 'b'), binOf('Van', 'a')]
  const evaluator = new Evaluator(locking([first]))
  expect(evaluator.evaluate([first, second]).faults).toEqual([])
  expect(evaluator.evaluate([second, first]).faults).toEqual(['Vehicle 1 is locked, and must stay as it is.'])
})
