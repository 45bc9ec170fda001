import { Evaluator } from '@shared/evaluation/evaluate'
import { overlap } from '@shared/model/floor'
import { shipmentOf } from '@shared/testing/shipments'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { gapsOf, largestGap } from './gaps'

function gapsBetween(boxes, least, width = 244) {
  const items = boxes.map(({ width, length }, index) => ({ id: `P${index}`, width, length }))
  const evaluator = new Evaluator(shipmentOf([{ id: 'T', cost: 1, width, length: 1360 }], items))
  const placements = boxes.map(({ x, y }, index) => ({ id: `P${index}`, x, y }))
  return gapsOf(evaluator.evaluate([{ type: 'T', items: placements }]).bins[0], least)
}

const box = (x, y, width, length) => ({ x, y, width, length })

test.each([
  ['mm', 150],
  ['Metres', 0.15],
  ['in', 150 / 25.4],
  ['kg', undefined],
  ['cubits', undefined],
  [undefined, undefined],
])('15 cm in %s is %s', (length, expected) => {
  expect(largestGap(shipmentOf([], [], { units: { length } }))).toBe(expected)
})

test('a slit along the wall, exactly 15 cm and the floor behind the load are no gaps', () => {
  expect(gapsBetween([box(0, 0, 240, 120), box(0, 135, 229, 120)], 15)).toEqual([])
})

test('the room before a load and beside its last row are gaps', () => {
  expect(gapsBetween([box(0, 16, 240, 120), box(0, 136, 80, 120)], 15)).toEqual([
    box(0, 0, 244, 16),
    box(80, 136, 164, 120),
  ])
})

test('gaps are free and separate, and leave no larger free square unmarked', () => {
  const [place, size] = [fc.nat(9), fc.integer({ min: 1, max: 5 })]
  const boxes = fc.array(fc.tuple(place, place, size, size), { minLength: 1, maxLength: 10 })
  const property = fc.property(boxes, (tuples) => {
    const pieces = tuples.map((tuple) => box(...tuple))
    const gaps = gapsBetween(pieces, 2, 14)
    const all = [...pieces, ...gaps]
    for (const gap of gaps) {
      expect(Math.min(gap.width, gap.length)).toBeGreaterThan(2)
      expect(all.filter((other) => overlap(gap, other))).toEqual([gap])
    }
    const end = Math.max(...pieces.map(({ y, length }) => y + length))
    for (let x = 0; x + 3 <= 14; x++)
      for (let y = 0; y + 3 <= end; y++) expect(all.some((other) => overlap(box(x, y, 3, 3), other))).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
