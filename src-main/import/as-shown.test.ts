import { expect, test } from 'vitest'
import { decodeText } from './decode'
import { importFiles, type Wishes } from './import-files'
import { workbookOf, type TestSheet } from './testing/workbooks'
import { readWorkbook } from './workbook'

async function open(bytes: Uint8Array, wishes: Wishes = {}) {
  const { draft, tables } = await importFiles([{ name: 'list', bytes }], wishes)
  const [{ warnings, notes, problems }] = tables
  const of = (key: string) => draft.items.map((item) => item[key])
  return { ...draft, of, warnings: warnings.join('\n'), notes: notes.join('\n'), problems }
}
const read = (sheet: TestSheet, wishes?: Wishes) => open(workbookOf([sheet]), wishes)
const csv = (text: string) => open(Buffer.from(text))
const HEAD = ['Item', 'Weight (kg)']
const list = (...rows: TestSheet['rows']): TestSheet => ({ rows: [HEAD, ...rows] })

test.each(['hidden', 'veryHidden'])('a %s sheet is read only when it is named', async (state) => {
  const bytes = workbookOf([{ ...list(['OLD', 1]), name: 'Items', state }, list(['A', 2])])
  const shown = await open(bytes)
  expect([shown.of('id'), shown.notes]).toEqual([['A'], expect.stringContaining('"Items"')])
  const named = await open(bytes, { choices: { items: { sheet: 'Items' } } })
  expect([named.of('id'), named.warnings]).toEqual([['OLD'], expect.stringContaining('is hidden')])
})

test.each(['chartsheet', 'dialogsheet', 'xlMacrosheet'])('a %s is passed over', async (type) => {
  expect((await open(workbookOf([{ ...list(['X', 1]), type }, list(['A', 2])]))).of('id')).toEqual(['A'])
})

test('hidden and struck rows are left out, and a total over them is still a total', async () => {
  const struck = ['D', 40].map((value) => ({ value, struck: true }))
  const { of, warnings } = await read({
    ...list(['A', 11], ['B', 20], ['C', 30], struck, ['E', { value: 5, struck: true }], ['F', 7], ['', 113]),
    rowAttributes: { 3: 'hidden="true"', 4: 'hidden="1" outlineLevel="1"' },
  })
  expect(of('id')).toEqual(['A', 'C', 'E', 'F'])
  for (const text of [
    'filtered out: row 3',
    'group: row 4',
    'as struck through: row 5',
    'partly struck through: row 6',
  ])
    expect(warnings).toContain(text)
})

test('a hidden column yields to a visible one, unless it is chosen or the only one', async () => {
  const sheet = {
    rows: [
      ['Item', 'Weight (kg)', 'Gross weight (kg)', 'Qty'],
      ['A', 5, 7, 2],
    ],
    hiddenColumns: [3, 4],
  }
  const { items, warnings } = await read(sheet)
  expect([items, warnings]).toEqual([[{ id: 'A', weight: 5, quantity: 2 }], expect.stringContaining('"Qty" is hidden')])
  expect((await read(sheet, { choices: { items: { mapping: { weight: 2 } } } })).of('weight')).toEqual([7])
})

test('a 0 that waits for calculation is a problem, and one that was calculated is not', async () => {
  const sheet = list(['A', { formula: '2*600', value: 0 }])
  const waiting = await open(workbookOf([sheet], '<calcPr fullCalcOnLoad="1"/>'))
  expect(waiting.problems).toMatchObject([{ row: 2, message: expect.stringContaining('no result for this formula') }])
  expect(await read(sheet)).toMatchObject({ problems: [], warnings: expect.stringContaining('1 piece without') })
  const some = list(['A', { formula: '0', value: 0 }], ['B', { formula: '4', value: 4 }])
  expect((await open(workbookOf([some], '<calcPr fullCalcOnLoad="1"/>'))).of('weight')).toEqual([0, 4])
})

test.each([
  ['0 "lb"', 1000, 453.59237],
  ['#,##0.000\\ \\t;[Red]-0', 1.234, 1234],
  ['General" g/pc"', 500, 0.5],
  ['0.0, "t"', 1500, 1500],
  ['0.0,"K"', 1500, 1500],
  ['_-* #,##0.00\\ [$€-407]_-', 15, 15],
])('the format %s makes %d weigh %d kg', async (format, value, weight) => {
  const { of, problems } = await read(list(['A', 1], ['B', { value, format }]), {
    choices: { items: { decimal: 'comma' } },
  })
  expect([of('weight'), problems]).toEqual([[1, weight], []])
})

test('percentages, dates and times are what their formats show', async () => {
  const cells = [
    [0.07, '0%'],
    [44561.5, 'DD\\.MM\\.YYYY\\ HH:MM'],
    [0.5, '[h]:mm'],
    [3, '0 "days"'],
  ] as const
  const bytes = workbookOf(
    [{ rows: [cells.map(([value, format]) => ({ value, format }))] }],
    '<workbookPr date1904="1"/>',
  )
  expect((await readWorkbook('a', bytes))[0].rows).toEqual([
    ['7%', new Date('2026-01-01T12:00Z'), new Date('1899-12-30T12:00Z'), 3],
  ])
})

