import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import type { Item } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { shipmentOf, solve } from '../testing/in-process'

describe.each([
  [1, 'lp'],
  [1, 'random'],
  [2, 'lp'],
  [2, 'random'],
] as const)('in %iD from the %s start', (dimensions, start) => {
  const sized = (size: number) => (dimensions === 1 ? { weight: size } : { width: size, length: 10 })
  const limit = dimensions === 1 ? { capacity: 10 } : { width: 10, length: 10 }
  async function cheapestWith(...optional: Item[]) {
    const shipment = shipmentOf({
      dimensions,
      binTypes: [{ id: 'Van', cost: 100, count: 4, ...limit }],
      items: [{ id: 'must', ...sized(6) }, ...optional.map((item) => ({ ...item, optional: true }))],
    })
    const nsga2 = { ...NSGA2_DEFAULTS, population: 40, generations: 40, start }
    return (await solve(shipment, { engine: 'nsga2', objectives: ['cost'], nsga2 })).plans[0]
  }

  test('a piece that is not worth another bin stays behind, and one that rides free goes', async () => {
    const plan = await cheapestWith({ id: 'poor', profit: 70, ...sized(6) }, { id: 'free', profit: 9, ...sized(4) })
    expect(plan).toMatchObject({ cost: 170, unpacked: [{ id: 'poor', quantity: 1 }] })
  })

  test('pieces that fit no bin stay behind, however many and however valuable', async () => {
    const plan = await cheapestWith({ id: 'huge', quantity: 200, profit: 1000, ...sized(11) })
    expect(plan).toMatchObject({ cost: 200_100, unpacked: [{ id: 'huge', quantity: 200 }] })
  })
})
