import type { ImportDoubt } from '@shared/api/import'
import { sumOf } from '@shared/basics/numbers'
import type { Unit } from '@shared/cells/units'
import { roundTotal } from '@shared/presentation/shipment-summary'
import { formatNumber, plural } from '@shared/presentation/wording'
import { agree, times, valuesOf, type ColumnValues } from './column-values'
import { lastAnswer } from './doubts'
import { FIELDS } from './fields'
import { splitHeader } from './headers'
import {
  byRepeatedArticles,
  bySpareColumns,
  byTotals,
  figuresIn,
  namesOnePiece,
  packageColumnBeside,
  warnOfContents,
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

type Stated = ReturnType<Sums['stated']['get']>

/** A column of the lines' totals that stands beside the amounts, in their unit. */
interface Totals {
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

const isMapped = ({ choices }: Table, field: string): boolean => (choices.mapping?.[field] ?? null) !== null

function bySumsRow({ figures, quantities }: Amounts, stated: Stated): Finding | undefined {
  // The plain sum shows nothing: people also add up a column of single pieces.
  const gives = (value: number): boolean => stated !== undefined && agree(stated.figure, { value, slack: 0 })
  if (!gives(sumOver(figures, quantities)) || gives(sumOver(figures))) return undefined
  return { per: 'piece', reason: `times the quantity it adds up to the total in row ${stated?.row}` }
}

/** A total that the file states, and that no reading gives, means that rows are missing or misread. */
function checkStatedTotal({ table, column, figures, quantities, unit }: Amounts, stated: Stated): void {
  const slack = sumOf(figures, (figure) => figure?.slack ?? 0)
  const sums = [sumOver(figures), sumOver(figures, quantities)]
  if (!stated?.figure.value || sums.some((value) => agree(stated.figure, { value, slack }))) return
  table.warnings.add(
    `Row ${stated.row} gives ${inAll(stated.figure.value, unit)} as the total of "${table.headers[column]}", but the rows ` +
      `that were read add up to ${inAll(sums[0], unit)}. Rows may be missing, or the total out of date.`,
  )
}

function totalsBeside({ table, figures: own, unit }: Amounts, column: number | undefined): Totals | undefined {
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
      `${product} is not ${total} (${totalKey}) in ${differing.length > 1 ? 'rows' : 'row'} ` +
        `${listOf(differing.map(({ number }) => number))}. A number may be mistyped.`,
    )
  return { finding, isContradicted: !finding && !isStray }
}

/** Each reading, with the total that it gives. */
function answersFor(
  amounts: Amounts,
  totals: Totals | undefined,
  found: Per | undefined,
  counter: number | undefined,
): ImportDoubt['answers'] {
  const { table, column, figures, quantities, unit } = amounts
  const gaps = sumOver(totals?.figures.map((total, at) => (figures[at] ? undefined : total)) ?? [])
  const outcome = (total: number): string => `${inAll(total, unit)} in all`
  const answers: ImportDoubt['answers'] = [
    { value: 'piece', label: 'Of one piece', outcome: outcome(gaps + sumOver(figures, quantities)) },
    totals && found !== 'piece'
      ? {
          value: 'line',
          label: `Go by "${table.headers[totals.column]}"`,
          outcome: outcome(sumOver(totals.figures)),
          column: totals.column,
        }
      : { value: 'line', label: 'Of the whole line', outcome: outcome(sumOver(figures)), column },
  ]
  if (counter === undefined) return answers
  const packages = quantitiesIn(table, counter)
  const label = `Of one of the ${plural(sumOf(packages, Number), 'package')} in "${table.headers[counter]}"`
  return [...answers, { value: 'package', label, outcome: outcome(gaps + sumOver(figures, packages)), column: counter }]
}

function describe(
  { table, column }: Amounts,
  key: string,
  { finding, isContradicted }: Evidence,
  totals?: Totals,
): string {
  const name = `"${table.headers[column]}"`
  const of = { piece: 'one piece', line: 'the whole line', package: 'one package' }
  if (finding) return `${name} seems to be the ${key} of ${of[finding.per]}, because ${finding.reason}.`
  if (totals && isContradicted) return `${name} times the quantity is not "${table.headers[totals.column]}".`
  return `${name} stands beside a quantity, and could be the ${key} of one piece or of the whole line.`
}

/** The values overrule a guess, but not what the user chose or the header says. */
function assumedReading(
  { table, column }: Amounts,
  { key }: LineMeasure,
  found: Per | undefined,
  saysPiece: boolean,
): Per {
  if (isMapped(table, key) || table.remembered?.[key] === column) return 'piece'
  const mayRecount = !isMapped(table, 'quantity') && !table.doubts.some(({ reading }) => reading === 'package')
  return (found === 'package' && mayRecount) || (found === 'line' && !saysPiece) ? found : 'piece'
}

function settleMeasure(table: Table, measure: LineMeasure, statedTotals: Sums['stated']): void {
  const { key, totalKey, choice } = measure
  const { columns, headers, choices } = table
  if (isMapped(table, totalKey) && !isMapped(table, key)) columns.delete(key)
  const column = columns.get(key) ?? columns.get(totalKey)
  if (column === undefined) return
  const isTotal = !columns.has(key)
  // With one of the two in hand, there is no need to choose among rivals for the other.
  table.problems = table.problems.filter(({ field }) => field !== (isTotal ? key : totalKey))
  const quantities = quantitiesIn(table, columns.get('quantity'))
  const amounts: Amounts = { table, column, quantities, ...valuesOf(table, column) }
  const stated = statedTotals.get(isTotal ? totalKey : key)
  checkStatedTotal(amounts, stated)
  const shownBySizes = key === 'space' ? bySizes(amounts) : undefined
  if (isMapped(table, totalKey) || (isTotal && lastAnswer(table, choice) !== 'line')) return

  const totals = isTotal ? undefined : totalsBeside(amounts, columns.get(totalKey))
  if (!isTotal && !totals?.fillsGaps) columns.delete(totalKey)
  const evidence = totals ? compareWithTotals(amounts, totals, measure) : { isContradicted: false }
  if (!evidence.isContradicted) {
    const hasSeveral = amounts.figures.some((figure, at) => figure?.value && quantities[at] > 1)
    if (!hasSeveral && !evidence.finding) return
    evidence.finding ??=
      shownBySizes ?? bySumsRow(amounts, stated) ?? bySpareColumns(amounts, key) ?? byRepeatedArticles(amounts)
  }
  const { finding, isContradicted } = evidence
  const beside = finding ? undefined : packageColumnBeside(amounts)
  const saysPiece = (namesOnePiece(headers[column]) && !beside) || hasOwnHeaders(table)
  const isPlain = finding
    ? finding.per === 'piece' && (saysPiece || totals !== undefined)
    : saysPiece && !isContradicted
  if (isPlain && !isTotal && !choices[choice]) return

  const answers = answersFor(amounts, totals, finding?.per, beside?.counts ? beside.column : finding?.packages)
  const given =
    choices.mapping?.[totalKey] === null ? 'piece' : answers.find(({ value }) => value === choices[choice])?.value
  const reading = given ?? (isTotal ? 'line' : assumedReading(amounts, measure, finding?.per, saysPiece))
  const isBorneOut = finding ? finding.per === reading && reading !== 'package' : lastAnswer(table, choice) === reading
  const isSummed = !finding && stated && agree(stated.figure, { value: sumOver(amounts.figures), slack: 0 })
  const hint = isSummed ? ` Row ${stated.row} adds it up as it stands, which suggests the line.` : ''
  table.doubts.push({
    choice,
    column,
    message: describe(amounts, key, evidence, totals) + hint,
    question: `What is "${headers[column]}" the ${key} of?`,
    answers,
    reading,
    settled: given !== undefined || (isBorneOut && !isContradicted),
  })

  const moved = answers.find(({ value }) => value === reading)?.column ?? column
  if (reading === 'line' || isTotal) {
    columns.delete(reading === 'line' ? key : totalKey)
    columns.set(reading === 'line' ? totalKey : key, reading === 'line' ? moved : column)
  }
  if (reading === 'package') columns.set('quantity', moved)
}

/** Decides whether the items' weights and spaces are of one piece or of the whole line, and moves their columns to suit. */
export function settlePerLine(table: Table, stated: Sums['stated']): void {
  for (const measure of LINE_MEASURES) settleMeasure(table, measure, stated)
  warnOfContents(table)
}
