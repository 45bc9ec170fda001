import { LoadfrontError } from '@shared/basics/errors'
import { Unzip, UnzipInflate } from 'fflate'
import type { WorkbookSheet } from './sheet'
import { checkCellCount } from './sheet-limits'
import { readSheet } from './sheet-xml'
import { partName, readBook } from './workbook-parts'

const MOST_UNPACKED_BYTES = 120 * 2 ** 20
const MOST_PARTS = 2000
/** Deflate expands at most about a thousandfold, so one chunk cannot take much memory. */
const CHUNK = 8192

/** The XML parts of a workbook. Bytes are counted as they come, because an archive may lie about its sizes. */
function unpack(name: string, bytes: Uint8Array): Map<string, Buffer> {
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
  return new Map([...parts].map(([part, chunks]) => [partName(part), Buffer.concat(chunks)]))
}

/** Every sheet of cells, in the order of the tabs, also those that are hidden. */
export async function readWorkbook(name: string, bytes: Uint8Array): Promise<WorkbookSheet[]> {
  try {
    const book = readBook(name, unpack(name, bytes))
    if (!book)
      throw new LoadfrontError('input', `${name} is an archive, but not an XLSX workbook. Save it as XLSX or CSV.`)
    if (new Set(book.tabs.map(({ part }) => part)).size < book.tabs.length) throw new Error('Two tabs share a sheet')
    let cells = 0
    return book.tabs.map(({ part, ...tab }) => {
      const sheet = readSheet(book, part)
      checkCellCount(name, (cells += sheet.rows.length * (sheet.rows[0]?.length ?? 0)))
      return { ...tab, ...sheet }
    })
  } catch (error) {
    if (error instanceof LoadfrontError) throw error
    throw new LoadfrontError('input', `${name} is a damaged workbook and cannot be read. Save it again as XLSX or CSV.`)
  }
}
