import { LoadfrontError } from '@shared/errors'
import { formatNumber } from '@shared/wording'
import { Unzip, UnzipInflate, zipSync } from 'fflate'
import { cleanText, MOST_CELLS, MOST_COLUMNS, MOST_ROWS, type Cell } from './sheet'

const MOST_UNPACKED_BYTES = 120 * 2 ** 20
const MOST_PARTS = 2000
/** Deflate expands at most about a thousandfold, so one chunk cannot take much memory. */
const CHUNK = 8192

/** The XML parts of a workbook. Bytes are counted as they come, because an archive may lie about its sizes. */
function unpack(name: string, bytes: Uint8Array): Record<string, Buffer> {
  const tooLarge = new LoadfrontError(
    'input',
    `${name} unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB, which is the limit.`,
  )
  const parts = new Map<string, Uint8Array[]>()
  let total = 0
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return
    if (parts.size >= MOST_PARTS || (file.originalSize ?? 0) > MOST_UNPACKED_BYTES) throw tooLarge
    const chunks: Uint8Array[] = []
    parts.set(file.name, chunks)
    file.ondata = (error, chunk) => {
      if (error) throw error
      if ((total += chunk.length) > MOST_UNPACKED_BYTES) throw tooLarge
      chunks.push(chunk)
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length)
  return Object.fromEntries([...parts].map(([part, chunks]) => [part, Buffer.concat(chunks)]))
}

/** Drops cells that hold only formatting, and marks those that have no value to read. Returns the grid's size too. */
function tidySheet(name: string, part: Buffer): { xml: Buffer; cells: number } {
  const mark = (attributes: string, text: string): string =>
    `<c ${/\br="\w+"/.exec(attributes)?.[0] ?? ''} t="inlineStr"><is><t>${text}</t></is></c>`
  const xml = part
    .toString('latin1')
    .replace(/<(\w{1,9}:)?dimension [^<>]*\/>|<c r="\w+"[^<>]*\/>/g, '')
    .replace(/<row r="\d+"[^<>]*(\/>|><\/row>)/g, '')
    .replace(/<c ([^<>]*)><f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g, (cell, attributes) =>
      attributes.includes('t="str"') ? cell : mark(attributes, '#formula not calculated'),
    )
    .replace(/<c ([^<>]*t="e"[^<>]*)>(?:<f[^<]*(?:<\/f>)?)?<v>([^<]*)<\/v><\/c>/g, (_, attributes, error) =>
      mark(attributes, error),
    )
  let [rows, columns] = [0, 0]
  for (const [, letters, row] of xml.matchAll(/\sr\s?=\s?["']([A-Za-z]{0,9})(\d{1,20})["']/g)) {
    rows = Math.max(rows, Number(row))
    let column = 0
    for (let at = 0; at < letters.length; at++) column = 26 * column + (letters.charCodeAt(at) & 31)
    columns = Math.max(columns, column)
  }
  if (rows > MOST_ROWS || columns > MOST_COLUMNS) {
    const limit = `${formatNumber(MOST_ROWS)} rows and ${formatNumber(MOST_COLUMNS)} columns`
    throw new LoadfrontError('input', `${name} has a sheet that reaches beyond the limit of ${limit}.`)
  }
  return { xml: Buffer.from(xml, 'latin1'), cells: rows * columns }
}

/** The library is handed a new archive of what was counted, so it can unpack nothing else. */
function checkedArchive(name: string, bytes: Uint8Array): Buffer {
  const parts = unpack(name, bytes)
  if (!parts['xl/workbook.xml'])
    throw new LoadfrontError('input', `${name} is an archive, but not an XLSX workbook. Save it as XLSX or CSV.`)
  let total = 0
  for (const [path, part] of Object.entries(parts)) {
    if (!part.includes('sheetData')) continue
    const { xml, cells } = tidySheet(name, part)
    parts[path] = xml
    total += cells
  }
  if (total > MOST_CELLS)
    throw new LoadfrontError('input', `${name} has more than ${formatNumber(MOST_CELLS)} cells, which is the limit.`)
  return Buffer.from(zipSync(parts, { level: 0 }))
}

function toCell(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#invalid date' : new Date(Math.round(value.getTime() / 1000) * 1000)
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15))
  return typeof value === 'boolean' ? value : cleanText(String(value ?? ''))
}

export async function readWorkbook(name: string, bytes: Uint8Array): Promise<{ name: string; rows: Cell[][] }[]> {
  const { default: readXlsx } = await import('read-excel-file/node')
  try {
    const sheets = await readXlsx(checkedArchive(name, bytes))
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(toCell)) }))
  } catch (error) {
    if (error instanceof LoadfrontError) throw error
    throw new LoadfrontError('input', `${name} is a damaged workbook and cannot be read. Save it again as XLSX or CSV.`)
  }
}
