import type { CardChoices } from '@shared/api/card-import'
import { groupBy } from '@shared/basics/group-by'
import { cellText, isFilled, type Cell } from '../sheet'
import { bandIn, isNoPrice, NO_BAND, priceIn, type BandLabel } from './card-cells'
import { textOf, type Line } from './card-sheets'
import { plainText, roleOf, splitPer, unitsIn, WORDS, type Role } from './card-words'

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

const MOST_FAILED_HEADERS = 300
const SUMS = /^((grand |sub)?totaa?l[e]?|sum(me)?|gesamt|average):?$/i

const newZone = (name: string, line: Line): ZoneEntry => ({
  name,
  line,
  prices: [],
  lanes: [],
  minimum: [],
  days: [],
  surcharge: [],
})
const hasPrice = ({ cells }: Line): boolean => cells.some((cell, column) => column > 0 && priceIn(cell))
const isAmountHeading = (text: string): boolean =>
  unitsIn(splitPer(text).rest).length > 0 || WORDS.weight.test(text) || WORDS.band.test(text)
const perIn = (text: string): number | undefined =>
  splitPer(text).per ?? (WORDS.flat.test(text) ? 0 : /^each$|per unit/.test(text) ? 1 : undefined)
const isExtra = (role: Role | undefined): role is 'minimum' | 'days' | 'surcharge' =>
  role === 'minimum' || role === 'days' || role === 'surcharge'
const isPlace = (role: Role | undefined): boolean => role === 'zone' || role === 'lanes'

/** The rows under a header, up to the first that belongs to something else. A row of text may head those after it. */
function bodyOf(lines: Line[], start: number, header: Line): Line[] {
  const body: Line[] = []
  for (let at = start; at < lines.length; at++) {
    const line = lines[at]
    if (line.isComment || String(line.cells) === String(header.cells) || SUMS.test(cellText(line.cells[0]))) continue
    const rest = line.cells.slice(1)
    const role = roleOf(plainText(line.cells[0]))
    const isAgain =
      body.length > 0 && isFilled(line.cells[0]) && plainText(line.cells[0]) === plainText(header.cells[0])
    const isHeader = isAgain || (isPlace(role) && !hasPrice(line) && rest.some((cell) => roleOf(plainText(cell))))
    if (isHeader || /^[^:]{1,40}:\s*\S/.test(cellText(line.cells[0]))) break
    const isSection =
      new Set(line.cells.filter(isFilled)).size === 1 && at + 1 < lines.length && hasPrice(lines[at + 1])
    const isSpoilt =
      line.number - 1 === body.at(-1)?.number &&
      line.cells.length === header.cells.length &&
      (priceIn(line.cells[0]) !== undefined ||
        !rest.some((cell) => bandIn(cell) ?? roleOf(plainText(cell)) ?? WORDS.zone.test(plainText(cell))))
    if (!hasPrice(line) && !isSection && !(role && rest.length) && !isSpoilt && !(rest.length && rest.every(isNoPrice)))
      break
    body.push(line)
  }
  return body
}

/** The columns that say which band a row is, and that band. */
function bandColumns(
  headings: string[],
  first: Line,
): { columns: number[]; bandOf(line: Line): BandLabel | undefined } | undefined {
  const free = headings.flatMap((text, column) => {
    const role = roleOf(text)
    const isLimit = role === 'minimum' && WORDS.maximum.test(headings[column + 1] ?? '')
    const isOther = (role && !isLimit) || (WORDS.price.test(text) && !isAmountHeading(text)) || /\d/.test(text)
    return isOther ||
      splitPer(text).per ||
      (WORDS.price.test(text) && column > 0) ||
      !(bandIn(first.cells[column]) ?? !isFilled(first.cells[column]))
      ? []
      : column
  })
  const from = free.find(
    (column) => WORDS.from.test(headings[column]) && !/nombre de|tranches? de/.test(headings[column]),
  )
  const upTo = free.find((column) => column !== from && WORDS.upTo.test(headings[column]))
  if (from !== undefined && upTo !== undefined) {
    const bandOf = ({ cells }: Line): BandLabel | undefined => {
      const [low, high] = [bandIn(cells[from]), bandIn(cells[upTo])]
      const text = `${cellText(cells[from])}-${cellText(cells[upTo])}`
      return (low ?? high) && { text, from: low?.at ?? low?.from, upTo: high?.at ?? high?.upTo, per: high?.per }
    }
    return { columns: [from, upTo], bandOf }
  }
  // "De" and "à" inside a heading are mere prepositions.
  const isLimit = (column: number | undefined): boolean =>
    column !== undefined &&
    [WORDS.from, WORDS.upTo].some((words) => words.test(headings[column].replace(/ (de|des|da|a) /g, ' ')))
  const column = [upTo, from].find(isLimit) ?? free.find((at) => isAmountHeading(headings[at]))
  if (column === undefined) return undefined
  const bandOf = ({ cells }: Line): BandLabel | undefined => {
    const band = bandIn(cells[column])
    if (column === upTo && !isFilled(cells[column])) return NO_BAND
    if (band?.at === undefined || !isLimit(column) || (column !== upTo && column !== from)) return band
    return { text: band.text, per: band.per, [column === upTo ? 'upTo' : 'from']: band.at }
  }
  return { columns: [column], bandOf }
}

