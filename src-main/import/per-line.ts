import { sumOf } from '@shared/basics/numbers'
import type { Unit } from '@shared/cells/units'
import { roundTotal } from '@shared/presentation/shipment-summary'
import { formatNumber, plural } from '@shared/presentation/wording'
import { agree, valuesOf, type ColumnValues } from './column-values'
import { lastAnswer } from './doubts'
import { FIELDS } from './fields'
import { splitHeader } from './headers'
import {
  byRepeatedArticles,
  bySpareColumns,
  byTotals,
  figuresIn,
  perInHeader,
  type Amounts,
  type Finding,
  type Per,
} from './line-evidence'
import { bySizes } from './size-evidence'
import type { Sums } from './sums-rows'
import { listOf, type Table } from './table'

/** The amounts that a table may give for one piece or for the whole line. */
export const LINE_MEASURES = [
  { key: 'weight', totalKey: 'totalWeight', choice: 'weightPer' },
  { key: 'space', totalKey: 'totalSpace', choice: 'spacePer' },
] as const

type LineMeasure = (typeof LINE_MEASURES)[number]

function quantitiesIn(table: Table, column: number | undefined): number[] {
  return column === undefined
    ? table.rows.map(() => 1)
    : valuesOf(table, column).figures.map((figure) => figure?.value ?? 1)
}

function sumOver(figures: ColumnValues['figures'], quantities: number[] = []): number {
  return sumOf(figures.entries(), ([at, figure]) => (figure?.value ?? 0) * (quantities[at] ?? 1))
}

function inAll(total: number, unit: Unit | undefined): string {
  return [formatNumber(roundTotal(total), 3), unit?.label ?? []].flat().join(' ')
}

/** In a table whose headers are all the names of fields, they mean what the format says. */
function hasOwnHeaders({ headers, kind }: Table): boolean {
  return headers.every((header) => FIELDS[kind].some(({ key }) => key === splitHeader(header).name.trim()))
}

function bySumsRow({ figures, quantities }: Amounts, stated: ReturnType<Sums['stated']['get']>): Finding | undefined {
  // The plain sum shows nothing: people also add up a column of single pieces.
  const gives = (value: number): boolean => stated !== undefined && agree(stated.figure, { value, slack: 0 })
  if (!gives(sumOver(figures, quantities)) || gives(sumOver(figures))) return undefined
  return { per: 'piece', reason: `times the quantity it adds up to the total in row ${stated?.row}` }
}

/** A total that the file states, and that no reading gives, means that rows are missing or misread. */
function checkStatedTotal(
  { table, column, figures, quantities, unit }: Amounts,
  stated: ReturnType<Sums['stated']['get']>,
): void {
  const slack = sumOf(figures, (figure) => figure?.slack ?? 0)
  const sums = [sumOver(figures), sumOver(figures, quantities)]
  if (!stated?.figure.value || sums.some((value) => agree(stated.figure, { value, slack }))) return
  table.warnings.add(
    `Row ${stated.row} gives ${inAll(stated.figure.value, unit)} as the total of "${table.headers[column]}", but the rows ` +
      `that were read add up to ${inAll(sums[0], unit)}. Rows may be missing, or the total out of date.`,
  )
}

/** Whether the totals, where a row has both, say something else than the amounts times the quantity. */
function contradicts({ figures, quantities }: Amounts, totals: ColumnValues['figures']): boolean {
  return figures.some((own, at) => {
    const total = totals[at]
    return (
      own && total?.value && !agree({ value: own.value * quantities[at], slack: own.slack * quantities[at] }, total)
    )
  })
}

