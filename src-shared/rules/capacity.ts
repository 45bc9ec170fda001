import { exceeds, tidy } from '../basics/numbers'
import type { Rule } from './rule'

export const capacity: Rule = {
  name: 'weight and space',
  isAboutRoom: true,
  isUsed: () => true,

  obstacle({ weight = 0, space = 0 }, { capacity = Infinity, spaceCapacity = Infinity }) {
    if (exceeds(weight, capacity)) return (words) => `it weighs ${words.weight(weight)}, over ${words.weight(capacity)}`
    if (exceeds(space, spaceCapacity))
      return (words) => `it takes a space of ${words.space(space)}, over ${words.space(spaceCapacity)}`
    return undefined
  },

  *loadFaults({ type, weight, space, pieces }) {
    if (!pieces.length) yield 'it is empty'
    if (exceeds(weight, type.capacity)) yield `the load weighs ${tidy(weight)}, and the limit is ${type.capacity}`
    if (exceeds(space, type.spaceCapacity))
      yield `the load takes a space of ${tidy(space)}, and the limit is ${type.spaceCapacity}`
  },
}
