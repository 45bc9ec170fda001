import { describe, expect, test } from 'vitest'
import writeXlsx from 'write-excel-file/node'
import { readImport } from '../import-files'

const csv = (name, text) => ({ name, bytes: Buffer.from(text) })
const FLEET = csv(
  'fleet.csv',
  'id,length (cm),width (cm),height (cm),capacity (kg),cost,count\nVan,400,200,200,1500,90,5',
)
const LIST = 'SKU,Length (cm),Width (cm),Height (cm),Weight (kg)\nA-1,60,40,30,12\nB-2,40,30,20,5\nC-3,30,20,10,1'
const PACKED = 'SKU,Units per carton,Length (cm),Width (cm),Weight (kg)\nA-1,12,60,40,2\nB-2,1,40,30,5'

async function join(lines, list = LIST, wishes = {}, stored?) {
  const files = [csv('lines.csv', lines), FLEET, ...(list ? [csv('list.csv', list)] : [])]
  const { preview, productEdit } = await readImport(files, wishes, undefined, stored && (() => stored))
  const [table] = preview.tables
  const problems = table.problems.map(({ message }) => message)
  return { ...preview, table, problems, items: preview.draft.items, list: preview.products?.table, productEdit }
}

async function workbook(sheets) {
  const data = Object.entries<string>(sheets).map(([sheet, text]) => ({
    sheet,
    data: text.split('\n').map((row) => row.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell))),
  }))
  return (await readImport([{ name: 'book.xlsx', bytes: await writeXlsx(data).toBuffer() }, FLEET])).preview
}

describe('finding the list', () => {
  test('in a workbook, the order lines are the cargo', async () => {
    const { draft } = await workbook({ Sheet1: LIST, Sheet2: 'Order,Item,Material,Qty\n7001,10,B-2,6\n7002,20,A-1,9' })
    expect(draft.items).toEqual([
      { id: 'B-2', quantity: 6, length: 40, width: 30, height: 20, weight: 5 },
      { id: 'A-1', quantity: 9, length: 60, width: 40, height: 30, weight: 12 },
    ])
  })

  test('a packing list beside its invoice is no product list', async () => {
    const { draft, products } = await workbook({
      Invoice: 'SKU,Qty,Price\nA-1,500,2',
      Sheet2: 'SKU,Qty,Length,Width,Weight each\nA-1,3,60,40,12',
    })
    expect([products, draft.items[0].quantity]).toEqual([undefined, 3])
  })

  test('the quantities of a sheet of products are its stock', async () => {
    const { draft } = await workbook({ Products: 'SKU,Qty,Length,Width\nA-1,900,60,40', Order: 'SKU,Qty\nA-1,5' })
    expect(draft.items).toEqual([{ id: 'A-1', quantity: 5, length: 60, width: 40 }])
  })

  test('a fleet whose vehicles the items name is no product list', async () => {
    const fleet = csv('b.csv', 'Truck,Length,Width,Weight,Cost\nT1,400,200,900,50')
    const { preview } = await readImport([csv('a.csv', 'id,qty,weight,Assigned\nA,2,5,T1'), fleet])
    expect([preview.products, preview.tables.length]).toEqual([undefined, 2])
  })

  test('the articles are found by their values, under any header', async () => {
    const list = 'Artikelnummer;EAN;Länge (cm);Breite (cm);Gewicht (kg)\nX1;4001;60;40;1,5\nX2;4002;30;20;2,5'
    const { items } = await join('Pos;Strichcode;Menge\n1;4002;3\n2;4001;4', list)
    expect(items).toMatchObject([{ id: '4002', quantity: 3, weight: 2.5 }, { weight: 1.5 }])
  })
})

