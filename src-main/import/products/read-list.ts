import type { TableChoices } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { groupBy } from '@shared/basics/group-by'
import type { RuleKey } from '@shared/fields/field'
import { formatNumber, plural } from '@shared/presentation/wording'
import {
  MOST_PRODUCTS,
  PRODUCT_FIELDS,
  UNITS_PER_CARTON,
  type Product,
  type ProductList,
} from '@shared/products/product'
import { AmountReader, type Read } from '../amounts'
import { isBlank } from '../column-fit'
import { plainMatches } from '../column-matches'
import { raiseDoubt } from '../doubts'
import { FIELDS, type ColumnField } from '../fields'
import { plainHeader } from '../header-text'
import { mapColumns } from '../mapping'
import { cellText, type DataRow } from '../sheet'
import { dropStrayRows } from '../stray-rows'
import { listOf, noteRows, type Table } from '../table'
import { noteUnusedColumns } from '../unused-columns'
import { contentsColumn, namesCarton, namesUnit } from './columns'
import { readPart } from './read-part'

type Mapping = NonNullable<TableChoices['mapping']>

/** An article that the file gives in several ways, or in a row that cannot be read. */
export interface UnclearProduct {
  reason: string
  versions: { label: string; product: Product }[]
}

export interface ImportedList extends ProductList {
  table: Table
  /** The fields that the file has columns for. */
  fields: string[]
  unclear: Map<string, UnclearProduct>
}

const CONTENTS = UNITS_PER_CARTON.key
const SIZES = ['length', 'width', 'height', 'size']
const OF_LINES = ['quantity', 'totalWeight', 'totalSpace']

const CONTENTS_FIELD: ColumnField = { ...UNITS_PER_CARTON, synonyms: [] }

/** A count of 0 or "n/a" was never entered. */
export function readContents(table: Table, column: number, amounts: AmountReader): Read<number>[] {
  const rows = table.rows.map((row) => (isBlank(row.cells[column]) ? { ...row, cells: [] } : row))
  return amounts.numbers({ ...table, rows }, column, CONTENTS_FIELD).map((count) => count || undefined)
}

/** What a product list's columns can be read as. */
export function productColumnFields(): ColumnField[] {
  return FIELDS.items.flatMap((field) => {
    if (field.key === 'id') return { ...field, label: 'Article' }
    if (field.key === 'quantity') return CONTENTS_FIELD
    if (field.key === 'weight' || field.key === 'space') return { ...field, label: field.label.split(' ')[0] }
    return field.kind === 'time' || OF_LINES.includes(field.key) ? [] : field
  })
}

function chosenContents(table: Table, wanted: Mapping[string] | undefined): number | undefined {
  if (wanted === undefined) return contentsColumn(table, true)
  if (typeof wanted !== 'string') return wanted ?? undefined
  const column = table.headers.findIndex((header) => plainHeader(header) === plainHeader(wanted))
  if (column >= 0) return column
  const { sheet, headers } = table
  throw new LoadfrontError(
    'input',
    `${sheet.fileName} has no column "${wanted}". Its columns are: ${headers.join(', ')}.`,
  )
}

/** Takes back a guess, with the note that tells of it. */
function unmap({ columns, headers, notes }: Table, key: string): void {
  const told = `"${headers[columns.get(key) ?? -1]}" was taken to be`
  for (const note of notes) if (note.startsWith(told)) notes.delete(note)
  columns.delete(key)
}

/** Maps a product list as a table of items. Of a unit's measures and a carton's, it takes the carton's. */
export function mapProductColumns(table: Table, rules: readonly RuleKey[] = [], articles?: number): void {
  const { [CONTENTS]: chosen, ...mapping } = table.choices.mapping ?? {}
  const { [CONTENTS]: last, ...remembered } = table.remembered ?? {}
  const contents = chosenContents(table, chosen === undefined ? last : chosen)
  const preferred: Mapping = articles === undefined ? {} : { id: articles }
  if (contents !== undefined && !table.remembered) {
    const headers = table.headers.map((header) =>
      header.replace(/\b(master|shipper|export)[\s_]+(?=carton|case|ctn|box)/i, ''),
    )
    const matches = plainMatches({ ...table, headers }).filter(({ column }) => column !== contents)
    for (const { field, column } of matches.toSorted((a, b) => a.rank - b.rank)) {
      const isMeasure = [...SIZES, 'weight', 'space'].includes(field.key)
      if (isMeasure && namesCarton(table.headers[column]) && !Object.values(preferred).includes(column))
        preferred[field.key] ??= column
    }
    if (preferred.size !== undefined) for (const key of SIZES) preferred[key] ??= null
  }
  const free = Object.entries(preferred).filter(
    ([, column]) => column === null || !Object.values(mapping).includes(column),
  )
  table.choices = { ...table.choices, mapping: { ...Object.fromEntries(free), ...mapping } }
  mapColumns(table, remembered, [...rules, 'stacking'])
  if (contents === undefined) return
  for (const [key, column] of table.columns) if (column === contents) unmap(table, key)
  table.columns.set(CONTENTS, contents)
}