/** The zone of each row of a table with a column for it, or else for its lanes. */
function placeColumns(
  headings: string[],
  roles: (Role | undefined)[],
  fallback: number,
): { name: number; lanes: number[] } {
  const zone = roles.indexOf('zone')
  const lanes = roles.flatMap((role, column) => (role === 'lanes' ? column : []))
  const codes = lanes.filter((column) => WORDS.postcode.test(headings[column]))
  const used = codes.length ? codes.slice(0, 2) : lanes.slice(0, 1)
  return { name: zone >= 0 ? zone : (used[0] ?? fallback), lanes: zone >= 0 || used.length > 1 ? used : [] }
}

function addExtras(
  zone: ZoneEntry,
  line: Line,
  headings: string[],
  roles: (Role | undefined)[],
  lanes: number[],
): void {
  roles.forEach((role, column) => {
    const spot = { line, column, heading: headings[column] }
    if (isNoPrice(cellAt(spot))) return
    if (isExtra(role)) zone[role].push(spot)
    else if (lanes.includes(column)) zone.lanes.push(spot)
  })
}

/** One table for each service or origin. */
function byService(body: Line[], roles: (Role | undefined)[], read: (rows: Line[]) => PriceTable): PriceTable[] {
  const columns = roles.flatMap((role, column) => (role === 'service' ? column : []))
  const groups = groupBy(body, ({ cells }) => columns.map((column) => cellText(cells[column])).join(', '))
  return [...groups].map(([service, rows]) => ({
    ...read(rows),
    lines: body,
    service: groups.size > 1 ? service : undefined,
  }))
}

const isData = (line: Line): boolean =>
  line.cells.filter(isFilled).length > 1 &&
  !isExtra(roleOf(plainText(line.cells[0]).replace(line.cells.length > 2 ? / .*/ : '', '')))

