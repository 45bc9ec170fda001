import { stopsOf } from '../model/orders'
import { plural } from '../presentation/wording'
import type { Rule } from './rule'

export const mostStops: Rule = {
  name: 'the most stops',
  isUsed: ({ items, binTypes }) =>
    binTypes.some(({ maxStops }) => maxStops !== undefined) && items.some(({ stop }) => stop !== undefined),

  obstacle: ({ stop }, { maxStops }) =>
    stop !== undefined && maxStops === 0 ? () => 'it has a stop, and this vehicle makes none' : undefined,

  *loadFaults({ type: { maxStops = Infinity }, pieces }) {
    const stops = stopsOf(pieces.map(({ item }) => item))
    if (stops.length > maxStops)
      yield `it would make ${plural(stops.length, 'stop')} (${stops.join(', ')}), and may make ${maxStops}`
  },
}