test.each([
  ['Total weight (kg)', [10, 10, 7]],
  ['Weight (kg)', [10, 10, 7]],
  ['Unit weight (kg)', [100, 100, 35]],
])('a merged "%s" gives pieces of %j', async (header, weights) => {
  const rows = [
    ['Item', 'Qty', header, 'Stop'],
    ['A', 2, 100, 1],
    ['B', 8, 999, ''],
    ['C', 5, 35, 2],
  ]
  const { of } = await read({ rows, merged: ['C2:C3', 'D2:D3'] }, { choices: { items: { mapping: { stop: 'Stop' } } } })
  expect([of('weight'), of('stop')]).toEqual([weights, [1, 1, 2]])
})

test('a filtered row takes its part of a merged weight with it', async () => {
  const sheet = {
    rows: [['Item', 'Weight'], ['A', '90 lb'], ['B'], ['C']],
    merged: ['B2:B4'],
    rowAttributes: { 2: 'hidden="1"' },
  }
  expect(await read(sheet)).toMatchObject({
    items: [
      { id: 'B', weight: 30 },
      { id: 'C', weight: 30 },
    ],
    units: { weight: 'lb' },
  })
})

test('rows beside the merged sizes and weight of one pallet are its contents', async () => {
  const rows = [
    ['Description', 'Length', 'Width', 'Weight'],
    ['Bolts', 120, 80, 500],
    ['Nuts'],
    ['Pins', 120, 100, 300],
  ]
  const { of, warnings } = await read({ rows, merged: ['B2:B3', 'C2:C3', 'D2:D3'] })
  expect([of('weight'), warnings]).toEqual([[500, 300], expect.stringContaining('further contents')])
})

test.each([[['A2:A3']], [['A2:A3', 'C2:C3']]])(
  'with %j merged, a second article is on the same pallet',
  async (merged) => {
    const rows = [
      ['Pallet no', 'Article', 'Gross weight'],
      ['P1', 'A-1', 500],
      ['', 'A-2'],
      ['P2', 'A-3', 300],
    ]
    expect((await read({ rows, merged })).of('weight')).toEqual([500, 300])
  },
)

test.each([
  ['no number', 'Pallet no,Description,Gross weight\nP1,Bolts,500\n,Nuts,0\nP2,Pins,300'],
  ['the same number', 'Pallet no,Description,Gross weight\nP1,Bolts,500\nP1,Nuts,\nP2,Pins,300'],
  ['no count', 'Item,Cartons,Weight per carton\nA,1,500\nB,,\nC,1,300'],
])('a weightless row with %s of its package is contents', async (_, text) => {
  const { of, warnings } = await csv(text)
  expect([of('weight'), warnings]).toEqual([[500, 300], expect.stringContaining('not for pieces: row 3')])
})

test('a line of its own that lacks a weight stays, and its pieces are counted in a warning', async () => {
  const { of, warnings } = await csv('Item,Qty,Unit weight\nA,1,500\nB,4,\nC,2,0')
  expect([of('id'), warnings]).toEqual([['A', 'B', 'C'], expect.stringMatching(/6 pieces without a weight.*rows 3, 4/)])
})

test.each([
  'Total,,800\nMARKS\n,Made in Utopia\nDriver,Gate,Office',
  'Total,,800\nNet weight:,,760\nTel,555 0100,',
  '\nPacked by,Checked by,',
  'Signature:,Date:,',
])('the footer %j is no cargo', async (footer) => {
  const { of, problems } = await csv(`Item,Description,Weight\nP1,Bolts,500\nP2,Pins,300\n${footer}`)
  expect([of('id'), problems]).toEqual([['P1', 'P2'], []])
})

test('cargo that was added under the total stays', async () => {
  const { of } = await csv('Item,Description,Weight\nP1,Bolts,500\nP2,Pins,300\nTotal,,800\nP3,Nuts,20\nP4,Clips,')
  expect(of('id')).toEqual(['P1', 'P2', 'P3', 'P4'])
})

test.each(['', '\ufeff'])('a stray byte in UTF-8 garbles no accent', (mark) => {
  const bytes = Buffer.concat([Buffer.from(`${mark}Müller\nŁódź\n`), Buffer.from('Caf\xe9', 'latin1')])
  expect(decodeText('a', bytes)).toEqual({ text: 'Müller\nŁódź\nCafé', note: expect.stringContaining('line 3') })
})

test('accents that were garbled before, and error values in a text, get a warning', async () => {
  expect((await csv('Item,Weight\nMÃ¼ller,1\n#REF!,2')).warnings).toMatch(/text: row 3[^]*garbled: row 2/)
})

test.each([',-,-,-,kg', '-,-,pcs,-,kg', 'Unit,[-],[-],[-],[kg]'])('%s is a row of units', async (row) => {
  const { of, units } = await csv(`Item,Description,Qty,Note,Weight\n${row}\nA,Pump,2,x,30\nB,Fan,1,y,12`)
  expect([of('id'), units]).toEqual([['A', 'B'], { weight: 'kg' }])
})

test.each(['Package code', 'Pk'])('totals do not make the references under "%s" look repeated', async (header) => {
  const rows = 'K1,1,11\nK2,1,24\nTotal,2,35\nK3,1,7\nK4,1,19\nTotal,2,26'
  expect((await csv(`${header},Qty,Weight (kg)\n${rows}`)).of('id')).toEqual(['K1', 'K2', 'K3', 'K4'])
  const named = `${header.replace('Pk', 'Goods id')},Qty,Weight (kg),Description\n${rows.replace(/^K.*/gm, '$&,Pump')}`
  expect((await csv(named)).of('id')).toEqual(['K1', 'K2', 'K3', 'K4'])
})
