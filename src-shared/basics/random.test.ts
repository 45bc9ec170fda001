import { expect, it } from 'vitest'
import { Random } from './random'

it('repeats for a seed and differs between seeds, also beyond 32 bits', () => {
  const [first, again, ...others] = [1, 1, 2, 2 ** 32 + 1].map((seed) => new Random(seed).next())
  expect(again).toBe(first)
  expect(others).not.toContain(first)
})

it('shuffles into every order about equally often', () => {
  const random = new Random(1)
  const orders = Array.from({ length: 6000 }, () => random.shuffle(['a', 'b', 'c']).join(''))
  expect(new Set(orders).size).toBe(6)
  for (const order of new Set(orders))
    expect(Math.abs(orders.filter((other) => other === order).length - 1000)).toBeLessThan(100)
})
