import type { Objective } from '../model/plan'
import { Random } from '../basics/random'
import { emptyShipment, type Item, type Shipment } from '../model/shipment'
import { drawDue } from './times'

type Shape = 'mixture' | 'narrow' | 'square'

export interface Family {
  items: number
  /** Of each bin type. */
  count: number
  shape: Shape
  /** The objective beside cost. */
  objective: Objective
}

const SIZES: [items: number, count: number, shapes: Shape[]][] = [
  [20, 3, ['mixture', 'narrow', 'square']],
  [50, 3, ['mixture', 'narrow', 'square']],
  [100, 5, ['mixture', 'narrow']],
  [200, 10, ['mixture']],
]

/** The dissertation's family n is `FAMILIES[n − 1]`. */
export const FAMILIES: Family[] = SIZES.flatMap(([items, count, shapes]) =>
  (['lateness', 'imbalance'] as const).flatMap((objective) =>
    shapes.map((shape) => ({ items, count, shape, objective })),
  ),
)

const BINS = [
  { side: 200, cost: 100, arrival: 1500 },
  { side: 300, cost: 500, arrival: 800 },
  { side: 400, cost: 2000, arrival: 100 },
]

/** For whole a and b, Beta(a, b) is the a-th smallest of a + b − 1 uniform draws. Beta(½, ½) is the arcsine law. */
function drawBeta(random: Random, a: number, b: number): number {
  if (a === 0.5) return Math.sin((Math.PI / 2) * random.next()) ** 2
  return Array.from({ length: a + b - 1 }, () => random.next()).sort((low, high) => low - high)[a - 1]
}

const WIDTH_BETA: Record<Shape, [number, number]> = { mixture: [0.5, 0.5], narrow: [2, 5], square: [2, 2] }

/** Weights are a tenth of the area, or with `randomWeights`, uniform from 0 to 100. */
export function generateFloorInstance(family: number, seed: number, randomWeights: boolean = false): Shipment {
  const { items: itemCount, count, shape } = FAMILIES[family - 1]
  const random = new Random(seed)
  const [a, b] = WIDTH_BETA[shape]
  const items = Array.from({ length: itemCount }, (_, index): Item => {
    const [width, length] = [drawBeta(random, a, b), drawBeta(random, b, a)].map((share) => Math.round(20 + 40 * share))
    const drawnWeight = Math.round(random.between(0, 1000)) / 10
    const item = {
      id: `I${index + 1}`,
      width,
      length,
      weight: randomWeights ? drawnWeight : (width * length) / 10,
      due: drawDue(random, BINS[0].arrival),
    }
    const profit = Math.ceil(width * length * random.between(0.1, 0.3))
    return index < 0.8 * itemCount ? item : { ...item, optional: true, profit }
  })
  // The dissertation looks at a bin from the side, so the weight should sit low and in the middle.
  const binTypes = BINS.map(({ side, cost, arrival }) => ({
    id: `B${side}`,
    width: side,
    length: side,
    cost,
    count,
    arrival,
    balancePoint: { x: side / 2, y: 0 },
  }))
  return { ...emptyShipment(`Family ${family}, ${itemCount} ${shape} items, seed ${seed}`, 2), binTypes, items }
}
