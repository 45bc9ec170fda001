import type { BillingUnit, Card } from '../rate-cards/card'
import type { FileData } from './import'

/** The answers to what a carrier's file may leave open. `prices` and `surcharge` have a form of their own. */
export const CARD_ANSWERS = {
  decimal: ['point', 'comma'],
  layout: ['zones-down', 'zones-across'],
  per: ['consignment', 'piece'],
  bands: ['up-to', 'from'],
  lastBand: ['limit', 'open', 'drop'],
  zones: ['lanes'],
  lanes: ['exact', 'prefixes'],
  zeros: ['restore', 'keep'],
  repeats: ['first', 'last', 'dearest'],
} as const

export type CardChoices = { [Choice in keyof typeof CARD_ANSWERS]?: (typeof CARD_ANSWERS)[Choice][number] } & {
  encoding?: string
  /** Which of several tables of prices, from 1. */
  table?: string
  unit?: BillingUnit
  /** `whole`, `per-100` or `per-100-above-500`. */
  prices?: string
  /** In percent. */
  surcharge?: string
}

export interface CardRequest {
  /** The prices, and any list of zones that comes apart from them. */
  files: FileData[]
  choices?: CardChoices
  /** The shipment's, to compare with the card's. */
  currency?: string
}

export interface CardQuestion {
  choice: keyof CardChoices
  message: string
  answers: { value: string; label: string }[]
  /** Absent while it is open. */
  given?: string
}

export interface CardPreview {
  /** Absent where there are problems. It is provisional while a question is open. */
  card?: Card
  questions: CardQuestion[]
  problems: string[]
  /** What the file holds and the card does not. */
  warnings: string[]
  /** How the file was read. */
  notes: string[]
}
