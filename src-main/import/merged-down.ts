import { groupBy } from '@shared/basics/group-by'
import { sumOf } from '@shared/basics/numbers'
import { splitAmount } from '@shared/cells/numbers'
import { unitNamed } from '@shared/cells/units'
import { valuesOf } from './column-values'
import { dropAsContents, packageColumns } from './contents-rows'
import { answerTo } from './doubts'
import { namesOnePiece } from './line-evidence'
import { noteRows, warnOfRows } from './row-notes'
import { isFilled, type DataRow } from './sheet'
import { setCell } from './sheet-view'
import type { Table } from './table'

/** One cell that stands beside several rows of a table. The first of them holds its value. */
interface Merge {
  column: number
  rows: DataRow[]
}

export interface MergesDown {
  merges: Merge[]
  /** The numbers of the rows that a cell from above reaches, in a column that is read. */
  reached: Set<number>
}

const SIZES = ['length', 'width', 'height', 'size']
const AMOUNTS = [
  ['weight', 'totalWeight', 'weightPer'],
  ['space', 'totalSpace', 'spacePer'],
] as const

export function findMergesDown({ sheet, rows, leftOut = [], columns }: Table): MergesDown {
  const ranges = sheet.merged?.filter(({ top, bottom }) => bottom > top) ?? []
  const byIndex = new Map(ranges.length ? [...rows, ...leftOut].map((row) => [row.number - 1, row]) : [])
  const merges = ranges.flatMap(({ top, bottom, left }): Merge[] => {
    if (!isFilled(byIndex.get(top)?.cells[left])) return []
    const beside = sheet.rows.slice(top, bottom + 1).flatMap((_, down) => byIndex.get(top + down) ?? [])
    return beside.length > 1 ? [{ column: left, rows: beside }] : []
  })
  const read = new Set(columns.values())
  const reached = merges.flatMap((merge) => (read.has(merge.column) ? merge.rows.slice(1) : []))
  return { merges, reached: new Set(reached.map(({ number }) => number)) }
}

function columnsOf({ columns }: Table, keys: readonly string[]): number[] {
  return keys.flatMap((key) => columns.get(key) ?? [])
}

/** The columns of weights and spaces in which a merged cell is for all its rows together. */
function sharedColumns(table: Table): number[] {
  const { kind, columns, headers } = table
  if (kind !== 'items') return []
  return AMOUNTS.flatMap(([key, totalKey, choice]) => {
    const column = columns.get(key)
    const isOfOne =
      column === undefined ||
      columns.has(totalKey) ||
      answerTo(table, choice) === 'piece' ||
      namesOnePiece(headers[column])
    return columnsOf(table, isOfOne ? [totalKey] : [key])
  })
}

/** Rows with no count, size or weight of their own, beside those of one package. */
function contentsAmong(table: Table, merges: Merge[], shared: number[]): DataRow[] {
  if (table.kind !== 'items') return []
  const [sizes, counts, ids] = [SIZES, ['quantity'], ['id']].map((keys) => columnsOf(table, keys))
  const own = [
    ...sizes,
    ...counts,
    ...columnsOf(
      table,
      AMOUNTS.flatMap(([key, totalKey]) => [key, totalKey]),
    ),
  ]
  const ofPackage = [...sizes, ...packageColumns(table)]
  const reaching = groupBy(
    merges.flatMap(({ column, rows }) => rows.slice(1).map((row) => ({ row, column }))),
    ({ row }) => row,
  )
  return table.rows.filter((row) => {
    const isMerged = (among: number[]): boolean =>
      reaching.get(row)?.some(({ column }) => among.includes(column)) ?? false
    if (own.some((column) => isFilled(row.cells[column]) && !isMerged([column]))) return false
    return (
      isMerged(counts) || (own.length > counts.length && isMerged(ids)) || (isMerged(shared) && isMerged(ofPackage))
    )
  })
}

function copyDown({ column, rows: [first, ...others] }: Merge): void {
  const exact = first.numbers?.[column]
  for (const row of others) {
    setCell(row, column, first.cells[column])
    if (exact !== undefined) (row.numbers ??= {})[column] = exact
  }
}

