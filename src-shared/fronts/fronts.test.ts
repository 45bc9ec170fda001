import { expect, test } from 'vitest'
import { boundSteps, costSteps } from './front-chart'
import { coverage, FrontScale, hypervolume } from './indicators'
import { thin } from './pareto'
import type { Objective } from '../model/plan'

const TWO: Objective[] = ['cost', 'lateness']
const front = [
  { cost: 10, lateness: 9, costBound: 8 },
  { cost: 12, lateness: 2, costBound: 12 },
  { cost: 30, lateness: 0, costBound: 25 },
]

test('thinning keeps the ends and spreads the rest', () => {
  const line = Array.from({ length: 1001 }, (_, step) => ({ cost: step, lateness: 1000 - step }))
  expect(thin(line, TWO, 5).map(({ cost }) => cost)).toEqual([0, 250, 500, 750, 1000])
})

test('a cost holds to the right of its plan, and a bound to the left', () => {
  expect(costSteps(front, 'lateness').join(' ')).toBe('0,30 2,30 2,12 9,12 9,10')
  expect(boundSteps(front, 'lateness').join(' ')).toBe('0,25 0,12 2,12 2,8 9,8')
})

test('indicators', () => {
  expect(
    hypervolume(
      [
        [1, 3],
        [2, 2],
        [3, 1],
        [3, 3],
      ],
      [4, 4],
    ),
  ).toBe(6)
  expect(
    hypervolume(
      [
        [0, 1, 1],
        [1, 0, 0],
      ],
      [2, 2, 2],
    ),
  ).toBe(5)
  expect(
    coverage(
      front,
      [
        { cost: 12, lateness: 3 },
        { cost: 9, lateness: 9 },
      ],
      TWO,
    ),
  ).toBe(0.5)
  expect(new FrontScale([front], TWO).generationalDistance([front[0], { cost: 20, lateness: 9 }], front)).toBe(0.25)
})

test('the bound for less late plans holds along the whole step', () => {
  const stepped = [{ ...front[0], boundIfLessLate: 12 }, { ...front[1], boundIfLessLate: 28 }, front[2]]
  expect(boundSteps(stepped, 'lateness').join(' ')).toBe('0,28 2,28 2,12 9,12 9,8')
})
