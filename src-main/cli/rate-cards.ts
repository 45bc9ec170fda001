import { CARD_ANSWERS, type CardChoices, type CardQuestion } from '@shared/api/card-import'
import { LoadfrontError } from '@shared/basics/errors'
import { tidy } from '@shared/basics/numbers'
import type { Time } from '@shared/basics/time'
import { readLoneTime } from '@shared/cells/times'
import { withVersion } from '@shared/fields/versions'
import type { ShipmentDraft } from '@shared/model/shipment'
import type { Tariff } from '@shared/model/tariff'
import { plural } from '@shared/presentation/wording'
import { BILLING_UNITS, isWeight, TRANSIT_CALENDARS, type Card } from '@shared/rate-cards/card'
import { misfits, openTime } from '@shared/rate-cards/card-fit'
import { lanesIn } from '@shared/rate-cards/resolve'
import { describeCard } from '@shared/rate-cards/summary'
import { basename } from 'node:path'
import { readSourceFile } from '../files/read-source'
import { importCard } from '../import/cards/import-card'
import { usageError, type Flag, type Flags } from './flags'

type Vehicle = ShipmentDraft['binTypes'][number]

interface CardFlag {
  value: string | readonly string[]
  help: string
  /** The question of the import that it answers. */
  choice?: keyof CardChoices
}

const CARD_FLAGS: Record<string, CardFlag> = {
  zones: { value: 'FILE', help: 'Which lanes or postcode prefixes lie in which zone, where the card does not say' },
  'rate-table': { choice: 'table', value: 'N', help: "Which of a file's tables of prices" },
  'rate-layout': { choice: 'layout', value: CARD_ANSWERS.layout, help: 'Whether each row or each column is a zone' },
  'rate-unit': { choice: 'unit', value: BILLING_UNITS, help: 'What the bands count' },
  'rate-per': {
    choice: 'per',
    value: CARD_ANSWERS.per,
    help: 'Whether a consignment is billed as one, or each parcel alone',
  },
  'rate-prices': {
    choice: 'prices',
    value: 'whole|per-N|per-N-above-M',
    help: 'What a price is for, as in per-100-above-100',
  },
  'rate-bands': { choice: 'bands', value: CARD_ANSWERS.bands, help: "Whether a band's number ends or begins it" },
  'rate-last-band': {
    choice: 'lastBand',
    value: CARD_ANSWERS.lastBand,
    help: 'The last band is the most that is carried, has no end, or is no real price',
  },
  'rate-zones': { choice: 'zones', value: CARD_ANSWERS.zones, help: "The zones' names are the lanes" },
  'rate-lanes': {
    choice: 'lanes',
    value: CARD_ANSWERS.lanes,
    help: "Whether the card's codes are the lanes, or how they begin",
  },
  'rate-zeros': { choice: 'zeros', value: CARD_ANSWERS.zeros, help: 'Whether the prefix 1 among 10 and 11 is 01' },
  'rate-repeats': { choice: 'repeats', value: CARD_ANSWERS.repeats, help: 'Which prices apply to a lane in two zones' },
  'rate-surcharge': { choice: 'surcharge', value: 'PERCENT', help: 'What is added to every price, such as for fuel' },
  'rate-volumetric': { value: 'WEIGHT', help: 'The least kg billed for each m3, or lb for each ft3' },
  'rate-loading-metre': { value: 'WEIGHT', help: 'The least weight billed for each loading metre' },
  'rate-pallet-weight': { value: 'WEIGHT', help: 'The least weight billed for each pallet' },
  'rate-departs': { value: 'TIME', help: 'When the carrier collects. Transit days count from it' },
  'rate-arrives': { value: 'TIME', help: 'When it delivers in zones without transit days' },
  'rate-days': { value: TRANSIT_CALENDARS, help: 'Which days count in transit, where times are dates' },
  'rate-day-length': { value: 'N', help: 'How long a transit day is, where times are plain numbers' },
}

