import { unitNamed } from '@shared/cells/units'
import { isBlank, valuesOf } from '../column-fit'
import { spareNumberColumns } from '../column-values'
import { plainHeader } from '../header-text'
import { hasAny, wordingOf } from '../header-words'
import { cellText, isNumeric } from '../sheet'
import type { Table } from '../table'

export type Counted = 'units' | 'cartons'

const USUAL_CONTENTS = new RegExp(
  `^(${`casepack(qty|quantity|size)? (case|pack|carton|box|outer)size pack(ing)?(qty|quantity)? (pack|case)count
    ve vpe verpackungseinheit (karton)?inhalt(stuck|stk)? packungsgrosse gebindegrosse pcb colisage conditionnement
    uxc udscaja doosinhoud colloinhoud verpakkingseenheid pezziperconfezione koliici(adet|adedi|miktari?)? 装箱数量?
    装箱率 箱规 入数`
    .split(/\s+/)
    .join('|')})$`,
)
const OTHER_MEASURES = [
  'weight',
  'length',
  'width',
  'height',
  'depth',
  'volume',
  'cost',
  'pallet',
  'layers',
  'total',
  'vehicle',
  'profit',
]
const CARTON_CODES = /^(cs|ct|ca|bx|cse|kar|krt|kt|cj|cx|ds|pk|pack|packs|ve|vpe|outer|outers)$/
const SAYS_SALES_UNIT =
  /uom|unitofmeasure|^(sales|order)?units?$|einheit$|eenheid$|^(me|um|jm|unite|unidade?|unita|birim|单位)$/

const holdsNumbers = (table: Table, column: number): boolean => {
  const values = valuesOf(table, column)
  return 2 * values.filter(isNumeric).length > values.length
}

export const namesCarton = (header: string): boolean => hasAny(wordingOf(header), ['carton', 'outer'])
export const namesUnit = (header: string): boolean =>
  !namesCarton(header) && hasAny(wordingOf(header), ['piece', 'pieces'])

/** The column of units per carton. In a product list "Case qty" is one, where in order lines it counts cartons. */
export function contentsColumn(table: Table, isList: boolean): number | undefined {
  const ranks = table.headers.map((header, column) => {
    const wording = wordingOf(header)
    if (!holdsNumbers(table, column)) return 0
    if (USUAL_CONTENTS.test(plainHeader(header))) return isList ? 2 : 0
    const isPerPack = hasAny(wording, ['per']) && /(pack|outer|master|ve|vpe|cs)$/.test(plainHeader(header))
    if (!(hasAny(wording, ['carton']) || isPerPack) || hasAny(wording, OTHER_MEASURES)) return 0
    if (hasAny(wording, ['per']) && hasAny(wording, ['piece', 'pieces', 'quantity', 'goods'])) return 3
    // "Eaches per case" and "Bottles per box" name the unit in a word of their own.
    if (hasAny(wording, ['per']) && wording.unknown && !hasAny(wording, ['other', 'inner'])) return 2
    return Number(isList && hasAny(wording, ['quantity', 'piece', 'pieces']) && !hasAny(wording, ['other']))
  })
  const best = Math.max(0, ...ranks)
  return best ? ranks.indexOf(best) : undefined
}

/** What a unit of sale such as EA or CTN counts. Pallets and kilograms are `other`, and bottles or rolls are units. */
export function countedBy(text: string): Counted | 'other' | undefined {
  if (isBlank(text)) return undefined
  if (CARTON_CODES.test(plainHeader(text)) || namesCarton(text)) return 'cartons'
  return unitNamed(text) || hasAny(wordingOf(text), ['pallet', 'layers']) ? 'other' : 'units'
}

/** The column that says, line by line, what the quantity counts. */
export function salesUnitColumn(table: Table): number | undefined {
  const read = new Set(table.columns.values())
  const column = table.headers.findIndex((header, at) => {
    const values = [...new Set(valuesOf(table, at))]
    if (read.has(at) || !values.length || values.some(isNumeric)) return false
    const measures = hasAny(wordingOf(header), [...OTHER_MEASURES, 'size'])
    const followsQuantity = table.columns.get('quantity') === at - 1
    const isKnown = (text: string): boolean => countedBy(text) === 'cartons' || namesUnit(text)
    if (!SAYS_SALES_UNIT.test(plainHeader(header))) return followsQuantity && values.every(isKnown)
    return !measures && (followsQuantity || values.some(isKnown))
  })
  return column < 0 ? undefined : column
}

