import type { Evaluator } from '@shared/evaluation/evaluate'
import type { Evaluation } from '@shared/model/reports'
import { tidy } from '@shared/basics/numbers'
import type { Objective, Plan } from '@shared/model/plan'
import type { Item, Shipment, Units } from '@shared/model/shipment'
import type { Time } from '@shared/basics/time'
import { describeProof } from '@shared/presentation/wording'
import type { OutputTable } from '../files/tables'

type Cells = OutputTable['rows'][number]

const timeCell = (time: Time | undefined): string | number =>
  typeof time === 'string' ? time.replace('T', ' ') : (time ?? '')

function titled({ units }: Shipment, title: string, measure: keyof Units): string {
  return units?.[measure] ? `${title} (${units[measure]})` : title
}

/** One row for each piece, in loading order, and then those left behind. */
export function pieceTable({ shipment, items }: Evaluator, { bins, unpacked }: Evaluation): OutputTable {
  const onFloor = (cells: Cells): Cells => (shipment.dimensions === 2 ? cells : [])
  const itemCells = ({ id, name = '', weight, space, due, width = 0, length = 0 }: Item): Cells => [
    id,
    name,
    weight ?? '',
    space ?? '',
    timeCell(due),
    ...onFloor([width, length]),
  ]
  const lengths = (...titles: string[]): Cells => onFloor(titles.map((title) => titled(shipment, title, 'length')))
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
  ]
  const loaded = bins.flatMap(({ number, type, arrival, pieces }) =>
    pieces.map(({ item, placement: { x = 0, y = 0, rotated }, lateness }, entry) => [
      number,
      type.id,
      timeCell(arrival),
      entry + 1,
      ...itemCells(item),
      ...onFloor([x, y, rotated ? 'yes' : 'no']),
      lateness,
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
    ]),
  )
  return { name: 'Pieces', rows: [header, ...loaded, ...behind] }
}

export function planTables(evaluator: Evaluator, plan: Plan, objectives: Objective[]): OutputTable[] {
  const { shipment } = evaluator
  const evaluation = evaluator.evaluate(plan.bins)
  const money = (title: string): string => titled(shipment, title, 'currency')
  const summary: Cells[] = [
    ['Shipment', shipment.name],
    [money('Cost'), evaluation.cost],
    [money('Vehicles’ cost'), evaluation.binCost],
    [money('Profit forgone'), evaluation.forgoneProfit],
    ['Lateness', evaluation.lateness],
    ...(evaluation.imbalance === undefined ? [] : [[titled(shipment, 'Imbalance', 'length'), evaluation.imbalance]]),
    ['Proof', describeProof(plan, objectives)],
  ]
  const vehicles = evaluation.bins.map(({ number, type, arrival, pieces, weight, space, lateness }) => [
    number,
    type.id,
    timeCell(arrival),
    pieces.length,
    tidy(weight),
    tidy(space),
    lateness,
    type.cost,
  ])
  const header = [
    'vehicle',
    'type',
    'arrival',
    'pieces',
    titled(shipment, 'weight', 'weight'),
    titled(shipment, 'space', 'space'),
    'lateness',
    money('cost'),
  ]
  return [
    pieceTable(evaluator, evaluation),
    { name: 'Vehicles', rows: [header, ...vehicles] },
    { name: 'Summary', rows: summary },
  ]
}