/** A row for each rate. */
function readList(header: Line, headings: string[], body: Line[]): PriceTable[] | undefined {
  const rows = body.filter(isData)
  if (!rows.length) return undefined
  const bands = bandColumns(headings, rows[0]) ?? bandColumns(headings, rows[1] ?? rows[0])
  const roles = headings.map((text, column) => {
    if (bands?.columns.includes(column)) return undefined
    return (
      roleOf(text) ??
      (/^(to|nach|naar|vers)$/.test(text) ? 'lanes' : /^(from|von|van|de)$/.test(text) ? 'service' : undefined)
    )
  })
  const isFree = (column: number): boolean => !roles[column] && !bands?.columns.includes(column)
  const isPriced = (column: number): boolean => rows.slice(0, 500).some(({ cells }) => priceIn(cells[column]))
  const columns = headings.map((_, column) => column).filter(isFree)
  const prices = columns.filter((column) => {
    const text = headings[column]
    return (
      (WORDS.price.test(text) || perIn(text) !== undefined || /\p{Sc}/u.test(text)) &&
      !bandIn(header.cells[column]) &&
      !WORDS.zone.test(text) &&
      isPriced(column)
    )
  })
  const kinds = new Set(prices.map((column) => Boolean(perIn(headings[column]))))
  const { name, lanes } = placeColumns(headings, roles, bands && isFree(0) && !prices.includes(0) ? 0 : -1)
  const isMatrix = columns.some((column) => bandIn(header.cells[column]))
  if (!prices.length || kinds.size < prices.length || isMatrix || (!bands && name < 0)) return undefined
  const basis = columns.find((column) => !prices.includes(column) && WORDS.basis.test(headings[column]))
  return byService(rows, roles, (some) => {
    const zones = new Map<string, ZoneEntry>()
    let label = ''
    for (const line of some) {
      // A zone that is named once holds for the rows under it.
      label =
        (lanes.includes(name)
          ? lanes.map((column) => cellText(line.cells[column])).join('-')
          : cellText(line.cells[name])) || label
      const zone = zones.get(label) ?? newZone(label, line)
      zones.set(label, zone)
      const band = bands
        ? (bands.bandOf(line) ?? { text: cellText(line.cells[bands.columns[0]]), at: 'unread' })
        : NO_BAND
      const stated = basis === undefined ? '' : plainText(line.cells[basis])
      for (const column of prices) {
        const per =
          perIn(headings[column]) ??
          perIn(stated) ??
          perIn(`per ${stated}`) ??
          band.per ??
          (prices.length > 1 ? 0 : undefined)
        zone.prices.push({ band: { ...band, per }, spot: { line, column, heading: headings[column] } })
      }
      addExtras(zone, line, headings, roles, lanes)
    }
    const amounts = [...(bands?.columns ?? []), ...(basis === undefined ? [] : [basis])]
    return {
      header,
      lines: some,
      zones: [...zones.values()],
      zoneHeading: headings[name] ?? '',
      bandHeadings: [
        ...[...amounts, ...prices].map((column) => headings[column]),
        ...amounts.map((column) => plainText(some[0].cells[column])),
      ].join(' '),
      isList: true,
      unreadColumns: columns.filter((column) => column !== name && !prices.includes(column) && isPriced(column)),
    }
  })
}

/** A row for each zone, and a column for each band. */
function readZonesDown(header: Line, headings: string[], body: Line[], above: string[]): PriceTable[] | undefined {
  const roles = headings.map((text, column) => (bandIn(header.cells[column]) ? undefined : roleOf(text)))
  const bands = header.cells.map((cell, column) => {
    const band = (column || roles.some(isPlace)) && !roles[column] ? bandIn(cell) : undefined
    return band && { ...band, per: band.per ?? perIn(headings[column]) ?? perIn(above[column] ?? '') }
  })
  const labels = bands.filter((band) => band !== undefined)
  const rows = body.filter(isData)
  if (!rows.length || !labels.length || (labels.length === 1 && /^[\d.,]+$/.test(labels[0].text))) return undefined
  if (!roles.some(isPlace) && unitsIn(headings[0]).length && bandIn(header.cells[0])) return undefined
  if (bands.findIndex(Boolean) > 1) roles[0] ??= roles.some(isPlace) ? undefined : 'lanes'
  const { name, lanes } = placeColumns(headings, roles, 0)
  const others = headings
    .map((_, column) => column)
    .filter((column) => column !== name && !bands[column] && !roles[column])
  const isPriced = (column: number): boolean => rows.slice(0, 500).some(({ cells }) => priceIn(cells[column]))
  // A name beside a code tells two rows of one code apart.
  const captions = lanes.length ? [] : others.filter((column) => column === name + 1 && !isPriced(column))
  const hasWords = labels.some(({ text }) => /[^\d.,\s]/.test(text))
  return byService(rows, roles, (some) => ({
    header,
    lines: some,
    zones: some.map((line) => {
      const parts = lanes.includes(name) ? lanes : [name, ...(/^\d+$/.test(cellText(line.cells[name])) ? captions : [])]
      const zone = newZone(
        parts
          .map((column) => cellText(line.cells[column]))
          .join(lanes.includes(name) ? '-' : ' ')
          .trim(),
        line,
      )
      zone.prices = bands.flatMap((band, column) =>
        band ? { band, spot: { line, column, heading: headings[column] } } : [],
      )
      addExtras(zone, line, headings, roles, lanes)
      return zone
    }),
    zoneHeading: headings[name],
    bandHeadings: [headings[0], ...headings.filter((_, column) => bands[column]), ...above].join(' '),
    isWeak: !hasWords && Boolean(headings[0]) && !isPlace(roles[name]) && !isAmountHeading(headings[0]),
    unreadColumns: others.filter(isPriced),
  }))
}

