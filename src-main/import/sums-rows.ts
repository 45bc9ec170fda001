import { plural } from '@shared/presentation/wording'
import { agree, valuesOf, type Figure } from './column-values'
import { raiseDoubt } from './doubts'
import { isBlank } from './rule-columns'
import { cellText } from './sheet'
import { isPlainLabel, labelIn, type Label } from './sums-labels'
import { isFilled, type Table } from './table'
import type { DataRow } from './sheet'

/** What a row has of a row of sums. */
interface Signs {
  label: Label
  /** How many of the columns that are read hold the sum of the rows above, and how many another number. */
  adding: number
  differing: number
  /** One of the sums is of several different numbers, and large enough not to come about by chance. */
  telling: boolean
  rowsAbove: number
  /** It lacks something that the rows above have. */
  hasGaps: boolean
  /** It has a reference or a description, and whether that looks like those above. */
  named: 'alike' | 'unlike' | undefined
}

type Verdict = 'sums' | 'probably sums' | 'probably cargo' | 'cargo'

function judge({ label, adding, differing, telling, rowsAbove, hasGaps, named }: Signs, isLast: boolean): Verdict {
  const allAdd = adding > 0 && !differing
  // "Total" is also a name, so the word alone does not drop a row that is as complete as the others.
  if (label === 'plain') {
    if (hasGaps || adding > differing || (isLast && adding)) return 'sums'
    return !isLast ? 'cargo' : differing > 2 ? 'probably cargo' : 'probably sums'
  }
  if (label && allAdd && (hasGaps || rowsAbove > 1)) return 'sums'
  if (label && hasGaps && isLast) return adding || !differing ? 'sums' : 'probably cargo'
  if (!isLast) return !named && hasGaps && allAdd && rowsAbove > 1 && (adding > 1 || telling) ? 'sums' : 'cargo'
  if (!adding || (rowsAbove < 2 && (named || !hasGaps || !allAdd))) return 'cargo'
  if (named) {
    if (!allAdd || (adding < 2 && !(telling && (hasGaps || named === 'unlike')))) return 'cargo'
    if (hasGaps || named === 'unlike') return telling && adding > 1 ? 'sums' : 'probably sums'
    return telling ? 'probably cargo' : 'cargo'
  }
  if (allAdd && hasGaps) return rowsAbove > 1 && (adding > 1 || telling) ? 'sums' : 'probably sums'
  if (allAdd) return telling && adding > 1 ? 'probably sums' : 'probably cargo'
  return !hasGaps ? 'cargo' : adding > differing ? 'probably sums' : 'probably cargo'
}

/** The running sums of one column over some rows: as they stand, and times the quantity. */
class Tally {
  plain: Figure = { value: 0, slack: 0 }
  weighted: Figure = { value: 0, slack: 0 }
  private count = 0
  private first?: number
  private varies = false

  add({ value, slack }: Figure, quantity: number): void {
    // Whole numbers are taken as exact, and the roundings of the others mostly cancel.
    const error = slack < 0.5 ? slack : 0
    this.plain.value += value
    this.weighted.value += quantity * value
    if (error) {
      this.plain.slack = Math.sqrt(this.plain.slack ** 2 + (2 * error) ** 2)
      this.weighted.slack = Math.sqrt(this.weighted.slack ** 2 + (2 * quantity * error) ** 2)
    }
    this.varies ||= value !== (this.first ??= value)
    this.count++
  }

  gives(figure: Figure): boolean {
    return this.count > 0 && (agree(this.plain, figure) || agree(this.weighted, figure))
  }

  get isTelling(): boolean {
    return this.count > 2 && this.varies && (this.plain.value >= 20 || !Number.isInteger(this.plain.value))
  }
}

/** Rows that a sum may be over: all so far, or those since the last sum. */
interface Block {
  rows: number
  tallies: Tally[]
}

export interface Sums {
  rows: Set<DataRow>
  /** By field, what a row gives as the total of the whole table. */
  stated: Map<string, { figure: Figure; row: number }>
}

/** Asks about a last row that could be either. True if it is to be dropped. */
function settleLastRow(table: Table, row: DataRow, { label, adding, differing }: Signs, verdict: Verdict): boolean {
  const finding = !adding
    ? `is called a total, but does not add up the rows above it`
    : `adds up the rows above it in ${adding} of ${plural(adding + differing, 'column')}`
  const cells = row.cells.filter(isFilled).slice(0, 6).map(cellText).join(', ').slice(0, 80)
  const doubt = {
    choice: 'lastRow' as const,
    message: `Row ${row.number} (${cells}) ${finding}${label || !adding ? '' : ', and has no label'}.`,
    question: 'Is it a row of sums?',
    answers: [
      { value: 'sums', label: 'A row of sums', outcome: 'it is skipped' },
      { value: 'cargo', label: table.kind === 'items' ? 'Cargo' : 'A vehicle', outcome: 'it is kept' },
    ],
  }
  return raiseDoubt(table, doubt, verdict === 'probably sums' ? 'sums' : 'cargo') === 'sums'
}

