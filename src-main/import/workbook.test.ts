import { strToU8, zipSync } from 'fflate'
import { expect, test, vi } from 'vitest'
import { readWorkbook } from './workbook'

const WORKSHEET = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'
const sheet = (rows: string, after = '') => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`

/** The files are numbered against the order of the tabs. */
function read(...sheets: string[]) {
  const each = (write: (at: number) => string) => sheets.map((_, at) => write(at)).join('')
  const path = (at: number) => `worksheets/sheet${sheets.length - at}.xml`
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${each((at) => `<sheet name="S${at}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((at) => `<Relationship Id="r${at}" Type="${WORKSHEET}" Target="${at ? '/xl/' : ''}${path(at)}"/>`)}</Relationships>`,
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/${path(at)}`, xml])),
  }
  return readWorkbook(
    'a.xlsx',
    zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)]))),
  )
}

test('each sheet has its own merged ranges', async () => {
  const row = '<row r="1"><c r="A1"><v>1</v></c></row>'
  const merges = '<mergeCells><mergeCell ref="B1:D2"/><mergeCell ref="AA3:XFD3"/><mergeCell ref="?"/></mergeCells>'
  expect((await read(sheet(row, merges), sheet(row))).map(({ merged }) => merged)).toEqual([
    [
      { top: 0, left: 1, bottom: 1, right: 3 },
      { top: 2, left: 26, bottom: 2, right: 999 },
    ],
    [],
  ])
})

test.each([
  [
    'prefixes',
    '<x:worksheet><x:sheetData><x:row r="1"><x:c r="A1" t="e"><x:v>#N/A</x:v></x:c><x:c r="B1"><x:f>1</x:f></x:c></x:row></x:sheetData></x:worksheet>',
    [['#N/A', '#formula not calculated']],
  ],
  ['single quotes and indents', sheet("<row r='1'>\n <c t='e' r='A1'>\n  <v>#REF!</v>\n </c>\n</row>"), [['#REF!']]],
  [
    'cells without an address',
    sheet('<row><c><v>1</v></c><c/><c><v>3</v></c></row><row/><row><c><v>4</v></c></row>'),
    [
      [1, '', 3],
      ['', '', ''],
      [4, '', ''],
    ],
  ],
  [
    'runs, entities, CDATA and a phonetic guide',
    sheet(
      '<row><c t="inlineStr"><is><r><t>Ö &amp;</t></r><r><t> <![CDATA[<箱>]]></t></r><rPh><t>はこ</t></rPh></is></c></row>',
    ),
    [['Ö & <箱>']],
  ],
  [
    'far-off formatting',
    sheet('<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c s="1" r="XFD1048576"></c></row>'),
    [[1]],
  ],
])('a sheet with %s is read', async (_, xml, rows) => {
  expect((await read(xml))[0].rows).toEqual(rows)
})

test('an ISO time is read as it stands, in any zone', async ({ onTestFinished }) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  const [{ rows }] = await read(sheet('<row><c t="d"><v>2026-03-04T08:00:00</v></c></row>'))
  expect(rows).toEqual([[new Date('2026-03-04T08:00:00Z')]])
})

test('a sheet that breaks off is refused, not read in part', async () => {
  await expect(read('<worksheet><sheetData><row><c><v>1</v></c></row>')).rejects.toThrow('damaged')
})
