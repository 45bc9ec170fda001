import { Random } from '@shared/basics/random'
import type { PalletType } from '@shared/model/pallet'
import { SIDES } from '@shared/model/plan'
import { emptyShipment, type Item, type Shipment } from '@shared/model/shipment'
import { whole } from '../../optimiser/testing/draws'

export const EURO_PALLET: PalletType = { id: 'EUR', width: 800, length: 1200, height: 144, weight: 25, maxHeight: 1644 }

const TRAILER = { width: 2450, length: 13_600, height: 2700, capacity: 24_000 }

export function cartonShipmentOf(
  items: Item[],
  type: Partial<PalletType> = {},
  rest: Partial<Shipment> = {},
): Shipment {
  return {
    ...emptyShipment('Cartons', 2),
    version: 3,
    units: { length: 'mm', weight: 'kg' },
    binTypes: [
      { id: 'Express', ...TRAILER, cost: 1500, arrival: 18 },
      { id: 'Economy', ...TRAILER, cost: 950, arrival: 50 },
    ],
    palletTypes: [{ ...EURO_PALLET, ...type }],
    items: items.map((item) => ({ pallet: 'EUR', ...item })),
    ...rest,
  }
}

/** So many cartons of groceries in all, shared at random among the orders and their lines. */
export function cartonOrders(seed: number, cartons: number, products: number, orders: number): Shipment {
  const random = new Random(seed)
  const range = Array.from({ length: products }, () => {
    const [width, length, height] = [whole(random, 130, 300), whole(random, 200, 420), whole(random, 100, 300)]
    return { width, length, height, weight: Math.round(width * length * height * random.between(2, 9) * 1e-6) / 10 }
  })
  const lines = Array.from({ length: orders }, (_, order) => {
    const [due, size] = [whole(random, 20, 60), random.between(0.2, 1)]
    const chosen = random
      .shuffle([...range.keys()])
      .slice(0, orders > 1 ? whole(random, 5, Math.min(products, 40)) : products)
    return chosen.map((product) => ({ order, product, due, share: size * random.next() ** 2 }))
  }).flat()
  const total = lines.reduce((sum, { share }) => sum + share, 0)
  const items = lines.map(({ order, product, due, share }) => ({
    id: `SO-${order + 1}/${product + 1}`,
    order: `SO-${order + 1}`,
    quantity: 1 + Math.floor((share / total) * (cartons - lines.length)),
    due,
    ...range[product],
  }))
  items[0].quantity += cartons - items.reduce((sum, { quantity }) => sum + quantity, 0)
  return cartonShipmentOf(
    items,
    {},
    {
      name: `${cartons} cartons of ${products} products in ${orders} ${orders > 1 ? 'orders' : 'order'}`,
      support: 0.75,
    },
  )
}

/** A few items with every kind of stacking limit, in sizes that may be decimal, on a pallet that may allow overhang. */
export function awkwardCartons(seed: number): Shipment {
  const random = new Random(seed)
  const unit = random.pick([1, 1, 0.1, 1 / 25.4])
  const size = (least: number, most: number): number => unit * 10 * whole(random, least, most)
  const maybe = <Value>(chance: number, value: Value): Value | undefined => (random.chance(chance) ? value : undefined)
  const items = Array.from({ length: whole(random, 1, 9) }, (_, at): Item => {
    const isTote = random.chance(0.15)
    return {
      id: `C${at + 1}`,
      order: maybe(0.3, 'SO-2'),
      quantity: whole(random, 1, random.pick([3, 20, 70])),
      ...(isTote
        ? { width: 400 * unit, length: 600 * unit, stack: 'tote', nesting: maybe(0.6, 20 * unit) }
        : { width: size(12, random.pick([40, 80])), length: size(15, 65) }),
      height: size(10, 45),
      weight: maybe(0.9, whole(random, 1, 250) / 10),
      up: maybe(0.25, random.shuffle([...SIDES]).slice(0, whole(random, 2, 3))),
      rotatable: maybe(0.15, false),
      maxLoad: maybe(0.3, random.pick([0, 10, 40, 150])),
      maxStack: maybe(0.15, whole(random, 1, 5)),
      floorOnly: maybe(0.07, true),
      perPallet: maybe(0.15, whole(random, 1, 30)),
    }
  })
  const [width, length, height, maxHeight] = [800, 1200, 144, random.pick([1000, 1800])].map((side) => side * unit)
  const type = {
    width,
    length,
    height,
    maxHeight,
    overhang: maybe(0.3, size(1, 8)),
    maxWeight: maybe(0.4, whole(random, 60, 600)),
  }
  return JSON.parse(
    JSON.stringify(cartonShipmentOf(items, type, { support: random.pick([1, 0.75, 0.7, 0.9]) })),
  ) as Shipment
}
