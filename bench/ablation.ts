import { paretoFront } from '@shared/fronts/pareto'
import { generateFloorInstance } from '@shared/instances/floor-families'
import type { Shipment } from '@shared/model/shipment'
import type { MethodName } from '../src-main/optimiser/methods/methods'
import { palletDays } from './days'
import { certifiedGap, markdownTable, meanOf, measure, overspend, percent } from './measure'
import { largeFloorShipment, largeLineShipment, longDockShipment, tradeOffInstance } from './shipments'
import { cartonShipment, rackShipment, vanShipment } from './stacked-shipments'

/** For each method, the shipments that it is there for, and a time limit at which it shows. */
function trialsFrom(seed: number): [MethodName, seconds: number, Shipment[]][] {
  const seeds = [seed, seed + 1, seed + 2]
  const lines = seeds.map((own) => tradeOffInstance('1D, 100', { class: 3, items: 100, sizes: 2, seed: own }))
  const floors = (...families: number[]): Shipment[] => families.map((family) => generateFloorInstance(family, seed))
  return [
    ['anneal', 2, [...floors(7, 8), largeFloorShipment(2000)]],
    ['squeeze', 2, [rackShipment(1000), rackShipment(400)]],
    ['beam', 2, floors(1, 2, 7, 8)],
    ['orders', 5, palletDays(seed).slice(2, 6)],
    ['fleet', 2, floors(13, 14, 17)],
    ['patterns', 3, lines],
    ['sweep', 1, lines],
    ['bulk', 5, [largeLineShipment(20_000)]],
    ['overload', 5, seeds.map(longDockShipment)],
    ['blocks', 5, [cartonShipment(1000, 12), cartonShipment(3000, 30)]],
    ['reload', 3, seeds.map(vanShipment)],
  ]
}

/** What the fronts lose without each method. Overspend is against the best plans of both runs. */
export async function ablation(seed: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const [method, timeLimit, shipments] of trialsFrom(seed)) {
    const scores: number[][] = []
    for (const shipment of shipments) {
      const runs = [await measure(shipment, { timeLimit }), await measure(shipment, { timeLimit }, [method])]
      const best = paretoFront(
        runs.flatMap(({ plans }) => plans),
        ['cost', 'lateness'],
      )
      scores.push([...runs.map(({ plans }) => overspend(plans, best)), ...runs.map(({ plans }) => certifiedGap(plans))])
    }
    const means = scores[0].map((_, at) => percent(meanOf(scores, (score) => score[at])))
    rows.push([method, [...new Set(shipments.map(({ name }) => name))].join('; '), timeLimit, ...means])
  }
  return markdownTable(
    ['Method', 'Shipments', 'Seconds', 'Overspend', 'Without it', 'Certified gap', 'Without it'],
    rows,
  )
}
