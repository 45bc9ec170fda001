import { LoadfrontError, type Complaint } from '@shared/basics/errors'
import { exceeds, sumOf, tidy } from '@shared/basics/numbers'
import { quantityOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { formatNumber, plural, Wording } from '@shared/presentation/wording'
import { Rulebook } from '@shared/rules/rulebook'
import { fullestLoad } from './fullest-load'
import { Scale } from './scale'

interface Measure {
  name: string
  need: (item: Item) => number
  room: (type: BinType) => number
  say: (amount: number) => string
}

function measuresOf(shipment: Shipment, words: Wording): Measure[] {
  const unit = shipment.units?.length
  const floorArea: Measure = {
    name: 'floor area',
    need: ({ width = 0, length = 0 }) => width * length,
    room: ({ width = 0, length = 0 }) => width * length,
    say: (area) => `${formatNumber(area)}${unit ? ` ${unit}²` : ''}`,
  }
  return [
    {
      name: 'weight',
      need: (item) => item.weight ?? 0,
      room: (type) => type.capacity ?? Infinity,
      say: (n) => words.weight(n),
    },
    {
      name: 'space',
      need: (item) => item.space ?? 0,
      room: (type) => type.spaceCapacity ?? Infinity,
      say: (n) => words.space(n),
    },
    ...(shipment.dimensions === 2 ? [floorArea] : []),
  ]
}

function roomIn(types: BinType[], measure: Measure, maxBins: number): number {
  let left = maxBins
  return sumOf(
    types.toSorted((a, b) => measure.room(b) - measure.room(a) || 0),
    (type) => {
      const count = Math.min(type.count ?? Infinity, left)
      if (left < Infinity) left -= count
      return count && measure.room(type) ? count * measure.room(type) : 0
    },
  )
}

/** The measure with each type's room cut to the most that any set of the items adds up to. */
function withUsableRoom(measure: Measure, items: Item[], types: BinType[]): Measure {
  const scale = new Scale([...items.map(measure.need), ...types.map(measure.room)], { safe: true })
  if (!scale.exact) return measure
  const counts = new Map<number, number>()
  for (const item of items) {
    const size = scale.size(measure.need(item))
    counts.set(size, (counts.get(size) ?? 0) + quantityOf(item))
  }
  const usable = new Map(
    types.map((type) => [type, scale.restore(fullestLoad(counts, scale.limit(measure.room(type))))]),
  )
  return { ...measure, room: (type) => usable.get(type) ?? measure.room(type) }
}

function shortages(shipment: Shipment, items: Item[], types: BinType[], whose: string, words: Wording): Complaint[] {
  const { maxBins = Infinity } = shipment
  const capped =
    maxBins < sumOf(types, ({ count = Infinity }) => count) ? ` in at most ${plural(maxBins, 'vehicle')}` : ''
  return measuresOf(shipment, words).flatMap((measure) => {
    const need = sumOf(items, (item) => quantityOf(item) * measure.need(item))
    const plainRoom = roomIn(types, measure, maxBins)
    const isTight = plainRoom < 2 * need && !exceeds(need, plainRoom)
    const usable = isTight ? withUsableRoom(measure, items, types) : measure
    const room = roomIn(types, usable, maxBins)
    if (!exceeds(need * (1 - 1e-11), room)) return []
    const unfilled = types
      .filter((type) => type.count !== 0 && exceeds(measure.room(type), usable.room(type)))
      .map(
        (type) =>
          ` No set of them fills ${type.id} beyond ${measure.say(usable.room(type))} of its ${measure.say(measure.room(type))}.`,
      )
    const short = `The fleet is short by ${measure.say(tidy(need - room))} of ${measure.name}`
    const message = `${short}: ${whose} need ${measure.say(need)}, and there is room for ${measure.say(room)}${capped}.${unfilled.slice(0, 3).join('')}`
    return [{ message, path: ['binTypes'] }]
  })
}

function complaintsOf(shipment: Shipment): Complaint[] {
  const { binTypes } = shipment
  const words = new Wording(shipment)
  const rules = new Rulebook(shipment)
  const misfits: Complaint[] = []
  const byUsableTypes = new Map<string, { usable: boolean[]; items: Item[] }>()
  shipment.items.forEach((item, index) => {
    if (item.optional || !quantityOf(item)) return
    const obstacles = binTypes.map((type) =>
      type.count === 0 ? () => 'none is available' : rules.obstacle(item, type),
    )
    const usable = obstacles.map((reason) => !reason)
    if (!usable.includes(true)) {
      const reasons = obstacles.slice(0, 6).map((reason, type) => `${binTypes[type].id}: ${reason?.(words)}.`)
      misfits.push({ message: `Item ${item.id} fits no vehicle. ${reasons.join(' ')}`, path: ['items', index] })
    }
    const group = byUsableTypes.get(usable.join()) ?? { usable, items: [] }
    byUsableTypes.set(usable.join(), group)
    group.items.push(item)
  })
  if (misfits.length) return misfits

  const groups = [...byUsableTypes.values()]
  if (groups.length && shipment.maxBins === 0)
    return [{ message: 'No vehicle is allowed: maxBins is 0.', path: ['maxBins'] }]
  const overall = shortages(
    shipment,
    groups.flatMap(({ items }) => items),
    binTypes,
    'the items that must go',
    words,
  )
  if (overall.length) return overall
  return groups.slice(0, 50).flatMap(({ usable }) => {
    const types = binTypes.filter((_, type) => usable[type])
    const confined = groups.filter((other) => other.usable.every((fits, type) => !fits || usable[type]))
    const whose = `the items that fit only ${types.map(({ id }) => id).join(' or ')}`
    return shortages(
      shipment,
      confined.flatMap(({ items }) => items),
      types,
      whose,
      words,
    )
  })
}

/** The reasons for which a shipment plainly has no plan, in the planner's words. */
export function evidentInfeasibility(shipment: Shipment): LoadfrontError | undefined {
  const complaints = complaintsOf(shipment)
  if (!complaints.length) return undefined
  return new LoadfrontError('infeasible', 'No feasible plan exists, and that is proved.', complaints)
}

/** For a run that ends empty-handed although the totals fit. `missing` is the fewest pieces that any attempt left over. */
export function noPlanError(proved: boolean, missing: number): LoadfrontError {
  const best = Number.isFinite(missing) ? ` The best attempt had no room for ${plural(missing, 'piece')}.` : ''
  const advice = `The totals fit the fleet, but the pieces did not divide over its vehicles.${best} Add a vehicle or make some items optional.`
  const message = proved
    ? 'No feasible plan exists, and that is proved.'
    : 'No feasible plan was found, though it is not proved that none exists. More time may find one.'
  return new LoadfrontError('infeasible', message, proved || best ? [{ message: advice, path: ['binTypes'] }] : [])
}
