import { expect, it } from 'vitest'
import { drawFillBars, drawFloor, labelOf } from './drawing'
import { Evaluator } from '../evaluation/evaluate'
import { binOf, shipmentOf } from '../testing/shipments'

const reportOf = (type, items, bin) =>
  new Evaluator(shipmentOf([{ id: 'Bin', cost: 1, ...type }], items)).evaluate([bin]).bins[0]
const inFrontLeftCorner = (floor) =>
  reportOf(floor, [{ id: 'A', width: 1, length: 2 }], { type: 'Bin', items: [{ id: 'A', x: 0, y: 0 }] })

it('draws a long floor from above with its front on the left, so its left wall is at the bottom', () => {
  expect(drawFloor(inFrontLeftCorner({ width: 4, length: 10 }), 100, 100)).toMatchObject({
    width: 100,
    height: 40,
    lengthwise: true,
    pieces: [{ number: 1, x: 0, y: 30, width: 20, height: 10 }],
    centreOfGravity: { x: 10, y: 35 },
    balancePoint: { x: 50, y: 20 },
  })
})

it('draws a wide floor with its front at the top, within the height given', () => {
  expect(drawFloor(inFrontLeftCorner({ width: 10, length: 4 }), 100, 20)).toMatchObject({
    width: 50,
    height: 20,
    lengthwise: false,
    pieces: [{ x: 0, y: 0, width: 5, height: 10 }],
    centreOfGravity: { x: 2.5, y: 5 },
  })
})

it('draws a bar for each limit, even one of 0', () => {
  const bin = reportOf(
    { capacity: 10, spaceCapacity: 0 },
    [{ id: 'A', quantity: 2, weight: 3 }],
    binOf('Bin', 'A', 'A'),
  )
  expect(drawFillBars(bin, 100, 8, 0)).toMatchObject([
    {
      measure: 'weight',
      used: 6,
      pieces: [
        { x: 0, width: 30 },
        { x: 30, width: 30 },
      ],
    },
    { measure: 'space', used: 0, pieces: [{ width: 0 }, { width: 0 }] },
  ])
})

it('gives a run of narrow pieces of one item one box', () => {
  const items = [
    { id: 'thin', weight: 1, quantity: 3 },
    { id: 'wide', weight: 3, quantity: 2 },
  ]
  const bin = { type: 'Bin', items: ['thin', 'thin', 'thin', 'wide', 'wide'].map((id) => ({ id })) }
  const [{ pieces }] = drawFillBars(reportOf({ capacity: 10 }, items, bin), 100, 8, 20)
  expect(pieces.map((drawn) => [labelOf(drawn), drawn.x, drawn.width])).toEqual([
    ['1–3', 0, 30],
    ['4', 30, 30],
    ['5', 60, 30],
  ])
})
