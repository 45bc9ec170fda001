import type { Shipment, Units } from '../model/shipment'
import type { Check } from './checks'

/** The loading rules, as the planner turns them on. */
export const RULE_LABELS = {
  orders: 'Orders',
  lanes: 'Lanes',
  apart: 'Goods kept apart',
  needs: 'Equipment',
  ready: 'Ready times',
  stops: 'Stops',
  axles: 'Axle loads',
  doors: 'Doors',
  penalties: 'Penalties',
  deadlines: 'Deadlines',
  prices: 'Rate cards and stop charges',
} as const

export type LoadingRule = keyof typeof RULE_LABELS

export const RULE_KEYS = Object.keys(RULE_LABELS) as LoadingRule[]

/** The fields of stacking are turned on by the shipment's dimensions, and those of pallets by its pallet types. */
export type RuleKey = LoadingRule | 'stacking' | 'pallets'

/** How a value is written in one cell. `structure` is for those that no cell holds. */
export type FieldKind = 'text' | 'number' | 'time' | 'flag' | 'point' | 'words' | 'sides' | 'axles' | 'structure'

/** All that validation, import, templates and the tables on screen know about a field. */
export interface Field {
  key: string
  label: string
  /** For the import, where it stands beside fields that only tables have. */
  importLabel?: string
  kind: FieldKind
  check: Check
  hint: string
  unit?: keyof Units
  /** A unit that a table's cells may carry, although the field has none: a penalty may be a fine. */
  importUnit?: keyof Units
  /** What an empty cell means. */
  blank?: string | boolean
  /** In the dimensions where it applies. */
  required?: boolean
  /** A limit, which a table may give as "unlimited". */
  unlimited?: boolean
  /** A date without a time means the end of that day, and not its start. */
  endOfDay?: boolean
  /** The first version in which it takes effect, if not 1. In earlier ones it is an unknown field. */
  since?: Shipment['version']
  /** The fewest dimensions in which it takes effect, if not 1. */
  fromDimensions?: number
  rule?: RuleKey
  /** Headers that mean it besides its key, the surest first. Others are understood by their words. */
  headers?: string
  /** Its cells in the two rows of a template with rules, in cm and kg. */
  examples?: [string | number, string | number]
  /** Names that a JSON file is likely to give it by mistake. */
  mistakenNames?: string[]
}

export type Scope = Pick<Shipment, 'version' | 'dimensions' | 'palletTypes'>

export function isKnownIn({ since = 1 }: Field, version: number): boolean {
  return since <= version
}

export function appliesIn({ fromDimensions = 1 }: Field, dimensions: number): boolean {
  return fromDimensions <= dimensions
}

export function isStacking({ rule }: Pick<Field, 'rule'>): boolean {
  return rule === 'stacking'
}

export function isOfPallets({ rule }: Pick<Field, 'rule'>): boolean {
  return rule === 'pallets'
}

/** What the fields of one loading rule have in common. */
export function ofRule(rule: RuleKey): Pick<Field, 'rule' | 'since'> {
  return { rule, since: ['penalties', 'deadlines', 'prices', 'doors', 'pallets'].includes(rule) ? 3 : 2 }
}
