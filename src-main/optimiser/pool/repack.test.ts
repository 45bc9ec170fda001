import { Evaluator } from '@shared/evaluation/evaluate'
import type { BinType, Item } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { inProcessWorker } from '../processes/in-process-worker'
import { shipmentOf } from '../testing/in-process'
import { repackBin } from './repack'

/** The pieces are 100 square, and the floor takes three in single file. */
async function repack(pieces: Item[], type: Partial<BinType> = {}) {
  const shipment = shipmentOf({
    version: 2,
    dimensions: 2,
    binTypes: [{ id: 'T', cost: 1, width: 100, length: 300, ...type }],
    items: pieces.map((item) => ({ width: 100, length: 100, weight: 1, ...item })),
  })
  const bin = await repackBin(
    shipment,
    { type: 'T', items: pieces.map(({ id }) => ({ id })) },
    ['cost'],
    inProcessWorker,
  )
  expect(new Evaluator(shipment).evaluate([bin]).faults).toEqual([])
  return bin.items.map(({ id }) => id)
}
const axles = [0, 300].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))

test('a repacked load keeps its stops and its axle limits', async () => {
  expect(
    await repack([
      { id: 'a', stop: 1 },
      { id: 'c', stop: 3 },
      { id: 'b', stop: 2 },
    ]),
  ).toEqual(['c', 'b', 'a'])
  expect((await repack([{ id: 'lead', weight: 50 }, { id: 'a' }, { id: 'b' }], { axles }))[1]).toBe('lead')
})

test('a stacked load is repacked within its limits, or names them', async () => {
  const repackTower = (fields: Partial<Item>) => {
    const items = [
      { id: 'glass', maxLoad: 0 },
      { id: 'crate', ...fields },
    ]
    const shipment = shipmentOf({
      version: 2,
      dimensions: 3,
      binTypes: [{ id: 'T', cost: 1, width: 100, length: 100, height: 200 }],
      items: items.map((item) => ({ width: 100, length: 100, height: 100, weight: 1, ...item })),
    })
    return repackBin(shipment, { type: 'T', items: items.map(({ id }) => ({ id })) }, ['cost'], inProcessWorker)
  }
  expect((await repackTower({})).items).toMatchObject([{ id: 'crate' }, { id: 'glass', z: 100 }])
  await expect(repackTower({ maxLoad: 0 })).rejects.toThrow('keeps the rule for stacking')
})

test.each<[Item[], Partial<BinType>, string]>([
  [[{ id: 'a', needs: ['chilled'] }], {}, 'a cannot go in, as it needs chilled'],
  [[{ id: 'a' }, { id: 'b' }], { capacity: 1 }, 'the load weighs 2, and the limit is 1'],
  [[{ id: 'a' }, { id: 'b' }], { width: 150, length: 150 }, 'no layout was found for it'],
  [
    [
      { id: 'lead', weight: 50, stop: 2 },
      { id: 'a', length: 200, stop: 1 },
    ],
    { axles },
    'keeps the rule for axle loads',
  ],
])('a load that cannot be repacked says why (%#)', async (pieces, type, why) => {
  await expect(repack(pieces, type)).rejects.toThrow(why)
})
