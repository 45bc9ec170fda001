import { planNames } from '@shared/fronts/front-chart'
import { sumOf } from '@shared/basics/numbers'
import type { Objective } from '@shared/model/plan'
import { describeUses, offersPartLoads } from '@shared/presentation/carriage'
import { summarisePlan, type FrontPlan } from '@shared/runs/run'
import type { Shipment } from '@shared/model/shipment'
import { describeProof, Wording } from '@shared/presentation/wording'

export function frontTable(shipment: Shipment, front: FrontPlan[], objectives: Objective[]): string {
  const plans = front.map(({ plan }) => plan)
  const words = new Wording(shipment)
  const names = planNames(plans, objectives)
  const ifFloor = (cell: string): string[] => (shipment.dimensions > 1 ? [cell] : [])
  const ifPartLoads = (cell: string): string[] => (offersPartLoads(shipment.binTypes) ? [cell] : [])
  const others = (['worst', 'total'] as const).filter((measure) => measure !== words.measure)
  const header = [
    'Plan',
    'Cost',
    words.latenessName,
    ...ifFloor('Imbalance'),
    'Bins',
    'Left',
    'Proof',
    'Late pieces',
    'Split orders',
    'Orders on time',
    ...others.map((measure) => words.measureName(measure)),
    ...ifPartLoads('Sends'),
    '',
  ]
  const rows = plans.map((plan, index) => {
    const { latePieces, splitOrders, lateOrders, loadedOrders, latenessBy } = front[index].tidiness
    return [
      String(index + 1),
      words.money(plan.cost),
      plan.lateness && words.measure === 'worst' ? words.duration(plan.lateness) : words.planLateness(plan.lateness),
      ...ifFloor(words.offset(plan.imbalance ?? 0)),
      String(plan.bins.length),
      String(sumOf(plan.unpacked, ({ quantity }) => quantity)),
      describeProof(plan, objectives, words),
      String(latePieces),
      String(splitOrders),
      `${loadedOrders - lateOrders} of ${loadedOrders}`,
      ...others.map((measure) => (latenessBy[measure] ? words.latenessFigure(latenessBy[measure], measure) : '0')),
      ...ifPartLoads(describeUses(summarisePlan(front[index]), shipment.binTypes)),
      names[index].join(', ').toLowerCase(),
    ]
  })
  const table = [header, ...rows]
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column].length)))
  const aligned = (cell: string, column: number): string =>
    ['Proof', 'Sends', ''].includes(header[column]) ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return table.map((row) => row.map(aligned).join('  ').trimEnd()).join('\n')
}
