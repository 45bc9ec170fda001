import { expect, test } from 'vitest'
import type { MethodName } from '../methods/methods'
import { TUNING } from '../tuning'
import { Gains } from './gains'

function after(rounds: number, gainsOf: Record<string, number>, gains = new Gains()) {
  for (let round = 0; round < rounds; round++)
    for (const [name, gain] of Object.entries(gainsOf)) gains.record(name as MethodName, gain, 100)
  return gains
}

test('time goes by gain for each millisecond, and no method is starved', () => {
  const [best, half, idle] = after(50, { anneal: 80, squeeze: 40, fleet: 0 }).claims(['anneal', 'squeeze', 'fleet'])
  expect([best, idle]).toEqual([1, TUNING.leastShare])
  expect(half).toBeCloseTo(0.5, 1)
})

test('an untried method comes before one that sometimes fails', () => {
  expect(after(5, { anneal: 50 }).claims(['anneal', 'orders'])[1]).toBe(1)
})

test('a method that has stopped gaining is overtaken by one that gains less', () => {
  const gains = after(100, { anneal: 0, squeeze: 20 }, after(20, { anneal: 100, squeeze: 0 }))
  expect(gains.claims(['anneal', 'squeeze'])[0]).toBeLessThan(0.5)
})