function dropColumnsOfLines(table: Table): void {
  const { columns } = table
  const kept = new Set(productColumnFields().map(({ key }) => key))
  // A product has no line, so its total weight is its weight.
  const total = columns.get('totalWeight')
  if (total !== undefined && !columns.has('weight') && !columns.has('quantity')) columns.set('weight', total)
  for (const key of columns.keys()) if (!kept.has(key)) unmap(table, key)
  table.passedOver = table.passedOver.filter(({ field }) => kept.has(field.key))
  table.problems = table.problems.filter(({ field }) => !field || kept.has(field))
}

/** Products are not added up, and one without measures is not the contents of the one above. */
function dropStrayProducts(table: Table): void {
  const { columns, rows, sheet } = table
  const measures = [...SIZES, 'weight', 'space'].flatMap((key) => columns.get(key) ?? [])
  const isBare = ({ cells }: DataRow): boolean => measures.every((column) => !cells[column] || cells[column] === '0')
  if (measures.length && !sheet.merged?.some(({ top, bottom }) => bottom > top && top >= table.headerRow)) {
    noteRows(
      table,
      'Skipped for want of a size or a weight',
      rows.filter(isBare).map(({ number }) => number),
    )
    table.rows = rows.filter((row) => !isBare(row))
  }
  table.choices = { ...table.choices, lastRow: 'cargo' }
  dropStrayRows(table)
  table.doubts = []
}

const unitsIn = ({ [CONTENTS]: count }: Product): number => (typeof count === 'number' ? count : 1)
const timesUnits = (product: Product, key: string): number =>
  Number((Number(product[key]) * unitsIn(product)).toPrecision(12))

/** The list keeps the carton's weight and space, so those of a unit are multiplied. */
function settlePerCarton(table: Table, { products, units }: ProductList): void {
  for (const key of ['weight', 'space'] as const) {
    const column = table.columns.get(key)
    const packed = products.filter((product) => unitsIn(product) !== 1 && typeof product[key] === 'number')
    if (column === undefined || !packed.length) continue
    const [header, [example]] = [table.headers[column], packed]
    if (namesCarton(header) && !table.choices[`${key}Per`]) continue
    const outcome = (value: number): string =>
      `${[formatNumber(value, 3), units[key] ?? []].flat().join(' ')} for a carton of ${example.id}`
    const isStated = namesUnit(header) || namesCarton(header)
    const reading = raiseDoubt(
      table,
      {
        choice: `${key}Per`,
        column,
        message: isStated
          ? `"${header}" says what it is the ${key} of.`
          : `"${header}" stands beside "${table.headers[table.columns.get(CONTENTS) ?? -1]}", and could be the ${key} of a unit or of a carton.`,
        question: `What is "${header}" the ${key} of?`,
        answers: [
          { value: 'package', label: 'Of a carton', outcome: outcome(Number(example[key])) },
          { value: 'piece', label: 'Of a unit', outcome: outcome(timesUnits(example, key)) },
        ],
      },
      namesUnit(header) ? 'piece' : 'package',
      isStated,
    )
    if (reading === 'piece') for (const product of packed) product[key] = timesUnits(product, key)
  }
  const ofUnit = SIZES.flatMap((key) => table.headers[table.columns.get(key) ?? -1] ?? []).find(namesUnit)
  if (ofUnit && products.some((product) => unitsIn(product) > 1))
    table.warnings.add(`"${ofUnit}" seems to be the size of a unit, and is read as that of a carton, which is larger.`)
}

