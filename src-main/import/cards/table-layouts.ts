import { groupBy } from '@shared/basics/group-by'
import { cellText, isFilled } from '../sheet'
import { bandIn, isNoPrice, NO_BAND, priceIn, type BandLabel } from './card-cells'
import { textOf, type Line } from './card-sheets'
import { plainText, roleOf, splitPer, unitsIn, WORDS, type Role } from './card-words'
import {
  cellAt,
  hasPrice,
  isAmountHeading,
  isExtra,
  isPlace,
  newZone,
  perIn,
  type PriceTable,
  type ZoneEntry,
} from './price-table'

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
export function readList(header: Line, headings: string[], body: Line[]): PriceTable[] | undefined {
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
export function readZonesDown(
  header: Line,
  headings: string[],
  body: Line[],
  above: string[],
): PriceTable[] | undefined {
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
export function readZonesAcross(
  header: Line,
  headings: string[],
  body: Line[],
  above: string[],
): PriceTable[] | undefined {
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
