import { Random } from '@shared/basics/random'
import { generateFloorInstance } from '@shared/instances/floor-families'
import { emptyShipment, measureOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { palletDays } from './days'
import { certifiedGap, markdownTable, measure, percent } from './measure'
import { tradeOffInstance } from './shipments'
import { cartonShipment } from './stacked-shipments'

/** 2,000 Euro pallets in 300 orders of one to three items, of which the first was due two days ago. */
function orderDay(seed: number, dimensions: 1 | 2): Shipment {
  const random = new Random(seed)
  const sizes = Array<number>(300).fill(1)
  for (let left = 1700; left; left--) sizes[Math.floor(300 * random.next() ** 1.3)]++
  const items = sizes.flatMap((size, order) => {
    const shared = {
      order: `SO-${order + 1}`,
      due: order ? 8 + random.below(42) : -40,
      penalty: random.pick([1, 1, 2, 5]),
    }
    const lines = Math.min(size, 1 + random.below(3))
    return Array.from({ length: lines }, (_, line): Item => ({
      id: `${shared.order}/${line + 1}`,
      quantity: Math.floor((size + line) / lines),
      weight: 150 + 10 * random.below(70),
      ...(dimensions === 1 ? { space: 1 } : { width: 80, length: 120 }),
      ...shared,
    }))
  })
  const body = (places: number, length: number): Partial<BinType> =>
    dimensions === 1 ? { spaceCapacity: places } : { width: 245, length }
  const binTypes = [
    { id: 'Express rigid', ...body(18, 730), capacity: 9500, cost: 980, arrival: 8 },
    { id: 'Evening trailer', ...body(34, 1360), capacity: 24_000, cost: 1290, arrival: 18 },
    { id: 'Economy trailer', ...body(34, 1360), capacity: 24_000, cost: 890, arrival: 38 },
  ]
  return { ...emptyShipment(`${dimensions}D, 2000 pieces in 300 orders`, dimensions), binTypes, items }
}

export function lateShipments(seed: number): Shipment[] {
  const days = palletDays(seed)
  const dock = tradeOffInstance('1D, 60 at one dock', { class: 0, items: 60, sizes: 2, seed })
  const shipments = [
    orderDay(seed, 1),
    orderDay(seed, 2),
    tradeOffInstance('1D, 100', { class: 0, items: 100, sizes: 2, seed }),
    { ...dock, loadingTime: 15 },
    { ...generateFloorInstance(13, seed), name: '2D, 100' },
    days[1],
    days[5],
    cartonShipment(1000, 12),
  ]
  return shipments.flatMap((shipment) =>
    (['orders', 'total'] as const).map((lateness): Shipment => ({ ...shipment, version: 3, lateness })),
  )
}

/** A run of each shipment under each measure that adds up. */
export async function lateness(seconds: number, seed: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const shipment of lateShipments(seed)) {
    const { plans } = await measure(shipment, { timeLimit: seconds })
    const near = plans.filter(({ cost, costBound }) => cost <= 1.03 * costBound)
    rows.push([shipment.name, measureOf(shipment), plans.length, near.length, percent(certifiedGap(plans))])
  }
  return markdownTable(['Shipment', 'Measure', 'Plans', 'Within 3% of their bounds', 'Certified gap'], rows)
}
