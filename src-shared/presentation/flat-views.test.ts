import { expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { fullness, tiersOf } from '../model/plan-facts'
import { parseShipment } from '../validation/shipment-problems'
import { drawFlatView, floorPointOf, pieceAt } from './flat-views'
import { describeStance, Wording } from './wording'

const shipment = parseShipment({
  format: 'loadfront-shipment',
  version: 2,
  name: 'Steps',
  dimensions: 3,
  binTypes: [{ id: 'Van', cost: 1, width: 200, length: 400, height: 200 }],
  items: [
    { id: 'Base', width: 100, length: 200, height: 100, quantity: 2 },
    { id: 'Slab', width: 50, length: 100, height: 100, up: ['height', 'width'] },
  ],
})
const [bin] = new Evaluator(shipment).evaluate([
  {
    type: 'Van',
    items: [
      { id: 'Base', x: 0, y: 0 },
      { id: 'Base', x: 100, y: 0 },
      { id: 'Slab', x: 100, y: 0, z: 100, up: 'width' },
    ],
  },
]).bins

test.each([
  [
    'top',
    [
      [1, 0, 100, 200, 100],
      [2, 0, 0, 200, 100],
      [3, 0, 0, 100, 100],
    ],
  ],
  [
    'side',
    [
      [3, 0, 50, 100, 50],
      [1, 0, 100, 200, 100],
    ],
  ],
  [
    'door',
    [
      [3, 100, 50, 100, 50],
      [1, 0, 100, 100, 100],
      [2, 100, 100, 100, 100],
    ],
  ],
] as const)('the %s view has what is in sight, farthest first', (view, boxes) => {
  expect(drawFlatView(bin, view, 1).map(({ number, x, y, width, height }) => [number, x, y, width, height])).toEqual(
    boxes,
  )
})

test('a piece that is taken out uncovers the one behind it', () => {
  expect(drawFlatView(bin, 'side', 1, (entry) => entry > 0).map(({ number }) => number)).toEqual([2, 3])
})

test('a partly covered piece is labelled and picked where it shows', () => {
  const seen = drawFlatView(bin, 'top', 1)
  expect(seen[1].clear).toEqual({ x: 100, y: 0, width: 100, height: 100 })
  expect([50, 150, 250].map((x) => pieceAt(seen, { x, y: 50 })?.number)).toEqual([3, 2, undefined])
  expect(floorPointOf({ x: 100, y: 25 }, bin.type, 0.5)).toEqual({ x: 150, y: 200 })
})

test('a stacked load is described by its volume, its tiers and the side that is up', () => {
  expect(new Wording(shipment).loadOf(bin).slice(0, 2)).toEqual(['Volume 28%', 'Floor 50%'])
  expect(fullness(bin)).toBe(4.5 / 16)
  expect(bin.pieces.map((piece, entry) => describeStance(piece, tiersOf(bin)[entry]))).toEqual([
    ['on the floor'],
    ['on the floor'],
    ['tier 2', 'width up'],
  ])
})
