import type { RecordOfCells } from './records'
import { rowList } from './row-notes'
import type { Table } from './table'

/** Reports often give an order only on its first row. Empty cells may also be goods without one, so they are not filled. */
export function warnOfFirstRowsOnly({ rows, headers, columns, warnings }: Table, records: RecordOfCells[]): void {
  for (const key of ['order', 'lane', 'stop']) {
    const column = columns.get(key)
    if (column === undefined || records[0]?.[key] === undefined) continue
    const given = records.flatMap((record) => record[key] ?? [])
    const empty = rows.filter((_, at) => records[at][key] === undefined).map(({ number }) => number)
    if (3 * empty.length < rows.length || given.some((value, at) => value === given[at - 1])) continue
    warnings.add(
      `"${headers[column]}" is empty in ${rowList(empty)}, which got no ${key}. ` +
        `If an empty cell means the ${key} above it, fill the column down.`,
    )
  }
}
