import { quietCopy, spareNumberColumns, valuesOf } from './column-values'
import { hasAny, PACKAGES, wordingOf } from './header-words'
import { amountsIn, LINE_MEASURES } from './line-measures'
import { bySizes } from './size-evidence'
import type { Table } from './table'

/** In Chinese lists, 件数 beside 数量 counts the packages. */
const countsPackages = (header: string): boolean => /件[数數]/.test(header) || hasAny(wordingOf(header), PACKAGES)

/** The unread column that counts cartons or pallets, beside a quantity of something else that nobody chose. */
function packageCounter(table: Table): number | undefined {
  const { headers, columns, choices, remembered } = table
  const quantity = columns.get('quantity')
  const isChosen = choices.mapping?.quantity !== undefined || remembered?.quantity !== undefined
  if (quantity === undefined || isChosen || countsPackages(headers[quantity])) return undefined
  const counts = (column: number): boolean => {
    const wording = wordingOf(headers[column])
    const says = [...wording.meanings].every((one) =>
      [...PACKAGES, 'quantity', 'pieces', 'piece', 'total', 'number'].includes(one),
    )
    // "Carton qty" may be what one carton holds, but not if it exceeds the quantity or is the same throughout.
    if (!countsPackages(headers[column]) || !says || !hasAny(wording, ['quantity', 'pieces'])) return false
    const [own, articles] = [column, quantity].map((one) => valuesOf(table, one).figures.map((figure) => figure?.value))
    const isPackSize =
      new Set(own).size === 1 && new Set(articles).size > 1 && own[0] !== 1 && !hasAny(wording, ['pieces'])
    return !isPackSize && own.some((count, at) => count !== articles[at])
  }
  const found = spareNumberColumns(table).filter(counts)
  return found.find((column) => !hasAny(wordingOf(headers[column]), ['pallet'])) ?? found[0]
}

function isCompleteCount(table: Table, column: number): boolean {
  return valuesOf(table, column).figures.every((figure) => figure && Number.isInteger(figure.value) && figure.value > 0)
}

function recount({ columns, headers, notes }: Table, counter: number): void {
  const articles = headers[columns.get('quantity') ?? -1]
  notes.add(
    `"${headers[counter]}" counts the packages that are loaded, so it is the quantity, and "${articles}" is not.`,
  )
  columns.set('quantity', counter)
}

/** Whether the line's space is its sizes times this column. */
function fillsSpace(table: Table, counter: number | undefined): boolean {
  const space = table.columns.get('totalSpace') ?? table.columns.get('space')
  return space !== undefined && bySizes(amountsIn(quietCopy(table), space, counter))?.per === 'line'
}

/** Where the sizes times the packages give the line's space, the sizes are a package's. */
export function countPackagesBySizes(table: Table): void {
  const counter = packageCounter(table)
  const weight = table.headers[table.columns.get('weight') ?? -1]
  if (counter === undefined || !isCompleteCount(table, counter)) return
  if (weight !== undefined && hasAny(wordingOf(weight), ['piece'])) return
  if (fillsSpace(table, counter) && !fillsSpace(table, undefined)) recount(table, counter)
}

/** Where all amounts are those of the line, they are shared among its packages, and not among the articles inside. */
export function countPackagesOfLines(table: Table): void {
  const counter = packageCounter(table)
  if (counter === undefined) return
  const { columns, headers, doubts, warnings } = table
  const sizes = headers[columns.get('size') ?? columns.get('length') ?? -1]
  const sizesMayBeOwn =
    sizes !== undefined &&
    (hasAny(wordingOf(sizes), ['piece', 'goods']) ||
      hasAny(wordingOf(headers[counter]), ['pallet']) ||
      fillsSpace(table, undefined))
  const areOfLines = LINE_MEASURES.every(({ key }) => !columns.has(key))
  if (areOfLines && !sizesMayBeOwn && isCompleteCount(table, counter)) return recount(table, counter)
  if (!doubts.some(({ answers, settled }) => !settled && answers.some(({ column }) => column === counter)))
    warnings.add(
      `"${headers[columns.get('quantity') ?? -1]}" is read as the quantity, but "${headers[counter]}" seems to count packages. ` +
        'If those are what is loaded, read that as the quantity, with the weight and sizes of a package.',
    )
}
