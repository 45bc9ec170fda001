import { expect, test } from 'vitest'
import { sumOf } from '../basics/numbers'
import { shipmentProblems } from '../validation/shipment-problems'
import { FAMILIES, generateFloorInstance } from './floor-families'
import { generateLineInstance } from './line-classes'

test.each([
  [0, 0],
  [1, 200],
  [2, 200],
  [3, 150],
] as const)('class %i follows its recipe', (kind, optionalCount) => {
  const shipment = generateLineInstance({ class: kind, items: 200, sizes: 3, bins: 'B', compulsory: 25, seed: 1 })
  const { items, binTypes } = shipment
  expect(shipmentProblems(shipment)).toEqual([])
  expect(items.filter(({ optional }) => optional)).toHaveLength(optionalCount)
  expect(
    items.every(
      ({ weight = 0, due = 0, profit = weight }) =>
        weight >= 50 &&
        weight <= 100 &&
        +due > 100 &&
        +due <= 1200 &&
        profit >= weight / 2 &&
        profit <= (kind === 1 ? 3 : 4) * weight,
    ),
  ).toBe(true)
  expect(binTypes.map(({ arrival }) => arrival)).toEqual([2000, 1500, 1000, 500, 100])
  expect(binTypes[0]).toMatchObject({
    capacity: 60,
    cost: 60,
    count: Math.ceil(sumOf(items, ({ weight = 0 }) => weight) / 60),
  })
})

test('the families are numbered as published', () => {
  expect(FAMILIES).toHaveLength(18)
  expect([5, 9, 14, 18].map((family) => Object.values(FAMILIES[family - 1]).join(' '))).toEqual([
    '20 3 narrow imbalance',
    '50 3 square lateness',
    '100 5 narrow lateness',
    '200 10 mixture imbalance',
  ])
})

test('narrow items average 20 + 40 × 2/7 wide and 20 + 40 × 5/7 long, and a seed repeats them', () => {
  const items = [1, 2, 3, 4, 5].flatMap((seed) => generateFloorInstance(14, seed).items)
  expect(Math.abs(sumOf(items, ({ width = 0 }) => width) / 500 - 31.4)).toBeLessThan(1)
  expect(Math.abs(sumOf(items, ({ length = 0 }) => length) / 500 - 48.6)).toBeLessThan(1)
  expect(items.filter(({ optional }) => optional)).toHaveLength(100)
  expect(generateFloorInstance(14, 1).items).toEqual(items.slice(0, 100))
})
