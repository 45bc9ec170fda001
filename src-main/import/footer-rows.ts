import { PLAIN_FIELDS } from './fields'
import { warnOfRows } from './row-notes'
import { cellText, isFilled, isNumeric, type Cell, type DataRow } from './sheet'
import type { Table } from './table'

const SIGNATURE =
  /\b(signature|signed|(packed|checked|prepared|approved|received|issued) by|unterschrift|firma del|handtekening|assinatura|podpis|imza)\b|签字|签名|制单|审核/i

/** "P-0041" and "P-7" are of one shape. */
const shapeOf = (cell: Cell | undefined): string => cellText(cell).replace(/\d+/g, '0')
const isLabel = (cell: Cell): boolean => typeof cell === 'string' && /\p{L}\.?\s?[:：]$/u.test(cell)
const isWorded = ({ cells }: DataRow): boolean => cells.some((cell) => isLabel(cell) || SIGNATURE.test(cellText(cell)))
const isAmount = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' ||
  (typeof cell === 'string' && (isNumeric(cell) || /^#|^\d[\d.,]*\s*[x×*]\s*\d/i.test(cell)))

/**
 * The signatures, marks and terms at the end of a table. They come after a total, an empty row or a word such as
 * "Signature", and nothing that looks like the rows above comes after them. `reached` are rows under a merged cell.
 */
export function findFooter(table: Table, sums: Set<DataRow>, reached: Set<number>): Set<DataRow> {
  const { rows, columns, kind } = table
  const amounts = PLAIN_FIELDS[kind].flatMap(({ key, kind: of }) =>
    of === 'number' || of === 'size' ? (columns.get(key) ?? []) : [],
  )
  const countAmounts = ({ cells }: DataRow): number => amounts.filter((column) => isAmount(cells[column])).length
  const model = rows.slice(0, 200).filter((row) => !sums.has(row) && countAmounts(row))
  if (!model.length) return new Set()
  const naming = columns.get('id') ?? columns.get('name') ?? -1
  const shapes = new Set(model.map(({ cells }) => shapeOf(cells[naming])))
  const hasLikeName = ({ cells }: DataRow): boolean =>
    /\d/.test(cellText(cells[naming])) && shapes.has(shapeOf(cells[naming]))
  const firstSums = rows.find((row) => sums.has(row))?.number ?? Infinity
  const isCargo = (row: DataRow): boolean => {
    if (sums.has(row)) return false
    if (reached.has(row.number)) return true
    const count = countAmounts(row)
    if (row.cells.some(isLabel)) return count > 1 && count >= countAmounts(model[0])
    if (!count) return hasLikeName(row) && row.cells.filter(isFilled).length > 1
    return row.number < firstSums || count > 1 || isFilled(row.cells[naming]) || shapes.has('')
  }
  const last = rows.findLastIndex(isCargo)
  const startsFooter = (row: DataRow, at: number): boolean =>
    sums.has(row) || row.number > rows[last + at].number + 1 + (table.leftOut?.length ?? 0) || isWorded(row)
  const start = last < 0 ? -1 : rows.slice(last + 1).findIndex(startsFooter)
  const footer = start < 0 ? [] : rows.slice(last + 1 + start).filter((row) => !sums.has(row))
  // Without a total above it, a row with a name of its own may be a piece that lacks its amounts.
  const mayBeCargo = (row: DataRow): boolean =>
    countAmounts(row) > 0 ||
    (row.number < firstSums && isFilled(row.cells[naming]) && row.cells.filter(isFilled).length > 1 && !isWorded(row))
  warnOfRows(
    table,
    'Taken for text under the table, and left out',
    footer.filter(mayBeCargo),
    'If they belong to it, complete them and move them up.',
  )
  return new Set(footer)
}
