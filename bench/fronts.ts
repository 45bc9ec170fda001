import { paretoFront } from '@shared/fronts/pareto'
import { generateFloorInstance } from '@shared/instances/floor-families'
import type { Shipment } from '@shared/model/shipment'
import { certifiedGap, markdownTable, meanOf, measure, overspend, percent } from './measure'
import { longDockShipment, tradeOffInstance } from './shipments'

interface Group {
  name: string
  shortRun: number
  shipments: Shipment[]
}

function groupsFrom(seed: number): Group[] {
  const line = (items: number, sizes: 1 | 2 | 3, bins: 'A' | 'B', compulsory: number): Shipment =>
    tradeOffInstance('', { class: 3, items, sizes, bins, compulsory, seed: 1000 * seed + items + sizes })
  return [
    {
      name: '1D, 25 to 100 items',
      shortRun: 1,
      shipments: [
        ...[line(25, 1, 'A', 100), line(25, 2, 'B', 75), line(25, 3, 'A', 0)],
        ...[line(50, 1, 'A', 50), line(50, 2, 'A', 75), line(50, 3, 'B', 100)],
        ...[line(100, 2, 'A', 100), line(100, 3, 'A', 75)],
      ],
    },
    {
      name: '2D, 20 to 200 items',
      shortRun: 2,
      shipments: [1, 2, 7, 8, 9, 13, 14, 17].map((family) => generateFloorInstance(family, seed)),
    },
    {
      name: '300 pieces at one dock',
      shortRun: 2,
      shipments: [0, 1, 2].map((more) => longDockShipment(3 * seed + more)),
    },
  ]
}

/** A short run and a long one of each shipment, both against the best plans of either. */
export async function fronts(seconds: number, seed: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const { name, shortRun, shipments } of groupsFrom(seed)) {
    const limits = [shortRun, seconds]
    const scores: { over: number; gap: number; count: number }[][] = []
    for (const shipment of shipments) {
      const runs = []
      for (const timeLimit of limits) runs.push((await measure(shipment, { timeLimit })).plans)
      const best = paretoFront(runs.flat(), ['cost', 'lateness'])
      scores.push(
        runs.map((plans) => ({ over: overspend(plans, best), gap: certifiedGap(plans), count: plans.length })),
      )
    }
    limits.forEach((limit, run) => {
      const mean = (field: 'over' | 'gap' | 'count'): number => meanOf(scores, (score) => score[run][field])
      rows.push([name, shipments.length, limit, Math.round(mean('count')), percent(mean('over')), percent(mean('gap'))])
    })
  }
  return markdownTable(['Shipments', 'Cases', 'Seconds', 'Plans', 'Overspend', 'Certified gap'], rows)
}
