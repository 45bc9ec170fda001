import { hasAny, PACKAGES, wordingOf } from './header-words'
import { warnOfRows } from './row-notes'
import { cellText, isFilled, type Cell, type DataRow } from './sheet'
import type { Table } from './table'

const MEASURES = ['length', 'width', 'height', 'size', 'weight', 'totalWeight', 'space', 'totalSpace']

const saysNothing = (cell: Cell | undefined): boolean =>
  !isFilled(cell) || cell === 0 || (typeof cell === 'string' && /^(0([.,]0*)?( \S+)?|[-–—"〃])$/.test(cell))

/** The columns that number, count or name cartons or pallets. */
export function packageColumns({ headers, columns }: Table): number[] {
  const measures = MEASURES.map((key) => columns.get(key))
  return [...headers.keys()].filter(
    (column) => !measures.includes(column) && hasAny(wordingOf(headers[column]), PACKAGES),
  )
}

export function dropAsContents(table: Table, contents: DataRow[]): void {
  if (!contents.length) return
  const dropped = new Set(contents)
  table.rows = table.rows.filter((row) => !dropped.has(row))
  warnOfRows(
    table,
    'Taken for further contents of the package above, and not for pieces',
    contents,
    'If they are loaded on their own, give them their own weight or sizes.',
  )
}

/** Takes out the rows that have no size or weight, and that lack or repeat the number of the package above. */
export function dropContents(table: Table): void {
  const { kind, rows, columns } = table
  const measures = MEASURES.flatMap((key) => columns.get(key) ?? [])
  if (kind !== 'items' || !measures.length) return
  const isBare = ({ cells }: DataRow): boolean => measures.every((column) => saysNothing(cells[column]))
  if (!rows.some(isBare)) return
  const packages = rows.filter((row) => !isBare(row))
  const isAlwaysFilled = (column: number): boolean => packages.every(({ cells }) => !saysNothing(cells[column]))
  const ofPackages = packageColumns(table).filter(isAlwaysFilled)
  const [id = -1, quantity = -1] = [columns.get('id'), columns.get('quantity')]
  const numbering = ofPackages.filter(
    (column) =>
      column !== quantity &&
      packages.length > 1 &&
      new Set(packages.map(({ cells }) => cellText(cells[column]))).size === packages.length,
  )
  const hasIds = isAlwaysFilled(id)
  const belongsTo = ({ cells }: DataRow, above: DataRow): boolean => {
    // A count of packages makes it a line of its own, whatever it lacks.
    if (ofPackages.includes(quantity)) return saysNothing(cells[quantity])
    if (
      ofPackages.length &&
      ofPackages.every(
        (column) => saysNothing(cells[column]) || (numbering.includes(column) && cells[column] === above.cells[column]),
      )
    )
      return true
    return !ofPackages.length && hasIds && saysNothing(cells[id]) && saysNothing(cells[quantity])
  }
  let above: DataRow | undefined
  const contents = rows.filter((row) => {
    if (isBare(row) && above && belongsTo(row, above)) return true
    above = isBare(row) ? undefined : row
    return false
  })
  dropAsContents(table, contents)
}
