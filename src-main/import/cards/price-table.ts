import type { Cell } from '../sheet'
import { priceIn, type BandLabel } from './card-cells'
import type { Line } from './card-sheets'
import { splitPer, unitsIn, WORDS, type Role } from './card-words'

/** A cell, with the heading that says what it holds. */
export interface Spot {
  line: Line
  column: number
  heading: string
}

export const cellAt = ({ line, column }: Spot): Cell => line.cells[column] ?? ''

/** A zone as it is written. */
export interface ZoneEntry extends Record<'lanes' | 'minimum' | 'days' | 'surcharge', Spot[]> {
  name: string
  line: Line
  prices: { band: BandLabel; spot: Spot }[]
}

export interface PriceTable {
  header: Line
  /** The service or origin that it is for, where its rows are for several. */
  service?: string
  lines: Line[]
  zones: ZoneEntry[]
  /** The heading of the zones' names, and those that may name the unit. */
  zoneHeading: string
  bandHeadings: string
  /** Its rows may come in any order. */
  isList?: boolean
  /** Nothing but its numbers says that it holds prices. */
  isWeak?: boolean
  /** Its zones and bands could be the other way round. */
  isSymmetric?: boolean
  unreadColumns: number[]
}

export const newZone = (name: string, line: Line): ZoneEntry => ({
  name,
  line,
  prices: [],
  lanes: [],
  minimum: [],
  days: [],
  surcharge: [],
})
export const hasPrice = ({ cells }: Line): boolean => cells.some((cell, column) => column > 0 && priceIn(cell))
export const isAmountHeading = (text: string): boolean =>
  unitsIn(splitPer(text).rest).length > 0 || WORDS.weight.test(text) || WORDS.band.test(text)
export const perIn = (text: string): number | undefined =>
  splitPer(text).per ?? (WORDS.flat.test(text) ? 0 : /^each$|per unit/.test(text) ? 1 : undefined)
export const isExtra = (role: Role | undefined): role is 'minimum' | 'days' | 'surcharge' =>
  role === 'minimum' || role === 'days' || role === 'surcharge'
export const isPlace = (role: Role | undefined): boolean => role === 'zone' || role === 'lanes'
