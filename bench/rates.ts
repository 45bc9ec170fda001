import { maxOf } from '@shared/basics/numbers'
import { LATENESS_MEASURES, measureOf, type Shipment } from '@shared/model/shipment'
import { ratedDay, withCarriers } from '../src-main/optimiser/testing/rated-days'
import { palletDays } from './days'
import { certifiedGap, markdownTable, measure, percent } from './measure'
import { withMemory } from './memory'

const LARGE = { orders: 500, lanes: 60, dimensions: 1, lateness: 'worst', hasStops: true } as const

export function ratedShipments(seed: number): Shipment[] {
  const days = palletDays(seed)
  return [
    ...LATENESS_MEASURES.map((lateness) => ratedDay(seed, { ...LARGE, lateness })),
    ratedDay(seed, { ...LARGE, dimensions: 2, lateness: 'orders' }),
    ratedDay(seed, { ...LARGE, hasStops: false, lateness: 'orders' }),
    ratedDay(seed, { ...LARGE, orders: 200, lanes: 1, lateness: 'orders' }),
    {
      ...ratedDay(seed, { ...LARGE, orders: 40, lanes: 5 }),
      name: '1D, 40 orders on 5 lanes, one dock',
      loadingTime: 0.25,
    },
    withCarriers(days[1]),
    { ...withCarriers(days[5]), lateness: 'orders' },
  ]
}

export async function rates(seconds: number, seed: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const shipment of ratedShipments(seed)) {
    const [{ plans }, ...memory] = await withMemory(() => measure(shipment, { timeLimit: seconds }))
    const widest = maxOf(plans, ({ cost, costBound }) => cost / costBound - 1)
    rows.push([
      shipment.name,
      measureOf(shipment),
      plans.length,
      percent(certifiedGap(plans)),
      percent(widest),
      ...memory,
    ])
  }
  return markdownTable(
    ['Shipment', 'Measure', 'Plans', 'Certified gap', 'Furthest above its bound', 'Worker, MB', 'Main, MB'],
    rows,
  )
}
