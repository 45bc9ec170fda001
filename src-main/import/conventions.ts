import { readFlag } from '@shared/cells/flags'
import { isNotGiven } from '@shared/cells/not-given'
import { readSides } from '@shared/cells/sides'
import { SIDES } from '@shared/model/plan'
import { FIELDS, type ColumnField } from './fields'
import { readEcho, readOrientations, type Orientation } from './orientations'
import type { RecordOfCells } from './records'
import { remembering } from './remembering'
import { cellText, type Cell } from './sheet'
import { rowList } from './row-notes'
import { noteRows, type Table } from './table'

/** "n/a" in these could be none, so it is left for the planner to decide. */
const COUNTS = ['quantity', 'count']
/** No vehicle, stack or pallet could keep a limit of 0 in these. */
const NEVER_ZERO = [
  'maxStack',
  'maxStops',
  'height',
  'doorWidth',
  'doorHeight',
  'perPallet',
  'perLayer',
  'palletLayers',
]

const isZero = (cell: Cell | undefined): boolean => /^0([.,]0+)?\s*\p{L}{0,3}$/u.test(cellText(cell))

function orientationsIn({ rows, headers }: Table, column: number): (Orientation | undefined)[] {
  return readOrientations(
    rows.map(({ cells }) => cellText(cells[column])),
    headers[column],
  )
}

/** What each row says about bearing others, if it says so in so many words. */
function saysStackable({ columns, rows }: Table, at: number): boolean {
  const [stackable, unstackable] = ['stackable', 'unstackable'].map((key) =>
    readFlag(cellText(rows[at].cells[columns.get(key) ?? -1])),
  )
  return stackable === true || unstackable === false
}

/** The rows in which a limit of 0 or −1 stands for none. Where 0 could be meant, the rest of the table decides. */
function rowsWithoutLimit(table: Table, { key }: ColumnField, column: number): number[] {
  const { rows, headers, columns, warnings } = table
  const where = (test: (cell: Cell) => boolean): number[] =>
    rows.flatMap(({ cells }, at) => (test(cells[column]) ? at : []))
  const named = (found: number[]): string => rowList(found.map((at) => rows[at].number))
  const [zeros, negatives] = [where(isZero), where((cell) => cellText(cell) === '-1')]
  const header = `"${headers[column]}"`
  if (negatives.length) table.notes.add(`-1 in ${header} was read as no limit: ${named(negatives)}.`)
  if (!zeros.length) return negatives
  if (key === 'maxLoad') {
    const bearing = zeros.filter((at) => saysStackable(table, at))
    const other = headers[columns.get('stackable') ?? columns.get('unstackable') ?? -1]
    if (bearing.length)
      warnings.add(
        `${header} is 0 where "${other}" allows stacking, so the 0 was read as no limit: ${named(bearing)}. ` +
          `If nothing may go on top, change "${other}".`,
      )
    return [...negatives, ...bearing]
  }
  if (NEVER_ZERO.includes(key) || zeros.length === rows.length) {
    const otherwise = key === 'maxStack' ? ' For a piece that must stand alone, write 1.' : ''
    warnings.add(`0 in ${header} was read as no limit: ${named(zeros)}.${otherwise}`)
    return [...negatives, ...zeros]
  }
  if (key !== 'count')
    warnings.add(
      `${header} is 0 in ${named(zeros)}, so nothing that needs any fits. For no limit, leave the cell empty.`,
    )
  return negatives
}

/** The cells of a column that stand for others, by their rows' places. */
function restatedCells(table: Table, field: ColumnField, column: number): Map<number, string> {
  const { rows, headers } = table
  const { key, kind } = field
  const restated = new Map<number, string>()
  if (kind === 'text' || kind === 'words' || kind === 'time') return restated
  if (!COUNTS.includes(key))
    rows.forEach(({ cells: { [column]: cell } }, at) => {
      if (typeof cell === 'string' && isNotGiven(cell)) restated.set(at, '')
    })
  if (!field.rule)
    noteRows(
      table,
      `"${headers[column]}" says that there is no value, and was read as empty`,
      [...restated.keys()].map((at) => rows[at].number),
    )
  if (field.unlimited) for (const at of rowsWithoutLimit(table, field, column)) restated.set(at, '')
  const echoIn = remembering((text: string) => readEcho(text, key === 'stackable' ? 'stack' : key))
  if (kind === 'flag')
    rows.forEach(({ cells }, at) => {
      const answer = echoIn(cellText(cells[column]))
      if (answer !== undefined) restated.set(at, answer ? 'yes' : 'no')
    })
  if (key === 'rotatable' || key === 'up')
    orientationsIn(table, column).forEach((orientation, at) => {
      if (!orientation || (key === 'up' && readSides(cellText(rows[at].cells[column])))) return
      restated.set(at, orientation === (key === 'up' ? 'any' : 'fixed') ? 'no' : 'yes')
    })
  return restated
}

/** The table with plain values for what files write by convention: "n/a", 0 for no limit, and words for yes and no. */
export function inPlainValues(table: Table): Table {
  const rows = [...table.rows]
  for (const field of FIELDS[table.kind]) {
    const column = table.columns.get(field.key)
    if (column === undefined) continue
    for (const [at, text] of restatedCells(table, field, column))
      rows[at] = { ...rows[at], cells: Object.assign([...rows[at].cells], { [column]: text }) }
  }
  return { ...table, rows }
}

/** In 3D, a word such as "all" in the column for turning also lets a piece lie on its side. */
export function settleOrientations(table: Table, records: RecordOfCells[], isStacked: boolean): void {
  const column = table.columns.get('rotatable')
  const orientations = column === undefined ? [] : orientationsIn(table, column)
  if (column === undefined || !orientations.some(Boolean)) return
  const mayLie = isStacked && !table.columns.has('up')
  const said = {
    fixed: 'does not turn',
    upright: 'turns on the floor',
    any: mayLie ? 'may lie on any side' : 'turns on the floor',
  }
  const readings = new Set<string>()
  orientations.forEach((orientation, at) => {
    if (orientation) readings.add(`"${cellText(table.rows[at].cells[column])}" ${said[orientation]}`)
    if (orientation === 'any' && mayLie) records[at].up = [...SIDES]
  })
  table.notes.add(`In "${table.headers[column]}", ${[...readings].slice(0, 8).join(', ')}.`)
}

/** Nothing goes on a fragile piece, unless the table gives the weight that it bears. */
export function settleFragile(table: Table, records: RecordOfCells[]): void {
  const column = table.columns.get('fragile')
  if (column === undefined) return
  for (const record of records) {
    if (record.fragile === true) record.maxLoad ??= 0
    else if (typeof record.fragile === 'string') record.maxLoad ??= record.fragile
    delete record.fragile
  }
  const unless = table.columns.has('maxLoad') ? ', unless a weight on top is given' : ''
  table.notes.add(`Nothing goes on top of a piece that "${table.headers[column]}" marks${unless}.`)
}
