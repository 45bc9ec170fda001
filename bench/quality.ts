import { maxOf } from '@shared/basics/numbers'
import { paretoFront } from '@shared/fronts/pareto'
import type { ObjectiveValues } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { maxrectsBaseline } from './baseline-maxrects'
import { mipBaseline } from './baseline-mip'
import { certifiedGap, markdownTable, measure, overspend, percent } from './measure'

/** Overspend against the best front that any method found in the same run, at several times. */
export async function qualityAgainstTime(shipments: Shipment[], seconds: number): Promise<string> {
  const moments = [0.1, 0.2, 0.5, 1].map((share) => Number((share * seconds).toFixed(2)))
  const rows: (string | number)[][] = []
  for (const shipment of shipments) {
    const { plans, samples, seconds: taken } = await measure(shipment, { timeLimit: seconds })
    const mip = await mipBaseline(shipment, seconds, Math.ceil(1.2 * maxOf(plans, ({ bins }) => bins.length)))
    const reference = paretoFront([...plans, ...(mip ?? [])], ['cost', 'lateness'])
    const frontAt = (moment: number): ObjectiveValues[] =>
      moment === seconds ? plans : (samples.findLast((entry) => entry.seconds <= moment)?.front ?? [])
    const packed = shipment.dimensions === 2 ? maxrectsBaseline(shipment) : undefined
    rows.push([
      shipment.name,
      samples[0].seconds.toFixed(2),
      ...moments.map((moment) => percent(overspend(frontAt(moment), reference))),
      plans.length,
      percent(certifiedGap(plans)),
      taken.toFixed(1),
      mip ? `${percent(overspend(mip, reference), 1)} (${paretoFront(mip, ['cost', 'lateness']).length})` : '',
      packed === undefined ? '' : packed < Infinity ? percent(packed / plans[0].cost - 1, 1) : 'no plan',
    ])
  }
  const header = [
    'Shipment',
    'First plan, s',
    ...moments.map((moment) => `At ${moment} s`),
    'Plans',
    'Certified gap',
    'Ended, s',
    'MIP (plans)',
    'maxrects-packer',
  ]
  return markdownTable(header, rows)
}
