import type { PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Pallet } from '@shared/model/pallet'
import { toResult } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { palletised } from '@shared/pallets/palletised'
import { parseShipment } from '@shared/validation/shipment-problems'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { inProcessWorker } from '../optimiser/processes/in-process-worker'
import { settingsFor } from '../optimiser/testing/in-process'
import { buildPallets } from '../palletiser/build-pallets'
import { cartonOrders, cartonShipmentOf } from '../palletiser/testing/carton-orders'
import type { PlanExport } from './content/request'
import { exportPlan } from './export-plan'
import { resultJson, shipmentJson } from './json'
import { planTables } from './plan-tables'
import { print } from './testing/print'
import { readPdf } from './testing/read-pdf'

const CARTON = { width: 400, length: 600, height: 400, weight: 10, order: 'SO-1', due: 10 }
const source = cartonShipmentOf([
  { ...CARTON, id: 'OAT', name: 'Oat drink', quantity: 38 },
  { ...CARTON, id: 'TEA', name: 'Tea', quantity: 1, up: ['height', 'length'] },
  { ...CARTON, id: 'WAITS', quantity: 1, optional: true, profit: 1 },
  { id: 'Crate', pallet: undefined, width: 800, length: 1200, height: 900 },
])
const oats = (count: number) =>
  Array.from({ length: count }, (_, at) => ({
    id: 'OAT',
    x: 400 * (at % 2),
    y: 600 * ((at >> 1) % 2),
    z: 400 * (at >> 2),
  }))
const pallets: Pallet[] = [
  ...['P1', 'P2', 'P3'].map((id) => ({ id, type: 'EUR', items: oats(12) })),
  { id: 'P4', type: 'EUR', items: [...oats(2), { id: 'TEA', x: 0, y: 0, z: 400, up: 'length' }] },
  { id: 'P5', type: 'EUR', items: [{ id: 'WAITS', x: 0, y: 0, z: 0 }] },
]
const shipment = palletised(source, pallets)
const inRow = (...ids: string[]) => ({ type: 'Express', items: ids.map((id, at) => ({ id, x: 0, y: 1200 * at })) })
const bins = [inRow('P1', 'P2'), inRow('P3', 'P4'), inRow('Crate')]
const plan = new Evaluator(shipment).toPlan(bins, 4501)
const result = toResult(['cost', 'lateness'], [plan], pallets)

const exported = async (format: PlanFormat, options: Partial<PlanExport['options']> = {}) =>
  (await exportPlan(format, { shipment, result, planIndex: 0, asCsv: true, options: { paper: 'A4', ...options } }))
    .bytes
const rowsOf = async (...request: Parameters<typeof exported>) =>
  Papa.parse<Record<string, string>>(Buffer.from(await exported(...request)).toString(), {
    header: true,
    skipEmptyLines: true,
  }).data
const sheetsIn = (bookmarks: string[]) => bookmarks.filter((title) => /^Pallets? P/.test(title))

