import { sumOf } from '@shared/basics/numbers'
import { splitAmount } from '@shared/cells/numbers'
import { formatNumber, plural } from '@shared/presentation/wording'
import { raiseDoubt } from '../doubts'
import type { RecordOfCells } from '../records'
import { cellText, type DataRow } from '../sheet'
import { cellProblem, listOf, type Table } from '../table'
import { countedBy, namesCarton, namesUnit, type Counted } from './columns'

export interface OrderLine {
  row: DataRow
  article: string
  /** What the line itself gives. */
  own: RecordOfCells
  unitsPerCarton: number
}

const quantityOf = ({ own: { quantity = 1 } }: OrderLine): number => Number(quantity)
const cartonsFor = (line: OrderLine): number => Math.ceil(quantityOf(line) / line.unitsPerCarton - 1e-9)

function askWhatIsCounted(table: Table, open: OrderLine[]): Counted {
  const column = table.columns.get('quantity')
  if (column === undefined) return 'cartons'
  const header = table.headers[column]
  const isStated = namesUnit(header) || namesCarton(header)
  const outcome = (count: (line: OrderLine) => number): string => plural(sumOf(open, count), 'carton')
  return raiseDoubt(
    table,
    {
      choice: 'quantityIn',
      column,
      message: isStated
        ? `"${header}" says what it counts.`
        : `${open[0].article} has ${formatNumber(open[0].unitsPerCarton)} units in a carton, and "${header}" could count either.`,
      question: `What does "${header}" count?`,
      answers: [
        { value: 'units', label: 'Units', outcome: outcome(cartonsFor) },
        { value: 'cartons', label: 'Cartons', outcome: outcome(quantityOf) },
      ],
    },
    namesCarton(header) ? 'cartons' : 'units',
    isStated,
  ) as Counted
}

/** A line's own amounts were read for each unit that it counts. */
function pack({ columns, headers }: Table, line: OrderLine): void {
  const [units, cartons] = [quantityOf(line), cartonsFor(line)]
  for (const key of ['weight', 'space', 'profit']) {
    const [value, column] = [line.own[key], columns.get(key)]
    if (typeof value !== 'number' || (column !== undefined && namesCarton(headers[column]))) continue
    const isOfLine = column === undefined || key === 'profit'
    line.own[key] = Number((value * (isOfLine ? units / cartons : line.unitsPerCarton)).toPrecision(12))
  }
  line.own.quantity = cartons
}

/** Turns the lines that count units into whole cartons, and says which were rounded up. */
export function countInCartons(table: Table, lines: OrderLine[], salesUnits: number | undefined): void {
  const quantities = table.columns.get('quantity') ?? -1
  const said = new Map<OrderLine, ReturnType<typeof countedBy>>()
  for (const line of lines) {
    const { cells } = line.row
    const unit = splitAmount(cellText(cells[quantities]))?.unit ?? cellText(cells[salesUnits ?? -1])
    said.set(line, countedBy(unit))
    if (said.get(line) === 'other' && salesUnits !== undefined && !line.own.length && !table.choices.quantityIn)
      cellProblem(table, line.row, salesUnits, 'the quantity must count units or cartons')
  }
  const packed = lines.filter((line) => line.unitsPerCarton !== 1 && quantityOf(line) > 0)
  const open = packed.filter((line) => (said.get(line) ?? 'other') === 'other')
  const assumed = open.length ? askWhatIsCounted(table, open) : undefined
  const inUnits = packed.filter(
    (line) => (said.get(line) === 'other' ? assumed : (said.get(line) ?? assumed)) === 'units',
  )
  if (!inUnits.length) return
  const rounded = inUnits.filter((line) => cartonsFor(line) * line.unitsPerCarton > quantityOf(line) + 1e-9)
  const told = rounded.map(
    (line) =>
      `${line.article} in row ${line.row.number} (${plural(quantityOf(line), 'unit')} in ${plural(cartonsFor(line), 'carton')} of ${formatNumber(line.unitsPerCarton)})`,
  )
  table.notes.add(`${plural(sumOf(inUnits, quantityOf), 'unit')} make ${plural(sumOf(inUnits, cartonsFor), 'carton')}.`)
  if (rounded.length)
    table.warnings.add(
      `${plural(rounded.length, 'line')} rounded up to whole cartons, which count as full: ${listOf(told)}.`,
    )
  for (const line of inUnits) pack(table, line)
}