/** Order lines need a quantity. Without sizes beside it, a bare "Cartons" is not otherwise taken for one. */
export function settleQuantity(lines: Table): void {
  const { columns, headers, choices, problems } = lines
  if (
    columns.has('quantity') ||
    choices.mapping?.quantity === null ||
    problems.some(({ field }) => field === 'quantity')
  )
    return
  const says = (column: number, meanings: string[]): boolean => hasAny(wordingOf(headers[column]), meanings)
  const spare = spareNumberColumns(lines).filter(
    (column) => !says(column, [...OTHER_MEASURES, 'id', 'number', 'row', 'date', 'per', 'stop']),
  )
  const counts = spare.filter((column) => says(column, ['quantity', 'pieces', 'carton']))
  const [column] = counts.length ? counts : spare
  if (column === undefined) return
  if ((counts.length || spare.length) > 1)
    return void problems.push({ message: 'No column was found for the quantity.', field: 'quantity' })
  columns.set('quantity', column)
  lines.passedOver = lines.passedOver.filter((match) => match.column !== column)
  const remarks = counts.length ? lines.notes : lines.warnings
  remarks.add(`"${headers[column]}" was taken to be the quantity.`)
}

/** The products say what is loaded, so a count of packages beside the quantity does not take its place. */
export function keepQuantity(lines: Table): void {
  const { columns, headers, choices, warnings } = lines
  const quantity = columns.get('quantity')
  if (quantity === undefined || choices.mapping?.quantity !== undefined) return
  lines.choices = { ...choices, mapping: { ...choices.mapping, quantity } }
  const countsCartons = (column: number): boolean => {
    const wording = wordingOf(headers[column])
    return namesCarton(headers[column]) && hasAny(wording, ['quantity', 'pieces']) && !hasAny(wording, ['per'])
  }
  const cartons = spareNumberColumns(lines).find(countsCartons)
  if (cartons !== undefined)
    warnings.add(
      `"${headers[quantity]}" is read as the quantity, but "${headers[cartons]}" seems to count the cartons.`,
    )
}

export const namesArticle = (header: string): boolean => hasAny(wordingOf(header), ['goods'])

/** The columns that are not read as an amount, a time or a flag, with that of the references first. */
export function textColumns({ headers, columns }: Table): number[] {
  const others = new Set([...columns].flatMap(([key, column]) => (key === 'id' || key === 'name' ? [] : column)))
  const id = columns.get('id')
  const free = [...headers.keys()].filter((column) => column !== id && !others.has(column)).slice(0, 40)
  return id === undefined ? free : [id, ...free]
}

export interface ArticleMatch {
  column: number
  /** Of its different values, those that the list has. */
  share: number
  score: number
}

/** The column of order lines that names the list's articles. Its values show it, whatever the language. */
export function articleColumn(
  lines: Table,
  find: (article: string) => string[],
  listHeader: string = '',
): ArticleMatch | undefined {
  const matches = textColumns(lines).flatMap((column) => {
    const header = lines.headers[column]
    const values = [...new Set(lines.rows.slice(0, 2000).map(({ cells }) => cellText(cells[column])))].filter(Boolean)
    const share = values.filter((value) => find(value).length).length / (values.length || 1)
    const isAlike = plainHeader(header) === plainHeader(listHeader)
    const isNamed = namesArticle(header) && !hasAny(wordingOf(header), ['row', 'total'])
    // Line 1 is not article 1.
    const mayBeChance = !isAlike && !isNamed && values.every((value) => /^\d{1,3}$/.test(value))
    if (!share || mayBeChance || hasAny(wordingOf(header), ['vehicle'])) return []
    const isChosen = lines.choices.mapping?.id !== undefined && lines.columns.get('id') === column
    return { column, share, score: share + 0.3 * Number(isAlike) + 0.2 * Number(isNamed) + Number(isChosen) }
  })
  return matches.toSorted((a, b) => b.score - a.score).at(0)
}

const hasIn = ({ columns, rows }: Table, keys: string[], rowsThat: 'some' | 'every'): boolean =>
  rows[rowsThat](({ cells }) => keys.some((key) => !isBlank(cells[columns.get(key) ?? -1])))

export const givesSizes = (table: Table, rowsThat: 'some' | 'every'): boolean =>
  hasIn(table, ['length', 'size'], rowsThat)

export const givesAmounts = (table: Table, rowsThat: 'some' | 'every'): boolean =>
  hasIn(table, ['weight', 'totalWeight', 'space', 'totalSpace'], rowsThat)
