import type { ImportRequest, ProductsPreview } from '@shared/api/import'
import type { RuleKey } from '@shared/fields/field'
import type { ProductEdit, ProductList } from '@shared/products/product'
import { hasFloor } from '../common-limits'
import type { Table } from '../table'
import { openCatalogue, type Catalogue } from './catalogue'
import { givesSizes, keepQuantity, settleQuantity } from './columns'
import { collectProblems, findArticles, joinLines, referToArticles, type JoinedLines } from './join'
import { mapProductColumns, readProductList, type ImportedList } from './read-list'

const NO_PRODUCTS: ProductList = { units: {}, products: [] }

/** The part that products play in one import, step by step. Where no list serves the items, no step does anything. */
export class ProductJoin {
  private imported?: ImportedList
  private catalogue?: Catalogue
  private lines?: { table: Table; articles: number }
  private joined?: JoinedLines

  constructor(
    private readonly wishes: Omit<ImportRequest, 'files'>,
    private readonly stored: () => ProductList = () => NO_PRODUCTS,
  ) {}

  readList(table: Table, articles: number | undefined): void {
    mapProductColumns(table, this.wishes.rules, articles)
    this.imported = readProductList(table)
    this.catalogue = openCatalogue(this.stored(), this.imported, this.wishes.filledIn ?? [])
  }

  /** Sees whether a table of items, once mapped, is one of order lines. */
  recognise(table: Table): void {
    const { sources, filledIn = [] } = this.wishes
    if (!this.catalogue && (sources?.products === null || givesSizes(table, 'every'))) return
    const catalogue = this.catalogue ?? openCatalogue(this.stored(), undefined, filledIn)
    const list = this.imported?.table
    if (!list && !catalogue.products.size) return
    const articles = findArticles(table, catalogue, list && (list.headers[list.columns.get('id') ?? -1] ?? ''))
    if (articles === undefined) {
      if (list) table.problems.push({ message: 'No column names the articles of the product list.', field: 'id' })
      return
    }
    referToArticles(table, articles)
    settleQuantity(table)
    keepQuantity(table)
    this.catalogue = catalogue
    this.lines = { table, articles }
  }

  /** A product that needs equipment could go nowhere unless the fleet's is read. */
  rulesOfFleet(): RuleKey[] {
    const products = this.lines && this.catalogue ? [...this.catalogue.products.values()] : []
    return products.some(({ needs }) => needs) ? ['needs'] : []
  }

  /** The tables, with the order lines joined to their products. */
  join(tables: Table[]): Table[] {
    const { lines, catalogue } = this
    if (!lines || !catalogue) return tables
    const others = tables.filter((table) => table !== lines.table)
    const usesSizes = (this.wishes.dimensions ?? (others.every(hasFloor) ? 2 : 1)) > 1
    this.joined = joinLines(lines.table, lines.articles, catalogue, usesSizes)
    return [this.joined.table, ...others]
  }

  /** For once the joined tables have been read. */
  finish(): (Omit<ProductsPreview, 'table'> & { table?: Table; edit: ProductEdit }) | undefined {
    const { lines, catalogue, joined, imported } = this
    if (!catalogue) return undefined
    // Until the list can be read, every article would be called unknown.
    const isUnread = imported && imported.table.problems.length + imported.table.questions.length > 0
    if (lines && isUnread) lines.table.problems = lines.table.problems.filter(({ article }) => !article)
    else if (lines && joined) collectProblems(lines.table, joined)
    const { units, changes, edit } = catalogue
    return { table: imported?.table, units, changes, edit, missing: isUnread ? [] : (joined?.missing ?? []) }
  }
}
