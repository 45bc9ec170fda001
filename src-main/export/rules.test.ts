import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult } from '@shared/model/plan'
import { binOf, shipmentOf } from '@shared/testing/shipments'
import { describe, expect, test } from 'vitest'
import { readWorkbook } from '../import/workbook'
import { exportPlan } from './export-plan'
import { print } from './testing/print'
import { readPdf } from './testing/read-pdf'

const AXLES = [
  { id: 'steer', position: 0, empty: 3000, max: 7000, minShare: 0.25 },
  { id: 'rear', position: 500, empty: 2000, max: 8000 },
]
const TRUCK = { id: 'Truck', cost: 7431, width: 240, length: 600, capacity: 9000, offers: ['chilled'], axles: AXLES }
const ROW = { width: 240, length: 100 }
const DAY = shipmentOf(
  [TRUCK, { ...TRUCK, id: 'Spare', cost: 8642 }],
  [
    { id: 'Salt', ...ROW, weight: 1000 },
    { id: 'Milk', ...ROW, weight: 2000, order: 'SO-2', stop: 5, lane: 'North', needs: ['chilled'] },
    { id: 'Eggs', width: 80, length: 100, weight: 500, quantity: 2, order: 'SO-1', stop: 2, class: 'food' },
    { id: 'Sand', ...ROW, optional: true, profit: 593, order: 'SO-3', stop: 1 },
  ],
  { version: 2, units: { length: 'cm', weight: 'kg', currency: '€' } },
)
const items = [
  { id: 'Salt', x: 0, y: 50 },
  { id: 'Milk', x: 0, y: 150 },
  { id: 'Eggs', x: 0, y: 250 },
  { id: 'Eggs', x: 80, y: 250 },
]
const LOAD = [{ type: 'Truck', items }]

async function exported(format, shipment, options = {}) {
  const result = toResult(['cost', 'lateness'], [new Evaluator(shipment).toPlan(LOAD, 7000)])
  return (await exportPlan(format, { shipment, result, planIndex: 0, options: { paper: 'A4', ...options } })).bytes
}

describe('a vehicle’s sheet', () => {
  test('lists and marks the stops in unloading order, with orders, the lane and needs', async () => {
    const { text } = (await print(DAY, [LOAD])).pages.at(-1)
    expect(text).toContain('Stop 2 No. 4 to 3 SO-1 2 1,000 Stop 5 No. 2 SO-2 1 2,000 Last No. 1 Salt 1 1,000')
    expect(text).toMatch(/Last Stop 5 Stop 2 .* last 1 S5 2 S2 3 S2 4/)
    expect(text).toContain('Lane North · Offers chilled')
    expect(text).toContain('2 Milk SO-2 5 chilled 240 × 100')
  })

  test('gives each axle on each leg against its limits', async () => {
    const { text } = await print(DAY, [LOAD])
    expect(text).toContain('steer at most 7,000 steer share at least 25% rear at most 8,000')
    expect(text).toContain('As loaded 4,000 5,400 (77%) 60% 3,600 (45%)')
    expect(text).toContain('After stop 2 3,000 5,000 (71%) 62.5% 3,000 (38%)')
    expect(text).toContain('After stop 5 1,000 3,800 (54%) 63.3% 2,200 (28%)')
  })

  test('says where the load begins, and what to block', async () => {
    const { text } = await print(DAY, [LOAD])
    expect(text).toContain('begin 50 cm from the front wall')
    expect(text).toContain('240 × 50 80 × 100')
    expect(text).toContain('Block or fill 2 gaps of over 15 cm. Secure the end of the load, 250 cm from the door')
  })

  test('guesses no length unit', async () => {
    const { text } = await print({ ...DAY, units: undefined }, [LOAD])
    expect(text).toContain('Gaps to block are not marked')
    expect(text).toContain('begin 50 from the front wall')
    expect(text).not.toMatch(/Block or fill|Secure/)
  })

  test('warns of a heavy load far off balance, unless the axles are known', async () => {
    const press = [{ id: 'Press', ...ROW, weight: 4000 }]
    const printOn = (type) =>
      print({ ...DAY, binTypes: [type], items: press }, [[{ type: 'Truck', items: [{ id: 'Press', x: 0, y: 0 }] }]])
    const { pages } = await printOn({ ...TRUCK, axles: undefined })
    expect(pages[0].text).toContain('Heavy at one end: vehicle 1')
    expect(pages[1].text).toContain('250 cm ahead of the balance point')
    expect((await printOn(TRUCK)).text).not.toMatch(/heavy load|stands back/)
  })

  test('keeps its layout with many stops, and long ids and orders whole', async () => {
    const many = Array.from({ length: 60 }, (_, index) => ({
      id: `79c46a02-e12f-41c4-9ec9-25e48597${1000 + index}`,
      order: `5f0c1b7e-aa31-4d02-b6f1-0c9d2e41${2000 + index}`,
      name: 'Yoghurt in trays',
      width: 40,
      length: 60,
      weight: 10,
      stop: 60 - index,
      needs: ['chilled'],
      due: 100,
    }))
    const placed = many.map(({ id }, index) => ({ id, x: 40 * (index % 6), y: 60 * Math.floor(index / 6) }))
    const { text } = await print({ ...DAY, items: many }, [[{ type: 'Truck', items: placed }]], { paper: 'Letter' })
    const joined = text.replaceAll(' ', '')
    for (const { id, order } of many) expect(joined).toContain(`${id}Yoghurtintrays${order}`)
  })
})

