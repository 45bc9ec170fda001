import { LoadfrontError } from '@shared/basics/errors'
import { LIMITS } from '@shared/model/limits'
import { formatNumber } from '@shared/presentation/wording'
import { MOST_COLUMNS, MOST_ROWS } from './sheet'

/** With room for titles and totals. */
const MOST_FILLED_ROWS = LIMITS.pieces + 100

function textCell(attributes: string, text: string): string {
  return `<c ${/\br="\w+"/.exec(attributes)?.[0] ?? ''} t="inlineStr"><is><t>${text}</t></is></c>`
}

/** For each cell style, how many digits a number format such as 00000 pads to, or 0. */
export function paddedWidths(styles: string): number[] {
  const formatId = (tag: string): string | undefined => /\bnumFmtId="(\d+)"/.exec(tag)?.[1]
  const widths = new Map<string | undefined, number>()
  for (const [tag] of styles.matchAll(/<numFmt [^<>]*>/g))
    widths.set(formatId(tag), /\bformatCode="(0{2,30})"/.exec(tag)?.[1].length ?? 0)
  const cellStyles = styles.slice(styles.indexOf('<cellXfs'), styles.indexOf('</cellXfs>'))
  return Array.from(cellStyles.matchAll(/<xf\b[^<>]*>/g), ([tag]) => widths.get(formatId(tag)) ?? 0)
}

/** A planner who sees 00042 in a cell means that id, though the cell holds 42. */
function withLeadingZeros(xml: string, widths: number[]): string {
  if (!widths.some(Boolean)) return xml
  return xml.replace(
    /<c ([^<>]*)>(?:<f[^<]*(?:<\/f>)?)?<v>(\d+)<\/v><\/c>/g,
    (cell, attributes: string, digits: string) => {
      const width = widths[Number(/\bs="(\d+)"/.exec(attributes)?.[1] ?? 0)]
      return width > digits.length && !/\bt="[^n]/.test(attributes)
        ? textCell(attributes, digits.padStart(width, '0'))
        : cell
    },
  )
}

/** Drops cells that hold only formatting, and marks those that have no value to read. Returns the grid's size too. */
export function tidySheet(name: string, part: Buffer, widths: number[]): { xml: Buffer; cells: number } {
  const xml = withLeadingZeros(part.toString('latin1'), widths)
    .replace(/<(\w{1,9}:)?dimension [^<>]*\/>|<c r="\w+"[^<>]*\/>/g, '')
    .replace(/<row r="\d+"[^<>]*(\/>|><\/row>)/g, '')
    .replace(/<c ([^<>]*)><f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g, (cell, attributes) =>
      attributes.includes('t="str"') ? cell : textCell(attributes, '#formula not calculated'),
    )
    .replace(/<c ([^<>]*t="e"[^<>]*)>(?:<f[^<]*(?:<\/f>)?)?<v>([^<]*)<\/v><\/c>/g, (_, attributes, error) =>
      textCell(attributes, error),
    )
  let [rows, columns] = [0, 0]
  for (const [, letters, row] of xml.matchAll(/\sr\s?=\s?["']([A-Za-z]{0,9})(\d{1,20})["']/g)) {
    rows = Math.max(rows, Number(row))
    let column = 0
    for (let at = 0; at < letters.length; at++) column = 26 * column + (letters.charCodeAt(at) & 31)
    columns = Math.max(columns, column)
  }
  if (rows > MOST_ROWS || columns > MOST_COLUMNS) {
    const limit = `${formatNumber(MOST_ROWS)} rows and ${formatNumber(MOST_COLUMNS)} columns`
    throw new LoadfrontError('input', `${name} has a sheet that reaches beyond the limit of ${limit}.`)
  }
  // Reading the cells takes seconds, so a sheet that is plainly too long is refused before that.
  let filled = 0
  for (let at = -1; (at = xml.indexOf('</row>', at + 1)) >= 0;) filled++
  if (filled > MOST_FILLED_ROWS) {
    const counts = `${formatNumber(filled)} rows, and the limit is ${formatNumber(LIMITS.pieces)} pieces`
    throw new LoadfrontError('input', `${name} has a sheet of ${counts}.`)
  }
  return { xml: Buffer.from(xml, 'latin1'), cells: rows * columns }
}
