import type { MissingProduct } from '@shared/api/import'
import { groupBy } from '@shared/basics/group-by'
import { readFlag } from '@shared/cells/flags'
import { writeSides } from '@shared/cells/sides'
import { writeWords } from '@shared/cells/words'
import type { Units } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { PRODUCT_FIELDS, UNITS_PER_CARTON, valueFault, type Product } from '@shared/products/product'
import { AmountReader } from '../amounts'
import { isBlank } from '../column-fit'
import { valuesOf } from '../column-values'
import { FIELDS, type ColumnField } from '../fields'
import { hasAny, wordingOf } from '../header-words'
import type { RecordOfCells } from '../records'
import { cellText, type Cell, type DataRow } from '../sheet'
import { cellProblem, listOf, type Table } from '../table'
import { countInCartons, type OrderLine } from './cartons'
import type { Catalogue } from './catalogue'
import { articleColumn, contentsColumn, givesAmounts, givesSizes, namesArticle, salesUnitColumn } from './columns'
import { readContents } from './read-list'
import { readPart } from './read-part'

export interface JoinedLines {
  /** The lines with a column for each field that they or their products have, to be read as any table of items. */
  table: Table
  missing: MissingProduct[]
}

/** The column that names the articles, if the table is one of order lines for these products. */
export function findArticles(lines: Table, { find }: Catalogue, listHeader: string | undefined): number | undefined {
  const isDemanded = listHeader !== undefined
  if (!isDemanded && givesSizes(lines, 'every')) return undefined
  const match = articleColumn(lines, find, listHeader)
  const column = match?.column ?? lines.columns.get('id')
  if (isDemanded || column === undefined) return column
  const isBare = !givesSizes(lines, 'some') && !givesAmounts(lines, 'some')
  return (match && match.share >= 0.5) || (isBare && (match || namesArticle(lines.headers[column])))
    ? column
    : undefined
}

/** The article is the reference, unless the line has one for its own pallet or parcel. */
export function referToArticles({ columns, headers, choices }: Table, articles: number): void {
  const own = headers[columns.get('id') ?? -1] ?? ''
  if (choices.mapping?.id !== undefined || hasAny(wordingOf(own), ['pallet', 'carton']) || /sscc/i.test(own)) return
  if (columns.get('name') === articles) columns.delete('name')
  columns.set('id', articles)
}

function withProduct({ columns }: Table, { cells }: DataRow, own: RecordOfCells, product?: Product): RecordOfCells {
  const cellOf = (key: string): string => cellText(cells[columns.get(key) ?? -1])
  // "This side up" and "stackable" are read as no value, and still overrule the product.
  const stacks = readFlag(cellOf('stackable')) === true || readFlag(cellOf('unstackable')) === false
  const carried = Object.entries(product ?? {}).filter(
    ([key, value]) => !(key === 'up' && !isBlank(cellOf(key))) && !(key === 'maxLoad' && value === 0 && stacks),
  )
  return { ...Object.fromEntries(carried), ...own }
}

/** Why a product does not say enough to load it. */
function lackOf(product: Product, merged: RecordOfCells, needed: string[]): string | undefined {
  for (const field of PRODUCT_FIELDS) {
    const fault = merged[field.key] === product[field.key] && valueFault(field, product[field.key])
    if (fault) return `has a mistake under "${field.label}" in the product list: ${fault}.`
  }
  const lacking = needed.filter((key) => merged[key] === undefined)
  if (lacking.length) return `has no ${lacking.join(' or ')} in the product list.`
  return isMeasured(merged) ? undefined : 'has no size or weight in the product list.'
}

const isMeasured = (record: RecordOfCells): boolean =>
  ['length', 'weight', 'space'].some((key) => record[key] !== undefined)

function cellFor({ kind }: ColumnField, value: unknown): Cell {
  if (Array.isArray(value)) return kind === 'sides' ? writeSides(value) : writeWords(value)
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  return typeof value === 'number' ? value : String(value ?? '')
}

function tableOf(lines: Table, rows: DataRow[], records: RecordOfCells[], units: Units): Table {
  const fields = FIELDS.items.filter(({ key }) => records.some((record) => record[key] !== undefined))
  const width = lines.headers.length
  const times = FIELDS.items.filter(({ kind, key }) => kind === 'time' && lines.columns.has(key))
  const headers = fields.map(({ key, label, unit }) => {
    const name = PRODUCT_FIELDS.find((field) => field.key === key)?.label ?? label
    return unit && units[unit] ? `${name} (${units[unit]})` : name
  })
  return {
    ...lines,
    headers: [...lines.headers, ...headers],
    headerParts: [...lines.headerParts, ...headers.map((header) => [header])],
    columns: new Map([
      ...[...lines.columns].filter(([key]) => times.some((field) => field.key === key)),
      ...fields.map(({ key }, at): [string, number] => [key, width + at]),
    ]),
    rows: rows.map((row, at) => ({
      ...row,
      cells: [
        ...lines.headers.map((_, column) => row.cells[column] ?? ''),
        ...fields.map((field) => cellFor(field, records[at][field.key])),
      ],
    })),
    problems: [],
  }
}

