import { LoadfrontError } from '@shared/basics/errors'
import { hasFloor } from '../common-limits'
import type { Sheet } from '../sheet'
import type { Table } from '../table'
import { bandIn } from './card-cells'
import { linesOf, linesOfText, type Line } from './card-sheets'
import { plainText, roleOf, WORDS } from './card-words'
import { priceTablesIn } from './find-tables'
import { isAmountHeading, isPlace, type PriceTable } from './price-table'

const FIRST_ROWS = 300

/** No list of items or vehicles is headed by several zones, or by a place and several bands. */
function hasCardHeadings({ header: { cells } }: PriceTable): boolean {
  const [corner, ...rest] = cells.map(plainText)
  const bands = cells.slice(1).filter(bandIn)
  const hasBands = bands.length > 1 && 2 * bands.length >= rest.length && isPlace(roleOf(corner))
  return hasBands || rest.filter((heading) => WORDS.zone.test(heading)).length > 1
}

/** Weights and prices alone are unlikely as items, but could well be a fleet. */
function isOfOneZone({ header: { cells } }: PriceTable): boolean {
  return cells.length === 2 && isAmountHeading(plainText(cells[0])) && WORDS.price.test(plainText(cells[1]))
}

/** A card's delimiter is found by its prices, and may be another than that of an ordinary table. */
function firstLines({ fileName, rows, delimiter }: Sheet): Line[] {
  const head = rows.slice(0, FIRST_ROWS)
  try {
    return delimiter
      ? linesOfText(fileName, head.map((cells) => cells.join(delimiter)).join('\n'))
      : linesOf(fileName, head)
  } catch (error) {
    if (!(error instanceof LoadfrontError)) throw error
    return linesOf(fileName, head)
  }
}

/** Says where a carrier's prices belong, if they were given as the items or the fleet. */
export function pointToCardImport(table: Table): void {
  const { sheet, columns, choices, problems, kind } = table
  const has = (...keys: string[]): boolean => keys.some((key) => columns.has(key))
  const isOrdinary = kind === 'items' ? has('id', 'name', 'quantity') : has('id') && has('capacity', 'spaceCapacity')
  if (hasFloor(table) || (isOrdinary && !problems.length) || Object.keys(choices.mapping ?? {}).length) return
  const found = priceTablesIn(firstLines(sheet), undefined)
  const isSure = found.some(hasCardHeadings)
  const hasZones = found.some(({ isWeak, zoneHeading }) => !isWeak && isPlace(roleOf(zoneHeading)))
  const isLikely = !isOrdinary && (hasZones || ((kind === 'items' || problems.length > 0) && found.some(isOfOneZone)))
  if (!isSure && !isLikely) return
  const message =
    `This looks like a carrier's rate card, and not like ${kind === 'items' ? 'a list of items' : 'a fleet'}. ` +
    'Import it with Add carrier, above the fleet, or with --rates on the command line.'
  if (isSure) Object.assign(table, { problems: [{ message }], questions: [], doubts: [], warnings: new Set() })
  else if (problems.length) problems.unshift({ message })
  else table.warnings.add(message)
}
