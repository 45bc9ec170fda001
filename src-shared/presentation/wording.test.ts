import fc from 'fast-check'
import { expect, it } from 'vitest'
import { tidy } from '../basics/numbers'
import { shipmentOf } from '../testing/shipments'
import { describeProof, formatNumber, Wording } from './wording'

const wording = new Wording(
  shipmentOf([{ id: 'Van', cost: 1, arrival: '2027-03-09T08:00' }], [], { units: { currency: '€', length: 'm' } }),
)

it.each([
  [0, 'on time'],
  [1 / 3600, '1 s late'],
  [7 / 3600, '7 s late'],
  [0.75, '45 min late'],
  [0.9999, '1 h late'],
  [2.5, '2 h 30 late'],
  [47.5, '47 h 30 late'],
  [47.9999, '2 d late'],
  [951, '39 d 15 h late'],
  [1200 + 5 / 60, '50 d 0 h 05 late'],
])('words a lateness of %d hours as "%s"', (hours, text) => {
  expect(wording.lateness(tidy(hours))).toBe(text)
})

it('never shows a small amount as 0, nor 0 with a sign', () => {
  expect([0.00042, 1234.567, 0, -0].map((value) => formatNumber(value))).toEqual(['0.00042', '1,234.57', '0', '0'])
})

it('writes money with its cents or with none', () => {
  expect([1200, 1200.5, 0.004].map((amount) => wording.money(amount))).toEqual(['€1,200', '€1,200.50', '€0.004'])
  expect(new Wording(shipmentOf([], [], { units: { currency: 'CHF' } })).money(12.5)).toBe('12.50 CHF')
})

it('shows the wall-clock time', () => {
  expect(wording.time('2027-03-28T02:30')).toBe('28 Mar 2027, 02:30')
})

it('says what a step buys, and leaves out what stays the same', () => {
  const [from, to] = [
    { cost: 1000, lateness: 30, imbalance: 1 },
    { cost: 1450, lateness: 6, imbalance: 1 },
  ]
  expect(wording.step(from, to, ['cost', 'lateness', 'imbalance'])).toBe('€450 more, 24 h less late')
})

it('never promises a smaller gap than the bound proves', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 1e6 }),
    fc.integer({ min: 1, max: 1e4 }),
    (costBound, excess) => {
      const promise = describeProof({ cost: costBound + excess, costBound }, ['cost'])
      const tenths = Math.round(10 * Number(promise.match(/at most (.*)%/)[1].replaceAll(',', '')))
      expect(tenths).toBe(Math.ceil((1000 * excess) / costBound))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(describeProof({ cost: 5, costBound: 5 }, ['cost', 'lateness'])).toBe('proved cheapest for this lateness')
  expect(describeProof({ cost: 5, costBound: 0 }, ['cost'])).toBe('at most 5 above the cheapest possible')
})
