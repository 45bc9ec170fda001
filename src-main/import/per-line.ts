import type { ImportDoubt } from '@shared/api/import'
import { lastAnswer } from './doubts'
import { doubtAbout } from './line-doubt'
import { warnOfContents } from './line-evidence'
import { checkStatedTotal, inferPer, totalsBeside } from './line-inference'
import { amountsIn, isMapped, LINE_MEASURES, type LineMeasure } from './line-measures'
import { countPackagesBySizes, countPackagesOfLines } from './packages'
import { bySizes } from './size-evidence'
import type { Sums } from './sums-rows'
import type { Table } from './table'

export { LINE_MEASURES }

/** Moves the columns to the fields that a doubt's reading asks for. */
function remap({ columns }: Table, { key, totalKey }: LineMeasure, column: number, doubt: ImportDoubt): void {
  const { answers, reading } = doubt
  const moved = answers.find(({ value }) => value === reading)?.column ?? column
  if (reading === 'line') {
    columns.delete(key)
    columns.set(totalKey, moved)
  } else if (!columns.has(key)) {
    columns.delete(totalKey)
    columns.set(key, column)
  }
  if (reading === 'package') columns.set('quantity', moved)
}

function settleMeasure(table: Table, measure: LineMeasure, statedTotals: Sums['stated']): void {
  const { key, totalKey, choice } = measure
  const { columns, choices } = table
  if (isMapped(table, totalKey) && !isMapped(table, key)) columns.delete(key)
  const column = columns.get(key) ?? columns.get(totalKey)
  if (column === undefined) return
  const isTotal = !columns.has(key)
  // With one of the two in hand, there is no need to choose among rivals for the other.
  table.problems = table.problems.filter(({ field }) => field !== (isTotal ? key : totalKey))
  const amounts = amountsIn(table, column)
  const stated = statedTotals.get(isTotal ? totalKey : key)
  checkStatedTotal(amounts, stated)
  const shownBySizes = key === 'space' ? bySizes(amounts) : undefined
  if (isMapped(table, totalKey) || (isTotal && lastAnswer(table, choice) !== 'line')) return

  const totals = isTotal ? undefined : totalsBeside(amounts, columns.get(totalKey))
  if (!isTotal && !totals?.fillsGaps) columns.delete(totalKey)
  const inference = inferPer(amounts, measure, { totals, stated, shownBySizes })
  if (!inference || (inference.isPlain && !isTotal && !choices[choice])) return
  const doubt = doubtAbout(amounts, measure, inference, { totals, stated, isTotal })
  table.doubts.push(doubt)
  remap(table, measure, column, doubt)
}

/** Decides whether the items' weights and spaces are of one piece or of the whole line, and moves their columns to suit. */
export function settlePerLine(table: Table, stated: Sums['stated']): void {
  countPackagesBySizes(table)
  for (const measure of LINE_MEASURES) settleMeasure(table, measure, stated)
  countPackagesOfLines(table)
  warnOfContents(table)
}