/** A fault in one of thousands of products stops only the order lines that need it. */
function setAsideUnclear(table: Table, products: Product[]): Pick<ImportedList, 'products' | 'unclear'> {
  const faults = new Map(table.problems.flatMap(({ row, message }) => (row ? [[row, message]] : [])))
  table.problems = table.problems.filter(({ row }) => !row)
  const entries = products.map((product, at) => ({ product, row: table.rows[at].number }))
  const clear: Product[] = []
  const unclear = new Map<string, UnclearProduct>()
  const [alike, differing, faulty]: string[][] = [[], [], []]
  for (const [article, group] of groupBy(entries, ({ product }) => product.id)) {
    const rows = group.map(({ row }) => row)
    if (!article) {
      noteRows(table, 'Skipped for want of an article', rows)
      continue
    }
    const fault = rows.map((row) => faults.get(row)).find(Boolean)
    const spelt = ({ product }: (typeof group)[number]): string => JSON.stringify({ ...product, name: undefined })
    const differs = group.length > 1 && new Set(group.map(spelt)).size > 1
    if (group.length > 1) (differs ? differing : alike).push(`${article} (rows ${listOf(rows)})`)
    else if (fault) faulty.push(`${article} (row ${rows[0]})`)
    const versions = group.slice(0, 5).map(({ product, row }) => ({ label: `row ${row}`, product }))
    if (differs)
      unclear.set(article, {
        reason: `is repeated with different values, in rows ${listOf(rows)} of the product list.`,
        versions,
      })
    else if (fault) unclear.set(article, { reason: `cannot be read in the product list. ${fault}`, versions })
    else clear.push(group[0].product)
  }
  if (alike.length) table.notes.add(`Repeated with the same values, and read once: ${listOf(alike)}.`)
  if (differing.length) table.warnings.add(`Repeated with different values, so not read: ${listOf(differing)}.`)
  if (faulty.length)
    table.warnings.add(
      `${plural(faulty.length, 'product')} with a cell that cannot be read, so not read: ${listOf(faulty)}.`,
    )
  return { products: clear, unclear }
}

/** The fields that a column fills, where they are not the one that it is read as. */
const FILLS: Record<string, string[]> = {
  size: ['length', 'width'],
  stackable: ['maxLoad'],
  unstackable: ['maxLoad'],
  fragile: ['maxLoad'],
  unrotatable: ['rotatable'],
}

/** Reads the products of a table whose columns are mapped. */
export function readProductList(table: Table): ImportedList {
  const { columns, sheet } = table
  dropColumnsOfLines(table)
  dropStrayProducts(table)
  if (table.rows.length > MOST_PRODUCTS)
    throw new LoadfrontError(
      'input',
      `${sheet.fileName} has ${formatNumber(table.rows.length)} rows, and the limit is ${formatNumber(MOST_PRODUCTS)} products.`,
    )
  const [articles, contents] = [columns.get('id'), columns.get(CONTENTS)]
  const need = (field: string, what: string): void => {
    if (!table.problems.some((problem) => problem.field === field))
      table.problems.push({ message: `No column was found for ${what}.`, field })
  }
  if (!table.rows.length) table.problems.push({ message: 'The product list has no products.' })
  if (articles === undefined) need('id', 'the article')
  if (!['length', 'size', 'weight', 'space'].some((key) => columns.has(key))) need('weight', 'a size or the weight')

  const amounts = new AmountReader()
  const records = readPart(table, amounts)
  const counts = contents === undefined ? [] : readContents(table, contents, amounts)
  const products = records.map((record, at): Product => {
    // Master data has 0 for a size that nobody entered.
    for (const key of SIZES) if (record[key] === 0) delete record[key]
    const id = cellText(table.rows[at].cells[articles ?? -1])
    return { ...record, id, ...(counts[at] ? { [CONTENTS]: counts[at] } : {}) }
  })
  const { units } = amounts
  settlePerCarton(table, { products, units })
  noteUnusedColumns(table)
  const filled = new Set([...columns.keys()].flatMap((key) => FILLS[key] ?? key))
  const fields = PRODUCT_FIELDS.map(({ key }) => key).filter(
    (key) => filled.has(key) || products.some((product) => product[key] !== undefined),
  )
  return { table, units, fields, ...setAsideUnclear(table, articles === undefined ? [] : products) }
}