describe('the PDF', () => {
  test('says the build back, and has a sheet for each different pallet that is loaded', async () => {
    const { pages, text, bookmarks } = await print(shipment, [bins], { bound: 4501 })
    expect(pages[0].text).toContain('40 cartons make 5 pallets: 3 full, 1 mixed, 1 part-filled.')
    expect(pages[0].text).toContain('proved cheapest for these pallets')
    expect(text).toContain('2 × Oat drink and 1 × Tea')
    expect(sheetsIn(bookmarks)).toEqual(['Pallets P1–P3', 'Pallet P4'])
    const [full, mixed] = pages.slice(-2).map((page) => page.text)
    for (const words of [
      'build × 3',
      'Vehicle 1: P1, P2 · Vehicle 2: P3',
      '12 × 36 OAT',
      'Layers 1–3',
      '4 × A per layer',
    ])
      expect(full).toContain(words)
    expect(mixed).toMatch(/Layer 1 A A FRONT 2 × A Layer 2 B\*\* FRONT 1 × B\*\* on end/)
  })

  test('draws the front of a pallet nearest the reader', async () => {
    const { fragments } = (await readPdf(await exported('pdf'))).pages.at(-1)!
    const [title, mark, front] = ['Layer 2', 'B**', 'FRONT'].map((text) =>
      fragments.findLast((own) => own.text === text)!,
    )
    expect(mark.bottom - front.bottom).toBeLessThan((title.bottom - front.bottom) / 3)
    expect(mark.left).toBeGreaterThan(front.right)
  })

  test('has the sheets of the chosen vehicles, none, or nothing else', async () => {
    const bookmarks = async (options: Partial<PlanExport['options']>) =>
      (await readPdf(await exported('pdf', options))).bookmarks
    expect(sheetsIn(await bookmarks({ bins: [1] }))).toEqual(['Pallets P1, P2'])
    expect((await bookmarks({ buildSheets: 'without' })).join()).not.toContain('Pallet')
    expect(await bookmarks({ buildSheets: 'only', bins: [2] })).toEqual(['Pallets to build', 'Pallet P3', 'Pallet P4'])
    await expect(exported('pdf', { buildSheets: 'only', bins: [3] })).rejects.toThrow(
      'the chosen vehicles carry no pallet',
    )
  })

  test('keeps a pallet of many items to two pages, and its label whole', async () => {
    const built = await buildPallets({
      shipment: cartonOrders(3, 70, 40, 1),
      settings: settingsFor({ iterations: 1 }),
      spawnWorker: inProcessWorker,
    })
    const loads = [inRow(...built.pallets!.map(({ id }) => id))]
    const { pages } = await print(built, [loads], { paper: 'Letter', buildSheets: 'only' })
    expect(pages.length).toBeLessThanOrEqual(1 + 2 * built.pallets!.length)
    const own = toResult(['cost'], [new Evaluator(built).toPlan(loads, 0)])
    const labels = await exportPlan('labels', { shipment: built, result: own, planIndex: 0, options: { paper: 'A4' } })
    const words = (await readPdf(labels.bytes)).text.split(' ')
    expect(words).toEqual(expect.arrayContaining(built.cartons!.map(({ id }) => id)))
  })

  test('labels a pallet with its contents', async () => {
    const { text } = await readPdf(await exported('labels'))
    expect(text).toContain('P1 12 × OAT · Oat drink')
    expect(text).toMatch(/P4: 3 cartons of 2 items 2 × OAT\s+Oat drink 1 × TEA\s+Tea/)
  })

  test.each([
    ['pallets', 800],
    ['cartons', 200],
  ])('shows a load of %s from the door, if its type gives one', async (_, width) => {
    const crates = (door: object): Shipment => ({
      ...source,
      dimensions: 3,
      palletTypes: undefined,
      binTypes: [{ ...source.binTypes[0], ...door }],
      items: [{ id: 'Crate', width, length: 1.5 * width, height: 900 }],
    })
    const { text } = await print(crates({ doorWidth: 2340, doorHeight: 2274 }), [[inRow('Crate')]])
    expect(text).toContain('From the door Door 2,340 mm wide, 2,274 mm high, dashed.')
    expect((await print(crates({}), [[inRow('Crate')]])).text).not.toContain('From the door')
  })
})

describe('the tables', () => {
  test('the CSV ends with what each pallet holds, or has a row for each carton', async () => {
    const pieces = await rowsOf('csv')
    expect(pieces.slice(2).map((row) => Object.values(row).slice(-3))).toEqual([
      ['EUR', '12', '12 × OAT'],
      ['EUR', '3', '2 × OAT, 1 × TEA'],
      ['', '', ''],
      ['EUR', '1', '1 × WAITS'],
    ])
    const cartons = await rowsOf('csv', { byCarton: true })
    expect(cartons).toHaveLength(40)
    expect(cartons.slice(-2)).toMatchObject([
      { pallet: 'P4', vehicle: '2', carton: '3', layer: '2', id: 'TEA', 'z (mm)': '400', up: 'length' },
      { pallet: 'P5', vehicle: 'left behind', id: 'WAITS' },
    ])
  })

  test('the workbook ends with the pallets, their contents and their cartons', () => {
    const tables = planTables(new Evaluator(shipment), plan, ['cost']).slice(-3)
    expect(tables.map(({ name, rows }) => `${name} ${rows.length - 1}`)).toEqual([
      'Pallets 5',
      'Pallet contents 6',
      'Cartons 40',
    ])
    expect(tables[0].rows[3]).toEqual(['P3', 2, 'SO-1', 'EUR', 'full', 'P1', 12, 1, 800, 1200, 1344, 145])
    expect(tables[1].rows[4]).toEqual(['P4', 2, 'SO-1', 'OAT', 'Oat drink', 2, 20, 10])
  })

  test('bookings count pallets as pieces, and name the goods on them', async () => {
    expect((await rowsOf('bookings'))[0]).toMatchObject({
      names: 'Oat drink',
      pieces: '2',
      'weight (kg)': '290',
      'sizes (mm)': '2 of 1200 × 800 × 1344',
      'cartons on pallets': '24',
    })
    expect((await rowsOf('late-orders'))[0].names).toBe('Oat drink, Tea')
  })

  test('the JSON has the pallets, and the shipment its cartons again', () => {
    expect(JSON.parse([...resultJson(result)].join('')).pallets).toEqual(pallets)
    const file = parseShipment(JSON.parse(shipmentJson(shipment)))
    expect(file.items.map(({ id }) => id)).toEqual(['Crate', 'OAT', 'TEA', 'WAITS'])
    expect(file.pallets).toEqual(pallets)
  })
})
