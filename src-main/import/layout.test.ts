import { expect, test } from 'vitest'
import { findLayout } from './layout'
import { readTables } from './testing/read-tables'

const FLEET = 'id,cost,count,length (cm),width (cm),height (cm),capacity (kg)\nT,1,9,700,240,250,9000'
const ROWS = 'A,48,40,50,1100\nB,96,44,30,900'
const PLAIN = 'Item,Length,Width,Height,Weight'
const ITEMS = [
  { id: 'A', length: 48, width: 40, height: 50, weight: 1100 },
  { id: 'B', length: 96, width: 44, height: 30, weight: 900 },
]

test.each([
  ['labels above', `,Weight unit:,Pounds (lbs)\n,Length unit:,Inches\n${PLAIN}\n${ROWS}`],
  ['a title', `Friday (sizes in inches; weights in lb)\n${PLAIN}\n${ROWS}`],
  ['a remark below', `${PLAIN}\n${ROWS}\n\nAll sizes in inches and weights in pounds`],
  ['a row of units above', `,in,in,in,lb\n${PLAIN}\n${ROWS}`],
  ['columns of units', `${PLAIN},Size UOM,Weight UOM\n${ROWS.replace(/$/gm, ',IN,LB')}`],
  ['groups over the headers', `Item,Dimensions (in),,,Weight (lb),\n,L,W,H,Gross,Net\n${ROWS.replace(/$/gm, ',7')}`],
  ['one header over three sizes', `Item,Dimensions (in),,,Weight (lb)\n${ROWS}`],
  ['two languages and units', `${PLAIN}\n货号,长,宽,高,毛重\n,in,in,in,lb\n${ROWS}`],
  ['Czech as well', `Item,L (in),W (in),H (in),Weight (lb)\nPoložka,Délka,Šířka,Výška,Hmotnost\n${ROWS}`],
  ['a language that is not known', `Item,L (in),W (in),H (in),Weight (lb)\nТовар,Длина,Ширина,Высота,Вес\n${ROWS}`],
])('reads inches and pounds from %s', async (_, text) => {
  const { items, units, trouble } = await readTables(text, FLEET)
  expect({ items, units, trouble }).toEqual({ items: ITEMS, units: { length: 'in', weight: 'lb' }, trouble: [] })
})

test.each([
  'Load for a 40 ft container',
  'Total weight (t):,2',
  'Deliveries to Meter Street in May',
  'Customer,Pound Stores',
  'Prepared by:,MM',
  'Gross weight,Total weight,see below',
  'Due (MM/DD/YYYY)',
])('"%s" names no unit for the table', async (title) => {
  const { items, units } = await readTables(`${title}\n${PLAIN}\n${ROWS}`, FLEET)
  expect({ items, units }).toEqual({ items: ITEMS, units: { length: 'cm', weight: 'kg' } })
})

test('a column of units may differ from row to row', async () => {
  const { items } = await readTables('id,weight,Weight unit\nA,500,kg\nB,2,t', FLEET)
  expect(items.map(({ weight }) => weight)).toEqual([500, 2000])
})

test('a first row of cargo without numbers is reported, and not taken for headers', async () => {
  const { trouble } = await readTables(`${PLAIN}\nPallet,tbd,tbd,tbd,tbd\n${ROWS}`, FLEET)
  expect(trouble[0]).toContain('Row 2, column "Length"')
})

test('a merged cell heads just the columns that it covers', () => {
  const rows = [
    ['Item', 'Total', '', 'Size', '', ''],
    ['', 'Weight', 'Volume', 'L', 'W', 'Height'],
    ['A', 1, 2, 3, 4, 5],
  ]
  const merged = [1, 3].map((left) => ({ top: 0, bottom: 0, left, right: left + 1 }))
  const { headers } = findLayout({ rows, merged }, 'items', {})
  expect(headers).toEqual(['Item', 'Total Weight', 'Total Volume', 'Size L', 'Size W', 'Height'])
})

test('the user picks the header row, or none', async () => {
  const text = `${PLAIN}\nX,1,1,1,1\nid,weight\nA,5`
  const picked = await readTables(text, FLEET, { choices: { items: { headerRow: 3 } } })
  expect([picked.items, picked.tables[0].headerRow]).toEqual([[{ id: 'A', weight: 5 }], 3])
  const none = await readTables('Item,7\nPart,5', FLEET, {
    choices: { items: { headerRow: 0, mapping: { id: 0, weight: 1 } } },
  })
  expect(none.items).toHaveLength(2)
  await expect(readTables(text, FLEET, { choices: { items: { headerRow: 9 } } })).rejects.toThrow(
    'Row 9 of list.csv is empty',
  )
})

test('columns that were remembered or named under one row of the headers still apply', async () => {
  const text = 'Goods,Weight (kg),\nItem,Net,Gross\nA,5,6'
  const remembered = (_, headers) => (String(headers) === 'Item,Net,Gross' ? { id: 0, weight: 1 } : undefined)
  expect((await readTables(text, FLEET)).items).toEqual([{ id: 'A', weight: 6 }])
  expect((await readTables(text, FLEET, {}, remembered)).items).toEqual([{ id: 'A', weight: 5 }])
  expect((await readTables(text, FLEET, { choices: { items: { mapping: { weight: 'Net' } } } })).items[0].weight).toBe(
    5,
  )
})