test('the summary names the orders that are split, in 1D too', async () => {
  const goods = [
    { id: 'A', order: 'SO-1', weight: 1, quantity: 2, stop: 1 },
    { id: 'B', order: 'SO-2', weight: 1, stop: 2 },
  ]
  const shipment = shipmentOf([{ id: 'Van', cost: 1, capacity: 2 }], goods, { version: 2 })
  const { text } = await print(shipment, [[binOf('Van', 'B', 'A'), binOf('Van', 'A')]])
  expect(text).toContain('Split orders Order Stop Pieces SO-1 1 1 in vehicle 1, 1 in vehicle 2')
  expect(text).toContain('Stop 1 No. 2 SO-1 1 1 Stop 2 No. 1 SO-2')
})

test('the footer keeps the end of a long name', async () => {
  const { pages } = await print({ ...DAY, name: `${'Northern depot '.repeat(12)}run 17` }, [LOAD])
  expect(pages.at(-1).text).toMatch(/….*run 17 · The only plan/)
})

test('a dock copy tells nothing of prices or other plans', async () => {
  const secrets = /€|7,?431|8,?642|8,?024|593|7,?000 |cost|profit|bound|proof|proved|cheapest|trade-off|plan \d/i
  const withoutAxles = { ...DAY, binTypes: DAY.binTypes.map((type) => ({ ...type, axles: undefined })) }
  for (const dockCopy of [false, true]) {
    const { text, bookmarks } = await print(withoutAxles, [LOAD, [{ type: 'Spare', items }]], { dockCopy, bound: 7000 })
    const sheets = await readWorkbook('plan.xlsx', await exported('xlsx', withoutAxles, { dockCopy }))
    for (const content of [text, bookmarks.join(), JSON.stringify(sheets)])
      expect(secrets.test(content)).toBe(!dockCopy)
    expect(text).toMatch(/Items left behind.*Sand SO-3.*Vehicle 1 of 1/)
  }
})

test('labels carry the stop, the order and needs', async () => {
  const { text } = await readPdf(await exported('labels', DAY))
  expect(text).toContain('Milk chilled Order SO-2 · Lane North Stop 5')
})

describe('tables', () => {
  const RELEASED =
    'vehicle,type,arrival,piece,id,name,weight (kg),space,due,width (cm),length (cm),x (cm),y (cm),rotated,lateness'
  const csvOf = async (shipment) =>
    new TextDecoder()
      .decode(await exported('csv', shipment))
      .trim()
      .split('\r\n')

  test('add the rules’ columns after the others', async () => {
    const [header, , milk, , , sand] = await csvOf(DAY)
    expect(header).toBe(`${RELEASED},order,stop,lane,class,needs`)
    expect(milk).toMatch(/,no,0,SO-2,5,North,,chilled$/)
    expect(sand.split(',').slice(15)).toEqual(['SO-3', '1', '', '', ''])
    const [, vehicles, , axles] = await readWorkbook('plan.xlsx', await exported('xlsx', DAY))
    expect(vehicles.rows[1].slice(7)).toEqual([7431, 2, '2, 5, last', 'North'])
    expect(axles.rows[3]).toEqual([1, 'Truck', 'After stop 2', 'steer', 5000, 7000, 0.625, 0.25])
  })

  test('and the PDFs show no rule of a version 1 shipment', async () => {
    const inert = { ...DAY, version: 1 }
    expect((await csvOf(inert))[0]).toBe(RELEASED)
    expect(await readWorkbook('plan.xlsx', await exported('xlsx', inert))).toHaveLength(3)
    for (const format of ['pdf', 'labels'])
      expect((await readPdf(await exported(format, inert))).text).not.toMatch(/stop|order|lane|chilled|food|steer/i)
  })
})
