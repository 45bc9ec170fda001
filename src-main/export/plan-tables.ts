import type { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation } from '@shared/model/reports'
import { sumOf, tidy } from '@shared/basics/numbers'
import type { Objective, Plan } from '@shared/model/plan'
import { fillOf } from '@shared/model/plan-facts'
import type { Item, Shipment } from '@shared/model/shipment'
import { invoiceLines, invoiceTotal, type InvoiceLine } from '@shared/presentation/invoice'
import { legName } from '@shared/presentation/load-curve'
import { PalletWording } from '@shared/presentation/pallet-wording'
import { describeProof, Wording } from '@shared/presentation/wording'
import { hasPrices } from '@shared/pricing/terms'
import { timeCell, type OutputTable } from '../files/tables'
import { titled } from './content/cells'
import { laneOf, ordersOf, stopList } from './content/journey'
import { lateOrderTable } from './late-orders'
import { contentColumns, palletTables } from './pallet-tables'

type Cells = OutputTable['rows'][number]

type RuleColumn<Row> = [title: string, cell: (row: Row) => string | number | undefined]

const ITEM_RULES: RuleColumn<Item>[] = [
  ['order', ({ order }) => order],
  ['stop', ({ stop }) => stop],
  ['lane', ({ lane }) => lane],
  ['class', (item) => item.class],
  ['needs', ({ needs }) => needs?.join(', ')],
  ['ready', ({ ready }) => timeCell(ready)],
  ['deadline', ({ deadline }) => timeCell(deadline)],
]

const VEHICLE_RULES: RuleColumn<BinReport>[] = [
  ['orders', ({ pieces }) => ordersOf(pieces).length || undefined],
  ['stops', stopList],
  ['lane', laneOf],
  ['departure', ({ type }) => timeCell(type.departure)],
  ['volume fill', (bin) => tidy(fillOf(bin).volume ?? 0) || undefined],
]

/** Those that some row fills. They follow all other columns, whose places programs rely on. */
function usedColumns<Row>(columns: RuleColumn<Row>[], rows: Row[]): { titles: Cells; cellsOf(row: Row): Cells } {
  const used = columns.filter(([, cell]) => rows.some((row) => (cell(row) ?? '') !== ''))
  return { titles: used.map(([title]) => title), cellsOf: (row) => used.map(([, cell]) => cell(row) ?? '') }
}

/** The price's parts, after all other columns. Only a shipment with rate cards or stop charges has them. */
function priceColumns(shipment: Shipment, dockCopy: boolean): { titles: Cells; cellsOf(line?: InvoiceLine): Cells } {
  if (dockCopy || !hasPrices(shipment)) return { titles: [], cellsOf: () => [] }
  const money = ['price', 'freight', 'fuel', 'stop charges', 'fixed cost']
  const titles = [...money.map((title) => titled(shipment, title, 'currency')), 'priced as']
  return {
    titles,
    cellsOf: (line) =>
      line ? [line.cost, line.freight, line.fuel, line.stops, line.fixed, line.text] : titles.map(() => ''),
  }
}

/** One row for each piece, in loading order, and then those left behind. A load's price stands on its first piece. */
export function pieceTable(
  { shipment, items }: Evaluator,
  { bins, unpacked }: Evaluation,
  dockCopy: boolean = false,
): OutputTable {
  const onFloor = (cells: Cells): Cells => (shipment.dimensions > 1 ? cells : [])
  const stacked = (cells: Cells): Cells => (shipment.dimensions === 3 ? cells : [])
  const itemCells = ({ id, name = '', weight, space, due, width = 0, length = 0 }: Item): Cells => [
    id,
    name,
    weight ?? '',
    space ?? '',
    timeCell(due),
    ...onFloor([width, length]),
  ]
  const lengths = (...titles: string[]): Cells => onFloor(titles.map((title) => titled(shipment, title, 'length')))
  const rules = usedColumns(ITEM_RULES, shipment.items)
  const prices = priceColumns(shipment, dockCopy)
  const words = new Wording(shipment)
  const contents = contentColumns(shipment)
  const lines = prices.titles.length ? bins.map((bin) => invoiceLines(bin, words, 'piece')) : []
  const header = [
    'vehicle',
    'type',
    'arrival',
    'piece',
    'id',
    'name',
    titled(shipment, 'weight', 'weight'),
    titled(shipment, 'space', 'space'),
    'due',
    ...lengths('width', 'length', 'x', 'y'),
    ...onFloor(['rotated']),
    'lateness',
    ...rules.titles,
    ...stacked([...lengths('z'), 'up', ...lengths('height')]),
    ...prices.titles,
    ...contents.titles,
  ]
  const loaded = bins.flatMap(({ number, type, arrival, pieces }) =>
    pieces.map(({ item, placement: { x = 0, y = 0, z = 0, up = 'height', rotated }, lateness }, entry) => [
      number,
      type.id,
      timeCell(arrival),
      entry + 1,
      ...itemCells(item),
      ...onFloor([x, y, rotated ? 'yes' : 'no']),
      lateness,
      ...rules.cellsOf(item),
      ...stacked([z, up, item.height ?? '']),
      ...prices.cellsOf(lines[number - 1]?.[entry]),
      ...contents.cellsOf(item.id),
    ]),
  )
  const behind = unpacked.flatMap(({ id, quantity }) =>
    Array<Cells>(quantity).fill([
      '',
      'left behind',
      '',
      '',
      ...itemCells(items.get(id) ?? { id }),
      ...onFloor(['', '', '']),
      '',
      ...rules.cellsOf(items.get(id) ?? { id }),
      ...stacked(['', '', items.get(id)?.height ?? '']),
      ...prices.cellsOf(),
      ...contents.cellsOf(id),
    ]),
  )
  return { name: 'Pieces', rows: [header, ...loaded, ...behind] }
}

