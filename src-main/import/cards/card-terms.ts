import { sumOf, tidy } from '@shared/basics/numbers'
import { formatNumber, listed } from '@shared/presentation/wording'
import type { Billing } from '@shared/rate-cards/card'
import { cellText, isFilled } from '../sheet'
import { daysIn } from './card-cells'
import { placeOf, textOf, type Line } from './card-sheets'
import { plainText, roleOf, unitsIn, WORDS } from './card-words'
import { cellAt, type Spot } from './price-table'
import type { Reading } from './reading'

/** What the lines around a table say of the whole card. */
export interface CardTerms extends Omit<Billing, 'unit'> {
  surcharge: number
  minimum?: number
  transitDays?: number
  read: Set<Line>
}

interface Surcharge {
  text: string
  value: number
  isPercent: boolean
}

const NUMBER = /\d+(?:[ '’]\d{3}(?!\d))*(?:[.,]\d+)*/g

const figuresIn = (text: string): string[] => (text.match(NUMBER) ?? []).map((digits) => digits.replace(/[ '’]/g, ''))

/** A comment that names a line may say that it is in percent. */
function surchargeIn(line: Line, comments: string[]): Surcharge | undefined {
  const text = textOf(line)
  const percents = [...text.matchAll(/(\d+(?:[.,]\d+)?)\s*%/g)].map(([, digits]) => digits)
  const figures = percents.length ? percents : figuresIn(text)
  if (
    figures.length !== 1 ||
    (!percents.length && /\p{Sc}|\b(eur|usd|gbp|chf)\b/iu.test(text)) ||
    /incl|inkl|compris/i.test(text)
  )
    return undefined
  const value = Number(figures[0].replace(',', '.'))
  const name = text.split(/[:=\d]/)[0].trim()
  const isSaid =
    text.includes('%') || comments.some((comment) => name.length > 3 && comment.includes(name) && comment.includes('%'))
  return { text, value, isPercent: percents.length > 0 || (isSaid && (value >= 1 || !value)) }
}

function settleSurcharge(found: Surcharge[], reading: Reading): number {
  const some = found.filter(({ value }) => value)
  const given = reading.choices.surcharge
  if (!some.length || (some.length === 1 && some[0].isPercent)) {
    if (some.length && given === undefined)
      reading.notes.add(`A surcharge of ${some[0].value}% was read from "${some[0].text}".`)
    return Number(given ?? some[0]?.value ?? 0)
  }
  const values = some.map(({ value }) => value)
  const asShares = some.map(({ value, isPercent }) => (value < 1 && !isPercent ? 100 * value : value))
  const inTurn = 100 * (asShares.reduce((product, percent) => product * (1 + percent / 100), 1) - 1)
  const percents = new Set([sumOf(asShares, (value) => value), inTurn, ...asShares, ...values].map(tidy))
  const answers = [...percents].map((percent): [string, string] => [String(percent), `${formatNumber(percent, 4)}%`])
  const message = `The file says ${listed(some.map(({ text }) => `"${text}"`))}. How much is added to every price?`
  return Number(reading.ask('surcharge', message, [...answers, ['0', 'Nothing']]))
}

/** "1 m³ = 333 kg", "1,750 kg per loading metre". */
function leastWeightsIn(text: string): Omit<Billing, 'unit'> {
  const fields = { m3: 'volumetric', ldm: 'perLoadingMetre', pallet: 'perPallet' } as const
  const found: Omit<Billing, 'unit'> = {}
  for (const part of text.split(/[;|]|, | and | und | et /)) {
    const units = unitsIn(part)
    const other = units.find((unit) => unit in fields) as keyof typeof fields | undefined
    const weights = figuresIn(part)
      .map((digits) => Number(digits.replace(/[.,](?=\d{3}$)/, '').replace(',', '.')))
      .filter((value) => value !== 1)
    const isLimit = WORDS.maximum.test(part) || WORDS.upTo.test(part) || (other === 'pallet' && !/=|min/.test(part))
    if (other && units.length === 2 && units[0] === 'kg' && weights.length === 1 && !isLimit)
      found[fields[other]] = weights[0]
  }
  return found
}

export function readTerms(lines: Line[], column: Spot[], reading: Reading): CardTerms {
  const comments = lines.filter(({ isComment }) => isComment).map(textOf)
  const terms: Omit<CardTerms, 'surcharge'> = { read: new Set() }
  const surcharges: Surcharge[] = []
  const stated = new Map(column.map((spot) => [cellText(cellAt(spot)), spot]))
  if (stated.size > 1)
    reading.refuse(
      `${placeOf([...stated.values()][1].line)}: the surcharge differs from that of other rates, and a card has only one.`,
    )
  const ofColumn = [...stated.values()]
    .slice(0, 1)
    .map((spot) => ({ ...spot.line, cells: [spot.heading, cellAt(spot)] }))
  for (const line of [...lines, ...ofColumn]) {
    if (line.cells.filter(isFilled).length > 6) continue
    const text = plainText(textOf(line))
    const figures = line.cells.flatMap((cell) => figuresIn(cellText(cell)))
    const role = roleOf(text.replace(NUMBER, ''))
    const weights = leastWeightsIn(text)
    const surcharge =
      role === 'surcharge' && (!line.isComment || /\d\s*%/.test(text)) ? surchargeIn(line, comments) : undefined
    if (surcharge) surcharges.push(surcharge)
    else if (Object.keys(weights).length) Object.assign(terms, weights)
    else if (role === 'minimum' && figures.length === 1) terms.minimum = reading.number(figures[0])
    else if (
      role === 'days' &&
      /transit|delai|laufzeit|lead|levertijd|plazo/.test(text) &&
      daysIn(text, text) !== undefined
    )
      terms.transitDays = daysIn(text, text)
    else continue
    terms.read.add(line)
    if (!surcharge) reading.notes.add(`"${textOf(line)}" was read as holding for the whole card.`)
  }
  return { ...terms, surcharge: tidy(settleSurcharge(surcharges, reading) / 100) }
}
