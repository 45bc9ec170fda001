import type { CardChoices } from '@shared/api/card-import'
import { cellText, isFilled, type Cell } from '../sheet'
import { bandIn, isNoPrice, priceIn } from './card-cells'
import type { Line } from './card-sheets'
import { plainText, roleOf, WORDS } from './card-words'
import { hasPrice, isAmountHeading, isExtra, isPlace, perIn, type PriceTable } from './price-table'
import { readList, readZonesAcross, readZonesDown } from './table-layouts'

const MOST_FAILED_HEADERS = 300
const SUMS = /^((grand |sub)?totaa?l[e]?|sum(me)?|gesamt|average):?$/i

/** The rows under a header, up to the first that belongs to something else. A row of text may head those after it. */
function bodyOf(lines: Line[], start: number, header: Line): Line[] {
  const body: Line[] = []
  const isHeaded =
    header.cells.some((cell) => WORDS.price.test(plainText(cell))) && isPlace(roleOf(plainText(header.cells[0])))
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
      line.number - 1 === (body.at(-1) ?? (isHeaded ? header : undefined))?.number &&
      line.cells.length === header.cells.length &&
      (priceIn(line.cells[0]) !== undefined ||
        !rest.some((cell) => bandIn(cell) ?? roleOf(plainText(cell)) ?? WORDS.zone.test(plainText(cell))))
    if (!hasPrice(line) && !isSection && !(role && rest.length) && !isSpoilt && !(rest.length && rest.every(isNoPrice)))
      break
    body.push(line)
  }
  return body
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