describe('articles', () => {
  test('match in spite of case, spaces and zeros, and exactly where the list tells them apart', async () => {
    const list = 'SKU,Length,Width\nAB 1,1,1\n000123,2,2\n007,3,3\n7,4,4'
    const { items, problems } = await join('SKU,Qty\nab1,1\n123,1\n7,1\n007,1\n07,1', list)
    expect(items.map(({ id, length }) => `${id} ${length}`)).toEqual(['AB 1 1', '000123 2', '7 4', '007 3'])
    expect(problems).toEqual(['Article "07" (row 6) could be "007" or "7".'])
  })

  test('that are unknown, repeated or incomplete are named, but only if they are ordered', async () => {
    const list = `${LIST}\nA-1,60,40,30,13\nB-2,40,30,20,5\nD-4,0,0,0,3\nE-5,big,1,1,1\nF-6,1,1,1,heavy`
    const lines = 'SKU,Qty\nA-1,1\nB-2,2\nZ-9,3\nD-4,1\nZ-9,1\nE-5,1'
    expect((await join(lines, list)).problems).toEqual([
      'Article "A-1" (row 2) is repeated with different values, in rows 2, 5 of the product list.',
      'Article "Z-9" (rows 4, 6) is not in the product list.',
      'Article "D-4" (row 5) has no length or width in the product list.',
      expect.stringMatching(/^Article "E-5" .*Row 8, column "Length \(cm\)", value "big"/),
    ])
    const filledIn = [{ id: 'Z-9', length: 9, width: 9, weight: 9 }]
    const mended = await join(lines, list, { filledIn, choices: { items: { missingProducts: 'skip' } } })
    expect([mended.problems, mended.items.map(({ weight }) => weight)]).toEqual([[], [5, 9, 9]])
    expect(mended.table.warnings).toContain('Left out, for want of a product: A-1 (row 2), D-4 (row 5), E-5 (row 7).')
  })
})

describe('cartons', () => {
  test('what is open is asked, and what is rounded up is said', async () => {
    const { items, table, list } = await join('SKU,Qty\nA-1,25\nB-2,3', PACKED)
    expect(items).toMatchObject([{ quantity: 3, weight: 2 }, { quantity: 3 }])
    expect([...table.doubts, ...list!.doubts]).toMatchObject([
      { choice: 'quantityIn', settled: false },
      { choice: 'weightPer', settled: false },
    ])
    expect(table.warnings.join()).toContain('A-1 in row 2 (25 units in 3 cartons of 12)')
    const choices = { items: { quantityIn: 'cartons' }, products: { weightPer: 'piece' } }
    expect((await join('SKU,Qty\nA-1,25', PACKED, { choices })).items).toMatchObject([{ quantity: 25, weight: 24 }])
  })

  test.each([
    ['SKU,Cartons\nA-1,24', [24]],
    ['SKU,Units\nA-1,24', [2]],
    ['SKU,Qty,UoM\nA-1,24,EA\nA-1,24,CS', [2, 24]],
    ['SKU,Pcs,Pcs/Ctn\nA-1,24,6', [4]],
  ])('%j says what it counts', async (lines, quantities) => {
    const { items, table } = await join(lines, PACKED)
    expect([items.map(({ quantity }) => quantity), table.doubts.filter(({ settled }) => !settled)]).toEqual([
      quantities,
      [],
    ])
  })

  test('a line in pallets is not taken for units', async () => {
    expect((await join('SKU,Qty,UoM\nA-1,2,PAL', PACKED)).problems.join()).toContain('must count units or cartons')
  })

  test.each([
    'Pcs/Ctn',
    'Case pack',
    'Case Qty',
    'Qty per box',
    'Stück pro Karton',
    'Eaches per Case',
    'VPE',
    'PCB',
    'Unidades por caja',
    'Stuks per doos',
    '装箱数',
  ])('"%s" gives the units in a carton', async (header) => {
    const { items } = await join('SKU,Units\nA-1,24', PACKED.replace('Units per carton', header))
    expect(items[0].quantity).toBe(2)
  })

  test("the carton's measures come before the unit's", async () => {
    const list =
      'SKU,Unit length,Unit width,Unit weight,Case pack,Master Carton L,Master Carton W,Master Carton weight\nA-1,5,4,1,6,30,20,7'
    expect((await join('SKU,Units\nA-1,12', list)).items).toEqual([
      { id: 'A-1', quantity: 2, length: 30, width: 20, weight: 7 },
    ])
  })

  test("a line's total weight is kept whole", async () => {
    const { items } = await join('SKU,Units,Total weight (kg)\nA-1,13,30', PACKED)
    expect(items).toMatchObject([{ quantity: 2, weight: 15 }])
  })
})

