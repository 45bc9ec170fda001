import { readAxles, splitAxles } from '@shared/cells/axles'
import { markOf, readDigits, splitAmount, type DecimalMark } from '@shared/cells/numbers'
import { convert, unitNamed, type Measure, type Unit } from '@shared/cells/units'
import type { Axle, Units } from '@shared/model/shipment'
import { decimalMarkFor, SIZE_SEPARATOR } from './decimal-mark'
import type { ColumnField } from './fields'
import { splitHeader } from './headers'
import { isBlank } from './rule-columns'
import { cellText, NOT_CALCULATED, type Cell } from './sheet'
import { statedUnit } from './stated-units'
import { cellProblem, isFilled, type Table } from './table'
import type { DataRow } from './sheet'

const COUNTED = /^(x|pcs?|pieces?|stk?|st[uü]ck|stuks?|uds?|units?|ea)\.?$/i
const STARTS_WITH_DIGIT = /^\d/
const NO_LIMIT = /^(unlimited|no limit|any|∞|unbegrenzt|illimité|ilimitado|onbeperkt)$/i

/** A cell's text where it could not be read, so that nothing is lost. */
export type Read<Value> = Value | string | undefined

/** Reads numbers, and brings those of each measure to one unit: the first that it meets. */
export class AmountReader {
  readonly units: Units
  /** The unit of each measure in which a row was written: that of a vehicle's length, and of an item's height. */
  private readonly rowUnits = new Map<DataRow, Partial<Record<Measure, Unit>>>()

  constructor(known: Units = {}) {
    this.units = { ...known }
  }

  numbers(table: Table, column: number, field: ColumnField): Read<number>[] {
    const read = this.cellReader(table, column, field.unit, Boolean(field.rule))
    return table.rows.map((row) => {
      const cell = row.cells[column]
      if (typeof cell === 'number' || STARTS_WITH_DIGIT.test(String(cell))) return read(row, cell) ?? cellText(cell)
      // "None" on top could be no weight or no limit.
      if (field.rule && isBlank(cell) && !(field.key === 'maxLoad' && /^none$/i.test(cellText(cell)))) return undefined
      if (!isFilled(cell) || /^[-–—]$/.test(cellText(cell)) || (field.unlimited && NO_LIMIT.test(cellText(cell))))
        return undefined
      return read(row, cell) ?? cellText(cell)
    })
  }

  /** "120 x 80 x 95 cm", in the order that is written. */
  sizes(table: Table, column: number, isDoor: boolean = false): Read<number[]>[] {
    const read = this.cellReader(table, column, 'length', isDoor)
    return table.rows.map((row) => {
      const text = cellText(row.cells[column])
      if (!text || (isDoor && isBlank(text))) return undefined
      const parts = text.split(SIZE_SEPARATOR)
      if (parts.length < 2 || parts.length > (isDoor ? 2 : 3)) {
        const fault = isDoor
          ? 'two sizes are expected, like 234 x 227'
          : 'two or three sizes are expected, like 120 x 80 x 95'
        cellProblem(table, row, column, fault)
        return text
      }
      const lastUnit = splitAmount(parts[parts.length - 1])?.unit ?? ''
      const sizes = parts.map((part) => read(row, splitAmount(part)?.unit ? part : `${part} ${lastUnit}`.trim()))
      return sizes.every((size) => size !== undefined) ? sizes : text
    })
  }

  axles(table: Table, column: number): Read<Axle[]>[] {
    const readers = {
      length: this.cellReader(table, column, 'length', true),
      weight: this.cellReader(table, column, 'weight', true),
    }
    return table.rows.map((row) => {
      const text = cellText(row.cells[column])
      if (isBlank(text)) return undefined
      if (!splitAxles(text))
        cellProblem(
          table,
          row,
          column,
          'axles are expected, like "front at -60, max 7500; rear at 500, empty 3200, max 11500"',
        )
      return readAxles(text, (part, measure) => readers[measure](row, part)) ?? text
    })
  }

