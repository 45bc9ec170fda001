import { convert, unitNamed } from '../cells/units'
import * as check from '../fields/checks'
import type { Field } from '../fields/field'
import { ITEM_FIELDS } from '../fields/item-fields'
import type { Units } from '../model/shipment'

/** An article with any fields of an item. They describe the piece that is loaded: with `unitsPerCarton`, the carton. */
export interface Product {
  id: string
  [field: string]: unknown
}

export interface ProductList {
  units: Units
  products: Product[]
}

/** A change to the stored list. `put` adds products, or replaces those with the same article. */
export interface ProductEdit {
  put?: Product[]
  remove?: string[]
  units?: Units
}

export const MOST_PRODUCTS = 200_000

export const UNITS_PER_CARTON: Field = {
  key: 'unitsPerCarton',
  label: 'Units per carton',
  kind: 'number',
  check: check.ordinal,
  blank: '1',
  hint: 'Order lines in units are rounded up to whole cartons. Sizes and weight are those of the carton',
}

/** Quantities and times belong to an order line. */
export const PRODUCT_FIELDS: Field[] = ITEM_FIELDS.flatMap((field) => {
  if (field.key === 'id') return { ...field, label: 'Article', hint: 'As the order lines name it' }
  if (field.key === 'quantity') return UNITS_PER_CARTON
  return field.kind === 'time' ? [] : field
})

/** The same products in other units. A number stays as it is where either list names no unit for it. */
export function inUnits({ units, products }: ProductList, wanted: Units): Product[] {
  const conversions = PRODUCT_FIELDS.flatMap(({ key, unit: measure }) => {
    const [from, to] = [units, wanted].map((all) => measure && unitNamed(all[measure]))
    return from && to && from.label !== to.label ? { key, from, to } : []
  })
  if (!conversions.length) return products
  return products.map((product) => {
    const copy = { ...product }
    for (const { key, from, to } of conversions) {
      const value = product[key]
      // A volume among loading metres stays as text, which shows as a mistake.
      if (typeof value === 'number') copy[key] = convert(value, from, to) ?? `${value} ${from.label}`
    }
    return copy
  })
}

/** What is wrong with a product's value, if anything. */
export function valueFault({ kind, key }: Pick<Field, 'kind' | 'key'>, value: unknown): string | undefined {
  if (value === undefined || kind === 'text') return undefined
  if (typeof value === 'string') return `"${value}" cannot be read`
  if (typeof value !== 'number') return undefined
  if (key === UNITS_PER_CARTON.key) return value > 0 ? undefined : 'it must be above 0'
  return value < 0 ? 'it must not be negative' : undefined
}