function settleMeasure(table: Table, { key, totalKey, choice }: LineMeasure, stated: Sums['stated']): void {
  const { columns, headers, choices, remembered } = table
  const isMapped = (field: string): boolean => (choices.mapping?.[field] ?? null) !== null
  if (isMapped(totalKey) && !isMapped(key)) columns.delete(key)
  const column = columns.get(key) ?? columns.get(totalKey)
  if (column === undefined) return
  // With one of the two in hand, there is no need to choose among rivals for the other.
  if (columns.has(key) || isMapped(totalKey))
    table.problems = table.problems.filter(({ field }) => field !== (columns.has(key) ? totalKey : key))
  const quantities = quantitiesIn(table, columns.get('quantity'))
  const amounts: Amounts = { table, column, quantities, ...valuesOf(table, column) }
  const { figures, unit } = amounts
  const statedTotal = stated.get(columns.has(key) ? key : totalKey)
  checkStatedTotal(amounts, statedTotal)
  const shownBySizes = key === 'space' ? bySizes(amounts) : undefined
  const wasLine = !columns.has(key)
  if (isMapped(totalKey) || (wasLine && lastAnswer(table, choice) !== 'line')) return

  const totalColumn = wasLine ? undefined : columns.get(totalKey)
  const totals = totalColumn === undefined ? undefined : figuresIn(unit, valuesOf(table, totalColumn))
  // The totals are read only for the rows that have nothing else.
  const fillsGaps = totals?.some((total, at) => total && !figures[at])
  if (!wasLine && !fillsGaps) columns.delete(totalKey)
  const shownByTotals = totalColumn === undefined ? undefined : byTotals(amounts, totalColumn)
  const isContradicted = !shownByTotals && totals !== undefined && contradicts(amounts, totals)
  if (!isContradicted && !figures.some((figure, at) => figure?.value && quantities[at] > 1)) return
  const finding = isContradicted
    ? undefined
    : (shownByTotals ??
      shownBySizes ??
      bySumsRow(amounts, statedTotal) ??
      bySpareColumns(amounts, key) ??
      byRepeatedArticles(amounts))
  if (finding?.exceptions?.length)
    table.warnings.add(
      `"${headers[column]}" times the quantity is not "${headers[totalColumn ?? -1]}" in ${finding.exceptions.length > 1 ? 'rows' : 'row'} ` +
        `${listOf(finding.exceptions)}. A number may be mistyped. "${headers[column]}" was used.`,
    )
  const saysPiece = perInHeader(headers[column]) === 'piece' || hasOwnHeaders(table)
  if (saysPiece && !wasLine && !isContradicted && (finding?.per ?? 'piece') === 'piece' && !choices[choice]) return

  const lineColumn = totals && !fillsGaps && finding?.per !== 'piece' ? (totalColumn ?? column) : column
  const packages = finding?.packages === undefined ? undefined : quantitiesIn(table, finding.packages)
  const gaps = sumOver(totals?.map((total, at) => (figures[at] ? undefined : total)) ?? [])
  const answers = [
    { value: 'piece', label: 'Of one piece', total: gaps + sumOver(figures, quantities) },
    {
      value: 'line',
      column: lineColumn,
      label: lineColumn === column ? 'Of the whole line' : `Go by "${headers[lineColumn]}"`,
      total: gaps + sumOver(lineColumn === column ? figures : (totals ?? [])),
    },
    ...(packages
      ? [
          {
            value: 'package',
            column: finding?.packages,
            label: `Of one of the ${plural(sumOf(packages, Number), 'package')} in "${headers[finding?.packages ?? -1]}"`,
            total: gaps + sumOver(figures, packages),
          },
        ]
      : []),
  ].map(({ total, ...answer }) => ({ ...answer, outcome: `${inAll(total, unit)} in all` }))

  // The values overrule a guess, but not a column that the user chose.
  const chosen: Per | undefined = wasLine ? 'line' : isMapped(key) || remembered?.[key] === column ? 'piece' : undefined
  const mayRecount = !isMapped('quantity') && !table.doubts.some(({ reading }) => reading === 'package')
  const found = finding?.per === 'package' && !mayRecount ? undefined : finding?.per
  const answer =
    choices.mapping?.[totalKey] === null ? 'piece' : answers.find(({ value }) => value === choices[choice])?.value
  const reading = answer ?? chosen ?? found ?? 'piece'
  const isBorneOut = finding ? finding.per === reading && reading !== 'package' : lastAnswer(table, choice) === reading
  const of = { piece: 'one piece', line: 'the whole line', package: 'one package' }
  table.doubts.push({
    choice,
    column,
    message: finding
      ? `"${headers[column]}" seems to be the ${key} of ${of[finding.per]}, because ${finding.reason}.`
      : isContradicted
        ? `"${headers[column]}" times the quantity is not "${headers[totalColumn ?? -1]}".`
        : `"${headers[column]}" stands beside a quantity, and could be the ${key} of one piece or of the whole line.`,
    question: `What is "${headers[column]}" the ${key} of?`,
    answers,
    reading,
    settled: answer !== undefined || (isBorneOut && !isContradicted),
  })

  if (reading === 'line') {
    columns.delete(key)
    columns.set(totalKey, lineColumn)
  } else if (wasLine) {
    columns.delete(totalKey)
    columns.set(key, column)
  }
  if (reading === 'package' && finding?.packages !== undefined) columns.set('quantity', finding.packages)
}

/** Decides whether the items' weights and spaces are of one piece or of the whole line, and moves their columns to suit. */
export function settlePerLine(table: Table, stated: Sums['stated']): void {
  for (const measure of LINE_MEASURES) settleMeasure(table, measure, stated)
}
