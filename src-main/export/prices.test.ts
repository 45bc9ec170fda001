import type { PdfOptions, PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult } from '@shared/model/plan'
import { PRICED_BINS, PRICED_DAY } from '@shared/testing/priced-day'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { expect, test } from 'vitest'
import { readWorkbook } from '../import/workbook'
import { exportPlan } from './export-plan'
import { pdfPages } from './testing/read-pdf'

const INVOICE = '480 kg, billed as 499 kg at 0.4377, plus 10.5% fuel'

async function exported(
  format: PlanFormat,
  options: Partial<PdfOptions> = {},
  shipment = PRICED_DAY,
  bins = PRICED_BINS,
) {
  const result = toResult(['cost', 'lateness'], [new Evaluator(shipment).toPlan(bins)])
  return (await exportPlan(format, { shipment, result, planIndex: 0, options: { paper: 'A4', ...options } })).bytes
}

const sheetsOf = async (...args: Parameters<typeof exported>) => readWorkbook('plan.xlsx', await exported(...args))
const textOf = async (...args: Parameters<typeof exported>) =>
  (await pdfPages(await exported(...args))).join(' ').replace(/\s+/g, ' ')

test('the PDF lists part loads with their prices, and only the truck has a sheet', async () => {
  const text = await textOf('pdf')
  for (const part of [
    '1 truck, 1 consignment, 3 parcels',
    'Groupage: 1 consignment for €241.35',
    INVOICE,
    'plus 1 further stop at €45',
  ])
    expect(text).toContain(part)
  expect(text.match(/Loaded by/g)).toHaveLength(1)
})

test('500 consignments take a few pages', async () => {
  const shipment = { ...PRICED_DAY, items: [{ ...PRICED_DAY.items[2], quantity: 500 }] }
  const pages = await pdfPages(await exported('pdf', {}, shipment, Array(500).fill(binOf('Groupage', 'C'))))
  expect(pages.length).toBeLessThan(20)
})

test('no dock copy has a price', async () => {
  const filesOf = async (options: Partial<PdfOptions>) => [
    await textOf('pdf', options),
    new TextDecoder().decode(await exported('csv', options)),
    JSON.stringify(await sheetsOf('xlsx', options)),
    JSON.stringify(await sheetsOf('bookings', options)),
  ]
  const price = /€|0\.4377|241\.3|820|7\.35|13\.9|fuel|price/i
  for (const file of await filesOf({})) expect(file).toMatch(price)
  for (const file of await filesOf({ dockCopy: true })) expect(file).not.toMatch(price)
})

test('the tables give the price’s parts after their other columns, and each adds up to the plan’s cost', async () => {
  const [pieces, vehicles] = await sheetsOf('xlsx')
  const [dockPieces] = await sheetsOf('xlsx', { dockCopy: true })
  const sum = (rows: unknown[][], column: number) =>
    rows.slice(1).reduce((total, row) => total + Number(row[column] ?? 0), 0)
  const { cost } = new Evaluator(PRICED_DAY).evaluate(PRICED_BINS)
  expect(pieces.rows[0].indexOf('price (€)')).toBe(dockPieces.rows[0].length)
  expect(sum(pieces.rows, dockPieces.rows[0].length)).toBeCloseTo(cost, 6)
  expect(sum(vehicles.rows, 7)).toBeCloseTo(cost, 6)
  expect(vehicles.rows[1].slice(-5)).toEqual([218.4123, 22.9332915, 0, 0, INVOICE])
  expect(vehicles.rows[2].slice(-5, -1)).toEqual([820, 0, 45, 150])
})

test('each carrier has a booking list, with a row for each parcel', async () => {
  const sheets = await sheetsOf('bookings')
  expect(sheets.map(({ name, rows }) => [name, rows.length - 1])).toEqual([
    ['Groupage', 1],
    ['Haulier', 1],
    ['Post', 3],
  ])
  expect(sheets[0].rows[1].slice(-4)).toEqual([18, 20, 241.35, INVOICE])
  expect(sheets[2].rows.slice(1).map((row) => [row[1], row.at(-2)])).toEqual([
    ['3-P1', 7.35],
    ['3-P2', 7.35],
    ['3-P3', 13.9],
  ])
  expect((await sheetsOf('bookings', { bins: [3] })).map(({ name }) => name)).toEqual(['Post'])
})

test('carriers get sheet names that Excel accepts', async () => {
  const ids = ['A/B', 'a:b', 'x'.repeat(40), 'x'.repeat(41)]
  const shipment = shipmentOf(
    ids.map((id) => ({ id, cost: 1, capacity: 1 })),
    [{ id: 'I', quantity: 4 }],
  )
  const sheets = await sheetsOf(
    'bookings',
    {},
    shipment,
    ids.map((id) => binOf(id, 'I')),
  )
  expect(sheets.map(({ name }) => name)).toEqual(['A B', 'a b 2', 'x'.repeat(31), `${'x'.repeat(29)} 2`])
})