export const RATE_FLAGS: Record<string, Flag> = {
  rates: {
    value: '[SERVICE=]FILE',
    repeats: true,
    help: "A carrier's rate card, as CSV or XLSX. A service that the fleet lacks is added to it",
  },
  ...Object.fromEntries(
    Object.entries(CARD_FLAGS).map(([name, { value, help }]) => [
      name,
      { value: `[SERVICE=]${[value].flat().join('|')}`, repeats: true, help },
    ]),
  ),
}

const quoted = (text: string): string => (/^[\w=.:-]+$/.test(text) ? text : `"${text}"`)

function split(argument: string): [service: string | undefined, value: string] {
  const at = argument.indexOf('=')
  return at < 0 ? [undefined, argument] : [argument.slice(0, at).trim(), argument.slice(at + 1)]
}

/** The flags for one service. A value that names no service holds for all. */
class ServiceFlags {
  constructor(
    private readonly flags: Flags,
    readonly service: string,
  ) {}

  text(name: string): string | undefined {
    const given = this.flags.list(name).map(split)
    const [, text] =
      given.findLast(([service]) => service === this.service) ?? given.findLast(([service]) => !service) ?? []
    const { value } = CARD_FLAGS[name]
    if (text !== undefined && typeof value !== 'string' && !value.includes(text))
      throw usageError(`--${name} must be ${value.join(' or ')}, not "${text}".`)
    return text
  }

  number(name: string): number | undefined {
    const text = this.text(name)
    if (text !== undefined && !/^\d+(\.\d+)?%?$/.test(text))
      throw usageError(`--${name} must be a number from 0, not "${text}".`)
    return text === undefined ? undefined : parseFloat(text)
  }

  time(name: string): Time | undefined {
    const text = this.text(name)
    const time = text && (/^-?\d{1,7}(\.\d+)?$/.test(text) ? Number(text) : readLoneTime(text, name === 'rate-arrives'))
    if (text !== undefined && (time === undefined || time === ''))
      throw usageError(`--${name} must be a number, or a time like 2026-03-06T17:00, not "${text}".`)
    return time
  }

  /** The flag as it would be typed. */
  spelt(name: string, value: string): string {
    return `--${name} ${quoted(this.flags.list('rates').length > 1 ? `${this.service}=${value}` : value)}`
  }
}

function choicesOf(own: ServiceFlags, flags: Flags): CardChoices {
  const answers = Object.entries(CARD_FLAGS).flatMap(([name, { choice }]) => (choice ? [[choice, own.text(name)]] : []))
  return {
    ...Object.fromEntries(answers),
    surcharge: own.number('rate-surcharge')?.toString(),
    decimal: flags.text('decimal'),
    encoding: flags.text('encoding'),
  }
}

function describeQuestion({ choice, message, answers }: CardQuestion, own: ServiceFlags): string {
  const name = Object.keys(CARD_FLAGS).find((key) => CARD_FLAGS[key].choice === choice)
  const ways = answers.map(
    ({ value, label }) => `${name ? own.spelt(name, value) : `--${choice} ${value}`} for "${label}"`,
  )
  return `${message} Use ${[...(choice === 'zones' ? [own.spelt('zones', 'FILE')] : []), ...ways].join(', or ')}.`
}

function withTerms(card: Card, own: ServiceFlags): Card {
  const { billing = { unit: 'load' } } = card
  const weights = Object.entries({
    volumetric: own.number('rate-volumetric'),
    perLoadingMetre: own.number('rate-loading-metre'),
    perPallet: own.number('rate-pallet-weight'),
  }).filter(([, weight]) => weight !== undefined && isWeight(billing.unit))
  return {
    ...card,
    billing: { ...billing, ...Object.fromEntries(weights) },
    transitCalendar: (own.text('rate-days') as Card['transitCalendar']) ?? card.transitCalendar,
    dayLength: own.number('rate-day-length'),
  }
}