  /** With `followsRow`, a number without a unit has that of its row's size or weight, as an axle's position and a nesting have. */
  private cellReader(
    table: Table,
    column: number,
    measure: Measure | undefined,
    followsRow: boolean = false,
  ): (row: DataRow, cell: Cell) => number | undefined {
    const mark = decimalMarkFor(table, column)
    const header = table.headers[column]
    const bracketed = followsRow ? (/[([](.*)[)\]]/.exec(header)?.[1].split(/[,;/]/) ?? []) : []
    const declared =
      bracketed.map(unitNamed).find((unit) => unit?.measure === measure) ??
      splitHeader(header).unit ??
      table.shownUnits?.get(column)
    const headerUnit = declared?.measure === measure ? declared : undefined
    const amountOf = onceEach(splitAmount)
    const numberOf = onceEach((digits) => valueOf(digits, mark, table.choices.decimal))
    const inCells = new Set<string | undefined>()
    for (const { cells } of table.rows)
      if (typeof cells[column] === 'string') inCells.add(unitNamed(amountOf(cells[column])?.unit)?.label)
    inCells.delete(undefined)
    const columnUnit = headerUnit ?? (inCells.size === 1 ? unitNamed([...inCells][0]) : undefined)
    const hasFollowers = table.columns.has('nesting') || table.columns.has('maxLoad')

    return (row, cell) => {
      const refuse = (fault: string): undefined => void cellProblem(table, row, column, fault)
      const amount = typeof cell === 'string' ? amountOf(cell) : undefined
      const exact = typeof cell === 'number' ? cell : row.numbers?.[column]
      const value = exact ?? (amount && numberOf(amount.digits))
      if (cell === NOT_CALCULATED) return refuse('the workbook holds no result for this formula')
      if (value === undefined)
        return amount && markOf(amount.digits) === 'unclear' ? undefined : refuse('this is not a number')
      if (!measure)
        return !amount?.unit || exact !== undefined || COUNTED.test(amount.unit)
          ? value
          : refuse('this is not a plain number')
      const rowUnit = followsRow ? this.rowUnits.get(row)?.[measure] : undefined
      const unit = amount?.unit ? unitNamed(amount.unit) : (columnUnit ?? statedUnit(table, measure, row) ?? rowUnit)
      if (amount?.unit && unit?.measure !== measure)
        return refuse(`"${amount.unit}" is not a unit of ${measure} that Loadfront knows`)
      if (!unit && inCells.size > 1) return refuse(`it has no unit, and the column mixes ${[...inCells].join(' and ')}`)
      if (unit?.measure !== measure) return value
      if (table.kind === 'binTypes' && !followsRow)
        this.rowUnits.set(row, { [measure]: unit, ...this.rowUnits.get(row) })
      else if (hasFollowers && !followsRow) this.rowUnits.set(row, { ...this.rowUnits.get(row), [measure]: unit })
      return this.inCommonUnit(value, unit, table, header, refuse)
    }
  }

  private inCommonUnit(
    value: number,
    unit: Unit,
    table: Table,
    header: string,
    refuse: (fault: string) => undefined,
  ): number | undefined {
    const label = (this.units[unit.measure] ??= unit.label)
    if (label === unit.label) return value
    const common = unitNamed(label)
    const converted = common && convert(value, unit, common)
    if (converted === undefined)
      return refuse(`it is in ${unit.label}, which cannot be converted to the shipment's ${label}`)
    if (unit.label !== common?.label) table.notes.add(`"${header}" was converted from ${unit.label} to ${label}.`)
    return converted
  }
}

/** A long column has few different texts. */
function onceEach<Value>(read: (text: string) => Value | undefined): (text: string) => Value | undefined {
  const known = new Map<string, Value | undefined>()
  return (text) => known.get(text) ?? known.set(text, read(text)).get(text)
}

function valueOf(
  digits: string,
  forUnclear: DecimalMark | undefined,
  imposed: DecimalMark | undefined,
): number | undefined {
  const own = markOf(digits)
  const mark = imposed ?? (own === 'unclear' ? forUnclear : own === 'either' ? 'point' : own)
  return mark && readDigits(digits, mark)
}
