import type { TableChoices } from '@shared/api/import'
import { describe, expect, test } from 'vitest'
import { tablesToWorkbook } from '../files/tables'
import { importFiles } from './import-files'
import { buildTemplate } from './templates'

const file = (content: string | Uint8Array, name = 'list.csv') => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
})

async function readItems(content: string | Uint8Array, choices: TableChoices = {}) {
  const { draft, tables } = await importFiles([file(content)], {
    sources: { items: 0, binTypes: null },
    choices: { items: choices },
  })
  return { ...tables[0], items: draft.items, asks: tables[0].questions.map(({ choice }) => choice) }
}

async function readColumn(field: string, cells: string[], choices?: TableChoices) {
  const { items, asks, problems } = await readItems(
    `id\t${field}\tspace\n${cells.map((cell, at) => `I${at}\t${cell}\t1`).join('\n')}`,
    choices,
  )
  return asks[0] ?? problems[0]?.message ?? items.map((item) => Reflect.get(item, field))
}

describe('files as they are saved', () => {
  const clean = 'id,quantity,weight\n007,2,1.5\nGröße €,1,1200\n'
  const expected = [
    { id: '007', quantity: 2, weight: 1.5 },
    { id: 'Größe €', quantity: 1, weight: 1200 },
  ]

  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(clean, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['old Mac line ends', clean.replaceAll('\n', '\r')],
    ['a sep= line and decimal commas', 'sep=;\nid;quantity;weight\n007;2;1,5\nGröße €;1;1.200\n'],
    [
      'titles, gaps, totals and a remark',
      'Friday list\n\n ID ,QTY,,Weight\n007,2,x,1.5\n,,,\nGröße €,1,y,1200\nTotal,3,,1201.5\n\nPrinted on Friday\n',
    ],
    ['a totals row without a label', `${clean},3,1201.5\n`],
    ['a row of units', 'id,quantity,weight\n,,kg\n007,2,1.5\nGröße €,1,1200\n'],
    ['headers that say per what', 'SKU,Qty,Units per carton,Weight per carton (kg)\n007,2,9,1.5\nGröße €,1,9,1200\n'],
    ['German', 'Artikelnummer;Stückzahl;Gewicht\n007;2 Stk;1,5 kg\nGröße €;1;1,2 t\n'],
    ['French', 'Référence;Quantité;Poids\n007;2;1,5\nGröße €;1;1\u202f200\n'],
    ['Spanish', 'Artículo|Cantidad|Peso total\n007|2|3\nGröße €|1|1200\n'],
    ['Dutch', 'Referentie\tAantal\tGewicht in kg\n="007"\t2\t1,5\nGröße €\t1\t1200\n'],
  ])('%s', async (_, content) => {
    const { items, problems, asks } = await readItems(content)
    expect({ items, problems, asks }).toEqual({ items: expected, problems: [], asks: [] })
  })

  test('another code page is asked about, and can be named', async () => {
    const cyrillic = Buffer.from('id,weight\n\xdf\xf9\xe8\xea,1\n', 'latin1')
    expect((await readItems(cyrillic)).asks).toEqual(['encoding'])
    expect((await readItems(cyrillic, { encoding: 'windows-1251' })).items[0].id).toBe('Ящик')
  })

  test('repeated and missing ids are kept apart', async () => {
    expect((await readItems('id,weight\nA,1\nA,2\n,30\nA (2),4\n')).items.map(({ id }) => id)).toEqual([
      'A',
      'A (3)',
      'Row 4',
      'A (2)',
    ])
  })

  test('sizes in one cell are split, and the fleet is converted to the items’ units', async () => {
    const { draft } = await importFiles([
      file('Truck,Price,Length (m),Width (m),Payload (lb)\nT,"$1,250.50",13.6,2.45,1000\n'),
      file('SKU,Dimensions,Weight (kg)\nA,120 x 80 x 95 cm,20\n'),
    ])
    expect(draft).toMatchObject({
      dimensions: 2,
      units: { length: 'cm', weight: 'kg', currency: '$' },
      items: [{ id: 'A', length: 120, width: 80, height: 95, weight: 20 }],
      binTypes: [{ id: 'T', cost: 1250.5, length: 1360, width: 245, capacity: 453.59237 }],
    })
  })

  test('one workbook may hold notes, the fleet and the items', async () => {
    const workbook = await tablesToWorkbook([
      { name: 'Read me', rows: [['Hello']] },
      {
        name: 'Blatt 2',
        rows: [
          ['Fahrzeug', 'Kosten', 'Nutzlast', 'Ankunft'],
          ['LKW', 9, 50, '2026-03-06 08:00'],
        ],
      },
      {
        name: 'Blatt 3',
        rows: [
          ['Artikel', 'Gewicht', 'Termin'],
          ['0042', 1.25, 46087.5],
        ],
      },
    ])
    const { draft } = await importFiles([file(workbook, 'day.xlsx')])
    expect(draft).toMatchObject({
      items: [{ id: '0042', weight: 1.25, due: '2026-03-06T12:00' }],
      binTypes: [{ id: 'LKW', capacity: 50 }],
    })
  })

  test.each([
    [1, 'csv'],
    [1, 'xlsx'],
    [2, 'csv'],
    [2, 'xlsx'],
  ] as const)('the %iD %s templates import without a problem', async (dimensions, format) => {
    const files = await Promise.all(
      (['items', 'binTypes'] as const).map(async (table) => file(await buildTemplate(table, dimensions, format))),
    )
    const { draft, tables } = await importFiles(files)
    expect(tables.flatMap(({ problems, questions, notes }) => [...problems, ...questions, ...notes])).toEqual([])
    expect([draft.dimensions, draft.items.length, draft.binTypes.length]).toEqual([dimensions, 2, 2])
  })
})

