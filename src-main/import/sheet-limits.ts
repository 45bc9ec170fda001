import { LoadfrontError } from '@shared/basics/errors'
import { LIMITS } from '@shared/model/limits'
import { formatNumber } from '@shared/presentation/wording'
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS, positionOf } from './sheet'

/** With room for titles and totals. */
const MOST_FILLED_ROWS = LIMITS.pieces + 100

/**
 * Parsing takes seconds, so a sheet that is plainly too large is refused by a glance at each row's last value.
 * What is written in another way gets past this, and the parser refuses it.
 */
export function refuseAtAGlance(name: string, part: Buffer): void {
  const [rowEnd, valueEnd, textEnd, cellStart] = ['</row>', '</v>', '</is>', '<c r="'].map((tag) => Buffer.from(tag))
  let [filled, rows, columns] = [0, 0, 0]
  for (let start = 0, end; (end = part.indexOf(rowEnd, start)) >= 0 && filled <= MOST_ROWS; start = end + 1) {
    const row = part.subarray(start, end)
    const lastValue = Math.max(row.lastIndexOf(valueEnd), row.lastIndexOf(textEnd))
    if (lastValue < 0) continue
    filled++
    const cell = row.lastIndexOf(cellStart, lastValue)
    if (cell < 0) continue
    const address = cell + cellStart.length
    const [down, across] = positionOf(row.toString('latin1', address, address + 12).split('"')[0])
    checkReach(name, down, across)
    ;[rows, columns] = [Math.max(rows, down + 1), Math.max(columns, across + 1)]
  }
  if (filled > MOST_FILLED_ROWS)
    throw tooLong(name, filled > MOST_ROWS ? `more than ${formatNumber(MOST_ROWS)}` : formatNumber(filled))
  checkCellCount(name, rows * columns)
}

export function checkCellCount(name: string, cells: number): void {
  if (cells > MOST_CELLS)
    throw new LoadfrontError('input', `${name} has more than ${formatNumber(MOST_CELLS)} cells, which is the limit.`)
}

function tooLong(name: string, rows: string): LoadfrontError {
  const counts = `${rows} rows, and the limit is ${formatNumber(LIMITS.pieces)} pieces`
  return new LoadfrontError('input', `${name} has a sheet of ${counts}.`)
}

export function checkReach(name: string, row: number, column: number): void {
  if (!(row >= MOST_ROWS || column >= MOST_COLUMNS)) return
  const limit = `${formatNumber(MOST_ROWS)} rows and ${formatNumber(MOST_COLUMNS)} columns`
  throw new LoadfrontError('input', `${name} has a sheet that reaches beyond the limit of ${limit}.`)
}

export function checkFilledRows(name: string, rows: number): void {
  if (rows > MOST_FILLED_ROWS) throw tooLong(name, `more than ${formatNumber(MOST_FILLED_ROWS)}`)
}
