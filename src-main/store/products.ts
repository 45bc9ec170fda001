import type { ProductEdit, ProductList } from '@shared/products/product'
import type { Database } from 'better-sqlite3'

/** A product's fields are one JSON document, so a new field of items needs no migration. */
export class ProductStore {
  constructor(private readonly database: Database) {}

  list(): ProductList {
    const read = (): ProductList => ({
      units: Object.fromEntries(
        this.database.prepare<[], [string, string]>('SELECT measure, unit FROM product_units').raw().all(),
      ),
      products: this.database
        .prepare<[], { article: string; fields: string }>('SELECT article, fields FROM products ORDER BY article')
        .all()
        .map(({ article, fields }) => ({ id: article, ...JSON.parse(fields) })),
    })
    return this.database.transaction(read)()
  }

  edit({ put = [], remove = [], units }: ProductEdit): void {
    const drop = this.database.prepare('DELETE FROM products WHERE article = ?')
    const save = this.database.prepare('INSERT OR REPLACE INTO products (article, fields) VALUES (?, ?)')
    const saveUnit = this.database.prepare('INSERT INTO product_units (measure, unit) VALUES (?, ?)')
    const write = (): void => {
      for (const article of remove) drop.run(article)
      for (const { id, ...fields } of put) save.run(id, JSON.stringify(fields))
      if (!units) return
      this.database.exec('DELETE FROM product_units')
      for (const [measure, unit] of Object.entries(units)) if (unit) saveUnit.run(measure, unit)
    }
    this.database.transaction(write).immediate()
  }
}
