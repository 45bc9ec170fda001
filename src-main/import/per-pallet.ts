import { TI_HI } from './pallet-columns'
import type { RecordOfCells } from './records'
import { warnOfRows } from './row-notes'
import type { DataRow } from './sheet'
import { cellProblem, type Table } from './table'

/** Turns cartons a layer and layers into the cartons for each pallet. A limit on layers serves as their number. */
export function settlePerPallet(table: Table, records: RecordOfCells[]): void {
  const { columns, headers, rows } = table
  if (!['perLayer', 'palletLayers', 'tiHi'].some((key) => columns.has(key))) return
  const [differing, incomplete]: DataRow[][] = [[], []]
  records.forEach((record, at) => {
    const { tiHi, perLayer, palletLayers, maxStack, perPallet } = record
    for (const key of ['tiHi', 'perLayer', 'palletLayers']) delete record[key]
    const pair = tiHi === undefined ? undefined : TI_HI.exec(String(tiHi))
    const faults = Object.entries({ perLayer, palletLayers }).filter(
      ([, count]) => count !== undefined && !(Number.isInteger(count) && Number(count) > 0),
    )
    // A cell that is no number has been reported.
    for (const [key, count] of faults)
      if (typeof count === 'number') cellProblem(table, rows[at], columns.get(key), 'a whole number from 1 is expected')
    if (pair === null)
      cellProblem(table, rows[at], columns.get('tiHi'), 'cartons a layer times layers are expected, like 8 x 5')
    if (pair === null || faults.length) {
      record.perPallet ??= String(tiHi ?? `${perLayer ?? ''} x ${palletLayers ?? ''}`)
      return
    }
    const count = pair ? Number(pair[1]) * Number(pair[2]) : Number(perLayer) * Number(palletLayers ?? maxStack)
    if (count && perPallet === undefined) record.perPallet = count
    else if (count && count !== perPallet && (pair || palletLayers)) differing.push(rows[at])
    else if (!count && palletLayers !== undefined) record.maxStack ??= palletLayers
    else if (perLayer !== undefined && perPallet === undefined) incomplete.push(rows[at])
  })
  const named = (...keys: string[]): string | undefined =>
    keys.flatMap((key) => (columns.has(key) ? `"${headers[columns.get(key) ?? -1]}"` : []))[0]
  const [ti, hi] = [named('perLayer'), named('palletLayers', 'maxStack')]
  const product = named('tiHi') ?? (ti && hi && `${ti} × ${hi}`)
  if (product) table.notes.add(`${product} gives the cartons per pallet.`)
  else if (hi) table.notes.add(`Without the cartons in a layer, ${hi} only limits the layers.`)
  warnOfRows(table, `${named('perPallet')} differs from ${product}`, differing, 'The first was used.')
  warnOfRows(table, `${ti} has no number of layers beside it`, incomplete, 'Pallets take as many cartons as fit.')
}
