import type { PdfOptions, PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult, type PlanBin } from '@shared/model/plan'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readWorkbook } from '../import/workbook'
import { shipmentOf } from '../optimiser/testing/in-process'
import { exportPlan } from './export-plan'
import { pdfPages, readPdf } from './testing/read-pdf'

/** The pieces stand in a row, so many to a truck, and one more stays behind. */
function exported(
  format: PlanFormat,
  ids: string[],
  options: Partial<PdfOptions> = {},
  perTruck = 200,
  damage = (bins: PlanBin[]) => bins,
) {
  const shipment = shipmentOf({
    dimensions: 2,
    binTypes: [{ id: 'Truck', width: 2, length: 200, cost: 7, arrival: 5 }],
    items: [
      ...ids.map((id) => ({ id, width: 1, length: 1, weight: 2, due: 3 })),
      { id: 'WAITS', width: 1, length: 1, optional: true, profit: 1 },
    ],
  })
  const bins = Array.from({ length: Math.ceil(ids.length / perTruck) }, (_, truck) => ({
    type: 'Truck',
    items: ids.slice(truck * perTruck, (truck + 1) * perTruck).map((id, y) => ({ id, x: 0, y, rotated: false })),
  }))
  const plan = new Evaluator(shipment).toPlan(bins, 7)
  return exportPlan(format, {
    shipment,
    result: toResult(['cost', 'lateness'], [{ ...plan, bins: damage(bins) }]),
    planIndex: 0,
    options: { paper: 'A4', ...options },
  })
}

const numbered = (count: number) => Array.from({ length: count }, (_, at) => `P-${1000 + at}`)

describe('the PDF', () => {
  test('a label wraps a long id within the margins and loses none of it', async () => {
    const [page] = (await readPdf((await exported('labels', ['Ж'.repeat(400)])).bytes)).pages
    expect(page.text.match(/Ж/g)).toHaveLength(400)
    for (const { right } of page.fragments) expect(right).toBeLessThan(page.width / 2)
  })

  test('prints Latin, Greek, Cyrillic, Chinese and Japanese, and warns of what it cannot', async () => {
    const ids = ['Größe-ł', 'Παλέτα', 'Ящик', '托盘', 'パレット荷物']
    const { bytes, warnings } = await exported('pdf', [...ids, 'x한'])
    const text = (await pdfPages(bytes)).join()
    for (const id of ids) expect(text).toContain(id)
    expect(warnings).toEqual([expect.stringContaining('한 (U+D55C)')])
  })

  test('has the chosen vehicles, the company and the notes', async () => {
    const text = (
      await pdfPages(
        (await exported('pdf', numbered(6), { bins: [2], company: 'Acme', notes: 'Gate 4\nNo stacking' }, 2)).bytes,
      )
    ).join()
    expect(text.match(/Vehicle \d of 3/g)).toEqual(['Vehicle 2 of 3'])
    expect(text).toMatch(/Acme.*Gate 4 No stacking/)
  })

  test('labels go ten to a sheet', async () => {
    const pages = await pdfPages((await exported('labels', numbered(12), {}, 7)).bytes)
    expect(pages.map((text) => text.match(/P-\d+/g)!.length)).toEqual([10, 2])
    expect(pages[1]).toContain('Vehicle 2 No. 5')
  })
})

test.each(['pdf', 'labels', 'csv', 'xlsx'] as const)('%s refuses a plan that is not feasible', async (format) => {
  await expect(exported(format, ['a', 'b'], {}, 1, (bins) => bins.slice(1))).rejects.toThrow('a must go')
})

test('text that looks like a formula stays text in CSV and XLSX', async () => {
  const ids = ['=1+1', '@SUM(A1)', '007']
  const csv = Buffer.from((await exported('csv', ids)).bytes)
    .toString()
    .trim()
    .split('\r\n')
  expect(csv.slice(1).map((line) => line.split(',')[4])).toEqual([`"'=1+1"`, `"'@SUM(A1)"`, '007', 'WAITS'])
  const { bytes } = await exported('xlsx', ids)
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>')
  const [pieces] = await readWorkbook('plan.xlsx', bytes)
  expect(pieces.rows.slice(1).map((row) => [row[0], row[4]])).toEqual([
    [1, '=1+1'],
    [1, '@SUM(A1)'],
    [1, '007'],
    ['', 'WAITS'],
  ])
})
