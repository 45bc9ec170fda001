import { markOf, splitAmount } from '@shared/cells/numbers'
import { unitNamed } from '@shared/cells/units'
import { cellText, type Cell } from '../sheet'
import { plainText, splitPer, unitsIn, WORDS } from './card-words'

/** A number of a workbook, or digits whose decimal mark is not settled yet. */
export type Figure = number | string

/** A band as it is headed. `at` is a number that says neither "up to" nor "from". */
export interface BandLabel {
  text: string
  from?: Figure
  upTo?: Figure
  at?: Figure
  /** How many units its prices are for, where it says so. 0 is a price for the whole. */
  per?: number
  /** Its price is for what lies beyond the band before, on top of that one's. */
  isAdditional?: boolean
}

export const NO_BAND: BandLabel = { text: '' }

const NO_PRICE =
  /^(|[-–—/x.]+|n\.? ?\/?[acd]\.?|poa|tb[ac]|(on|upon) request|sur (demande|devis)|(auf )?anfrage|a\. ?a\.|op aanvraag|(a )?consultar|su richiesta)$/i

export const isNoPrice = (cell: Cell | undefined): boolean => NO_PRICE.test(cellText(cell))

/** A price with at most a currency and the likes of "/100 kg" beside it. */
export function priceIn(cell: Cell | undefined): { figure: Figure; currency?: string; per?: number } | undefined {
  if (typeof cell === 'number') return { figure: cell }
  if (typeof cell !== 'string' || !cell) return undefined
  if (/^\d+[.,]\d\d$/.test(cell)) return { figure: cell }
  const { per, rest } = /\p{L}/u.test(cell) ? splitPer(cell.toLowerCase()) : { per: undefined, rest: cell }
  const amount = splitAmount(rest.replace(/(?<=\d)[.,][-–]+/, ''))
  if (!amount || (markOf(amount.digits) === 'either' && Number.isNaN(Number(amount.digits)))) return undefined
  const unit = unitNamed(amount.unit)
  return amount.unit && unit?.measure !== 'currency' ? undefined : { figure: amount.digits, currency: unit?.label, per }
}

const NUMBER = /\d+(?:[ '’]\d{3}(?!\d))*(?:[.,]\d+)*/g
const ZERO_LED = /^0\d/

/** "50", "up to 100 kg", "101-200", "+45", "3 pallets", "from 500 kg, per 100 kg". */
export function bandIn(cell: Cell | undefined): BandLabel | undefined {
  const text = cellText(cell)
  if (typeof cell === 'number') return cell >= 0 ? { text, at: cell } : undefined
  if (typeof cell !== 'string' || !text || text.length > 80) return undefined
  const plain = plainText(cell)
  if (WORDS.additional.test(plain) && unitsIn(plain).length)
    return { text, isAdditional: true, per: Number(plain.match(NUMBER)?.[0].replace(',', '.') ?? 1) }
  if (WORDS.zone.test(plain) || WORDS.postcode.test(plain) || WORDS.surcharge.test(plain)) return undefined
  const { per = WORDS.flat.test(plain) ? 0 : undefined, rest } = splitPer(plain)
  const figures = (rest.match(NUMBER) ?? []).map((digits) => digits.replace(/[ '’]/g, ''))
  if (!figures.length) return WORDS.fullLoad.test(rest) ? { text, per: 0 } : undefined
  if (figures.length > 2 || figures.some((digits) => ZERO_LED.test(digits))) return undefined
  const around = rest.replace(NUMBER, ' ')
  const isTonnes = /(^| )(t|tonnes?|tons?)( |$)/.test(around)
  const isUpTo = /[<≤]|^ *-/.test(around) || WORDS.upTo.test(around.replace(/a partir/, ''))
  const isFrom = /[>≥+]|- *$/.test(around) || WORDS.from.test(around)
  const hasUnit = isTonnes || unitsIn(plain).length > 0 || WORDS.weight.test(around)
  const others = around.split(/\P{L}+/u).filter((word) => word && !WORDS.upTo.test(word) && !WORDS.from.test(word))
  const isPlain = others.every((word) => /^(up|and|or|et|und|en|y)$/.test(word) || WORDS.price.test(word))
  if (!hasUnit && !isPlain) return undefined
  const [first, second] = figures.map((digits) =>
    isTonnes && !unitsIn(around).length ? 1000 * Number(digits.replace(',', '.')) : digits,
  )
  if (second !== undefined) return { text, from: first, upTo: second, per }
  if (isUpTo && !/[>≥+]|partir/.test(around)) return { text, upTo: first, per }
  return isFrom ? { text, from: first, per } : { text, at: first, per }
}

/** "2", "48 h", "D+1", "2-3 days". Of a span, the longest. */
export function daysIn(cell: Cell, header: string): number | undefined {
  const text = plainText(cell)
  if (/^(next day|overnight|lendemain)$/.test(text)) return 1
  if (/^same day$/.test(text)) return 0
  const figures = text.match(/\d+(?:[.,]\d+)?/g)?.map((digits) => Number(digits.replace(',', '.')))
  if (!figures || figures.length > 2 || cell instanceof Date || /^-|week|semaine|woche/.test(text)) return undefined
  const inHours = WORDS.hours.test(text) || (WORDS.hours.test(header) && !WORDS.days.test(text))
  return Math.ceil(Math.max(...figures) / (inHours ? 24 : 1))
}
