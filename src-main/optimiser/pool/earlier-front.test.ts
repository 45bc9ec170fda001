import { minOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance } from '@shared/instances/line-classes'
import type { Plan } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { inheritPlans } from '../model/inherit'
import { NoPlanError } from '../shortage/shortage'
import { shipmentOf, solve } from '../testing/in-process'
import { propertyRuns } from '../testing/oracle'
import { ruledDay } from '../testing/ruled-shipments'
import { stackedShipment } from '../testing/stacked-shipments'

const costWithin = (plans: Plan[], limit: number) =>
  minOf(plans, ({ cost, lateness }) => (lateness <= limit ? cost : Infinity))

describe.each([
  ['1D', generateLineInstance({ class: 3, items: 60, seed: 2 })],
  ['2D', generateFloorInstance(13, 2)],
])('in %s', (_, shipment) => {
  test('without some items, the repairs alone match every earlier plan', async () => {
    const { plans } = await solve(shipment, { iterations: 16 })
    const again = await solve({ ...shipment, items: shipment.items.slice(2) }, { iterations: 9 }, { shipment, plans })
    expect(plans.filter(({ cost, lateness }) => costWithin(again.plans, lateness) > cost)).toEqual([])
  })
})

describe('what is inherited', () => {
  const crates = shipmentOf({
    dimensions: 2,
    binTypes: [{ id: 'Van', width: 2, length: 3, cost: 5 }],
    items: ['a', 'b', 'c'].map((id) => ({ id, width: 1, length: 1, quantity: 2 })),
  })
  const row = (id: string, y: number) => [0, 1].map((x) => ({ id, x, y, rotated: false }))
  const bins = [{ type: 'Van', items: [...row('a', 0), ...row('b', 1), ...row('c', 2)] }]
  const earlier = { shipment: crates, plans: [{ cost: 5, lateness: 0, costBound: 5, bins, unpacked: [] }] }
  const inherited = (changes: Partial<Shipment>) => {
    const problem = compileProblem({ ...crates, ...changes })
    return inheritPlans(problem, earlier).map(({ pieces }) =>
      [...pieces].map((piece) => problem.shipment.items[problem.itemOf[piece]].id).join(''),
    )
  }
  const withB = (changes: object) => ({ items: crates.items.with(1, { ...crates.items[1], ...changes }) })

  test.each<[string, Partial<Shipment>, string[]]>([
    ['a piece that shrinks stays', withB({ width: 0.5 }), ['aabbcc']],
    ['one that grows into its neighbours goes, and they stay', withB({ length: 1.5 }), ['aacc']],
    ['a lower quantity drops the rest', withB({ quantity: 1 }), ['aabcc']],
    ['a shorter floor loses its last row', { binTypes: [{ ...crates.binTypes[0], length: 2 }] }, ['aabb']],
    ['another fleet leaves nothing', { binTypes: [{ ...crates.binTypes[0], id: 'Truck' }] }, []],
  ])('%s', (_, changes, expected) => expect(inherited(changes)).toEqual(expected))
})

function edited(shipment: Shipment, plans: Plan[], random: Random): Shipment {
  const { items, binTypes } = shipment
  const [at, own] = [random.below(items.length), random.below(binTypes.length)]
  const scaled = (value: number | undefined) => value && value * random.pick([0.5, 0.75, 1.25])
  const [item, type] = [items[at], binTypes[own]]
  const changes = [
    { weight: scaled(item.weight) },
    { width: scaled(item.width), height: scaled(item.height) },
    { quantity: random.below(4) },
    { stop: 1 + random.below(4) },
    { together: true, order: random.pick(items).order },
    { lane: 'New', rotatable: false },
    { maxLoad: 0 },
    { due: 0 },
  ]
  const unlocked = { ...shipment, locked: undefined }
  return random.pick<Shipment>([
    ...changes.map((change) => ({ ...unlocked, items: items.with(at, { ...item, ...change }) })),
    { ...unlocked, items: [...items, { ...item, id: 'New' }] },
    { ...unlocked, binTypes: binTypes.with(own, { ...type, count: 1, capacity: scaled(type.capacity) }) },
    {
      ...unlocked,
      binTypes: binTypes.with(own, { ...type, length: scaled(type.length), height: scaled(type.height) }),
    },
    { ...unlocked, loadingTime: 1, support: 1 },
    { ...shipment, locked: plans[0].bins.slice(0, 1) },
  ])
}

test.each([
  ['1D', (seed: number) => ruledDay(seed, 1)],
  ['2D', (seed: number) => ruledDay(seed, 2)],
  ['3D', stackedShipment],
])('after any edit under %s rules, no repaired plan is rejected', { timeout: 300_000 }, async (_, make) => {
  const unlessNoPlan = (error: unknown) => (error instanceof NoPlanError ? undefined : Promise.reject(error))
  let repaired = 0
  const { numRuns } = propertyRuns(8)
  for (let seed = 1; seed <= numRuns; seed++) {
    const shipment = make(seed)
    const first = await solve(shipment, { iterations: 3 }).catch(unlessNoPlan)
    const random = new Random(seed)
    for (let edit = 0; first && edit < 2; edit++) {
      const earlier = { shipment, plans: first.plans }
      if (await solve(edited(shipment, first.plans, random), { iterations: 3 }, earlier).catch(unlessNoPlan)) repaired++
    }
  }
  expect(repaired).toBeGreaterThan(numRuns / 2)
})
