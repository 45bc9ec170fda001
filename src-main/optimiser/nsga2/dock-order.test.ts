import { LATENESS_MEASURES, type Shipment } from '@shared/model/shipment'
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import { expect, test } from 'vitest'
import { shipmentOf, solve } from '../testing/in-process'
import { lateShipment } from '../testing/late-shipments'
import { cheapestWithin, exactFront } from '../testing/subset-oracle'

const settings = { engine: 'nsga2', iterations: 60, nsga2: { ...NSGA2_DEFAULTS, population: 30 } } as const
const van = { id: 'Van', capacity: 1, cost: 1 }
const frontOf = async (parts: Partial<Shipment>, changes = {}) => {
  const { plans } = await solve(shipmentOf({ version: 3, binTypes: [van], ...parts }), { ...settings, ...changes })
  return plans.map(({ cost, lateness }) => [cost, lateness])
}

test.each([
  ['worst', 6, 6],
  ['orders', 1, 4],
  ['total', 7, 9],
] as const)(
  'under %s, an overdue piece has the best place at the dock that its deadline allows',
  async (lateness, free, bound) => {
    const items = (deadline?: number) => [
      { id: 'Fined', weight: 1, due: 1, penalty: 3 },
      { id: 'Overdue', weight: 1, due: -5, deadline },
    ]
    expect(await frontOf({ lateness, loadingTime: 1, items: items() })).toEqual([[2, free]])
    expect(await frontOf({ lateness, loadingTime: 1, items: items(1) })).toEqual([[2, bound]])
  },
)

test('a missed deadline is a violation, so a dearer fleet is taken', async () => {
  const binTypes = [van, { id: 'Truck', capacity: 2, cost: 5 }]
  const items = [{ id: 'A', weight: 1, quantity: 2, deadline: 1 }]
  expect(await frontOf({ binTypes, loadingTime: 1, items })).toEqual([[5, 0]])
})

test('an order that spans bins counts once, and a weighted sum weighs it against all that can be late', async () => {
  const binTypes = [
    { ...van, arrival: 2 },
    { ...van, id: 'Express', cost: 2, arrival: 1 },
  ]
  const items = [1, 500].map((penalty) => ({ id: `I${penalty}`, order: 'SO', weight: 1, due: 1, penalty }))
  const parts: Partial<Shipment> = { binTypes, items: [...items, { id: 'B', weight: 1, due: 0 }], lateness: 'orders' }
  const front = [
    [3, 501],
    [5, 1],
  ]
  expect(await frontOf(parts)).toEqual(front)
  const weighted = (costWeight: number) => frontOf(parts, { nsga2: { ...settings.nsga2, costWeight, archive: false } })
  expect([(await weighted(0.9))[0], (await weighted(0.1)).at(-1)]).toEqual(front)
})

// `solve` fails if the evaluator discards a plan.
test.each(LATENESS_MEASURES)('under %s it finds most of the true front of tiny shipments', async (lateness) => {
  let [found, all] = [0, 0]
  for (let seed = 1; seed <= 20; seed++) {
    const drawn = lateShipment(seed, { lateness, dimensions: seed % 5 ? 1 : 2, mostPieces: 5 })
    const shipment = {
      ...drawn,
      apart: undefined,
      items: drawn.items.map((item) => ({ ...item, together: undefined, lane: undefined, stop: undefined })),
      binTypes: drawn.binTypes.map((type) => ({ ...type, axles: undefined, maxStops: undefined })),
    }
    const truth = exactFront(shipment)
    if (!truth.length) continue
    const { plans, samples } = await solve(shipment, settings)
    for (const plan of plans) {
      expect(plan.cost).toBeGreaterThanOrEqual(cheapestWithin(truth, plan.lateness))
      // The samples hold the method's own figures, and the plans the evaluator's.
      const own = samples.at(-1)?.front.find(({ cost }) => cost === plan.cost)
      expect(own?.lateness, `Seed ${seed}`).toBeCloseTo(plan.lateness, 3)
    }
    all += truth.length
    found += truth.filter(({ cost, lateness }) => cheapestWithin(plans, lateness) === cost).length
  }
  expect(found).toBeGreaterThan(0.9 * all)
})