/** A column for each zone, and a row for each band. */
function readZonesAcross(header: Line, headings: string[], body: Line[], above: string[]): PriceTable[] | undefined {
  const first = body.find((line) => hasPrice(line) && !roleOf(plainText(line.cells[0])))
  if (!first) return undefined
  const lead = Math.max(
    0,
    headings.findIndex((text) => isAmountHeading(text) && !/\d/.test(text) && !WORDS.price.test(text)),
  )
  const isRange = WORDS.from.test(headings[0]) && !WORDS.zone.test(headings[1])
  const named = bandColumns(
    headings.map((text, column) => (column === lead || (column === 1 && isRange) ? text.replace(WORDS.zone, '') : '0')),
    first,
  )
  const { columns, bandOf } = named ?? { columns: [0], bandOf: ({ cells }: Line) => bandIn(cells[0]) }
  if (!bandOf(first)) return undefined
  const isRemark = (column: number): boolean =>
    !WORDS.basis.test(headings[column]) &&
    !WORDS.zone.test(headings[column]) &&
    !body.some(({ cells }) => priceIn(cells[column]))
  const zones = header.cells.flatMap((cell, column) =>
    !columns.includes(column) && isFilled(cell) && !isRemark(column)
      ? { column, zone: newZone(cellText(cell), header) }
      : [],
  )
  const extras = zones.filter(({ column }) => isExtra(roleOf(headings[column])) && headings[column] !== 'm')
  const priced = zones.filter(
    (entry) =>
      !extras.includes(entry) && (!WORDS.basis.test(headings[entry.column]) || priceIn(first.cells[entry.column])),
  )
  const basis = zones.find((entry) => !extras.includes(entry) && !priced.includes(entry))?.column
  const lines: Line[] = []
  let section = perIn(above.join(' '))
  for (const line of body) {
    const heading = plainText(line.cells[0])
    const band = bandOf(line)
    const role = band ? undefined : roleOf(heading)
    if (!band && !role && hasPrice(line) && line.cells.length !== header.cells.length) break
    if (new Set(line.cells.filter(isFilled)).size === 1 && !band) {
      const per = perIn(plainText(textOf(line)))
      if (per !== undefined) lines.push(line)
      section = per ?? section
      continue
    }
    // One value for many zones is the whole card's.
    if (isExtra(role) && priced.length > 1 && line.cells.filter(isFilled).length === 2) continue
    lines.push(line)
    const stated = basis === undefined ? '' : plainText(line.cells[basis])
    for (const { column, zone } of priced) {
      const spot = { line, column, heading }
      const per = band?.per ?? perIn(stated) ?? perIn(`per ${stated}`) ?? perIn(headings[column]) ?? section
      if (!role)
        zone.prices.push({ band: band ? { ...band, per } : { text: cellText(line.cells[0]), at: 'unread' }, spot })
      else if (role !== 'service' && !isNoPrice(cellAt(spot))) zone[role === 'zone' ? 'lanes' : role].push(spot)
    }
  }
  if (!priced.length) return undefined
  const bandHeadings = [
    ...columns.map((column) => headings[column]),
    ...lines.slice(0, 9).map(({ cells }) => plainText(cells[0])),
  ].join(' ')
  const zoneHeading = [headings[0], ...above]
    .filter((text) => WORDS.zone.test(text) || WORDS.postcode.test(text))
    .join(' ')
  const table = { header, lines, zones: priced.map(({ zone }) => zone), zoneHeading, bandHeadings }
  const isWeak = !named && !isAmountHeading(bandHeadings) && !headings.some((text) => WORDS.zone.test(text))
  return [{ ...table, isWeak, unreadColumns: extras.map(({ column }) => column) }]
}

