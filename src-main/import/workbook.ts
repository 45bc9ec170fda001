import { inflateRawSync } from 'node:zlib'
import { LoadfrontError } from '@shared/basics/errors'
import { Unzip, UnzipPassThrough } from 'fflate'
import type { WorkbookSheet } from './sheet'
import { checkCellCount } from './sheet-limits'
import { readSheet } from './sheet-xml'
import { partName, readBook } from './workbook-parts'

const MOST_UNPACKED_BYTES = 120 * 2 ** 20
const MOST_PARTS = 2000
const CHUNK = 2 ** 16
const DEFLATE = 8

/** Hands on an entry as it is packed, for zlib, which is several times as fast as fflate. */
class StillPacked extends UnzipPassThrough {
  static override compression = DEFLATE
}

/** The XML parts of a workbook. Bytes are counted as they come, because an archive may lie about its sizes. */
function unpack(name: string, bytes: Uint8Array): Map<string, Buffer> {
  const tooLarge = new LoadfrontError(
    'input',
    `${name} unpacks to more than ${MOST_UNPACKED_BYTES / 2 ** 20} MB, which is the limit.`,
  )
  const entries = new Map<string, { chunks: Uint8Array[]; isPacked: boolean }>()
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return
    if (entries.size >= MOST_PARTS) throw tooLarge
    const chunks: Uint8Array[] = []
    entries.set(partName(file.name), { chunks, isPacked: file.compression === DEFLATE })
    file.ondata = (error, chunk) => {
      if (error) throw error
      chunks.push(chunk)
    }
    file.start()
  })
  unzip.register(StillPacked)
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length)
  const parts = new Map<string, Buffer>()
  let room = MOST_UNPACKED_BYTES
  try {
    for (const [path, { chunks, isPacked }] of entries) {
      const stored = Buffer.concat(chunks)
      const part =
        isPacked && stored.length ? inflateRawSync(stored, { maxOutputLength: room, chunkSize: CHUNK }) : stored
      room -= part.length
      parts.set(path, part)
    }
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : error
  }
  return parts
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