function vehicleTable(shipment: Shipment, bins: BinReport[], dockCopy: boolean): OutputTable {
  const priced = (cells: Cells): Cells => (dockCopy ? [] : cells)
  const prices = priceColumns(shipment, dockCopy)
  const words = new Wording(shipment)
  const rules = usedColumns(VEHICLE_RULES, bins)
  const header = [
    'vehicle',
    'type',
    'arrival',
    'pieces',
    titled(shipment, 'weight', 'weight'),
    titled(shipment, 'space', 'space'),
    'lateness',
    ...priced([titled(shipment, 'cost', 'currency')]),
    ...rules.titles,
    // The price itself has its column already.
    ...prices.titles.slice(1),
  ]
  const rows = bins.map((bin) => [
    bin.number,
    bin.type.id,
    timeCell(bin.arrival),
    bin.pieces.length,
    tidy(bin.weight),
    tidy(bin.space),
    bin.lateness,
    ...priced([tidy(bin.terms.cost)]),
    ...rules.cellsOf(bin),
    ...prices.cellsOf(invoiceTotal(bin, words)).slice(1),
  ])
  return { name: 'Vehicles', rows: [header, ...rows] }
}

/** One row for each axle on each leg, if any vehicle has axles. */
function axleTables(shipment: Shipment, bins: BinReport[]): OutputTable[] {
  const rows = bins.flatMap(({ number, type, legs = [] }) =>
    legs.flatMap(({ loads }, leg) =>
      (type.axles ?? []).map(({ id, max = '', minShare = '' }, index) => {
        const gross = sumOf(loads, Number)
        const share = gross ? tidy(loads[index] / gross) : ''
        return [number, type.id, legName(legs, leg), id, tidy(loads[index]), max, share, minShare]
      }),
    ),
  )
  const weights = ['load', 'max'].map((title) => titled(shipment, title, 'weight'))
  const header = ['vehicle', 'type', 'leg', 'axle', ...weights, 'share', 'minShare']
  return rows.length ? [{ name: 'Axles', rows: [header, ...rows] }] : []
}

export function planTables(
  evaluator: Evaluator,
  plan: Plan,
  objectives: Objective[],
  dockCopy: boolean = false,
): OutputTable[] {
  const { shipment } = evaluator
  const evaluation = evaluator.evaluate(plan.bins)
  const priced = <Entry>(entries: Entry[]): Entry[] => (dockCopy ? [] : entries)
  const money = (title: string): string => titled(shipment, title, 'currency')
  const words = new Wording(shipment)
  const build = new PalletWording(shipment).build()
  const summary: Cells[] = [
    ['Shipment', shipment.name],
    ...priced([
      [money('Cost'), evaluation.cost],
      [money('Vehicles’ cost'), evaluation.binCost],
      [money('Profit forgone'), evaluation.forgoneProfit],
    ]),
    ['Lateness', evaluation.latenessBy.worst],
    ...(evaluation.imbalance === undefined ? [] : [[titled(shipment, 'Imbalance', 'length'), evaluation.imbalance]]),
    ...priced([['Proof', describeProof(plan, objectives, words)]]),
    ['Orders on time', evaluation.loadedOrders - evaluation.lateOrders],
    ['Late orders', evaluation.lateOrders],
    // Penalties may be fines, which a dock copy must not give away.
    ...(words.hasPenalties
      ? priced((['orders', 'total'] as const).map((by) => [words.measureName(by), evaluation.latenessBy[by]]))
      : [['Total delay', evaluation.latenessBy.total]]),
    ...(build ? [['Pallets', build]] : []),
  ]
  return [
    pieceTable(evaluator, evaluation, dockCopy),
    vehicleTable(shipment, evaluation.bins, dockCopy),
    { name: 'Summary', rows: summary },
    ...axleTables(shipment, evaluation.bins),
    ...(evaluation.lateOrders ? [lateOrderTable(shipment, evaluation.bins)] : []),
    ...palletTables(shipment, evaluation.bins),
  ]
}
