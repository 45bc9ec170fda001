import fc from 'fast-check'
import { expect, it } from 'vitest'
import { NAMED_PICKS, paretoFront, pickPlan } from './pareto'

it('keeps one of each plan that no other beats, cheapest first', () => {
  const plan = fc.record({ cost: fc.nat(6), lateness: fc.nat(6), imbalance: fc.nat(6) })
  const property = fc.property(
    fc.array(plan, { maxLength: 30, size: 'max' }),
    fc.subarray(['lateness', 'imbalance']),
    (plans, others) => {
      const objectives = ['cost', ...others]
      const point = (values) => objectives.map((objective) => values[objective]).join()
      const beats = (a, b) => point(a) !== point(b) && objectives.every((objective) => a[objective] <= b[objective])
      const unbeaten = plans.filter((b) => !plans.some((a) => beats(a, b)))
      expect(paretoFront(plans, objectives).map(point)).toEqual([...new Set(unbeaten.map(point))].sort())
    },
  )
  fc.assert(property, { seed: 1, numRuns: 300 })
})

it('settles a tie by the objectives that were not chosen', () => {
  expect(
    paretoFront(
      [
        { cost: 5, lateness: 3 },
        { cost: 5, lateness: 1 },
      ],
      ['cost'],
    ),
  ).toEqual([{ cost: 5, lateness: 1 }])
})

it('picks the cheapest, the earliest and the knee, whatever the units', () => {
  const plans = [
    [1000, 9],
    [1100, 8],
    [1200, 2],
    [2000, 0],
  ].map(([cost, lateness]) => ({ cost, lateness }))
  expect(NAMED_PICKS.map((pick) => pickPlan(plans, ['cost', 'lateness'], pick))).toEqual([0, 3, 2])
  expect(NAMED_PICKS.map((pick) => pickPlan(plans.slice(0, 1), ['cost', 'lateness'], pick))).toEqual([0, 0, 0])
})
