import { convert, type Unit } from '@shared/cells/units'
import { agree, spareNumberColumns, times, valuesOf, type ColumnValues, type Figure } from './column-values'
import { hasAny, PACKAGES, wordingOf } from './header-words'
import { cellText } from './sheet'
import type { Table } from './table'

export type Per = 'piece' | 'line' | 'package'

/** What the file shows about an amount that stands beside a quantity. */
export interface Finding {
  per: Per
  /** A clause that follows "because". */
  reason: string
  /** The column that counts the packages. */
  packages?: number
}

/** A column of weights or of spaces, with the quantities beside it. */
export interface Amounts extends ColumnValues {
  table: Table
  column: number
  quantities: number[]
}

/** "Unit weight" and "kg per carton" leave no doubt. */
export function namesOnePiece(header: string): boolean {
  const wording = wordingOf(header)
  return !hasAny(wording, ['total']) && hasAny(wording, ['piece', 'per'])
}

/** The unread column that counts cartons or pallets, or what is in one, where the amount is of one and the quantity is not. */
export function packageColumnBeside({ table, column }: Amounts): { column: number; counts: boolean } | undefined {
  const says = (at: number | undefined, ...meanings: string[]): boolean =>
    hasAny(wordingOf(table.headers[at ?? -1] ?? ''), meanings)
  const kinds = PACKAGES.filter((one) => !says(table.columns.get('quantity'), one))
  const named = kinds.find((one) => says(column, one))
  // A plain "Gross weight" beside both "Qty" and "Cartons" may be that of a carton too.
  const isOpen = !says(column, ...PACKAGES) && !namesOnePiece(table.headers[column])
  const wanted = named ? [named] : isOpen ? kinds : []
  const found = spareNumberColumns(table)
    .filter((other) => says(other, ...wanted) && says(other, 'quantity', 'pieces') && !says(other, 'weight', 'volume'))
    .map((other) => ({ column: other, counts: !says(other, 'per') }))
  return found.find(({ counts }) => counts) ?? (named ? found[0] : undefined)
}

/** On a packing list whose rows are numbered cartons, the quantity is what is inside them. */
export function warnOfContents(table: Table): void {
  const { columns, headers, choices, warnings } = table
  const [id, quantity] = [columns.get('id'), columns.get('quantity')]
  if (id === undefined || quantity === undefined || choices.mapping?.quantity !== undefined) return
  const numbersPackages = hasAny(wordingOf(headers[id]), PACKAGES) && hasAny(wordingOf(headers[id]), ['number'])
  if (!numbersPackages || hasAny(wordingOf(headers[quantity]), PACKAGES)) return
  if (valuesOf(table, quantity).figures.some((figure) => figure && figure.value > 1))
    warnings.add(
      `"${headers[id]}" numbers the packages, so "${headers[quantity]}" may count what is inside them. ` +
        'If each row is one package, leave the quantity unread.',
    )
}

/** Another column's figures in this unit. Undefined if they measure something else. */
export function figuresIn(unit: Unit | undefined, other: ColumnValues): ColumnValues['figures'] | undefined {
  const scale = unit && other.unit ? convert(1, other.unit, unit) : 1
  if (scale === 1) return other.figures
  return scale === undefined ? undefined : other.figures.map((figure) => figure && times(figure, scale))
}

type Test = (own: Figure, other: Figure, index: number) => boolean

/** The rows that fail a test, if two in three pass it, and one of those has several pieces. */
function exceptionsTo(
  test: Test,
  { table, figures, quantities }: Amounts,
  others: ColumnValues['figures'],
  leastRows: number = 1,
): number[] | undefined {
  const tried = [...figures.keys()].filter((index) => figures[index]?.value && others[index]?.value)
  const several = tried.filter((index) => quantities[index] > 1)
  if (tried.length < leastRows || !several.length) return undefined
  const failed: number[] = []
  for (const index of tried) {
    const [own, other] = [figures[index], others[index]]
    if (own && other && !test(own, other, index) && 3 * failed.push(index) > tried.length) return undefined
  }
  if (3 * failed.filter((index) => quantities[index] > 1).length > several.length) return undefined
  return failed.map((index) => table.rows[index].number)
}

