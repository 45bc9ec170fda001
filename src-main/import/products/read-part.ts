import type { AmountReader } from '../amounts'
import { inPlainValues, settleFragile, settleOrientations } from '../conventions'
import { readRecords, type RecordOfCells } from '../records'
import type { Table } from '../table'

/** What a row lacks may come from the other table, so that is said once they are joined. */
const OF_WHOLE_ITEMS = /without a (weight|space|quantity)|a (numbered )?reference/i

/** The records of a table that gives only a part of each item: order lines, or products. */
export function readPart(table: Table, amounts: AmountReader): RecordOfCells[] {
  const own: Table = { ...table, notes: new Set(), warnings: new Set() }
  const records = readRecords(inPlainValues(own), amounts)
  settleOrientations(own, records, true)
  settleFragile(own, records)
  for (const kind of ['notes', 'warnings'] as const)
    for (const remark of own[kind]) if (!OF_WHOLE_ITEMS.test(remark)) table[kind].add(remark)
  return records
}
