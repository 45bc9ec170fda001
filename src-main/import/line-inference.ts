import { sumOf } from '@shared/basics/numbers'
import { agree, times, valuesOf, type ColumnValues } from './column-values'
import { byDensity } from './density-evidence'
import { FIELDS } from './fields'
import { splitHeader } from './headers'
import {
  byRepeatedArticles,
  bySpareColumns,
  byTotals,
  figuresIn,
  namesOnePiece,
  packageColumnBeside,
  type Amounts,
  type Finding,
} from './line-evidence'
import { inAll, sumOver, type LineMeasure } from './line-measures'
import { rowList } from './row-notes'
import type { Sums } from './sums-rows'
import type { Table } from './table'

/** In a table whose headers are all the names of fields, they mean what the format says. */
function hasOwnHeaders({ headers, kind }: Table): boolean {
  return headers.every((header) => FIELDS[kind].some(({ key }) => key === splitHeader(header).name.trim()))
}

export type Stated = ReturnType<Sums['stated']['get']>

/** A column of the lines' totals that stands beside the amounts, in their unit. */
export interface Totals {
  column: number
  figures: ColumnValues['figures']
  /** Some row has a total and no amount. */
  fillsGaps: boolean
}

interface Evidence {
  finding?: Finding
  /** The totals are not what any reading of the amounts gives. */
  isContradicted: boolean
}

/** What the file shows about an amount. */
export interface Inference extends Evidence {
  /** The header says that it is of one piece. */
  saysPiece: boolean
  /** Nothing is left to ask or to tell: it is of one piece. */
  isPlain: boolean
  /** The column that counts packages, if the amount may be of one of those. */
  counter?: number
}

function bySumsRow({ figures, quantities }: Amounts, stated: Stated): Finding | undefined {
  // The plain sum shows nothing: people also add up a column of single pieces.
  const gives = (value: number): boolean => stated !== undefined && agree(stated.figure, { value, slack: 0 })
  if (!gives(sumOver(figures, quantities)) || gives(sumOver(figures))) return undefined
  return { per: 'piece', reason: `times the quantity it adds up to the total in row ${stated?.row}` }
}

/** A total that the file states, and that no reading gives, means that rows are missing or misread. */
export function checkStatedTotal({ table, column, figures, quantities, unit }: Amounts, stated: Stated): void {
  const slack = sumOf(figures, (figure) => figure?.slack ?? 0)
  const sums = [sumOver(figures), sumOver(figures, quantities)]
  if (!stated?.figure.value || sums.some((value) => agree(stated.figure, { value, slack }))) return
  table.warnings.add(
    `Row ${stated.row} gives ${inAll(stated.figure.value, unit)} as the total of "${table.headers[column]}", but the rows ` +
      `that were read add up to ${inAll(sums[0], unit)}. Rows may be missing, or the total out of date.`,
  )
}

export function totalsBeside({ table, figures: own, unit }: Amounts, column: number | undefined): Totals | undefined {
  const figures = column === undefined ? undefined : figuresIn(unit, valuesOf(table, column))
  if (column === undefined || !figures) return undefined
  return { column, figures, fillsGaps: figures.some((total, at) => total && !own[at]) }
}

function compareWithTotals(amounts: Amounts, totals: Totals, { totalKey }: LineMeasure): Evidence {
  const { table, column, figures, quantities } = amounts
  const finding = byTotals(amounts, totals.column)
  const differing = table.rows.filter((_, at) => {
    const [own, total] = [figures[at], totals.figures[at]]
    return own && total?.value && !agree(times(own, quantities[at]), total)
  })
  const [product, total] = [`"${table.headers[column]}" times the quantity`, `"${table.headers[totals.column]}"`]
  const isStray = finding ? finding.per === 'piece' : 3 * differing.length <= table.rows.length
  if (!differing.length) table.notes.add(`${product} agrees with ${total} (${totalKey}).`)
  else if (isStray)
    table.warnings.add(
      `${product} is not ${total} (${totalKey}) in ` +
        `${rowList(differing.map(({ number }) => number))}. A number may be mistyped.`,
    )
  return { finding, isContradicted: !finding && !isStray }
}

/** Undefined where every line is one piece, so that the readings do not differ. */
export function inferPer(
  amounts: Amounts,
  measure: LineMeasure,
  { totals, stated, shownBySizes }: { totals?: Totals; stated: Stated; shownBySizes?: Finding },
): Inference | undefined {
  const { table, column, figures, quantities } = amounts
  const evidence: Evidence = totals ? compareWithTotals(amounts, totals, measure) : { isContradicted: false }
  const namesPiece = namesOnePiece(table.headers[column])
  if (!evidence.isContradicted) {
    const hasSeveral = figures.some((figure, at) => figure?.value && quantities[at] > 1)
    if (!hasSeveral && !evidence.finding) return undefined
    evidence.finding ??=
      shownBySizes ?? bySumsRow(amounts, stated) ?? bySpareColumns(amounts, measure.key) ?? byRepeatedArticles(amounts)
    if (measure.key === 'weight' && !namesPiece && !hasOwnHeaders(table)) evidence.finding ??= byDensity(amounts)
  }
  const { finding, isContradicted } = evidence
  const beside = finding ? undefined : packageColumnBeside(amounts)
  const saysPiece = (namesPiece && !beside) || hasOwnHeaders(table)
  const isPlain = finding
    ? finding.per === 'piece' && (saysPiece || totals !== undefined)
    : saysPiece && !isContradicted
  return { ...evidence, saysPiece, isPlain, counter: beside?.counts ? beside.column : finding?.packages }
}
