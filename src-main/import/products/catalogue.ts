import type { ProductChanges } from '@shared/api/import'
import { formatNumber } from '@shared/presentation/wording'
import { articleFinder } from '@shared/products/articles'
import { mergeProducts, type MergedProducts } from '@shared/products/merge'
import {
  inUnits,
  PRODUCT_FIELDS,
  UNITS_PER_CARTON,
  type Product,
  type ProductEdit,
  type ProductList,
} from '@shared/products/product'
import type { Units } from '@shared/model/shipment'
import { listOf } from '../table'
import { namesCarton } from './columns'
import type { ImportedList, UnclearProduct } from './read-list'

/** All the products that order lines may name: those that are stored, under those of a file, under those filled in. */
export interface Catalogue {
  units: Units
  products: Map<string, Product>
  unclear: Map<string, UnclearProduct>
  find(article: string): string[]
  /** What makes the stored list the same. */
  edit: ProductEdit
  changes?: ProductChanges
}

const MOST_CHANGES = 200

function valueText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  return typeof value === 'number' ? formatNumber(value, 6) : String(value ?? 'empty')
}

function changesOf({ added, changed, unchanged, kept }: MergedProducts): ProductChanges {
  const details = changed.slice(0, MOST_CHANGES).map(({ article, fields }) => {
    const told = fields.map(({ label, before, after }) => `${label} ${valueText(before)} → ${valueText(after)}`)
    return `${article}: ${told.join(', ')}`
  })
  const newArticles = added.slice(0, MOST_CHANGES).map(({ id }) => id)
  return { added: added.length, changed: changed.length, unchanged, kept, details, newArticles }
}

function warnOfBareUnits(stored: ProductList, imported: ImportedList): void {
  for (const measure of ['length', 'weight', 'space'] as const) {
    const keys = PRODUCT_FIELDS.filter(({ unit }) => unit === measure).map(({ key }) => key)
    const uses = ({ products }: ProductList): boolean => products.some((one) => keys.some((key) => one[key]))
    const [own, other] = [imported.units[measure], stored.units[measure]]
    if (!own === !other || !uses(stored) || !uses(imported)) continue
    imported.table.warnings.add(
      own
        ? `The saved product list names no unit of ${measure}. Its numbers are taken to be in ${own}, as this file's are.`
        : `This file names no unit of ${measure}. Its numbers are taken to be in ${other}, as the saved product list's are.`,
    )
  }
}

/** A file without units per carton cannot say whether its weights are a unit's. */
function warnOfUnitWeights({ table, fields }: ImportedList, { list, changed }: MergedProducts): void {
  const header = table.headers[table.columns.get('weight') ?? -1]
  if (!header || namesCarton(header) || fields.includes(UNITS_PER_CARTON.key)) return
  const touched = new Set(changed.map(({ article }) => article))
  const packed = list.products.filter((product) => touched.has(product.id) && Number(product.unitsPerCarton) > 1)
  if (packed.length)
    table.warnings.add(
      `"${header}" is taken as the weight of a whole carton for products that are saved with several units in one: ${listOf(packed.map(({ id }) => id))}.`,
    )
}

export function openCatalogue(stored: ProductList, imported: ImportedList | undefined, filledIn: Product[]): Catalogue {
  const merged = imported && mergeProducts(stored, imported, imported.fields)
  const { units, products: all } = merged?.list ?? stored
  const products = new Map([...all, ...filledIn].map((product) => [product.id, product]))
  const unclear = new Map<string, UnclearProduct>()
  if (imported && merged) {
    warnOfUnitWeights(imported, merged)
    warnOfBareUnits(stored, imported)
    for (const [article, { reason, versions }] of imported.unclear) {
      const converted = inUnits({ units: imported.units, products: versions.map(({ product }) => product) }, units)
      unclear.set(article, {
        reason,
        versions: versions.map(({ label }, at) => ({ label, product: { ...products.get(article), ...converted[at] } })),
      })
    }
  }
  for (const { id } of filledIn) unclear.delete(id)
  const before = new Set(stored.products)
  return {
    units,
    products,
    unclear,
    find: articleFinder([...products.keys(), ...unclear.keys()]),
    edit: { units, put: [...products.values()].filter((product) => !before.has(product)) },
    changes: merged && changesOf(merged),
  }
}
