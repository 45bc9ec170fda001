import type { Shipment } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { shipmentOf, solve } from '../testing/in-process'
import { lateShipment } from '../testing/late-shipments'
import { falseShortages } from '../testing/shortage-check'
import { exactFront } from '../testing/subset-oracle'
import { evidentInfeasibility } from './evident'
import { suspectRules } from './suspects'

const van = { id: 'Van', capacity: 10, cost: 1, arrival: 2 }
const timed = (parts: Partial<Shipment>) => shipmentOf({ version: 3, binTypes: [van], ...parts })
const evident = (parts: Partial<Shipment>) => evidentInfeasibility(timed(parts))?.shortages
const crate = (id: string, deadline?: number | string, fields = {}) => ({ id, weight: 6, deadline, ...fields })
const locked = [{ type: 'Van', items: [{ id: 'Loaded' }] }]

test.each([
  [{}, 2, 'arrives at 2.'],
  [{ loadingTime: 1 }, 3, 'arrives at 3 if it is loaded first.'],
  [{ loadingTime: 1, locked }, 4, 'arrives at 4 if it is loaded first after 1 locked vehicle.'],
])('an item whose deadline no type meets is named, with %j', (parts, soonest, text) => {
  const by = (deadline: number, fields = {}) =>
    evident({ ...parts, items: [crate('Loaded'), crate('A', deadline, fields)] })
  const message = `Item A fits no vehicle that meets its deadline. Van: its deadline is ${soonest - 0.5}, and this vehicle ${text}`
  expect(by(soonest - 0.5)).toMatchObject([{ kind: 'misfit', rules: ['deadlines'], items: ['A'], message }])
  expect(by(soonest)).toBeUndefined()
  expect(by(0, { optional: true })).toBeUndefined()
})

test('a deadline in date-times is met to the minute', () => {
  const parts = { binTypes: [{ ...van, arrival: '2027-01-04T08:00' }], loadingTime: 1 / 3 }
  const by = (deadline: string) => evident({ ...parts, items: [crate('A', deadline, { quantity: 3 })] })
  expect(by('2027-01-04T09:00')).toBeUndefined()
  expect(by('2027-01-04T08:59')).toMatchObject([{ kind: 'room', rules: ['deadlines', 'weight and space'] }])
  expect(by('2027-01-04T08:19')?.[0].message).toContain('arrives at 4 Jan 2027, 08:20 if it is loaded first')
})

test('an order that is kept together is held to the deadline of an optional item', () => {
  const order = { order: 'SO-1', together: true, weight: 1 }
  const [shortage] = evident({
    loadingTime: 1,
    items: [crate('A', 9, order), crate('B', 2, { ...order, optional: true })],
  })!
  expect(shortage).toMatchObject({ kind: 'order', rules: ['orders kept together', 'deadlines'], items: ['A', 'B'] })
  expect(shortage.message).toContain('no vehicle that meets its deadline takes it whole. Van: for B, its deadline is 2')
})

test('deadlines confine items to a type with too little room', () => {
  const binTypes = [van, { ...van, id: 'Express', arrival: 1, count: 1 }]
  const [shortage] = evident({ binTypes, items: [crate('A', 1), crate('B', 1), crate('C', 2)] })!
  expect(shortage).toMatchObject({ kind: 'room', items: ['A', 'B'] })
  expect(shortage.message).toContain('Under the rule for deadlines, no other vehicle takes A and B.')
})

test('deadlines confine items to too few positions at the dock', () => {
  const items = [crate('Loaded'), crate('A', 4), crate('B', 5, { quantity: 2 }), crate('C', 9)]
  expect(evident({ loadingTime: 1, items })).toBeUndefined()
  const [shortage] = evident({ loadingTime: 1, items, locked })!
  expect(shortage).toMatchObject({ kind: 'room', items: ['A', 'B'] })
  expect(shortage.message).toContain('only the first 2 vehicles at the dock after 1 locked vehicle can take A and B.')
})

test('two lanes cannot both be first at the dock', () => {
  const items = ['North', 'South'].map((lane) => crate(lane, 3, { lane, weight: 1 }))
  expect(evident({ loadingTime: 1, items })).toMatchObject([{ kind: 'vehicles', rules: ['lanes', 'deadlines'] }])
})

// The totals fit the first two vans, and the orders need three.
const awkward = ['A', 'B', 'C'].map((id) => crate(id, 5, { weight: 3, quantity: 2, together: true }))

test('deadlines are suspected where no shortage is evident, counting the wait for locked vehicles', async () => {
  const shipment = timed({ loadingTime: 1, locked, items: [crate('Loaded'), ...awkward] })
  expect(evidentInfeasibility(shipment)).toBeUndefined()
  const { shortages } = await solve(shipment, { iterations: 4 }).catch((error) => error)
  expect(shortages).toMatchObject([{ rules: ['orders kept together'] }, { kind: 'rule', rules: ['deadlines'] }])
  expect(shortages[1].message).toMatch(/it arrives at 6, and \w has a deadline of 5\./)
})

test('another rule is suspected only by a trial plan that meets the deadlines', async () => {
  const items = ['A', 'B', 'C'].map((id) => crate(id, 4, { weight: 3, quantity: 2, together: true }))
  const shortages = await suspectRules(compileProblem(timed({ loadingTime: 1, items })), true, () => Infinity)
  expect(shortages.map(({ rules }) => rules)).toEqual([['orders kept together'], ['deadlines']])
})

test('the oracle confirms every evident shortage', () => {
  let named = 0
  for (let seed = 1; seed <= 600; seed++) {
    const shipment = lateShipment(seed, { dimensions: 1 })
    const shortages = evidentInfeasibility(shipment)?.shortages
    if (!shortages) continue
    expect([...exactFront(shipment), ...falseShortages(shipment, shortages)], `Seed ${seed}`).toEqual([])
    if (shortages[0].rules.includes('deadlines')) named++
  }
  expect(named).toBeGreaterThan(20)
})
