import { planNames } from '@shared/fronts/front-chart'
import { sumOf } from '@shared/basics/numbers'
import type { Objective } from '@shared/model/plan'
import type { FrontPlan } from '@shared/runs/run'
import type { Shipment } from '@shared/model/shipment'
import { describeProof, Wording } from '@shared/presentation/wording'

export function frontTable(shipment: Shipment, front: FrontPlan[], objectives: Objective[]): string {
  const plans = front.map(({ plan }) => plan)
  const words = new Wording(shipment)
  const names = planNames(plans, objectives)
  const ifFloor = (cell: string): string[] => (shipment.dimensions > 1 ? [cell] : [])
  const header = [
    'Plan',
    'Cost',
    'Lateness',
    ...ifFloor('Imbalance'),
    'Bins',
    'Left',
    'Proof',
    'Late pieces',
    'Split orders',
    '',
  ]
  const rows = plans.map((plan, index) => {
    const { latePieces, splitOrders } = front[index].tidiness
    return [
      String(index + 1),
      words.money(plan.cost),
      plan.lateness ? words.duration(plan.lateness) : 'on time',
      ...ifFloor(words.offset(plan.imbalance ?? 0)),
      String(plan.bins.length),
      String(sumOf(plan.unpacked, ({ quantity }) => quantity)),
      describeProof(plan, objectives),
      String(latePieces),
      String(splitOrders),
      names[index].join(', ').toLowerCase(),
    ]
  })
  const table = [header, ...rows]
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column].length)))
  const aligned = (cell: string, column: number): string =>
    ['Proof', ''].includes(header[column]) ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return table.map((row) => row.map(aligned).join('  ').trimEnd()).join('\n')
}
