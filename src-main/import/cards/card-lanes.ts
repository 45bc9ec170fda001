import { LoadfrontError } from '@shared/basics/errors'
import { groupBy } from '@shared/basics/group-by'
import { maxOf } from '@shared/basics/numbers'
import { LIMITS } from '@shared/model/limits'
import { formatNumber, listed, plural } from '@shared/presentation/wording'
import type { Zone } from '@shared/rate-cards/card'
import { codesBetween, isPrefix, laneKey, patternKey, readLanePatterns } from '@shared/rate-cards/lanes'
import { cellText } from '../sheet'
import { plainText, WORDS } from './card-words'
import { cellAt, type PriceTable, type ZoneEntry } from './price-table'
import type { Reading } from './reading'

/** A department, a postcode or the start of one. */
const CODE = /^(\d[\dAB]*|[A-Z]{1,2}[- ]?\d+[A-Z]?)$/i
const CODE_AND_NAME = /^(\d[\dAB]{0,5})\s+(?:[-–:]\s+)?(?:\1\s+)?\p{L}{2}/u
const OTHERS =
  /^(\*|all|any|(all )?others?( lanes)?|rest( of .*)?|elsewhere|default|autres?|reste?|sonstige|ubrige|overige?|otros|resto|altri)$/

/** Two cells of a row that are headed "from" and "to" are one range. */
function listedPatterns({ lanes }: ZoneEntry, tally: { count: number }): string[] {
  return [...groupBy(lanes, ({ line }) => line).values()].flatMap((spots) => {
    const texts = spots.map((spot) => cellText(cellAt(spot)))
    const isRange = spots.length === 2 && WORDS.upTo.test(spots[1].heading)
    const patterns = (isRange ? codesBetween(texts[0], texts[1]) : undefined) ?? texts.flatMap(patternsOfName)
    // Ranges multiply, so they are counted as they are spelt out. A list of rates repeats its lanes for each band.
    if ((tally.count += patterns.length) > 5 * LIMITS.cardLanes)
      throw new LoadfrontError(
        'input',
        `The card lists more than ${formatNumber(LIMITS.cardLanes)} lanes, which is the limit.`,
      )
    return patterns
  })
}

/** "01 Ain" is the lane 01, and "Paris, Lyon" are two. */
function patternsOfName(name: string): string[] {
  const code = name.includes(',') && /,\s*\d/.test(name) ? undefined : CODE_AND_NAME.exec(name)?.[1]
  return code && !/^\d+\s+(to|bis|t\/m)\s/.test(name) ? [code] : readLanePatterns(name)
}

function patternsOf(table: PriceTable, known: string[] | undefined, reading: Reading): (string[] | undefined)[] {
  const { zones, zoneHeading } = table
  const isOthers = (text: string): boolean => !text || OTHERS.test(plainText(text))
  if (zones.some(({ lanes }) => lanes.length)) {
    const bare = zones.filter(({ lanes, name }) => !lanes.length && !isOthers(name)).map(({ name }) => name)
    if (bare.length) reading.warn(`No lane is listed for ${listed(bare)}.`)
    const tally = { count: 0 }
    return zones.map((zone) => {
      const patterns = [...new Set(listedPatterns(zone, tally))]
      return (patterns.length ? patterns.every(isOthers) : isOthers(zone.name)) ? undefined : patterns
    })
  }
  // The heading of a lone column of prices names the service.
  if (zones.length === 1 && zones[0].line === table.header && !known?.includes(zones[0].name)) return [undefined]
  const names = zones.map(({ name }) => name)
  const areZones =
    names.some((name) => WORDS.zone.test(plainText(name))) ||
    (WORDS.zone.test(zoneHeading) && !WORDS.postcode.test(zoneHeading))
  const keys = new Set(known?.map(laneKey))
  if (areZones && zones.length > 1 && !names.some((name) => keys.has(laneKey(name))))
    reading.ask(
      'zones',
      `Nothing says which lanes lie in ${listed(names)}. Add the carrier's list of zones, unless these are your lanes.`,
      [['lanes', 'The zones’ names are my lanes']],
    )
  return names.map((name) => (isOthers(name) ? undefined : patternsOfName(name)))
}