/** What the card and the fleet leave open about the service's times. */
function openTimes(vehicle: Vehicle, card: Card, draft: ShipmentDraft, own: ServiceFlags): string[] {
  const open = misfits(card, draft).flatMap(({ field }) => {
    if (field === 'transitCalendar')
      return `Which days count in transit? Use ${TRANSIT_CALENDARS.map((days) => own.spelt('rate-days', days)).join(' or ')}.`
    return field === 'dayLength'
      ? `Times are plain numbers. How long is a transit day? Use ${own.spelt('rate-day-length', '24')} if they are hours.`
      : []
  })
  const time = openTime(card, vehicle, draft)
  if (time === 'arrival') open.push(`When does it deliver? Use ${own.spelt('rate-arrives', 'TIME')}.`)
  if (time === 'departure') open.push(`When does it collect? Use ${own.spelt('rate-departs', 'TIME')}.`)
  return open
}

/** The draft with the cards that the flags name. Whatever they leave open is refused at once, with the flags that settle it. */
export async function withRateCards(
  given: ShipmentDraft,
  flags: Flags,
  say: (line: string) => void,
): Promise<ShipmentDraft> {
  const cards = flags
    .list('rates')
    .map(split)
    .map(([service, path]) => ({ service: service || basename(path).replace(/\.\w+$/, ''), path }))
  for (const name of Object.keys(CARD_FLAGS)) {
    if (flags.has(name) && !cards.length) throw usageError(`--${name} goes with --rates.`)
    const [stray] =
      flags
        .list(name)
        .map(split)
        .find(([service]) => service && !cards.some((card) => card.service === service)) ?? []
    if (stray)
      throw usageError(
        `--${name} names the service "${stray}", and --rates has only ${cards.map(({ service }) => `"${service}"`).join(', ')}.`,
      )
  }
  const twice = cards.find(({ service }, at) => cards.findIndex((other) => other.service === service) < at)
  if (twice)
    throw usageError(`--rates gives "${twice.service}" two cards. Name each service, as in --rates SERVICE=FILE.`)
  let draft = cards.length ? withVersion(given, 3) : given
  const problems: string[] = []
  for (const { service, path } of cards) {
    const own = new ServiceFlags(flags, service)
    const files = await Promise.all([path, own.text('zones') ?? []].flat().map(readSourceFile))
    const preview = await importCard(files, {
      choices: choicesOf(own, flags),
      lanes: lanesIn(draft),
      currency: draft.units?.currency,
    })
    const open = [
      ...preview.problems,
      ...preview.questions
        .filter(({ given }) => given === undefined)
        .map((question) => describeQuestion(question, own)),
    ]
    if (preview.card) {
      const card = withTerms(preview.card, own)
      const at = draft.binTypes.findIndex(({ id }) => id === service)
      const times = Object.entries({ departure: own.time('rate-departs'), arrival: own.time('rate-arrives') }).filter(
        ([, time]) => time !== undefined,
      )
      const vehicle = {
        ...(draft.binTypes[at] ?? { id: service, cost: 0 }),
        ...Object.fromEntries(times),
        tariff: card as Tariff,
      }
      draft = { ...draft, binTypes: at < 0 ? [...draft.binTypes, vehicle] : draft.binTypes.with(at, vehicle) }
      open.push(...openTimes(at < 0 ? vehicle : { arrival: 0, ...vehicle }, card, draft, own))
      const byWeightAlone = isWeight(card.billing?.unit) && !card.billing?.volumetric && !card.billing?.perLoadingMetre
      const notes = [
        `${describeCard(card)}${at < 0 ? ', added to the fleet' : vehicle.cost ? `, on top of the fleet's cost of ${tidy(Number(vehicle.cost))}` : ''}.`,
        ...preview.notes,
        ...(byWeightAlone ? ['It bills the actual weight alone. See --rate-volumetric and --rate-loading-metre.'] : []),
      ]
      if (!open.length) for (const note of notes) say(`${service}: ${note}`)
    }
    for (const warning of preview.warnings) say(`Warning: ${service}: ${warning}`)
    problems.push(...open.map((problem) => `${service}: ${problem}`))
  }
  if (problems.length)
    throw new LoadfrontError(
      'input',
      `The rate cards leave ${plural(problems.length, 'thing')} to settle.`,
      problems.map((message) => ({ message })),
    )
  return draft
}
