import { describe, expect, test, vi } from 'vitest'
import { maxOf } from '@shared/basics/numbers'
import type { Plan } from '@shared/model/plan'
import { LATENESS_MEASURES, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import type { Tariff } from '@shared/model/tariff'
import { chargeAt } from '@shared/pricing/charge'
import { termsOf } from '@shared/pricing/terms'
import { palletDays } from '../../../bench/days'
import { pathsTaken } from '../bounds/paths'
import { PriceModel } from '../bounds/prices/price-model'
import { priceAt } from '../model/prices'
import { inProcessWorker } from '../processes/in-process-worker'
import { settingsFor, shipmentOf, solve } from '../testing/in-process'
import { propertyRuns } from '../testing/oracle'
import { trueTerms } from '../testing/price-oracle'
import { pricedShipment } from '../testing/priced-shipments'
import { emptyTally, falseClaims } from '../testing/proof-check'
import { ratedDay, withCarriers } from '../testing/rated-days'
import { inHours } from '../testing/time-oracle'
import { optimise } from './pool'

const seeds = (count: number) => Array.from({ length: propertyRuns(count).numRuns }, (_, at) => at + 1)
const priced = (binTypes: BinType[], items: Item[], rest: Partial<Shipment> = {}) =>
  shipmentOf({ version: 3, binTypes, items, ...rest })
const carrier = (id: string, tariff: Tariff, rest: Partial<BinType> = {}) => ({
  id,
  cost: 0,
  capacity: 1e5,
  tariff,
  ...rest,
})
const perPallet = (...prices: number[]) => prices.map((price, at) => ({ upTo: at + 1, price }))
const network = carrier('Network', { measure: { pieces: 1 }, rates: [{ bands: perPallet(100, 150, 190) }] })
const loadsOf = ({ bins }: Plan) => bins.map(({ type, items }) => `${type} ${items.length}`).sort()

async function cheapest(shipment: Shipment) {
  const { plans, status } = await solve(shipment, { objectives: ['cost'], iterations: 20 })
  expect(status).toBe('proved')
  return plans[0]
}

describe('the search', () => {
  test('sends the last pallets by network, and not in a second truck', async () => {
    const plan = await cheapest(
      priced([{ id: 'Truck', cost: 800, capacity: 18 }, network], [{ id: 'P', weight: 1, quantity: 20 }]),
    )
    expect([plan.cost, loadsOf(plan)]).toEqual([950, ['Network 2', 'Truck 18']])
  })

  test('joins two orders to reach a cheaper band', async () => {
    const groupage = carrier('Groupage', {
      measure: { weight: 1 },
      rates: [{ bands: [{ upTo: 500, each: 0.6 }, { each: 0.4 }] }],
    })
    const plan = await cheapest(
      priced(
        [groupage],
        [
          { id: 'A', order: 'SO-1', weight: 230 },
          { id: 'B', order: 'SO-2', weight: 250 },
        ],
      ),
    )
    expect([plan.cost, loadsOf(plan)]).toEqual([200, ['Groupage 2']])
  })

  test('splits a consignment where two small ones cost less', async () => {
    const steep = carrier('Steep', { measure: { pieces: 1 }, rates: [{ bands: perPallet(60, 90, 200, 260) }] })
    expect(loadsOf(await cheapest(priced([steep], [{ id: 'P', weight: 1, quantity: 4 }])))).toEqual([
      'Steep 2',
      'Steep 2',
    ])
  })

  test.each([
    [60, ['Truck 9']],
    [140, ['Network 1', 'Truck 8']],
  ])('weighs a stop charge of %i against a consignment', async (stopCost, loads) => {
    const items = [
      { id: 'A', weight: 1, quantity: 8, stop: 1 },
      { id: 'B', weight: 1, stop: 2 },
    ]
    expect(
      loadsOf(await cheapest(priced([{ id: 'Truck', cost: 300, capacity: 18, stopCost }, network], items))),
    ).toEqual(loads)
  })

  test('shares a count between lanes whose rates arrive at different times', async () => {
    const rates = [
      { lanes: ['N'], arrival: 5, bands: [{ price: 10 }] },
      { lanes: ['S'], arrival: 30, bands: [{ price: 20 }] },
    ]
    const haulier = carrier('Haulier', { measure: { pieces: 1 }, rates }, { count: 1, arrival: 0 })
    const items = [
      { id: 'A', lane: 'N', weight: 1, due: 10 },
      { id: 'B', lane: 'S', weight: 1, due: 10, quantity: 2 },
    ]
    const { plans } = await solve(priced([haulier, { ...network, arrival: 8 }], items))
    expect(plans).toMatchObject([
      { cost: 120, lateness: 20, costBound: 120 },
      { cost: 160, lateness: 0, costBound: 160 },
    ])
  })

  test.each(LATENESS_MEASURES)(
    'under the measure %s, 40 orders come within 3 percent of their bounds',
    async (lateness) => {
      const { plans } = await solve(ratedDay(4, { orders: 40, lanes: 6, dimensions: 2, lateness, hasStops: true }), {
        iterations: 20,
      })
      expect(plans.length).toBeGreaterThan(4)
      expect(maxOf(plans, ({ cost, costBound }) => cost / costBound)).toBeLessThan(1.03)
    },
  )

  test('a piece without a lane does not cost a large day its proof', async () => {
    const day = ratedDay(5, { orders: 40, lanes: 8, dimensions: 1, lateness: 'orders', hasStops: true })
    const { plans } = await solve(
      { ...day, items: [...day.items, { id: 'Spare', weight: 50, space: 1 }] },
      { objectives: ['cost'], iterations: 4 },
    )
    expect([plans[0].unpacked, plans[0].cost < 1.03 * plans[0].costBound]).toEqual([[], true])
  })

  test('keeps every rule of a stacked day with carriers', async () => {
    const { plans } = await solve(withCarriers(palletDays(3)[4]), { iterations: 2, objectives: ['cost'] })
    expect(plans.length).toBeGreaterThan(0)
  })
})

describe('what has no price', () => {
  const byLane = carrier('Network', {
    measure: { weight: 1 },
    rates: [{ lanes: ['N'], bands: [{ upTo: 500, price: 80 }] }],
  })

  test.each([
    [{ lane: 'S' }, 'no rate for lane S'],
    [{}, 'no rate for goods without a lane'],
    [{ lane: 'N', weight: 650 }, "billed as 650, and the rate's last band ends at 500"],
  ])('is named with the reason: %j', async (fields, reason) => {
    const run = solve(priced([byLane], [{ id: 'Drum', weight: 100, ...fields }]))
    await expect(run).rejects.toMatchObject({ problems: [{ message: expect.stringMatching(`^Item Drum.*${reason}`) }] })
  })

  test.each([
    [byLane, 'rate cards'],
    [{ id: 'Van', cost: 1, capacity: 9, stopCost: 5 }, 'a cost per stop'],
  ])('nsga2 refuses prices by name', (type, name) => {
    const request = {
      shipment: priced([type], [{ id: 'A', weight: 1 }]),
      settings: settingsFor({ engine: 'nsga2' }),
      spawnWorker: inProcessWorker,
    }
    expect(() => optimise(request)).toThrow(`cannot honour ${name}`)
  })
})

describe('claims about shipments with prices', () => {
  const failures = async (chosen: number[], tally = emptyTally()) => {
    const found: string[] = []
    for (const seed of chosen)
      found.push(...(await falseClaims(pricedShipment(seed), seed, tally)).map((fault) => `Seed ${seed}: ${fault}`))
    return found
  }

  test('all hold', { timeout: 600_000 }, async () => {
    const tally = emptyTally()
    expect(await failures([...seeds(150), 208, 886, 1022, 2179, 16_375], tally)).toEqual([])
    expect([
      tally.tightPriceBounds,
      tally.shortages,
      pathsTaken.mergedPriceLots,
      pathsTaken.unlinkedStops,
    ]).not.toContain(0)
  })

  test('a bound that is rounded up to whole money is caught', async () => {
    const { solve: own } = PriceModel.prototype
    const spy = vi.spyOn(PriceModel.prototype, 'solve').mockImplementation(function (this: PriceModel, ...given) {
      const estimate = own.apply(this, given)
      return { ...estimate, bound: Math.ceil(estimate.bound) }
    })
    expect((await failures(seeds(15))).join()).toContain('The price bound at lateness')
    spy.mockRestore()
  })

  test('the search, the evaluator and the oracle agree on every price', () => {
    for (const seed of seeds(200)) {
      const { binTypes, items } = inHours(pricedShipment(seed, 1))
      for (const type of binTypes) {
        const { cost } = trueTerms(type, items)
        expect(termsOf(type, items).cost).toEqual(cost < Infinity ? expect.closeTo(cost, 6) : cost)
        for (const rate of type.tariff?.rates ?? [])
          expect(priceAt(rate, seed / 20)).toBe(chargeAt(rate, seed / 20).price)
      }
    }
  })
})
