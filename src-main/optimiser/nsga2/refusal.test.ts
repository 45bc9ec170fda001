import type { Shipment } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { shipmentOf, solve } from '../testing/in-process'
import { ruledShipment } from '../testing/ruled-shipments'
import { exactFront } from '../testing/subset-oracle'

const nsga2 = { engine: 'nsga2', iterations: 3 } as const
const axles = [0, 10].map((position) => ({ id: `at ${position}`, position }))

function shipmentWith({ first = {}, second = {}, type = {}, ...rest }: Record<string, unknown>): Shipment {
  const box = { width: 1, length: 1, weight: 1 }
  return shipmentOf({
    version: 2,
    dimensions: 2,
    binTypes: [{ id: 'Truck', cost: 1, width: 2, length: 10, capacity: 10, ...(type as object) }],
    items: [first, second].map((fields, at) => ({ id: `I${at}`, ...box, ...(fields as object) })),
    ...rest,
  })
}

test.each([
  ['orders kept together', { first: { together: true, quantity: 2 } }],
  ['lanes', { first: { lane: 'North' }, second: { lane: 'South' } }],
  ['classes kept apart', { first: { class: 'food' }, second: { class: 'acid' }, apart: [['food', 'acid']] }],
  ['the most stops', { first: { stop: 1 }, second: { stop: 2 }, type: { maxStops: 1 }, dimensions: 1 }],
  ['the order of stops', { first: { stop: 1 } }],
  ['axle loads', { type: { axles } }],
])('nsga2 refuses %s by name, unless version 1 turns it off', async (name, parts) => {
  const message = `The engine nsga2 cannot honour ${name}. Use the engine auto for this shipment.`
  await expect(solve(shipmentWith(parts), nsga2)).rejects.toMatchObject({ kind: 'input', message })
  expect((await solve(shipmentWith({ ...parts, version: 1 }), nsga2)).plans).toMatchObject([{ cost: 1 }])
})

test.each([
  [{ needs: ['chilled'] }, { offers: ['chilled'] }],
  [{ ready: 2 }, { departure: 2 }],
])('nsga2 pays for %j', async (first, fields) => {
  const shipment = shipmentWith({ first })
  shipment.binTypes.push({ ...shipment.binTypes[0], id: 'Dearer', cost: 5, ...fields })
  expect((await solve(shipment, nsga2)).plans).toMatchObject([{ cost: 5, bins: [{ type: 'Dearer' }] }])
})

// The evaluator checks each plan, its loading order included, and `solve` fails if one is discarded.
test.each([1, 2] as const)('nsga2 honours needs and ready times on random %iD shipments', async (dimensions) => {
  for (let seed = 1; seed <= 12; seed++) {
    const drawn = ruledShipment(seed, dimensions, 5)
    const unknown = { together: undefined, lane: undefined, ...(dimensions === 2 && { stop: undefined }) }
    const shipment = {
      ...drawn,
      apart: undefined,
      locked: undefined,
      items: drawn.items.map((item) => ({ ...item, ...unknown })),
      binTypes: drawn.binTypes.map((type) => ({ ...type, axles: undefined, maxStops: undefined })),
    }
    const [cheapest] = exactFront(shipment)
    if (!cheapest) continue
    const objectives = dimensions === 2 && seed % 2 ? (['cost', 'imbalance'] as const) : (['cost', 'lateness'] as const)
    const { plans } = await solve(shipment, { ...nsga2, iterations: 10, objectives: [...objectives] })
    expect(plans[0].cost).toBeGreaterThanOrEqual(cheapest.cost)
  }
})
