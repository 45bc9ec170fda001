import type { Rule } from './rule'

export const apart: Rule = {
  name: 'classes kept apart',
  isUsed: ({ apart = [] }) => apart.length > 0,

  *loadFaults({ pieces }, _, { apart = [] }) {
    const byClass = new Map(pieces.map(({ item }) => [item.class, item]))
    for (const [one, other] of apart) {
      const [first, second] = [byClass.get(one), byClass.get(other)]
      if (first && second) yield `${one} (${first.id}) must be kept apart from ${other} (${second.id})`
    }
  },
}