/** As near as a net weight is to a gross one, which is never as far as one piece is from two. */
export const roughly = (a: Figure, b: Figure): boolean => Math.abs(Math.log(a.value / b.value)) < Math.log(1.35)

/** Against a column that is known to hold the totals of the lines. */
export function byTotals(amounts: Amounts, totalColumn: number): Finding | undefined {
  const { table, quantities, unit } = amounts
  const totals = figuresIn(unit, valuesOf(table, totalColumn))
  if (!totals) return undefined
  const name = `"${table.headers[totalColumn]}"`
  if (exceptionsTo((own, total, at) => agree(times(own, quantities[at]), total), amounts, totals))
    return { per: 'piece', reason: `times the quantity it gives ${name}` }
  for (const packages of spareNumberColumns(table)) {
    const counts = valuesOf(table, packages).figures.map((figure) => figure?.value ?? NaN)
    if (counts.some((count, at) => amounts.figures[at] && !Number.isInteger(count))) continue
    const counted = { ...amounts, quantities: counts }
    if (exceptionsTo((own, total, at) => agree(times(own, counts[at]), total), counted, totals)?.length === 0)
      return { per: 'package', reason: `times "${table.headers[packages]}" it gives ${name}`, packages }
  }
  if (exceptionsTo(roughly, amounts, totals)) return { per: 'line', reason: `it is about the same as ${name}` }
  return undefined
}

/** Against the columns that are not read: one of them may be the product, or the amount of one piece. */
export function bySpareColumns(amounts: Amounts, measure: 'weight' | 'space'): Finding | undefined {
  const { table, quantities, unit, figures } = amounts
  // Ones times the quantity are the quantity, of which a table may well have a copy.
  if (figures.every((own, at) => !own || own.value === 1 || own.value === quantities[at])) return undefined
  for (const column of spareNumberColumns(table)) {
    const values = valuesOf(table, column)
    const others = values.unit && values.unit.measure !== measure ? undefined : figuresIn(unit, values)
    if (!others) continue
    const header = table.headers[column]
    const isAlike = values.unit !== undefined
    const holds = (test: Test): boolean => {
      const exceptions = exceptionsTo(test, amounts, others, isAlike ? 1 : 2)
      return exceptions !== undefined && (isAlike || exceptions.length <= figures.length / 10)
    }
    // A rough match shows something only if it holds for different quantities.
    const matches = isAlike && new Set(quantities).size > 2 ? roughly : agree
    if (holds((own, other, at) => matches(times(own, quantities[at]), other)))
      return { per: 'piece', reason: `times the quantity it comes to "${header}"` }
    if (holds((own, other, at) => matches(own, times(other, quantities[at]))))
      return { per: 'line', reason: `it comes to the quantity times "${header}"` }
  }
  return undefined
}

/** One article on several rows, in different quantities, weighs either the same or in proportion. */
export function byRepeatedArticles({ table, figures, quantities }: Amounts): Finding | undefined {
  const column = table.columns.get('name') ?? table.columns.get('id')
  if (column === undefined) return undefined
  const firsts = new Map<string, { figure: Figure; quantity: number }>()
  const pairs = { all: 0, piece: 0, line: 0 }
  figures.forEach((figure, at) => {
    const article = cellText(table.rows[at].cells[column])
    if (!figure?.value || !article) return
    const first = firsts.get(article) ?? { figure, quantity: quantities[at] }
    firsts.set(article, first)
    if (Math.abs(Math.log(first.quantity / quantities[at])) < 0.3) return
    pairs.all++
    if (agree(first.figure, figure)) pairs.piece++
    else if (agree(times(first.figure, quantities[at]), times(figure, first.quantity))) pairs.line++
  })
  if (pairs.piece >= Math.max(2, 0.9 * pairs.all))
    return { per: 'piece', reason: 'it is the same for an article whatever its quantity' }
  if (pairs.line >= Math.max(3, 0.9 * pairs.all))
    return { per: 'line', reason: 'it grows in step with the quantity of an article' }
  return undefined
}
