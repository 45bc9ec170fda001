import { sumOf } from '../basics/numbers'
import { Random } from '../basics/random'
import { emptyShipment, type Item, type Shipment } from '../model/shipment'
import { arrivalsFor, drawDue } from './times'

const SMALLEST_SIZE = { 1: 1, 2: 20, 3: 50 } as const
const CAPACITIES = { A: [100, 120, 150], B: [60, 80, 100, 120, 150] } as const

/** An instance after Baldi, Crainic, Perboli and Tadei (2012). */
export interface LineRecipe {
  class: 0 | 1 | 2 | 3
  seed: number
  /** 500 in class 3, else 50. */
  items?: number
  /** Sizes start at 1, 20 or 50, and end at 100. */
  sizes?: 1 | 2 | 3
  /** Three bin types or five. */
  bins?: 'A' | 'B'
  /** In class 3, the percentage of items that must go. */
  compulsory?: number
}

export function generateLineInstance(recipe: LineRecipe): Shipment {
  const { seed, items: count = recipe.class === 3 ? 500 : 50, sizes = 1, bins = 'A' } = recipe
  const compulsory = [100, 0, 0, recipe.compulsory ?? 50][recipe.class]
  const random = new Random(seed)
  const arrivals = arrivalsFor(CAPACITIES[bins].length)
  const topRate = recipe.class === 2 || (recipe.class === 3 && random.chance(0.5)) ? 4 : 3
  const items = Array.from({ length: count }, (_, index): Item => {
    const weight = SMALLEST_SIZE[sizes] + random.below(101 - SMALLEST_SIZE[sizes])
    const item = { id: `I${index + 1}`, weight, due: drawDue(random, arrivals[0]) }
    const profit = Math.ceil(weight * random.between(0.5, topRate))
    return 100 * index < compulsory * count ? item : { ...item, optional: true, profit }
  })
  const total = sumOf(items, ({ weight = 0 }) => weight)
  const binTypes = CAPACITIES[bins].map((capacity, rank) => ({
    id: `B${capacity}`,
    capacity,
    cost: capacity,
    count: Math.ceil(total / capacity),
    arrival: arrivals[rank],
  }))
  const share = recipe.class === 3 ? `, ${compulsory}% compulsory` : ''
  return {
    ...emptyShipment(`Class ${recipe.class}${share}, ${count} items, sizes ${sizes}, bins ${bins}, seed ${seed}`, 1),
    binTypes,
    items,
  }
}