/**
 * The rows of totals and subtotals. `fields` are the keys whose columns may be summed, and `read` all that are used.
 * `known` speaks for the rows that need no judging.
 */
export function findSums(
  table: Table,
  fields: string[],
  read: number[],
  known?: (row: DataRow) => boolean | undefined,
): Sums {
  const { rows, columns, kind } = table
  const figures = fields.map((key) => valuesOf(table, columns.get(key) ?? -1).figures)
  const quantities = figures[fields.indexOf('quantity')]
  const naming = ['id', 'name'].flatMap((key) => columns.get(key) ?? [])
  // Under a header that is not known, the first column still tells the rows apart.
  if (!naming.length && ![...columns.values()].includes(0) && isFilled(rows[0]?.cells[0])) naming.push(0)
  const labels = rows.map(({ cells }) => {
    if (!cells.some(labelIn)) return undefined
    const found = [cells.find(isFilled) ?? '', ...naming.map((column) => cells[column] ?? '')].map(labelIn)
    return found.includes('plain')
      ? 'plain'
      : (found.find(Boolean) ?? (cells.some(isPlainLabel) ? 'among words' : undefined))
  })
  // Signatures and marks under a total hold no amounts, and do not keep it from being the last row.
  const lastCargo = rows.findLastIndex(
    ({ cells }, index) =>
      !labels[index] &&
      cells.filter(isFilled).length > 1 &&
      (!figures.length || figures.some((column) => column[index])),
  )
  const newBlock = (): Block => ({ rows: 0, tallies: fields.map(() => new Tally()) })
  const whole = newBlock()
  let recent = newBlock()
  const alwaysFilled = new Set([...read, ...naming])
  const numbered = new Set(naming)
  const sums: Sums = { rows: new Set(), stated: new Map() }

  const signsOf = ({ cells }: DataRow, index: number, { rows: rowsAbove, tallies }: Block): Signs => {
    const given = figures.flatMap((column, at) => (column[index]?.value ? [{ figure: column[index], at }] : []))
    const adding = given.filter(({ figure, at }) => tallies[at].gives(figure))
    const names = naming.filter((column) => !isBlank(cells[column]))
    const isUnlike = (column: number): boolean => numbered.has(column) && !/\d/.test(cellText(cells[column]))
    // A row with a reference of its own is no total for being described as one.
    const id = cells[columns.get('id') ?? -1]
    return {
      label: labels[index] === 'plain' && isFilled(id) && !labelIn(id) ? 'among words' : labels[index],
      adding: adding.length,
      differing: given.length - adding.length,
      telling: adding.some(({ at }) => tallies[at].isTelling),
      rowsAbove,
      hasGaps: [...alwaysFilled].some((column) => isBlank(cells[column])),
      named: !names.length ? undefined : names.every(isUnlike) ? 'unlike' : 'alike',
    }
  }

  const isSums = (row: DataRow, index: number, isLast: boolean): boolean => {
    const [overAll, overRecent] = [whole, recent].map((block) => signsOf(row, index, block))
    const signs = overRecent.adding > overAll.adding ? overRecent : overAll
    // Two vans may well carry and cost what one truck does.
    const mayBeSums = whole.rows > 0 && (kind === 'items' || signs.label || (!signs.named && signs.hasGaps))
    const verdict = mayBeSums ? judge(signs, isLast) : 'cargo'
    const isAsked = verdict.startsWith('probably') && !table.doubts.some(({ choice }) => choice === 'lastRow')
    return isAsked ? settleLastRow(table, row, signs, verdict) : verdict.endsWith('sums')
  }

  rows.forEach((row, index) => {
    const isLast = index >= lastCargo
    // Nearly every row is of this kind, which is always cargo.
    const isOrdinary = !isLast && !labels[index] && naming.some((column) => !isBlank(row.cells[column]))
    if (known?.(row) ?? (!isOrdinary && isSums(row, index, isLast))) {
      sums.rows.add(row)
      if (isLast && (recent.rows === whole.rows || !recent.rows))
        fields.forEach((key, at) => {
          const figure = figures[at][index]
          if (figure && (!sums.stated.has(key) || whole.tallies[at].gives(figure)))
            sums.stated.set(key, { figure, row: row.number })
        })
      recent = newBlock()
    } else if (figures.some((column) => column[index])) {
      for (const block of [whole, recent]) {
        block.rows++
        figures.forEach(
          (column, at) => column[index] && block.tallies[at].add(column[index], quantities?.[index]?.value ?? 1),
        )
      }
      for (const column of alwaysFilled) if (isBlank(row.cells[column])) alwaysFilled.delete(column)
      for (const column of naming) if (!/\d/.test(cellText(row.cells[column]))) numbered.delete(column)
    }
  })
  return sums
}