/** Gives every piece beside a merged weight or space an equal part of it. */
function shareOut(table: Table, column: number, merges: Merge[]): void {
  const { columns, headers, choices, remembered } = table
  const [key, totalKey] = AMOUNTS.find((keys) => columnsOf(table, keys).includes(column)) ?? AMOUNTS[0]
  if (columns.get(totalKey) === column && columns.has(key)) {
    // Where each row has an amount of its own, the merged one is only their sum.
    const isSum = ({ rows }: Merge): boolean => rows.every(({ cells }) => isFilled(cells[columns.get(key) ?? -1]))
    for (const row of merges.filter(isSum).flatMap(({ rows }) => rows)) setCell(row, column, '')
    merges = merges.filter((merge) => !isSum(merge))
  } else if (columns.get(key) === column && choices.mapping?.[key] === undefined && remembered?.[key] === undefined) {
    columns.delete(key)
    columns.set(totalKey, column)
    if (columns.has('quantity'))
      table.warnings.add(
        `"${headers[column]}" has cells for several rows together, so it was read as the ${key} of whole lines.`,
      )
  }
  const rows = merges.flatMap((merge) => merge.rows)
  const { figures, unit } = valuesOf({ ...table, rows }, column)
  const counts = columnsOf(table, ['quantity']).map((at) => valuesOf({ ...table, rows }, at).figures)
  let next = 0
  for (const merge of merges) {
    const first = next
    next += merge.rows.length
    const pieces = merge.rows.map((_, at) => counts[0]?.[first + at]?.value ?? 1)
    const [total, cell] = [figures[first]?.value, merge.rows[0].cells[column]]
    const all = sumOf(pieces, Number)
    const written = typeof cell === 'string' ? splitAmount(cell)?.unit : undefined
    // What cannot be read stays, and is reported.
    if (total === undefined || !all || (written && unitNamed(written)?.family !== (unit?.family ?? ''))) continue
    merge.rows.forEach((row, at) =>
      setCell(row, column, (total * (columns.get(key) === column ? 1 : pieces[at])) / all, unit?.label),
    )
  }
  warnOfRows(
    table,
    `A merged "${headers[column]}" was shared equally among the pieces beside it`,
    rows,
    `If they differ, give each row its own ${key}.`,
  )
}

/** A merged stop, order or size holds for each of its rows. A merged weight or space is theirs together. */
export function spreadMergesDown(table: Table, found: MergesDown): void {
  if (!found.merges.length) return
  const shared = sharedColumns(table)
  dropAsContents(table, contentsAmong(table, found.merges, shared))
  // Hidden rows keep their part of a merged weight.
  const kept = new Set([...table.rows, ...(table.leftOut ?? [])])
  const merges = found.merges
    .map(({ column, rows }) => ({ column, rows: rows.filter((row, at) => !at || kept.has(row)) }))
    .filter(({ rows }) => rows.length > 1)
  const byColumn = groupBy(merges, ({ column }) => column)
  const [read, counts] = [new Set(table.columns.values()), columnsOf(table, ['quantity', 'count'])]
  for (const [column, own] of byColumn) {
    // An unused number may be a total too, and a copy of it would be false evidence.
    if (
      shared.includes(column) ||
      (!read.has(column) && own.some(({ rows }) => typeof rows[0].cells[column] === 'number'))
    )
      continue
    own.forEach(copyDown)
    const below = own.flatMap(({ rows }) => rows.slice(1))
    const what = `Given the merged "${table.headers[column]}" from above`
    if (counts.includes(column)) warnOfRows(table, what, below, 'If it counts them together, give each row its own.')
    else if (read.has(column))
      noteRows(
        table,
        what,
        below.map(({ number }) => number),
      )
  }
  for (const [column, own] of byColumn) if (shared.includes(column)) shareOut(table, column, own)
  // A new list drops the numbers that were read from the old one.
  table.rows = [...table.rows]
}
