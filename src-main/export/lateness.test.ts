import type { LatenessMeasure } from '@shared/model/shipment'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { expect, test } from 'vitest'
import { print } from './testing/print'

function printBy(lateness: LatenessMeasure, penalty: number, dockCopy = false) {
  const fleet = [
    { id: 'Fast', capacity: 9, cost: 30, arrival: '2026-03-06T08:00' },
    { id: 'Slow', capacity: 9, cost: 10, arrival: '2026-03-06T18:00' },
  ]
  const items = [
    { id: 'a', order: 'SO-1', quantity: 2, weight: 1, due: '2026-03-06T12:00', penalty },
    { id: 'b', order: 'SO-2', weight: 1, deadline: '2026-03-07T12:00' },
  ]
  const loads = ['Slow', 'Fast'].map((type) => [binOf(type, 'a', 'a', 'b')])
  return print(shipmentOf(fleet, items, { version: 3, lateness }), loads, { dockCopy })
}

test.each([
  ['worst', 'Lateness 6 h', 'Lateness (hours)', '6 h less late'],
  ['orders', 'Late orders 1', 'Late orders', '1 fewer late order'],
  ['total', 'Total delay 12 h', 'Total delay (hours)', '12 h less delay in total'],
] as const)('the summary follows the measure %s, and gives all three figures', async (measure, ...texts) => {
  const { text } = await printBy(measure, 1)
  for (const part of texts) expect(text).toContain(part)
  expect(text).toContain('1 of 2 orders on time. The worst delay is 6 h, and the delays of all pieces add up to 12 h.')
  expect(text).toContain('deadline 7 Mar 2026')
})

test('a weighted figure says so, and stays off the dock copy', async () => {
  expect((await printBy('orders', 777)).text).toContain('Weighted late orders 777')
  const { text } = await printBy('orders', 777, true)
  expect(text).toContain('Late orders 1')
  expect(text).not.toMatch(/777|eighted|Penalty/)
})
