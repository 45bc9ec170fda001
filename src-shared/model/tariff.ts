import type { Time } from '../basics/time'

/** What a tariff may bill by. `floor` and `volume` come from the items' own sizes. */
export const BILLING_BASES = ['pieces', 'weight', 'space', 'floor', 'volume'] as const

export type BillingBasis = (typeof BILLING_BASES)[number]

/** It charges `price` + `each` × amount. Only the last band may omit `upTo`. */
export interface Band {
  upTo?: number
  price?: number
  each?: number
}

/** The prices for one zone. Without `lanes`, it serves every lane that no other rate lists. */
export interface Rate {
  lanes?: string[]
  /** It replaces the bin type's. */
  arrival?: Time
  minimum?: number
  /** In rising order of `upTo`. */
  bands: Band[]
}

export interface Tariff {
  /** A factor for each basis. The largest product is the amount that is billed. */
  measure: Partial<Record<BillingBasis, number>>
  /** Whether the load is billed as one consignment, which is the default, or each piece alone. */
  per?: 'bin' | 'piece'
  /** A share that is added to every charge, such as for fuel. */
  surcharge?: number
  rates: Rate[]
}
