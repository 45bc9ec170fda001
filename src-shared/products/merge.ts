import { articleFinder } from './articles'
import { inUnits, PRODUCT_FIELDS, type Product, type ProductList } from './product'

export interface ProductChange {
  article: string
  fields: { label: string; before: unknown; after: unknown }[]
}

export interface MergedProducts {
  list: ProductList
  added: Product[]
  changed: ProductChange[]
  unchanged: number
  /** How many stored products the file does not have. */
  kept: number
}

/**
 * The stored list, in its own units, with an imported one over it. Nothing is removed, and only the fields that the file
 * has `columns` for are replaced, so what was typed in by hand stays.
 */
export function mergeProducts(stored: ProductList, imported: ProductList, columns: readonly string[]): MergedProducts {
  const units = { ...imported.units, ...(stored.products.length ? stored.units : {}) }
  const byArticle = new Map(stored.products.map((product) => [product.id, product]))
  const inFile = new Set(imported.products.map(({ id }) => id))
  const findRespelt = articleFinder([...byArticle.keys()].filter((id) => !inFile.has(id)))
  const replaced = PRODUCT_FIELDS.filter(({ key }) => key !== 'id' && columns.includes(key))
  const met = new Set<string>()
  const added: Product[] = []
  const changed: ProductChange[] = []
  for (const product of inUnits(imported, units)) {
    const matches = byArticle.has(product.id) ? [product.id] : findRespelt(product.id)
    const old = matches.length === 1 && !met.has(matches[0]) ? byArticle.get(matches[0]) : undefined
    if (!old) {
      added.push(product)
      continue
    }
    met.add(old.id)
    const differing = replaced.filter(({ key }) => JSON.stringify(old[key]) !== JSON.stringify(product[key]))
    if (!differing.length) continue
    byArticle.set(old.id, { ...old, ...Object.fromEntries(differing.map(({ key }) => [key, product[key]])) })
    changed.push({
      article: old.id,
      fields: differing.map(({ key, label }) => ({ label, before: old[key], after: product[key] })),
    })
  }
  return {
    list: { units, products: [...byArticle.values(), ...added] },
    added,
    changed,
    unchanged: met.size - changed.length,
    kept: byArticle.size - met.size,
  }
}
