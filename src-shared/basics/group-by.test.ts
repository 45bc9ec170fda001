import { expect, test } from 'vitest'
import { groupBy } from './group-by'

test('groups keep the order of first appearance, and undefined is a key like any other', () => {
  const groups = groupBy([3, 0, 4, 5, 2], (value) => (value ? value % 2 : undefined))
  expect([...groups]).toEqual([
    [1, [3, 5]],
    [undefined, [0]],
    [0, [4, 2]],
  ])
})
