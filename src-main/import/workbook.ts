import { LoadfrontError } from '@shared/basics/errors'
import { Unzip, UnzipInflate, zipSync } from 'fflate'
import { cleanText, type Cell, type MergedRange, type WorkbookSheet } from './sheet'
import { checkCellCount, paddedWidths, sheetPaths, tidySheet } from './sheet-xml'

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

/** The library is handed a new archive of what was counted, so it can unpack nothing else. */
function checkedArchive(name: string, bytes: Uint8Array): { archive: Buffer; merged: MergedRange[][] } {
  const parts = unpack(name, bytes)
  if (!parts['xl/workbook.xml'])
    throw new LoadfrontError('input', `${name} is an archive, but not an XLSX workbook. Save it as XLSX or CSV.`)
  const widths = paddedWidths(parts['xl/styles.xml'])
  const mergedIn = new Map<string | undefined, MergedRange[]>()
  let total = 0
  for (const [path, part] of Object.entries(parts)) {
    if (!part.includes('sheetData')) continue
    const sheet = tidySheet(name, part, widths)
    if (!sheet) continue
    parts[path] = sheet.xml
    mergedIn.set(path, sheet.merged)
    checkCellCount(name, (total += sheet.cells))
  }
  // LibreOffice writes "true", which the library takes for no: every date would be four years early.
  parts['xl/workbook.xml'] = Buffer.from(parts['xl/workbook.xml'].toString().replace('date1904="true"', 'date1904="1"'))
  const merged = sheetPaths(parts['xl/workbook.xml'], parts['xl/_rels/workbook.xml.rels']).map(
    (path) => mergedIn.get(path) ?? [],
  )
  return { archive: Buffer.from(zipSync(parts, { level: 0 })), merged }
}

function toCell(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#invalid date' : new Date(Math.round(value.getTime() / 1000) * 1000)
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15))
  return typeof value === 'boolean' ? value : cleanText(String(value ?? ''))
}

export async function readWorkbook(name: string, bytes: Uint8Array): Promise<WorkbookSheet[]> {
  const { default: readXlsx } = await import('read-excel-file/node')
  try {
    const { archive, merged } = checkedArchive(name, bytes)
    const sheets = await readXlsx(archive)
    return sheets.map(({ sheet, data }, at) => ({
      name: sheet,
      rows: data.map((row) => row.map(toCell)),
      merged: merged[at],
    }))
  } catch (error) {
    if (error instanceof LoadfrontError) throw error
    throw new LoadfrontError('input', `${name} is a damaged workbook and cannot be read. Save it again as XLSX or CSV.`)
  }
}
