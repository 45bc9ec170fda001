import type { PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult } from '@shared/model/plan'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { expect, test } from 'vitest'
import { readWorkbook } from '../import/workbook'
import { exportPlan } from './export-plan'

const shipment = shipmentOf(
  [
    { id: 'Early', cost: 1, capacity: 9, arrival: '2027-03-09T08:00' },
    { id: 'Late', cost: 1, capacity: 9, arrival: '2027-03-09T18:00' },
  ],
  [
    { id: 'A', name: 'Milk', order: 'SO-1', quantity: 2, due: '2027-03-09T12:00', penalty: 777 },
    { id: 'B', order: 'SO-1', due: '2027-03-09T07:30' },
    { id: 'C', order: 'SO-2', due: '2027-03-09T18:00' },
    { id: '=D', due: '2027-03-07T08:00' },
  ],
  { version: 3, lateness: 'orders' },
)

async function exported(format: PlanFormat, dockCopy = false) {
  const plan = new Evaluator(shipment).toPlan([binOf('Early', 'A', 'B', '=D'), binOf('Late', 'A', 'C')])
  const result = toResult(['cost', 'lateness'], [plan])
  return (await exportPlan(format, { shipment, result, planIndex: 0, options: { paper: 'A4', dockCopy } })).bytes
}

test('the list has a row for each late order, with the arrival of its last late piece', async () => {
  expect(new TextDecoder().decode(await exported('late-orders')).split('\r\n')).toEqual([
    'order,due,new arrival,delay (hours),late pieces,pieces,late items,names,vehicles',
    `"'=D",2027-03-07 08:00,2027-03-09 08:00,48,1,1,"'=D",,1`,
    'SO-1,2027-03-09 07:30,2027-03-09 18:00,6,2,3,"B, A",Milk,"1, 2"',
    '',
  ])
})

test('the workbook ends with that list, and its dock copy gives away no fine', async () => {
  const sheetsOf = async (dockCopy: boolean) => readWorkbook('plan.xlsx', await exported('xlsx', dockCopy))
  const [full, dock] = [await sheetsOf(false), await sheetsOf(true)]
  expect(full.map(({ name }) => name)).toEqual(['Pieces', 'Vehicles', 'Summary', 'Late orders'])
  expect(full[2].rows).toEqual(
    expect.arrayContaining([
      ['Lateness', 48],
      ['Late orders', 2],
      ['Weighted late orders', 778],
    ]),
  )
  expect(dock[3].rows.map(([order]) => order)).toEqual(['order', '=D', 'SO-1'])
  expect(JSON.stringify(dock)).not.toMatch(/77[78]|Weighted/)
})
