import { splitAxles } from '@shared/cells/axles'
import { markOf, markShownBy, readDigits, splitAmount, type DecimalMark } from '@shared/cells/numbers'
import { formatNumber } from '@shared/presentation/wording'
import { FIELDS } from './fields'
import type { Cell } from './sheet'
import { ask, type Table } from './table'

export const SIZE_SEPARATOR = /\s*[x×*]\s*/i
/** Only a number with three digits after a mark can be read in two ways. */
const MARK_BEFORE_THREE = /[.,．，]\D?[\d０-９]{3}/

function axleAmounts(cell: string): string[] {
  return (splitAxles(cell) ?? []).flatMap(({ position, empty, max }) =>
    [position, empty, max].flatMap((part) => part ?? []),
  )
}

/** Of each different text in a column. */
function digitsIn({ rows, columns }: Table, column: number): string[] {
  const partsOf = (cell: string): string[] =>
    column === columns.get('axles') ? axleAmounts(cell) : cell.split(SIZE_SEPARATOR)
  const texts = new Set<string>()
  for (const { cells, numbers } of rows) {
    const cell = cells[column]
    if (typeof cell === 'string' && cell && numbers?.[column] === undefined) texts.add(cell)
  }
  return [...texts].flatMap((cell) => partsOf(cell).flatMap((part) => splitAmount(part)?.digits ?? []))
}

/** Semicolons go with decimal commas, and commas with decimal points, unless the column looks grouped in thousands. */
function customaryMark({ sheet }: Table, digits: string[], unclear: string[]): DecimalMark | undefined {
  const written = unclear[0].includes(',') ? 'comma' : 'point'
  if (digits.some((number) => /^\d{4,}$/.test(number))) return written
  const looksGrouped = unclear.length < digits.length && unclear.some((number) => number.endsWith('0'))
  return !looksGrouped && sheet.delimiter === (written === 'comma' ? ';' : ',') ? written : undefined
}

/** The mark for the numbers of a column that can be read in two ways: by the column, then the table, then custom. */
export function decimalMarkFor(table: Table, column: number): DecimalMark | undefined {
  if (table.choices.decimal) return table.choices.decimal
  const mayBeUnclear = (cell: Cell): boolean => typeof cell === 'string' && MARK_BEFORE_THREE.test(cell)
  if (!table.rows.some(({ cells }) => mayBeUnclear(cells[column]))) return undefined
  const digits = digitsIn(table, column)
  const unclear = digits.filter((number) => markOf(number) === 'unclear')
  if (!unclear.length) return undefined
  const numeric = FIELDS[table.kind].flatMap(({ key, kind }) =>
    kind === 'number' || kind === 'size' ? (table.columns.get(key) ?? []) : [],
  )
  const shown =
    markShownBy(digits) ??
    markShownBy(numeric.flatMap((other) => digitsIn(table, other))) ??
    customaryMark(table, digits, unclear)
  const meaning = (mark: DecimalMark): string => formatNumber(readDigits(unclear[0], mark) ?? 0, 6).replaceAll(',', '')
  const header = table.headers[column]
  if (shown && shown !== 'both') {
    table.notes.add(`"${header}" was read with a decimal ${shown}, so ${unclear[0]} is ${meaning(shown)}.`)
    return shown
  }
  const row = table.rows.find(({ cells }) => String(cells[column]).includes(unclear[0]))?.number
  ask(table, {
    choice: 'decimal',
    message: `Row ${row}, column "${header}": what does ${unclear[0]} mean?`,
    answers: (['point', 'comma'] as const).map((value) => ({ value, label: `${meaning(value)} (decimal ${value})` })),
  })
  return undefined
}
