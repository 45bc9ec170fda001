import { strToU8, zipSync } from 'fflate'
import { columnLetters } from '../sheet'

/** A cell with a number format, a line through it, or a formula whose stored result is `value`. */
interface Dressed {
  value?: string | number
  format?: string
  struck?: boolean
  formula?: string
}

export interface TestSheet {
  name?: string
  state?: string
  type?: string
  rows: (string | number | Dressed)[][]
  /** By the row's number, as XML. */
  rowAttributes?: Record<number, string>
  /** From 1. */
  hiddenColumns?: number[]
  merged?: string[]
}

/** A workbook in the strict dialect. `settings` is XML for the workbook's own part. */
export function workbookOf(sheets: TestSheet[], settings: string = ''): Uint8Array {
  const styles: Dressed[] = [{}]
  const cellXml = (cell: TestSheet['rows'][0][0], address: string): string => {
    const { value = '', formula } = typeof cell === 'object' ? cell : ({ value: cell } as Dressed)
    const start = `<c r="${address}" s="${typeof cell === 'object' ? styles.push(cell) - 1 : 0}"`
    if (typeof value === 'string' && !formula) return `${start} t="inlineStr"><is><t>${value}</t></is></c>`
    return `${start}>${formula ? `<f>${formula}</f>` : ''}<v>${value}</v></c>`
  }
  const each = <Entry>(list: Entry[], write: (entry: Entry, at: number) => string): string => list.map(write).join('')
  const sheetXml = ({ rows, rowAttributes = {}, hiddenColumns = [], merged = [] }: TestSheet): string =>
    `<worksheet><cols>${each(hiddenColumns, (at) => `<col min="${at}" max="${at}" hidden="1"/>`)}</cols><sheetData>` +
    each(
      rows,
      (cells, row) =>
        `<row r="${row + 1}" ${rowAttributes[row + 1] ?? ''}>${each(cells, (cell, at) => cellXml(cell, `${columnLetters(at)}${row + 1}`))}</row>`,
    ) +
    `</sheetData><mergeCells>${each(merged, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`
  const parts = {
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/s${at}.xml`, sheetXml(sheet)])),
    'xl/workbook.xml': `<workbook><sheets>${each(sheets, ({ name, state = 'visible' }, at) => `<sheet name="${name ?? `S${at}`}" state="${state}" r:id="r${at}"/>`)}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, ({ type = 'worksheet' }, at) => `<Relationship Id="r${at}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="s${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${each(styles, ({ format = 'General' }, at) => `<numFmt numFmtId="${164 + at}" formatCode="${format.replaceAll('"', '&quot;')}"/>`)}</numFmts>` +
      `<fonts><font/><font><strike/></font></fonts><cellXfs>${each(styles, ({ struck = false }, at) => `<xf numFmtId="${164 + at}" fontId="${Number(struck)}"/>`)}</cellXfs></styleSheet>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])))
}
