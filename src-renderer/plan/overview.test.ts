import { Evaluator } from '@shared/evaluation/evaluate'
import { Colouring } from '@shared/presentation/colouring'
import { loadedWith, RIGID } from '@shared/testing/axles'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { expect, it } from 'vitest'
import { drawThumbnail, overviewLayout } from './overview'

it.each([1, 4, 12, 25])('has %d vehicles in view at once in a small window', (count) => {
  for (const length of [200, 1360]) {
    const bins = Array(count).fill(loadedWith({ ...RIGID, length }, { weight: 1, y: 50 }))
    const { columns, rowHeight, roomFor } = overviewLayout(bins, 1248, 480)
    expect(Math.ceil(count / columns) * rowHeight).toBeLessThanOrEqual(480)
    expect(roomFor(bins[0]).height).toBeGreaterThanOrEqual(30)
  }
})

it('draws thousands of pieces as one path for each group', () => {
  const items = [1, 2].map((stop) => ({ id: `S${stop}`, stop, weight: 1, quantity: 2500 }))
  const evaluator = new Evaluator(shipmentOf([{ id: 'Hold', cost: 1, capacity: 10_000 }], items, { version: 2 }))
  const [bin] = evaluator.evaluate([binOf('Hold', ...Array(2500).fill('S2'), ...Array(2500).fill('S1'))]).bins
  const { groups } = drawThumbnail(bin, 200, 20, new Colouring('stop', items))
  expect([...groups].map(([{ label }, path]) => [label, path])).toEqual([
    ['Stop 2', 'M0.0 0.0h50.0v20.0h-50.0z'],
    ['Stop 1', 'M50.0 0.0h50.0v20.0h-50.0z'],
  ])
})
