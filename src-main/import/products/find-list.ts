import type { ImportRequest, TableChoices } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { articleFinder } from '@shared/products/articles'
import { plainHeader } from '../header-text'
import { hasAny, wordingOf } from '../header-words'
import { headerScore, namesField } from '../headers'
import { mapColumns } from '../mapping'
import { cellText, type Sheet } from '../sheet'
import { openTable, type Table } from '../table'
import { articleColumn, givesAmounts, givesSizes, namesArticle, textColumns } from './columns'
import { mapProductColumns } from './read-list'

type Wishes = Pick<ImportRequest, 'sources' | 'choices'>

export interface FoundList {
  sheet: Sheet
  /** The column that the order lines refer to, where they show it. */
  articles?: number
  /** The sheets of order lines that refer to it. */
  lines: Sheet[]
}

const LIST_NAMES =
  /master|stamm|catalog|katalog|maestro|anagrafica|cadastro|kartoteka|主数据|produ[ck]t|produit|artikel|articul|sku|material|产品|物料/
const CARGO_NAMES = /packing|packlist|colisage|装箱单/
const INVOICE_NAMES = /invoice|rechnung|factu|fattura|fa[ck]?tura|发票/
/** Enough rows to tell what a sheet is. */
const TOP = 300

/** Choices that were made for another sheet may not fit this one, which then is not the one that is meant. */
function glance(sheet: Sheet, choices: TableChoices, map: (table: Table) => void): Table | undefined {
  try {
    const table = openTable({ ...sheet, rows: sheet.rows.slice(0, TOP) }, 'items', choices)
    map(table)
    return { ...table, sheet }
  } catch (error) {
    if (error instanceof LoadfrontError) return undefined
    throw error
  }
}

function isFleet({ headers, columns }: Table): boolean {
  const namesVehicle = hasAny(wordingOf(headers[columns.get('id') ?? 0] ?? ''), ['vehicle'])
  const hasPayload = headers.some((header) => hasAny(wordingOf(header), ['capacity']))
  return namesVehicle || (hasPayload && headerScore('binTypes', headers) > headerScore('items', headers))
}

const nameOf = ({ sheet }: Table): string => plainHeader(sheet.name ?? sheet.fileName)

/** A sheet with quantities is cargo, as a packing list beside its invoice is, unless its name makes them its stock. */
function mayBeList(table: Table, hasInvoice: boolean): boolean {
  const name = nameOf(table)
  const hasQuantities = namesField('items', table.headers[table.columns.get('quantity') ?? -1] ?? '')
  const isCargo = CARGO_NAMES.test(name) || (hasQuantities && (hasInvoice || !LIST_NAMES.test(name)))
  return !isCargo && !isFleet(table) && (givesSizes(table, 'some') || givesAmounts(table, 'some'))
}

/** How well a list serves each sheet of order lines, by the best of the columns that could hold its articles. */
function link(list: Table, candidates: Table[], isDemanded: boolean): FoundList & { score: number } {
  const { sheet, headers, rows, columns, choices } = list
  const keys = choices.mapping?.id === undefined ? textColumns(list) : textColumns(list).slice(0, 1)
  const links = keys.slice(0, 8).map((articles) => {
    const values = sheet.rows.slice((rows[0]?.number ?? 1) - 1).map((cells) => cellText(cells[articles]))
    const filled = values.filter(Boolean)
    const isKey = 2 * new Set(filled).size >= filled.length
    const find = articleFinder(isKey ? filled : [])
    const isUsual = articles === columns.get('id')
    const served = candidates.flatMap((lines) => {
      const match = articleColumn(lines, find, headers[articles])
      const own = lines.headers[match?.column ?? lines.columns.get('id') ?? -1] ?? ''
      const areArticles = isUsual && namesArticle(own) && namesArticle(headers[articles])
      const isBare = !givesAmounts(lines, 'some') && !givesSizes(lines, 'some')
      const lacks = givesSizes(list, 'some') || !givesAmounts(lines, 'every')
      const adds = isDemanded || isBare || (lacks && lines.columns.has('quantity') && !sheet.isHidden)
      const fits = match ? isDemanded || match.share >= 0.5 || areArticles : areArticles && isBare
      return adds && fits
        ? { lines: lines.sheet, score: (match?.score ?? 0) + (isUsual ? 0.25 : 0.01) + Number(!sheet.isHidden) }
        : []
    })
    const score = Math.max(0, ...served.map((one) => one.score))
    return { sheet, articles: score ? articles : undefined, lines: served.map(({ lines }) => lines), score }
  })
  return links.toSorted((a, b) => b.score - a.score).at(0) ?? { sheet, lines: [], score: 0 }
}

