import { exceeds } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import type { BinType, Item } from '../model/shipment'
import type { Rule } from './rule'

export function departureOf({ departure, arrival }: BinType): Time {
  return departure ?? arrival ?? 0
}

function missesDeparture({ ready }: Item, type: BinType): boolean {
  return ready !== undefined && exceeds(timeBetween(departureOf(type), ready), 0)
}

export const ready: Rule = {
  name: 'ready times',
  isUsed: ({ items }) => items.some(({ ready }) => ready !== undefined),

  obstacle(item, type) {
    if (!missesDeparture(item, type)) return undefined
    return (words) =>
      `it is ready at ${words.time(item.ready ?? 0)}, and this vehicle leaves at ${words.time(departureOf(type))}`
  },

  *loadFaults({ type, pieces }, words) {
    for (const item of new Set(pieces.map((piece) => piece.item))) {
      if (missesDeparture(item, type))
        yield `it leaves at ${words.time(departureOf(type))}, and ${item.id} is not ready until ${words.time(item.ready ?? 0)}`
    }
  },
}