/** What the lines say themselves, in the list's units. Times stay in their cells, to be read with the fleet's. */
function readOwn(lines: Table, amounts: AmountReader): RecordOfCells[] {
  const isTime = (key: string): boolean => FIELDS.items.some((field) => field.key === key && field.kind === 'time')
  const columns = new Map([...lines.columns].filter(([key]) => !isTime(key)))
  for (const { key, unit: measure } of FIELDS.items) {
    const [column, unit] = [columns.get(key), measure && amounts.units[measure]]
    if (column !== undefined && unit && !valuesOf(lines, column).unit)
      lines.warnings.add(`"${lines.headers[column]}" names no unit, and was taken to be in the product list's ${unit}.`)
  }
  const records = readPart({ ...lines, columns }, amounts)
  const contents = lines.columns.get(UNITS_PER_CARTON.key)
  const counts = contents === undefined ? [] : readContents(lines, contents, amounts)
  return records.map((record, at) => {
    const id = cellText(lines.rows[at].cells[columns.get('id') ?? -1]) || undefined
    const entries = Object.entries({ ...record, id, [UNITS_PER_CARTON.key]: counts[at] })
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  })
}

function reportMissing(lines: Table, missing: MissingProduct[]): void {
  const rowsOf = ({ rows }: MissingProduct): string => `${rows.length > 1 ? 'rows' : 'row'} ${listOf(rows)}`
  if (lines.choices.missingProducts !== 'skip')
    for (const one of missing)
      lines.problems.push({ article: one.article, message: `Article "${one.article}" (${rowsOf(one)}) ${one.reason}` })
  else if (missing.length)
    lines.warnings.add(
      `Left out, for want of a product: ${listOf(missing.map((one) => `${one.article} (${rowsOf(one)})`))}.`,
    )
}

/** Gives each order line the fields of its product, under its own. A line without a product is held back, and named. */
export function joinLines(lines: Table, articles: number, catalogue: Catalogue, usesSizes: boolean): JoinedLines {
  const [contents, salesUnits] = [contentsColumn(lines, false), salesUnitColumn(lines)]
  if (contents !== undefined && ![...lines.columns.values()].includes(contents))
    lines.columns.set(UNITS_PER_CARTON.key, contents)
  const amounts = new AmountReader(catalogue.units)
  const found = readOwn(lines, amounts).map((own, at) => {
    const row = lines.rows[at]
    const written = cellText(row.cells[articles])
    const matches = written ? catalogue.find(written) : []
    const article = matches.length === 1 ? matches[0] : written
    const product = catalogue.unclear.has(article) ? undefined : catalogue.products.get(article)
    return { row, own, written, matches, article, product, merged: withProduct(lines, row, own, product) }
  })
  if (salesUnits !== undefined) lines.columns.set('salesUnit', salesUnits)
  const sized = usesSizes && found.some(({ merged }) => merged.length !== undefined)
  const needed = sized ? ['length', 'width'] : []

  const gapOf = ({
    matches,
    article,
    product,
    merged,
  }: (typeof found)[number]): Omit<MissingProduct, 'article' | 'rows'> | undefined => {
    if (product) {
      const reason = lackOf(product, merged, needed)
      return reason ? { reason, versions: [{ label: product.id, product }] } : undefined
    }
    if (matches.length === 1) return catalogue.unclear.get(article)
    const versions = matches
      .flatMap((id) => catalogue.products.get(id) ?? [])
      .map((one) => ({ label: one.id, product: one }))
    if (matches.length) return { reason: `could be ${matches.map((id) => `"${id}"`).join(' or ')}.`, versions }
    const isComplete = isMeasured(merged) && needed.every((key) => merged[key] !== undefined)
    return isComplete ? undefined : { reason: 'is not in the product list.', versions }
  }
  const checked = found.map((line) => ({ ...line, gap: gapOf(line) }))
  for (const { row, gap, article } of checked)
    if (gap && !article) cellProblem(lines, row, articles, 'the article is missing')
  const held = groupBy(
    checked.filter(({ gap, article }) => gap && article),
    ({ article }) => article,
  )
  const missing = [...held].flatMap(([article, group]) =>
    group[0].gap ? { ...group[0].gap, article, rows: group.map(({ row }) => row.number) } : [],
  )
  reportMissing(lines, missing)

  const kept = checked.filter(({ gap, article }) => !gap || !article)
  const note = (what: string, texts: string[]): unknown =>
    texts.length && lines.notes.add(`${what}: ${listOf([...new Set(texts)])}.`)
  lines.notes.add(
    `${plural(kept.filter(({ product }) => product).length, 'order line')} joined to the product list by "${lines.headers[articles]}".`,
  )
  note(
    'Matched in spite of case, spaces or leading zeros',
    kept.flatMap(({ written, article }) => (written === article ? [] : `"${written}" as ${article}`)),
  )
  note(
    'Not in the product list, so read from the line alone',
    kept.flatMap(({ product, article }) => (product || !article ? [] : article)),
  )
  const orderLines = kept.map(({ row, article, own, merged }): OrderLine => ({
    row,
    article,
    own,
    unitsPerCarton: Number(merged[UNITS_PER_CARTON.key]) || 1,
  }))
  countInCartons(lines, orderLines, salesUnits)
  const isByArticle = lines.columns.get('id') === articles
  const records = kept.map(({ merged, own, article }) => ({ ...merged, ...own, ...(isByArticle && { id: article }) }))
  return {
    table: tableOf(
      lines,
      kept.map(({ row }) => row),
      records,
      amounts.units,
    ),
    missing,
  }
}

/** Moves to the order lines what was found wrong with the joined table, unless it follows from what they report already. */
export function collectProblems(lines: Table, { table, missing }: JoinedLines): void {
  if (missing.length && !table.rows.length && lines.problems.length) return
  const reported = new Set(lines.problems.flatMap(({ row }) => row ?? []))
  lines.problems = [...lines.problems, ...table.problems.filter(({ row }) => !reported.has(row ?? 0))]
}
