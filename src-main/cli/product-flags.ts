import type { TableChoices, TableRole } from '@shared/api/import'
import type { Flag, Flags } from './flags'

export const PRODUCT_FLAGS: Record<string, Flag> = {
  products: { value: 'FILE', help: "A product list with the sizes and weights of the items' articles, as CSV or XLSX" },
  'map-products': {
    value: 'FIELD=HEADER',
    repeats: true,
    help: 'As --map, for the product list. It also has unitsPerCarton',
  },
  'products-sheet': { value: 'NAME', help: 'The sheet with the product list' },
  'products-header-row': { value: 'N', help: "The row with the product list's headers, or 0 for none" },
  'quantity-in': { choices: ['units', 'cartons'], help: 'What order lines count, where a carton holds several units' },
  'product-weight': { choices: ['unit', 'carton'], help: "What a product's weight is of" },
  'product-space': { choices: ['unit', 'carton'], help: "What a product's volume is of" },
  'missing-products': {
    choices: ['skip'],
    help: 'Leave out the lines whose article is unknown, repeated or incomplete',
  },
}

export function productChoices(role: TableRole, flags: Flags): TableChoices {
  const per = (name: string): TableChoices['weightPer'] =>
    flags.has(name) ? (flags.text(name) === 'unit' ? 'piece' : 'package') : undefined
  if (role === 'products') return { weightPer: per('product-weight'), spacePer: per('product-space') }
  return role === 'items'
    ? { quantityIn: flags.text('quantity-in'), missingProducts: flags.text('missing-products') }
    : {}
}
