import { expect, test } from 'vitest'
import type { Shipment } from '@shared/model/shipment'
import { shipmentOf, solve } from '../testing/in-process'

const container = { width: 2352, length: 12_032, doorWidth: 2340 }
const binTypes = [
  { id: 'Standard', ...container, height: 2393, doorHeight: 2274, cost: 1 },
  { id: 'High cube', ...container, height: 2698, doorHeight: 2577, cost: 2 },
]
const crate = { id: 'Crate', width: 2000, length: 2500, height: 2350 }
const cheapest = async (parts: Partial<Shipment>) =>
  (await solve(shipmentOf({ version: 3, binTypes, ...parts }), { iterations: 10 })).plans[0]

test.each([2, 3] as const)(
  'in %iD, a crate that is too tall for the door goes in the high cube',
  async (dimensions) => {
    expect(await cheapest({ dimensions, items: [crate] })).toMatchObject({ cost: 2, costBound: 2 })
  },
)

test('a crate that may be tipped goes in on its side', async () => {
  const { bins } = await cheapest({ dimensions: 3, items: [{ ...crate, height: 2300, up: ['height', 'width'] }] })
  expect(bins).toMatchObject([{ type: 'Standard', items: [{ up: 'width' }] }])
})

test.each([2, 3] as const)('in %iD, pieces that are too wide for the door go lengthwise', async (dimensions) => {
  const items = [{ id: 'Beam', width: 2345, length: 1000, height: 2000, quantity: 10 }]
  const { cost, bins } = await cheapest({ dimensions, items })
  expect([cost, bins[0].items.every(({ rotated }) => rotated)]).toEqual([1, true])
})

test('a crate that passes no door is named', async () => {
  await expect(cheapest({ dimensions: 3, items: [{ ...crate, height: 2600 }] })).rejects.toMatchObject({
    problems: [{ message: expect.stringContaining('High cube: it is 2,600 high, and the door is 2,577') }],
  })
})