/** Codes may be the lanes themselves, or how postcodes begin. For one shipment that matters only if it has longer lanes. */
function asPrefixes(
  lists: (string[] | undefined)[],
  table: PriceTable,
  known: string[] | undefined,
  reading: Reading,
): (string[] | undefined)[] {
  const headings = [table.zoneHeading, ...table.zones.map(({ lanes }) => lanes[0]?.heading ?? '')]
  const arePostcodes = headings.some((heading) => WORDS.postcode.test(heading))
  const isCode = (pattern: string): boolean => CODE.test(pattern) || (arePostcodes && /^[A-Z]{1,2}$/i.test(pattern))
  const codes = [...new Set(lists.flatMap((list) => list?.filter(isCode) ?? []))]
  if (!codes.length || reading.choices.zones) return lists
  const example = codes.find(({ length }) => length > 1) ?? codes[0]
  const keys = new Set(codes.map(laneKey))
  const matters =
    known?.some(
      (lane) => !keys.has(laneKey(lane)) && codes.some((code) => lane.startsWith(code) || lane.startsWith(`0${code}`)),
    ) ?? true
  const answer =
    arePostcodes || !matters
      ? (reading.choices.lanes ?? (arePostcodes ? 'prefixes' : 'exact'))
      : reading.ask('lanes', `The card lists codes such as ${example}. What are the lanes in your order lists?`, [
          ['exact', `Just these codes: ${example}`],
          ['prefixes', `Postcodes that begin with them: ${example}…`],
        ])
  if (answer === 'exact') return lists
  const digits = codes.filter((code) => /^\d+$/.test(code))
  const width = maxOf(digits, ({ length }) => length, 0)
  const short = new Set(
    digits.some((code) => /^0\d/.test(code)) && width > 2 ? [] : digits.filter(({ length }) => length === width - 1),
  )
  const [sample] = short
  const restores =
    sample !== undefined &&
    reading.ask('zeros', `The prefix ${sample} is shorter than others. Has it lost a leading zero?`, [
      ['restore', `Yes, it is 0${sample}`],
      ['keep', `No, it is every postcode that begins with ${sample}`],
    ]) === 'restore'
  return lists.map((list) =>
    list?.map((pattern) =>
      isCode(pattern) && !isPrefix(pattern) ? `${restores && short.has(pattern) ? '0' : ''}${pattern}*` : pattern,
    ),
  )
}

/** A zone that loses its only lane keeps its prices under its full name, for orders that give that as their lane. */
function settleRepeats(zones: Zone[], reading: Reading): Zone[] {
  const claims = zones.flatMap((zone) => (zone.lanePatterns ?? []).map((pattern) => ({ zone, pattern })))
  const repeats = [...groupBy(claims, ({ pattern }) => patternKey(pattern)).values()].filter((some) =>
    some.some(({ zone }) => zone !== some[0].zone),
  )
  if (!repeats.length) return zones
  const [first] = repeats
  const others =
    repeats.length > 1 ? `, and ${plural(repeats.length - 1, 'more lane is', 'more lanes are')} repeated too` : ''
  const answer = reading.ask(
    'repeats',
    `The lane ${first[0].pattern} is in ${listed(first.map(({ zone }) => `"${zone.zone}"`))}${others}. Which prices apply?`,
    [
      ['first', 'The first'],
      ['last', 'The last'],
      ['dearest', 'The dearest'],
    ],
  )
  const priceOf = ({ bands: [{ price = 0, each = 0, upTo = 1 }], minimum = 0 }: Zone): number =>
    Math.max(minimum, price + each * upTo)
  const lost = new Map<Zone, Set<string>>()
  for (const some of repeats) {
    const ranked =
      answer === 'first'
        ? some
        : answer === 'last'
          ? some.toReversed()
          : some.toSorted((a, b) => priceOf(b.zone) - priceOf(a.zone))
    for (const { zone, pattern } of ranked)
      if (zone !== ranked[0].zone) lost.set(zone, (lost.get(zone) ?? new Set<string>()).add(pattern))
  }
  const taken = new Set(claims.map(({ pattern }) => patternKey(pattern)))
  return zones.map((zone) => {
    const kept = zone.lanePatterns?.filter((pattern) => !lost.get(zone)?.has(pattern))
    if (!kept || !lost.has(zone)) return zone
    const name = zone.zone ?? ''
    if (kept.length || taken.has(patternKey(name))) return { ...zone, lanePatterns: kept }
    if (!reading.isWaiting && zone === lost.keys().next().value)
      reading.notes.add(`For the other prices of a repeated lane, give an order a lane such as "${name}".`)
    taken.add(patternKey(name))
    return { ...zone, lanePatterns: [name] }
  })
}

/** The zones of a table with their lanes. `known` are the lanes of the one shipment that the card is read for. */
export function withLanes(zones: Zone[], table: PriceTable, known: string[] | undefined, reading: Reading): Zone[] {
  const named = patternsOf(table, known, reading)
  const lists = reading.questions.some(({ choice }) => choice === 'zones')
    ? named
    : asPrefixes(named, table, known, reading)
  const placed = zones.map(({ zone, ...rest }, at) => ({
    zone,
    ...(lists[at] && { lanePatterns: lists[at] }),
    ...rest,
  }))
  const unpriced = placed.filter(({ bands }) => !bands.length).map(({ zone }) => zone ?? '')
  if (unpriced.length)
    reading.warn(`${listed(unpriced)} ${unpriced.length > 1 ? 'have' : 'has'} no prices, and will not be served.`)
  return settleRepeats(
    placed.filter(({ bands }) => bands.length),
    reading,
  )
}
