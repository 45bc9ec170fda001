import { exceeds, sumOf, tidy } from '@shared/basics/numbers'
import { quantityOf, type BinType, type Item } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { axles } from '@shared/rules/axles'
import { fullestLoad } from '../model/fullest-load'
import { Scale } from '../model/scale'
import type { Demand } from './demand'
import { countingNote, needOf, overfills, roomIn } from './measures'
import type { Measure } from './measure'
import { idsOf, namesOf, type Shortage } from './shortage'

/** The measure with each type's room cut to the most that any set of the items adds up to. */
function withUsableRoom(measure: Measure, items: Item[], types: BinType[]): Measure {
  const scale = new Scale([...items.map(measure.need), ...types.map(measure.room)], { safe: true })
  if (!scale.exact) return measure
  const counts = new Map<number, number>()
  for (const item of items) {
    const size = scale.size(measure.need(item))
    counts.set(size, (counts.get(size) ?? 0) + quantityOf(item))
  }
  const slack = Math.floor((sumOf(items, quantityOf) * (measure.give ?? 0)) / scale.restore(1))
  const fullest = (room: number): number =>
    Math.min(room, scale.restore(fullestLoad(counts, scale.limit(room) + slack)))
  const usable = new Map(types.map((type) => [type, fullest(measure.room(type))]))
  return { ...measure, room: (type) => usable.get(type) ?? measure.room(type) }
}

function shortageOf(demand: Demand, measure: Measure): Shortage | undefined {
  const { items, types, maxBins } = demand
  const need = needOf(items, measure)
  const plainRoom = roomIn(types, measure.room, maxBins)
  // A share of a stack's floor is nothing that a planner could add up.
  const isTight = !measure.counted && plainRoom < 2 * need && !exceeds(need, plainRoom)
  const usable = isTight ? withUsableRoom(measure, items, types) : measure
  const room = roomIn(types, usable.room, maxBins)
  if (!overfills(items, measure)(room)) return undefined

  const { say } = measure
  const { rules, why } = demand.confinement()
  const available = types.filter(({ count }) => count !== 0)
  const onAxles = available
    .filter((type) => measure.rule === axles && measure.room(type) < (type.capacity ?? Infinity))
    .map((type) => ` The axles of ${type.id} allow at most ${say(measure.room(type))}, wherever the load stands.`)
  const unfilled = available
    .filter((type) => exceeds(measure.room(type), usable.room(type)))
    .map(
      (type) => ` No set of them fills ${type.id} beyond ${say(usable.room(type))} of its ${say(measure.room(type))}.`,
    )
  const capped =
    maxBins < sumOf(types, ({ count = Infinity }) => count) ? ` in at most ${plural(maxBins, 'vehicle')}` : ''
  const notes = [countingNote(measure), ...onAxles.slice(0, 3), ...unfilled.slice(0, 3)].join('')
  const short = `short by ${say(tidy(need - room))} of ${measure.name}: ${demand.whose} need ${say(need)}, and there is room for ${say(room)}${capped}.${notes}${why}`
  return {
    kind: 'room',
    message: `The fleet is ${short}`,
    ofOneLoad: `It is ${short}`,
    path: ['binTypes'],
    rules: namesOf([...rules, measure.rule]),
    items: idsOf(measure.counted ? items.filter(measure.need) : items),
  }
}

/** The measures in which some items add up to more than their vehicles hold. */
export function roomShortages(demand: Demand, measures: Measure[]): Shortage[] {
  const found = new Map<string, Shortage>()
  // Where the payload is too small already, the axles need not be blamed.
  for (const measure of measures) {
    const shortage = found.has(measure.name) ? undefined : shortageOf(demand, measure)
    if (shortage) found.set(measure.name, shortage)
  }
  return [...found.values()]
}