function readTable(lines: Line[], at: number, layout: CardChoices['layout']): PriceTable[] | undefined {
  const header = lines[at]
  const [before, after] = [lines[at - 1], lines[at + 1]]
  if (!after) return undefined
  // A second row of headings gives units, and a row above may span several bands.
  const isUnits =
    !hasPrice(after) &&
    after.cells.length > 1 &&
    after.cells
      .slice(1)
      .every(
        (cell) =>
          !isFilled(cell) ||
          perIn(plainText(cell)) !== undefined ||
          /^\(?(\p{Sc}|eur|kg|lbs?|-)\)?$/iu.test(cellText(cell)),
      )
  const headings = header.cells.map((cell, column) =>
    `${plainText(cell)} ${isUnits && isFilled(header.cells[0]) ? plainText(after.cells[column]) : ''}`.trim(),
  )
  const spans =
    before?.number === header.number - 1 && !before.isComment && before.cells.length > 1 && !hasPrice(before)
      ? before.cells.map(plainText)
      : []
  const above = spans.length
    ? header.cells.map((_, column) => (column ? (spans.slice(1, column + 1).findLast(Boolean) ?? '') : ''))
    : []
  const body = bodyOf(lines, at + (isUnits ? 2 : 1), header)
  if (!body.some(hasPrice)) return undefined
  const list = readList(header, headings, body)
  if (list) return list
  // Headings in another language: a zone that comes again with the next amount shows a row for each rate.
  const [one, two] = body
  if (headings.length === 3 && !header.cells.some(bandIn) && one.cells[0] === two?.cells[0] && !priceIn(one.cells[0]))
    return readList(header, ['zone', 'band', 'price'], body)
  const [down, across] = [readZonesDown(header, headings, body, above), readZonesAcross(header, headings, body, above)]
  if (!down || !across)
    return isPlace(roleOf(headings[0])) &&
      !isAmountHeading(headings[0]) &&
      !WORDS.zone.test(above.join(' ')) &&
      !down &&
      !/\p{L}/u.test(cellText(body[0].cells[0]))
      ? undefined
      : (down ?? across)
  const saysAmount = (cells: Cell[]): boolean => cells.some((cell) => /[^\d.,\s]/.test(cellText(cell)) && bandIn(cell))
  const [namesPlace, namesAmount] = [isPlace(roleOf(headings[0])), isAmountHeading(headings[0])]
  const [bandsAcross, bandsDown] = [saysAmount(header.cells.slice(1)), saysAmount(body.map(({ cells }) => cells[0]))]
  if (bandsAcross !== bandsDown) return bandsAcross ? down : across
  if (namesPlace !== namesAmount) return namesPlace ? down : across
  if (WORDS.zone.test(above.join(' '))) return across
  return (layout === 'zones-across' ? across : down).map((table) => ({ ...table, isSymmetric: true }))
}

/** A list of which lanes lie in which zone holds numbers too, but no prices. */
function headsZoneList({ cells }: Line): boolean {
  const roles = cells.map((cell) => roleOf(plainText(cell)))
  const isPriced = (cell: Cell): boolean =>
    bandIn(cell) !== undefined ||
    WORDS.price.test(plainText(cell).replace(WORDS.zone, '')) ||
    perIn(plainText(cell)) !== undefined
  return roles.includes('zone') && (roles.includes('lanes') || roles.includes('days')) && !cells.some(isPriced)
}

/** The tables of prices in one sheet. */
export function priceTablesIn(lines: Line[], layout: CardChoices['layout']): PriceTable[] {
  const tables: PriceTable[] = []
  for (let at = 0, failed = 0; at < lines.length && failed < MOST_FAILED_HEADERS; at++) {
    const line = lines[at]
    const [corner] = line.cells
    if (
      line.isComment ||
      line.cells.length < 2 ||
      priceIn(corner) ||
      (isFilled(corner) && isNoPrice(corner)) ||
      /:\s*\S/.test(cellText(corner))
    )
      continue
    if (headsZoneList(line)) {
      const isListed = ({ cells }: Line): boolean =>
        cells.length >= line.cells.length &&
        !isAmountHeading(plainText(cells[0])) &&
        !isPlace(roleOf(plainText(cells[0])))
      while (lines[at + 1] && isListed(lines[at + 1])) at++
      continue
    }
    // A title or a term may stand right above the header.
    const isTitle =
      (isExtra(roleOf(plainText(corner))) && line.cells.length < 4 && hasPrice(line)) ||
      (lines[at + 1]?.cells.length > line.cells.length &&
        !priceIn(lines[at + 1].cells[0]) &&
        readTable(lines, at + 1, layout))
    const found = isTitle ? undefined : readTable(lines, at, layout)
    const last = found?.[0].lines.at(-1)
    // Under headings that were not understood, the first row of prices could pass for bands.
    const above = lines[at - 1]
    const isHeaded =
      found?.[0].isWeak && above?.cells.length === line.cells.length && !above.isComment && !hasPrice(above)
    if (isHeaded) at = lines.indexOf(last ?? line, at)
    else if (found && last) {
      tables.push(...found)
      at = lines.indexOf(last, at)
    } else failed++
  }
  return tables
}
