import { unitNamed, type Unit } from '@shared/cells/units'
import { formatNumber } from '@shared/presentation/wording'
import { AmountReader } from './amounts'
import { agree, quietCopy, times, valuesOf, type Figure } from './column-values'
import { roughly, type Amounts, type Finding } from './line-evidence'
import { spaceKindOf } from './space-kinds'
import { listOf, type Table } from './table'

const LENGTH_UNITS = ['mm', 'cm', 'm', 'in', 'ft'].flatMap((label) => unitNamed(label) ?? [])
/** A loading metre is a metre of a trailer's floor, which is this wide in mm. */
const TRAILER_WIDTH = 2400

interface Sizes {
  columns: number[]
  /** Length, width and perhaps height of each row, as far as they can be read. */
  rows: (number | undefined)[][]
  unit?: Unit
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
  const fits = (sizes.unit ? [sizes.unit] : LENGTH_UNITS).flatMap((lengthUnit) => {
    const spaces = spacesBySizes(sizes, lengthUnit, kind, unit)
    return (['piece', 'line'] as const).map((per) => {
      const tried = figures.flatMap((given, at) => {
        const expected: Figure = times({ value: spaces[at] ?? 0, slack: 0 }, per === 'line' ? quantities[at] : 1)
        if (!given?.value || !expected.value) return []
        const matches = roughly(given, expected) || Math.abs(given.value - expected.value) <= given.slack
        return [{ at, given, expected, matches, isExact: agree(given, expected) }]
      })
      return { per, lengthUnit, tried, odd: tried.filter(({ matches }) => !matches) }
    })
  })
  const { per, lengthUnit, tried, odd } = fits.reduce((best, fit) => (fit.odd.length < best.odd.length ? fit : best))
  const holds = tried.length > 0 && 3 * odd.length <= tried.length
  // Stackable pallets take half their loading metres, and a bare "Space" may be in any unit.
  if (odd.length && stated === 'volume' && (holds || (unit && sizes.unit))) {
    const [{ at, given, expected }] = odd
    const rows = odd.map((one) => table.rows[one.at].number)
    table.warnings.add(
      `"${header}" does not match the sizes in ${rows.length > 1 ? 'rows' : 'row'} ${listOf(rows)}: row ${table.rows[at].number} ` +
        `gives ${formatNumber(given.value, 3)}, and its sizes make ${formatNumber(expected.value, 3)}. ` +
        (holds ? 'A number may be mistyped.' : 'One of them may be in another unit than its header says.'),
    )
  }
  if (!holds) return undefined
  const isExact = 2 * tried.filter((row) => row.isExact).length > tried.length
  if (!sizes.unit && unit && isExact) {
    table.shownUnits = new Map(sizes.columns.map((one) => [one, lengthUnit]))
    table.notes.add(`The sizes name no unit. They are in ${lengthUnit.label}, because they then give "${header}".`)
  }
  if (per === 'line' && (!stated || !(isExact || (unit && sizes.unit)))) return undefined
  if (!tried.some(({ at, matches }) => matches && quantities[at] > 1)) return undefined
  return { per, reason: per === 'line' ? 'it is what the sizes give, times the quantity' : 'it is what the sizes give' }
}