describe('numbers', () => {
  test.each<[string[], unknown]>([
    [
      ['1,234.5', '1,200'],
      [1234.5, 1200],
    ],
    [
      ['1.234,5', '1.200'],
      [1234.5, 1200],
    ],
    [
      ["1'234.5", '1.5E+3', '１２'],
      [1234.5, 1500, 12],
    ],
    [['1,200', '950'], 'decimal'],
    [['1,5', '2.5', '1,200'], 'decimal'],
    [['12 stone'], expect.stringContaining('"stone" is not a unit of weight')],
    [['-4'], 'Row 2, column "weight", value "-4": weight must not be negative.'],
    [['1,2,3'], expect.stringContaining('not a number')],
  ])('%j', async (cells, expected) => expect(await readColumn('weight', cells)).toEqual(expected))

  test('three decimals after a comma, throughout a file with semicolons, are decimals', async () => {
    expect((await readItems('id;weight\nA;623,400\nB;597,000\n')).items.map(({ weight }) => weight)).toEqual([
      623.4, 597,
    ])
  })

  test('an unquoted decimal comma is caught by the cell that it adds', async () => {
    expect((await readItems('id,weight\nA,1\nB,1,5\n')).problems[0].message).toContain('Row 3: it has 3 cells')
  })

  test('two columns that could be the weight are not chosen between', async () => {
    expect((await readItems('id,Weight,weight\nA,1,2\n')).problems).toMatchObject([{ field: 'weight' }])
  })

  test('yes and no are read in their spellings', async () => {
    expect(await readColumn('optional', ['Ja', 'non', 'SÍ', 'nee', 'x', '0'])).toEqual([
      true,
      false,
      true,
      false,
      true,
      false,
    ])
  })
})

describe('times', () => {
  test.each<[string[], unknown]>([
    [
      ['4/5/2026 9:05 pm', '4/13/2026 12:10 AM'],
      ['2026-04-05T21:05', '2026-04-13T00:10'],
    ],
    [
      ['4/5/26', '13/5/26'],
      ['2026-05-04T23:59', '2026-05-13T23:59'],
    ],
    [
      ['04.05.2026 17.30', '2026-05-04T24:00:00'],
      ['2026-05-04T17:30', '2026-05-05T00:00'],
    ],
    [
      [
        'Fri, 6 Mar 2026 5pm',
        '6. März 2026 17:00 Uhr',
        '6 mars 2026 17h00',
        '6 de marzo de 2026 17:00',
        'March 6th, 2026 17:00',
      ],
      Array(5).fill('2026-03-06T17:00'),
    ],
    [
      ['202306221700', '20230622'],
      ['2023-06-22T17:00', '2023-06-22T23:59'],
    ],
    [['46087.70833'], ['2026-03-06T17:00']],
    [
      ['2026-03-06 08:00', '14:30'],
      ['2026-03-06T08:00', '2026-03-06T14:30'],
    ],
    [
      ['445', '12.5'],
      [445, 12.5],
    ],
    [['4/5/2026'], 'dateOrder'],
    [['46087'], 'times'],
    [['2026-03-06', '2026-03-07', '14:30'], 'day'],
    [['2026-02-30'], expect.stringContaining('no such day')],
    [
      ['2026-03-06T08:00Z', '2026-03-06T08:00+02:00'],
      ['2026-03-06T08:00', '2026-03-06T06:00'],
    ],
    [['2026-03-06T08:00', '2026-03-06T08:00+02:00'], expect.stringContaining('time zone')],
  ])('%j', async (cells, expected) => expect(await readColumn('due', cells)).toEqual(expected))

  test('an answer settles the question', async () => {
    expect(await readColumn('due', ['46087'], { times: 'dates' })).toEqual(['2026-03-06T23:59'])
    expect(await readColumn('due', ['4/5/2026 8:00'], { dateOrder: 'day-first' })).toEqual(['2026-05-04T08:00'])
  })
})
