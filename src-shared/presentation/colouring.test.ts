import { expect, it } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { binOf, shipmentOf } from '../testing/shipments'
import { routeOf, shortened } from './captions'
import { Colouring, colourModes, swatchAt } from './colouring'

const ITEMS = [
  { id: 'A', stop: 10, order: 'O', lane: 'North', due: 1 },
  { id: 'B', stop: 2, order: 'O' },
  { id: 'C', stop: 3 },
  { id: 'D', stop: 4 },
  { id: 'E' },
]
const evaluatorIn = (version) => new Evaluator(shipmentOf([{ id: 'Van', cost: 1, arrival: 5 }], ITEMS, { version }))
const binsOf = (version, ...loads: string[]) =>
  evaluatorIn(version).evaluate(loads.map((ids) => binOf('Van', ...ids))).bins

it('offers a rule only where it is in force', () => {
  expect(colourModes(evaluatorIn(2).shipment.items)).toEqual(['stop', 'order', 'lane', 'lateness', 'item'])
  expect(colourModes(evaluatorIn(1).shipment.items)).toEqual(['lateness', 'item'])
  expect(routeOf(binsOf(1, 'AB')[0])).toEqual({})
})

it.each([
  ['stop', ['Stop 2', 'Stop 10', 'No stop']],
  ['order', ['O', 'No order']],
  ['lane', ['North', 'No lane']],
  ['item', ['A', 'B', 'E']],
  ['lateness', ['On time', 'Late']],
] as const)('lists the groups of a plan by %s', (mode, labels) => {
  expect(new Colouring(mode, ITEMS).groupsIn(binsOf(2, 'EA', 'B')).map(({ label }) => label)).toEqual(labels)
})

it('tells 72 groups apart, and any nine in a row without their colour', () => {
  const swatches = Array.from({ length: 72 }, (_, rank) => swatchAt(rank))
  expect(new Set(swatches.map(({ hue, pattern }) => `${hue} ${pattern}`)).size).toBe(72)
  expect(
    swatches.filter(({ pattern }, rank) => swatches.slice(rank + 1, rank + 9).some((next) => next.pattern === pattern)),
  ).toEqual([])
})

it("names a vehicle's lane and stops", () => {
  expect(binsOf(2, 'DACBE', 'BC', 'D', 'E').map(routeOf)).toEqual([
    { lane: 'North', stops: 'stops 2–4, 10' },
    { stops: 'stops 2, 3' },
    { stops: 'stop 4' },
    {},
  ])
})

it('shortens a long id to its room, and keeps its end', () => {
  const id = 'CUSTOMER-2027-000000417'
  expect([5, 10, 15, 23].map((room) => shortened(id, room))).toEqual(['…0417', '…000000417', 'CUS…7-000000417', id])
})
