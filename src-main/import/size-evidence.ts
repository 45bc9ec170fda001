import { unitNamed, type Unit } from '@shared/cells/units'
import { formatNumber } from '@shared/presentation/wording'
import { AmountReader } from './amounts'
import { agree, quietCopy, valuesOf, type Figure } from './column-values'
import { roughly, type Amounts, type Finding } from './line-evidence'
import { rowList } from './row-notes'
import { spaceKindOf } from './space-kinds'
import type { Table } from './table'

const unitsNamed = (...labels: string[]): Unit[] => labels.flatMap((label) => unitNamed(label) ?? [])
const LENGTH_UNITS = unitsNamed('mm', 'cm', 'm', 'in', 'ft')
/** Enough rows to tell which units and reading fit best. */
const SAMPLE = 500
/** A loading metre is a metre of a trailer's floor, which is this wide in mm. */
const TRAILER_WIDTH = 2400

interface Sizes {
  columns: number[]
  /** Length, width and perhaps height of each row, as far as they can be read. */
  rows: (number | undefined)[][]
  unit?: Unit
}

interface Reading {
  per: 'piece' | 'line'
  lengthUnit: Unit
  spaceUnit?: Unit
}

/** A row's space as it is given, and as its sizes make it. */
interface Comparison {
  at: number
  given: Figure
  expected: Figure
  matches: boolean
  isExact: boolean
}

function sizesOf(table: Table): Sizes {
  const together = table.columns.get('size')
  if (together !== undefined) {
    const reader = new AmountReader()
    const rows = reader.sizes(quietCopy(table), together).map((sizes) => (Array.isArray(sizes) ? sizes : []))
    return { columns: [together], rows, unit: unitNamed(reader.units.length) }
  }
  const columns = ['length', 'width', 'height'].flatMap((key) => table.columns.get(key) ?? [])
  if (!table.columns.has('length') || !table.columns.has('width')) return { columns: [], rows: [] }
  const values = columns.map((column) => valuesOf(table, column))
  const unit = values.find((one) => one.unit?.measure === 'length')?.unit
  const rows = table.rows.map((_, at) =>
    values.map(
      ({ figures, unit: own }) => figures[at] && figures[at].value * (own && unit ? own.factor / unit.factor : 1),
    ),
  )
  return { columns, rows, unit }
}

/** The space of one piece of each row by its sizes, in the unit of the column that it is compared with. */
function spacesBySizes(
  { rows }: Sizes,
  { factor }: Unit,
  kind: string,
  unit: Unit | undefined,
): (number | undefined)[] {
  return rows.map(([length = 0, width = 0, height = 0]) => {
    const floor = length * width * factor ** 2
    if (kind === 'loading metres') return floor / TRAILER_WIDTH / 1000
    if (kind === 'floor area') return floor / 1e6 / (unit?.factor ?? 1)
    return (floor * height * factor) / 1e6 / (unit?.factor ?? 1000)
  })
}

/** The volume of one piece of each row, or 0. Empty if the sizes name no unit. */
export function cubicMetresBySizes(table: Table): number[] {
  const sizes = sizesOf(table)
  return sizes.unit ? spacesBySizes(sizes, sizes.unit, 'volume', undefined).map(Number) : []
}

/** The units that sizes and a space may be in. A volume without one is in m³, unless the sizes show otherwise. */
function unitsToTry(sizes: Unit | undefined, space: Unit | undefined, isVolume: boolean): [Unit, Unit | undefined][] {
  return (sizes ? [sizes] : LENGTH_UNITS).flatMap((length) => {
    const others = sizes ? unitsNamed('ft³', 'l') : length.label === 'in' ? unitsNamed('ft³') : []
    return [space, ...(isVolume && !space ? others : [])].map((unit): [Unit, Unit | undefined] => [length, unit])
  })
}

/**
 * Compares a column of spaces with the sizes beside it. That shows whether it is of one piece or of the line,
 * and the unit of sizes that name none. Rows that disagree get a warning.
 */
export function bySizes({ table, column, figures, quantities, unit }: Amounts): Finding | undefined {
  const sizes = sizesOf(table)
  const header = table.headers[column]
  const stated = spaceKindOf(table, column)
  const kind = stated ?? 'volume'
  if (!sizes.columns.length || kind === 'pallet places') return undefined
  const compare = ({ per, lengthUnit, spaceUnit }: Reading, rows: Sizes['rows']): Comparison[] =>
    spacesBySizes({ ...sizes, rows }, lengthUnit, kind, spaceUnit).flatMap((space = 0, at) => {
      const given = figures[at]
      const expected: Figure = { value: space * (per === 'line' ? quantities[at] : 1), slack: 0 }
      if (!given?.value || !expected.value) return []
      const matches = roughly(given, expected) || Math.abs(given.value - expected.value) <= given.slack
      return { at, given, expected, matches, isExact: agree(given, expected) }
    })
  // Rows of one piece cannot tell the readings apart, so the sample reaches to enough rows of several.
  const several = [...quantities.keys()].filter((at) => quantities[at] > 1 && figures[at] && sizes.rows[at][0])
  const sample = sizes.rows.slice(0, several.at(SAMPLE))
  const fits = unitsToTry(sizes.unit, unit, stated === 'volume').flatMap(([lengthUnit, spaceUnit]) =>
    (['piece', 'line'] as const).map((per) => {
      const reading = { per, lengthUnit, spaceUnit }
      return { ...reading, misses: compare(reading, sample).filter(({ matches }) => !matches).length }
    }),
  )
  const best = fits.reduce((leader, fit) => (fit.misses < leader.misses ? fit : leader))
  const { per, lengthUnit, spaceUnit } = best
  const tried = compare(best, sizes.rows)
  const odd = tried.filter(({ matches }) => !matches)
  const holds = tried.length > 0 && 3 * odd.length <= tried.length
  // Stackable pallets take half their loading metres, and a bare "Space" may be in any unit.
  if (odd.length && stated === 'volume' && (holds || (unit && sizes.unit))) {
    const [{ at, given, expected }] = odd
    const rows = odd.map((one) => table.rows[one.at].number)
    table.warnings.add(
      `"${header}" does not match the sizes in ${rowList(rows)}: row ${table.rows[at].number} ` +
        `gives ${formatNumber(given.value, 3)}, and its sizes make ${formatNumber(expected.value, 3)}. ` +
        (holds ? 'A number may be mistyped.' : 'One of them may be in another unit than its header says.'),
    )
  }
  if (!holds) return undefined
  const isExact = 2 * tried.filter((row) => row.isExact).length > tried.length
  if (!sizes.unit && spaceUnit && isExact) {
    table.shownUnits = new Map(sizes.columns.map((one) => [one, lengthUnit]))
    table.notes.add(
      `The sizes name no unit. They are in ${lengthUnit.label === 'in' ? 'inches' : lengthUnit.label}, because they then give "${header}".`,
    )
  }
  if (!unit && spaceUnit && isExact) {
    table.shownUnits = new Map(table.shownUnits).set(column, spaceUnit)
    table.notes.add(`"${header}" names no unit. It is in ${spaceUnit.label}, because the sizes then give it.`)
  }
  if (per === 'line' && (!stated || !(isExact || (unit && sizes.unit)))) return undefined
  if (!tried.some(({ at, matches }) => matches && quantities[at] > 1)) return undefined
  return { per, reason: per === 'line' ? 'it is what the sizes give, times the quantity' : 'it is what the sizes give' }
}
