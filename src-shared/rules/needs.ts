import type { BinType, Item } from '../model/shipment'
import type { Rule } from './rule'

function lacking({ needs = [] }: Item, { offers = [] }: BinType): string[] {
  return needs.filter((need) => !offers.includes(need))
}

export const needs: Rule = {
  name: 'needed equipment',
  isUsed: ({ items }) => items.some(({ needs }) => needs?.length),

  obstacle(item, type) {
    const lacks = lacking(item, type)
    return lacks.length ? () => `it needs ${lacks.join(' and ')}, which this vehicle does not offer` : undefined
  },

  *loadFaults({ type, pieces }) {
    for (const item of new Set(pieces.map((piece) => piece.item))) {
      const lacks = lacking(item, type)
      if (lacks.length) yield `${item.id} needs ${lacks.join(' and ')}, which it does not offer`
    }
  },
}
