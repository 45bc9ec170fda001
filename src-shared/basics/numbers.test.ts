import fc from 'fast-check'
import { expect, it } from 'vitest'
import { exceeds, maxOf, minOf, tidy } from './numbers'

it('tidies a sum of prices to its exact cents, up to the largest amount allowed', () => {
  const cents = fc.integer({ min: 0, max: 5e13 })
  fc.assert(
    fc.property(cents, cents, (a, b) => tidy(a / 100 + b / 100) === (a + b) / 100),
    { seed: 1, numRuns: 2000 },
  )
  expect(tidy(0.1 + 0.2)).toBe(0.3)
})

it('never gives a negative zero', () => {
  expect([tidy(-0), tidy(-1e-15)]).toEqual([0, 0])
})

it('forgives rounding error and nothing more', () => {
  expect([exceeds(0.1 + 0.2, 0.3), exceeds(0.300001, 0.3), exceeds(1e12, undefined)]).toEqual([false, true, false])
})

it('finds the extremes of a list too long to spread', () => {
  const list = Array.from({ length: 300_000 }, (_, index) => index)
  expect([minOf(list, Number), maxOf(list, Number), maxOf([], Number, 0)]).toEqual([0, 299_999, 0])
})