/** As in a spreadsheet's own look-ups, a filter hides no product. */
function unfiltered(sheet: Sheet): Sheet {
  return { ...sheet, view: sheet.view && { ...sheet.view, hiddenRows: new Set(), foldedRows: new Set() } }
}

function within(sheets: Sheet[], source: number | null | undefined, name: string | undefined): Sheet[] {
  return sheets.filter(
    (sheet) =>
      (source === undefined || sheet.fileIndex === source) &&
      (name === undefined || sheet.name?.toLowerCase() === name.toLowerCase()),
  )
}

/** The sheet that is a product list: the one that the user names, or one whose articles another sheet orders. */
export function findProductList(sheets: Sheet[], { sources = {}, choices = {} }: Wishes): FoundList | undefined {
  const { items = {}, products = {} } = choices
  const isDemanded = typeof sources.products === 'number' || products.sheet !== undefined
  if (sources.products === null || (!isDemanded && sheets.length < 2)) return undefined
  const offered = within(sheets, sources.products, products.sheet).map(unfiltered)
  if (!offered.length) {
    const names = within(sheets, sources.products, undefined).flatMap(({ name }) => name ?? [])
    const others = names.length ? ` The sheets are: ${names.join(', ')}.` : ''
    throw new LoadfrontError('input', `There is no sheet "${products.sheet}".${others}`)
  }
  const tables = within(sheets, sources.items, items.sheet)
    .filter(({ isHidden }) => !isHidden || items.sheet !== undefined)
    .flatMap((sheet) => glance(sheet, items, (table) => mapColumns(table)) ?? [])
    .filter((table) => !isFleet(table))
  const lines = tables.filter((table) => isDemanded || !givesSizes(table, 'every'))
  if (!isDemanded && !lines.length) return undefined
  const ofFleet = typeof sources.binTypes === 'number' ? within(sheets, sources.binTypes, choices.binTypes?.sheet) : []
  const lists = offered
    .filter(({ rows }) => isDemanded || ofFleet.length !== 1 || rows !== ofFleet[0].rows)
    .flatMap((sheet) => glance(sheet, products, (table) => mapProductColumns(table)) ?? [])
  const likely = lists.filter((list) =>
    mayBeList(
      list,
      lines.some((table) => INVOICE_NAMES.test(nameOf(table))),
    ),
  )
  const isCargo = (table: Table): boolean =>
    table.columns.has('quantity') &&
    givesSizes(table, 'every') &&
    !likely.some(({ sheet }) => sheet.rows === table.sheet.rows)
  if (!isDemanded && tables.some(isCargo)) return undefined

  const counted = lines.filter(({ columns }) => columns.has('quantity'))
  const links = (likely.length || !isDemanded ? likely : lists).map((list) => {
    const others = (counted.length ? counted : lines).filter(({ sheet }) => sheet.rows !== list.sheet.rows)
    return link(list, others, isDemanded)
  })
  const [best, next] = links.toSorted((a, b) => b.score - a.score)
  if (!best) return isDemanded ? { sheet: offered[0], lines: [] } : undefined
  if (!best.score && !isDemanded) return undefined
  if (next?.score !== best.score || next.sheet.fileIndex !== best.sheet.fileIndex) return best
  const answers = links
    .filter(({ score }) => score === best.score)
    .flatMap(({ sheet: { name } }) => (name ? { value: name, label: name } : []))
  const message = `Several sheets of ${best.sheet.fileName} could hold the product list. Which is it?`
  return { ...best, sheet: { ...best.sheet, questions: [{ choice: 'sheet', message, answers }] } }
}
