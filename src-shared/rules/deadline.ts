import { exceeds } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import type { Item } from '../model/shipment'
import { earliestArrival } from '../pricing/terms'
import type { Rule } from './rule'

function misses({ deadline }: Item, arrival: Time): boolean {
  return deadline !== undefined && exceeds(timeBetween(deadline, arrival), 0)
}

/** The time at a dock depends on a bin's place there, so only a load's faults count it. */
export const deadline: Rule = {
  name: 'deadlines',
  isUsed: ({ items }) => items.some(({ deadline }) => deadline !== undefined),

  obstacle(item, type) {
    const arrival = earliestArrival(type, item)
    if (!misses(item, arrival)) return undefined
    return (words) =>
      `its deadline is ${words.time(item.deadline ?? 0)}, and this vehicle arrives at ${words.time(arrival)}`
  },

  *loadFaults({ arrival, pieces }, words) {
    for (const item of new Set(pieces.map((piece) => piece.item))) {
      if (misses(item, arrival))
        yield `it arrives at ${words.time(arrival)}, and ${item.id} has a deadline of ${words.time(item.deadline ?? 0)}`
    }
  },
}
