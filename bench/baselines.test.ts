import { paretoFront } from '@shared/fronts/pareto'
import { emptyShipment } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { maxrectsBaseline } from './baseline-maxrects'
import { mipBaseline } from './baseline-mip'
import { overspend } from './measure'

test('the MIP baseline finds both ends of a front of two', async () => {
  const shipment = {
    ...emptyShipment('Two crates', 1),
    binTypes: [
      { id: 'Slow', capacity: 10, cost: 3, arrival: 9 },
      { id: 'Fast', capacity: 10, cost: 5, arrival: 0 },
    ],
    items: [
      { id: 'Urgent', weight: 6, due: 0 },
      { id: 'Patient', weight: 6 },
    ],
  }
  const front = paretoFront(await mipBaseline(shipment, 600, 2), ['cost', 'lateness'])
  expect(front.map(({ cost, lateness }) => [cost, lateness])).toEqual([
    [6, 9],
    [8, 0],
  ])
})

test('the maxrects baseline takes the cheapest type, and no plan that is overweight', () => {
  const floors = (capacity) => ({
    ...emptyShipment('Five squares', 2),
    binTypes: [
      { id: 'Small', width: 2, length: 2, cost: 3, capacity },
      { id: 'Large', width: 3, length: 2, cost: 7 },
    ],
    items: [{ id: 'Square', width: 1, length: 1, weight: 1, quantity: 5 }],
  })
  expect(maxrectsBaseline(floors(4))).toBe(6)
  expect(maxrectsBaseline(floors(3))).toBe(7)
})

test('overspend counts a missing plan as 100%', () => {
  const reference = [
    { cost: 100, lateness: 5 },
    { cost: 200, lateness: 0 },
  ]
  expect(overspend([{ cost: 110, lateness: 5 }], reference)).toBeCloseTo((0.1 + 1) / 2)
})