test("stacking and rules carry over, and a line's own value wins, whatever its unit", async () => {
  const list =
    'SKU,Length (mm),Width (mm),Height (mm),Weight (g),Stackable,Hazard class\nA-1,600,400,300,1500,no,3\nB-2,400,300,200,500,no,'
  const lines = 'SKU,Qty,Unit weight (kg),Height (cm),Stackable,Due\nA-1,2,,,,5\nB-2,1,4,25,yes,7'
  const { items, problems } = await join(lines, list, {
    dimensions: 3,
    rules: ['apart'],
    units: { length: 'cm', weight: 'kg' },
  })
  expect(problems).toEqual([])
  expect(items).toMatchObject([
    { id: 'A-1', quantity: 2, length: 60, width: 40, height: 30, weight: 1.5, maxLoad: 0, class: '3' },
    { id: 'B-2', quantity: 1, length: 40, width: 30, height: 25, weight: 4 },
  ])
  expect(items[1].maxLoad).toBeUndefined()
})

test('a list is read by the same conventions as items', async () => {
  const list =
    'SKU,Case pack,Length,Width,Height,Fragile,Max layers\nA-1,n/a,1,1,1,yes,0\nNew,,,,,,\nB-2,1,2,2,2,no,3\nC-3,1,3,3,3,no,3'
  const { items, list: table } = await join('SKU,Qty,Pallets\nA-1,40,1\nC-3,90,2', list, { dimensions: 3 })
  expect(items).toEqual([
    { id: 'A-1', quantity: 40, length: 1, width: 1, height: 1, maxLoad: 0 },
    { id: 'C-3', quantity: 90, length: 3, width: 3, height: 3, maxStack: 3 },
  ])
  expect(table!.notes).toContain('Skipped for want of a size or a weight: row 3.')
})

describe('the stored list', () => {
  const stored = {
    units: { length: 'mm', weight: 'kg' },
    products: [
      { id: 'a-1', length: 600, width: 400, height: 300, weight: 10, floorOnly: true },
      { id: 'B-2', length: 400, width: 300, height: 200, weight: 5 },
      { id: 'Old', length: 100, width: 100, weight: 1 },
    ],
  }

  test('serves order lines, and leaves alone items that have their own sizes', async () => {
    expect((await join('Article,Qty\nB-2,4', '', {}, stored)).items).toMatchObject([{ length: 400, quantity: 4 }])
    expect((await join('Article,Length,Width\nB-2,4,4', '', {}, stored)).products).toBeUndefined()
  })

  test("warns where a file's weight may be a unit's", async () => {
    const packed = { ...stored, products: [{ ...stored.products[0], unitsPerCarton: 6 }] }
    const { list } = await join('SKU,Cartons\nA-1,1', LIST, { sources: { products: 2 } }, packed)
    expect(list!.warnings.join()).toMatch(/weight of a whole carton .*: a-1/)
  })

  test('is updated in its own units, and keeps what the file does not have', async () => {
    const { products, productEdit } = await join('SKU,Qty\nOld,1', LIST, { sources: { products: 2 } }, stored)
    expect(products!.changes).toMatchObject({ added: 1, unchanged: 1, kept: 1, details: ['a-1: Weight 10 → 12'] })
    expect(productEdit!.put).toEqual([
      { ...stored.products[0], weight: 12 },
      { id: 'C-3', length: 300, width: 200, height: 100, weight: 1 },
    ])
  })
})
