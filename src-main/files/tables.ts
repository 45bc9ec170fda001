import { maxOf } from '@shared/basics/numbers'
import type { Time } from '@shared/basics/time'
import Papa from 'papaparse'

/** In characters. Longer text wraps, so that ids which differ only at the end can be told apart. */
const WIDEST_COLUMN = 48

/** The first row holds the headers. */
export interface OutputTable {
  name: string
  rows: (string | number)[][]
}

export function timeCell(time: Time | undefined): string | number {
  return typeof time === 'string' ? time.replace('T', ' ') : (time ?? '')
}

/** UTF-8 with the mark that Excel needs. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function tableToCsv({ rows }: OutputTable): Uint8Array {
  return Buffer.from(`\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`)
}

/** Text goes into string cells, which are never formulas. */
export async function tablesToWorkbook(tables: OutputTable[]): Promise<Uint8Array> {
  const { default: writeXlsx } = await import('write-excel-file/node')
  const sheets = tables.map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0].map((_, column) => ({
      width: Math.min(WIDEST_COLUMN, 3 + maxOf(rows, (row) => String(row[column] ?? '').length)),
    })),
    data: rows.map((row, index) =>
      row.map((value) => {
        if (value === '') return null
        return typeof value === 'number'
          ? { type: Number, value }
          : {
              type: String,
              value,
              wrap: value.length + 3 > WIDEST_COLUMN,
              fontWeight: index ? undefined : ('bold' as const),
            }
      }),
    ),
  }))
  return writeXlsx(sheets).toBuffer()
}
