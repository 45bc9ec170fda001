import { groupBy } from '@shared/basics/group-by'
import { splitAmount } from '@shared/cells/numbers'
import { unitNamed, type Measure, type Unit } from '@shared/cells/units'
import { plainHeader, plainlyUnit, splitHeader, splitWords } from './header-text'
import { hasAny, wordingOf } from './header-words'
import { cellText, isFilled, type Cell, type DataRow } from './sheet'

/** A unit that a sheet gives for all columns of its measure: once, in a title or a remark, or in a column of units. */
export type StatedUnit = { unit: Unit; row: number } | { column: number }
export type StatedUnits = Partial<Record<Measure, StatedUnit>>

const MEANINGS: Partial<Record<Measure, string[]>> = {
  length: ['length', 'width', 'height', 'size'],
  weight: ['weight'],
  space: ['volume'],
}
const SAYS_UNIT =
  /uom|unit(?!ed|y)|einheit|eenheid|unidad|jednostk|birim|单位|currency|wahrung|devise|moneda|moeda|valuta|waluta/

/** The unit that is all that a cell says: "kg", "[cm]", "in mm" or "Pounds (lbs)". */
export function unitInCell(cell: Cell | undefined): Unit | undefined {
  const text = cellText(cell).slice(0, 40)
  const { name, unit } = splitHeader(text)
  return (
    unitNamed(text.replace(/^[([]|[)\]]$/g, '').replace(/^(in|en|em) /, '')) ?? (unitNamed(name) ? unit : undefined)
  )
}

/** The units in "All sizes in cm, weights in kg". That of an amount, as in "40 ft container", is not one. */
function unitsInText(whole: string): Unit[] {
  const text = whole
    .slice(0, 300)
    .replace(/(?<!\p{L})\d[\d.,]*[\s-]*\p{L}+|\b[dmyhtj]{2,4}([/.:-][dmyhtjsa]{2,4})+/giu, ' ')
  const words = splitWords(text).flatMap((word) => word.split(/(?=公斤|千克|厘米|毫米|立方米)/))
  const subject = words.filter((word) => !unitNamed(word)).join(' ')
  const isAbout = ({ measure }: Unit): boolean =>
    SAYS_UNIT.test(plainHeader(subject)) || hasAny(wordingOf(subject), MEANINGS[measure] ?? [])
  return words.flatMap((word, at) => {
    const [unit, before = ''] = [unitNamed(word), words[at - 1]]
    if (!unit || unit.label === 'pallets' || /^(per|pro|je|par|por)$/i.test(before)) return []
    const isIntroduced = /^(in|en|em|w)$/i.test(before)
    const isSetOff = new RegExp(`[([（:：=/,–-]\\s*${word}\\s*([)\\]）,;/.]|$)`).test(text)
    // "MM" may be initials, "KG" a firm and "in" a word, unless the text is about units.
    if (!plainlyUnit(word) || unit.measure === 'currency')
      return (isIntroduced || isSetOff) && isAbout(unit) ? unit : []
    const isMarked = isSetOff && (word === word.toLowerCase() || /[([（]/.test(text))
    return isIntroduced || isMarked || isAbout(unit) ? unit : []
  })
}

/** A label and its unit may be neighbouring cells. A row with an amount, such as "Total (t): 12", is about that amount. */
function unitsInRow(cells: Cell[]): Unit[] {
  const texts = cells.filter(isFilled).slice(0, 30).map(cellText)
  const isAmount = (text: string = ''): boolean => splitAmount(text) !== undefined && !unitNamed(text)
  return texts.flatMap((text, at) => {
    if (isAmount(texts[at + 1]) || isAmount(texts[at - 1]) || /[:=]\s*\d/.test(text)) return []
    const unit = unitInCell(text)
    if (!unit) return unitsInText(text)
    return at > 0 && unitsInText(`${texts[at - 1]}: ${text}`).length ? unit : []
  })
}

/** What units need of a table. */
interface Columns {
  headers: string[]
  rows: DataRow[]
  statedUnits: StatedUnits
  notes: Set<string>
  warnings: Set<string>
}

/** A column such as "Weight unit" or "UOM", whose cells are units of one measure. */
function measureOfColumn({ headers, rows }: Columns, column: number): Measure | undefined {
  const header = headers[column]
  if (!SAYS_UNIT.test(plainHeader(header)) && !/^Column [A-Z]+$/.test(header)) return undefined
  const units = [...new Set(rows.map(({ cells }) => cellText(cells[column])).filter(Boolean))].map(unitNamed)
  const measure = units[0]?.measure
  if (!measure || units.some((unit) => unit?.measure !== measure)) return undefined
  // A bare "Unit" is that of the column before it, which may be the quantity.
  const namesIt = (text: string = ''): boolean => hasAny(wordingOf(text), MEANINGS[measure] ?? [])
  return measure === 'currency' || namesIt(header) || namesIt(headers[column - 1]) ? measure : undefined
}

/** Finds the units in the rows above the headers, in remarks of one cell below the table, and in columns of their own. */
export function findStatedUnits(table: Columns, above: DataRow[]): StatedUnits {
  const { headers, rows, warnings } = table
  const lastData = rows.findLastIndex(({ cells }) => cells.filter(isFilled).length > 1)
  const remarks = lastData < 0 ? [] : rows.slice(lastData + 1, lastData + 11)
  const named = [...above.slice(-40), ...remarks].flatMap(({ number, cells }) =>
    unitsInRow(cells).map((unit) => ({ unit, row: number })),
  )
  const stated: StatedUnits = {}
  for (const [measure, all] of groupBy(named, ({ unit }) => unit.measure)) {
    const labels = [...new Set(all.map(({ unit }) => unit.label))]
    if (labels.length === 1) stated[measure] = all[0]
    else
      warnings.add(
        `The text around the table names both ${labels.join(' and ')}, so neither was used. Put the unit in the header.`,
      )
  }
  headers.forEach((_, column) => {
    const measure = measureOfColumn(table, column)
    if (measure) stated[measure] = { column }
  })
  return stated
}

/** The unit of a number whose cell and header name none. */
export function statedUnit({ statedUnits }: Columns, measure: Measure, row: DataRow): Unit | undefined {
  const stated = statedUnits[measure]
  return stated && ('unit' in stated ? stated.unit : unitNamed(cellText(row.cells[stated.column])))
}

/** Says where the unit of a column came from, if the sheet states one for its measure. */
export function noteStatedUnit({ statedUnits, headers, notes }: Columns, measure: Measure): boolean {
  const stated = statedUnits[measure]
  if (!stated) return false
  const source =
    'unit' in stated ? `${stated.unit.label}, as row ${stated.row} says` : `the unit in "${headers[stated.column]}"`
  notes.add(`A ${measure} without a unit of its own was taken to be in ${source}.`)
  return true
}

/** The same for a column whose header says what it measures, whether or not it is read. */
export function statedUnitIn(table: Columns, column: number, row: DataRow): Unit | undefined {
  const { length, weight, space } = table.statedUnits
  if (!length && !weight && !space) return undefined
  const wording = wordingOf(table.headers[column])
  const measure = (Object.keys(MEANINGS) as Measure[]).find((one) => hasAny(wording, MEANINGS[one] ?? []))
  return measure && !wording.unit ? statedUnit(table, measure, row) : undefined
}
