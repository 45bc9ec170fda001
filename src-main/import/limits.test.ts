import { LoadfrontError } from '@shared/basics/errors'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { decodeText } from './decode'
import { importFiles } from './import-files'
import { buildTemplate } from './templates'
import { readWorkbook } from './workbook'

const read = (content: string | Uint8Array) => importFiles([{ name: 'input', bytes: Buffer.from(content) }])
const workbook = await buildTemplate('items', 2, 'xlsx')
const withSheet = (rows: string, styles?: string) =>
  zipSync({
    ...unzipSync(workbook),
    ...(styles && { 'xl/styles.xml': strToU8(`<styleSheet>${styles}</styleSheet>`) }),
    'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  })
const text = (at: string, value: string) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
const shipment = {
  format: 'loadfront-shipment',
  version: 1,
  dimensions: 1,
  binTypes: [{ id: 'B', cost: 1, capacity: 5 }],
  items: [{ id: 'A', weight: 1 }],
}

test.each<[string, () => string | Uint8Array, RegExp]>([
  ['deep JSON', () => `{"a":${'['.repeat(1e6)}`, /nested more than 32/],
  ['a file over the limit', () => new Uint8Array(51 * 2 ** 20), /larger than 50 MB/],
  ['endless empty rows', () => `id,weight${'\n'.repeat(1e6)}`, /250,000 rows/],
  ['one far-off cell', () => withSheet(`<row r="1048576">${text('XFD1048576', 'x')}</row>`), /beyond the limit/],
  ['a long sheet', () => withSheet('<row><c><v>1</v></c></row>'.repeat(101_000)), /a sheet of 101,000 rows/],
  ['a far-off cell in single quotes', () => withSheet("<row><c r='A250001'><v>1</v></c></row>"), /beyond the limit/],
  ['a wide, sparse sheet', () => withSheet(`<row>${text('ZZ9000', 'x')}</row>`), /6,000,000 cells/],
  ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old XLS/],
  [
    'a workbook with a password',
    () => Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
    /has a password/,
  ],
  [
    'an ODS',
    () => zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 }),
    /an ODS/,
  ],
  ['an XLSB', () => zipSync({ 'xl/workbook.bin': new Uint8Array(9) }), /an XLSB/],
  ['a web page', () => '\ufeff<html>\n<table><tr><td>id,weight', /a web page/],
  ['a PDF', () => '%PDF-1.7\n', /a PDF/],
  ['an unclosed quote', () => 'id,weight\n"A,1\nB,2\n', /row 2: a quotation mark/],
])('%s is refused by name', async (_, content, message) => {
  await expect(read(content())).rejects.toThrow(message)
})

test('a workbook that lies about its unpacked size is refused', async () => {
  const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(130 * 2 ** 20) }, { level: 1 }))
  bomb.writeUInt32LE(100, 22)
  await expect(read(bomb)).rejects.toThrow('unpacks to more than 120 MB')
})

test('zeros that a number format shows belong to an id, and change no amount', async () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>' +
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>'
  const row = (at: number, style: number, id: number) =>
    `<row r="${at}"><c r="A${at}" s="${style}"><v>${id}</v></c><c r="B${at}" s="1" t="n"><v>7</v></c></row>`
  const header = `<row r="1">${text('A1', 'id')}${text('B1', 'weight')}</row>`
  const { draft } = await read(withSheet(header + row(2, 1, 42) + row(3, 0, 42) + row(4, 1, 123456), styles))
  expect(draft.items).toEqual(['00042', '42', '123456'].map((id) => ({ id, weight: 7 })))
})

test.each(['1', 'true'])('date1904="%s" counts the days from 1904', async (flag) => {
  const parts = unzipSync(
    withSheet('<row><c s="1"><v>44561</v></c></row>', '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>'),
  )
  const book = strFromU8(parts['xl/workbook.xml']).replace(
    /(<workbookPr[^>]*>)|(?=<sheets>)/,
    `<workbookPr date1904="${flag}"/>`,
  )
  const [{ rows }] = await readWorkbook('a.xlsx', zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) }))
  expect(rows).toEqual([[new Date('2026-01-01')]])
})

test.each([
  ['Turkish', 'Kod;A\xf0\xfdrl\xfdk\nA;1', 'Ağırlık (Turkish)'],
  ['Polish', 'Kod;Ilo\x9c\xe6\nA;1', 'Ilość (Central European)'],
])('a %s code page is asked about', (_, bytes, label) => {
  const { question } = decodeText('a.csv', Buffer.from(bytes, 'latin1'))
  expect(question?.answers.map((answer) => answer.label)).toContain(label)
})

test('an error cell and a formula without a value are problems, not blanks', async () => {
  const header = `<row r="1">${text('A1', 'id')}${text('B1', 'weight')}</row>`
  const rows = `<row r="2">${text('A2', 'a')}<c r="B2" t="e"><v>#N/A</v></c></row><row r="3">${text('A3', 'b')}<c r="B3"><f>1+1</f><v></v></c></row>`
  expect((await read(withSheet(header + rows))).tables[0].problems.map(({ value }) => value)).toEqual([
    '#N/A',
    '#formula not calculated',
  ])
})

test('a misspelt field is an error, and a foreign one a note', async () => {
  const withItem = (item: object) => read(JSON.stringify({ ...shipment, items: [{ id: 'A', ...item }] }))
  await expect(withItem({ quantitiy: 40 })).rejects.toMatchObject({
    problems: [{ message: expect.stringContaining('Did you mean quantity?') }],
  })
  expect((await withItem({ customer: 'x' })).notes[0]).toContain('customer')
})

test('any bytes give a shipment or a named error', async () => {
  const [items, fleet] = [await buildTemplate('items', 2, 'csv'), await buildTemplate('binTypes', 2, 'csv')]
  const originals = [items, workbook, zipSync(unzipSync(workbook), { level: 0 }), strToU8(JSON.stringify(shipment))]
  const edits = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(6),
      fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...',;"\n.-x9e:{['.split('').map((c) => strToU8(c)))),
    ),
    { maxLength: 6 },
  )
  const damaged = fc
    .tuple(fc.constantFrom(...originals), edits)
    .map(([original, changes]) =>
      changes.reduce(
        (bytes, [at, cut, added]) =>
          Buffer.concat([
            bytes.subarray(0, at % (bytes.length + 1)),
            added,
            bytes.subarray((at % (bytes.length + 1)) + cut),
          ]),
        original,
      ),
    )
  const property = fc.asyncProperty(
    fc.oneof(fc.uint8Array({ maxLength: 200 }), damaged, damaged, damaged),
    async (bytes) => {
      const files = [{ name: 'input', bytes }, ...(bytes[0] === 0x7b ? [] : [{ name: 'fleet', bytes: fleet }])]
      const preview = await importFiles(files).catch((error) => error)
      if (preview instanceof Error)
        return void expect(preview).toSatisfy((error) => error instanceof LoadfrontError && error.kind === 'input')
      const isFlagged = preview.tables.some(({ problems, questions }) => problems.length + questions.length)
      if (!isFlagged) expect(shipmentProblems(preview.draft)).toEqual([])
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 1000 })
})

test('too many pieces are a problem of the quantity, so that another column can be chosen', async () => {
  const [{ problems }] = (await read('id,weight,quantity\nA,1,1e9')).tables
  expect(problems).toMatchObject([{ field: 'quantity', message: expect.stringContaining('the limit is 100,000') }])
})
