import { exceeds, maxOf, minOf } from '../basics/numbers'
import { isDateTime, toDateTime, wallClockMilliseconds } from '../basics/time'
import { unitNamed } from '../cells/units'
import { asLoadedIn, isCartonIn, sizedPalletTypes } from '../model/cartons'
import { quantityOf, type BinType, type Item, type ShipmentDraft } from '../model/shipment'
import { amountOf, readableFleet, readableItems, vehiclesNeeded } from '../model/totals'
import { describeSizes, describeVehicles } from '../presentation/shipment-summary'
import { formatNumber, plural, Wording } from '../presentation/wording'

/** In kg/m³. Solid lead has 11,300, and air 1.2. */
const DENSITY = { most: 12_000, least: 1.2 }
const MOST_VEHICLES = 200
/** In mm and kg, well beyond any road vehicle or container. */
const LARGEST_VEHICLE = { length: 40_000, capacity: 200_000 }
/** A vehicle that is this many times as long as the longest piece is in other units. */
const MOST_LENGTHS = 80
const DAY = 86_400_000

const PER_LINE = (measure: string): string => `The ${measure} may be that of the whole line, and not of one piece.`

interface Cargo {
  draft: ShipmentDraft
  items: Item[]
  fleet: BinType[]
  words: Wording
}

/** "A" or "A and 3 more items". */
function named([first, ...others]: Item[]): string {
  return others.length ? `"${first.id}" and ${plural(others.length, 'more item')}` : `"${first.id}"`
}

function density({ items, words: { units } }: Cargo): string[] {
  const [length, weight, space] = [units.length, units.weight, units.space].map(unitNamed)
  const densityOf = (item: Item): number => {
    const bySizes = (amountOf(item, 'volume') * (length?.factor ?? 0) ** 3) / 1e9
    const cubicMetres = bySizes || (space?.family === 'volume' ? ((item.space ?? 0) * space.factor) / 1000 : 0)
    return cubicMetres && item.weight && weight ? (item.weight * weight.factor) / cubicMetres : NaN
  }
  const dense = items.filter((item) => densityOf(item) > DENSITY.most)
  const light = items.filter((item) => densityOf(item) < DENSITY.least)
  const warning = (odd: Item[], than: string, cause: string): string[] =>
    odd.length
      ? [`${named(odd)} would be ${than}, at ${formatNumber(densityOf(odd[0]), odd === dense ? 0 : 2)} kg/m³. ${cause}`]
      : []
  const isPerLine = dense.every((item) => densityOf(item) / quantityOf(item) <= DENSITY.most)
  return [
    ...warning(
      dense,
      'denser than lead',
      isPerLine ? PER_LINE('weight') : 'The weights may be in a smaller unit, or the sizes in a larger one.',
    ),
    ...warning(light, 'lighter than air', 'The weights may be in a larger unit, or the sizes in a smaller one.'),
  ]
}

/** Whichever way it is turned, as far as it may be. */
function fitsInside(item: Item, type: BinType, dimensions: number): boolean {
  const sizes = { length: item.length ?? 0, width: item.width ?? 0, height: item.height ?? 0 }
  if (
    !exceeds(sizes.length, type.length) &&
    !exceeds(sizes.width, type.width) &&
    !exceeds(sizes.height, type.height) &&
    !item.up
  )
    return true
  const sides = dimensions === 3 && Array.isArray(item.up) ? item.up : (['height'] as const)
  return sides.some((up) => {
    const [along, across] = Object.entries(sizes).flatMap(([side, size]) => (side === up ? [] : size))
    const lies = (length: number, width: number): boolean =>
      !exceeds(length, type.length) && !exceeds(width, type.width)
    const mayTurn = item.rotatable !== false || up !== 'height'
    return !exceeds(sizes[up], type.height) && (lies(along, across) || (mayTurn && lies(across, along)))
  })
}

function tooLarge({ draft, items, fleet, words }: Cargo): string[] {
  const { dimensions } = draft
  if (dimensions === 1) return []
  const large = items.filter(
    (item) => !isCartonIn(draft, item) && !fleet.some((type) => fitsInside(item, type, dimensions)),
  )
  if (!large.length) return []
  const cause =
    2 * large.length > items.length
      ? 'The items and the fleet may give their sizes in different units.'
      : 'A size may be mistyped, in another unit, or in the wrong column.'
  return [`${named(large)} would be larger than every vehicle, at ${describeSizes(large[0], words)}. ${cause}`]
}

function palletsTooLarge({ draft, items, fleet, words }: Cargo): string[] {
  const used = new Set(items.map(({ pallet }) => pallet))
  return [...sizedPalletTypes(draft).values()].flatMap(({ id, length, width, maxHeight }) => {
    const fits = (height: number): boolean => fleet.some((type) => fitsInside({ id, length, width, height }, type, 2))
    if (draft.dimensions === 1 || !used.has(id) || fits(maxHeight)) return []
    return fits(0)
      ? `Pallets of the type "${id}" may be built ${words.length(maxHeight)} high, which is higher than every vehicle. Lower the height allowed.`
      : `The pallet type "${id}" would be larger than every vehicle, at ${describeSizes({ length, width }, words)}. It may give its sizes in another unit.`
  })
}

function overCapacity({ draft, items, fleet, words }: Cargo): string[] {
  const limits = [
    ['weight', 'weigh more than any vehicle carries', maxOf(fleet, ({ capacity = Infinity }) => capacity)],
    ['space', 'take more space than any vehicle has', maxOf(fleet, ({ spaceCapacity = Infinity }) => spaceCapacity)],
  ] as const
  return limits.flatMap(([measure, fault, most]) => {
    // A pallet has a space of its own, whatever its cartons have.
    const counted = measure === 'space' ? items.filter((item) => !isCartonIn(draft, item)) : items
    const over = counted.filter((item) => exceeds(amountOf(item, measure), most))
    if (!over.length) return []
    const cause = over.every((item) => amountOf(item, measure) / quantityOf(item) <= most)
      ? PER_LINE(measure)
      : `The items and the fleet may give ${measure} in different units.`
    return `${named(over)} would ${fault}, at ${words[measure](amountOf(over[0], measure))} a piece. ${cause}`
  })
}

function outOfScale({ draft, items, fleet, words }: Cargo): string[] {
  const warnings: string[] = []
  for (const [key, measure, adjective] of [
    ['length', 'length', 'be %s long'],
    ['capacity', 'weight', 'carry %s'],
  ] as const) {
    const factor = unitNamed(words.units[measure])?.factor ?? 0
    const giant = fleet.find((type) => (type[key] ?? 0) * factor > LARGEST_VEHICLE[key])
    if (giant)
      warnings.push(
        `"${giant.id}" would ${adjective.replace('%s', words[measure](giant[key] ?? 0))}. The fleet may give ${measure} in a smaller unit than the items.`,
      )
  }
  const longest = maxOf(items.map(asLoadedIn(draft)), ({ length = 0, width = 0 }) => Math.max(length, width))
  const shortest = minOf(fleet, ({ length = 0 }) => length)
  if (!warnings.length && draft.dimensions > 1 && longest > 0 && shortest > MOST_LENGTHS * longest)
    warnings.push(
      `The longest piece is only ${words.length(longest)} long, and the shortest vehicle ${words.length(shortest)}. The items and the fleet may give their sizes in different units.`,
    )
  return warnings
}

function tooManyVehicles({ draft, items }: Cargo): string[] {
  const need = vehiclesNeeded(draft)
  if (!need || need.loads <= MOST_VEHICLES) return []
  const single = vehiclesNeeded({
    ...draft,
    items: items.map((item) => ({ ...item, quantity: 1 })),
  })
  const cause =
    (single?.loads ?? 0) > MOST_VEHICLES
      ? 'The items and the fleet may be in different units, or the list may be of more than one shipment.'
      : need.measure === 'weight' || need.measure === 'space'
        ? PER_LINE(need.measure)
        : 'The quantity may count articles, and not the packages whose sizes are given.'
  return [`This would fill ${describeVehicles(draft)}. ${cause}`]
}

function oddTimes({ items, fleet, words }: Cargo): string[] {
  const moments = (times: unknown[]): number[] =>
    [...new Set(times)].flatMap((time) =>
      typeof time === 'string' && isDateTime(time) ? wallClockMilliseconds(time) : [],
    )
  const dues = moments(items.map(({ due }) => due))
  const [first, last] = [minOf(dues, Number), maxOf(dues, Number)]
  const arrivals = moments(fleet.map(({ arrival }) => arrival))
  const shown = (moment: number): string => words.time(toDateTime(moment))
  if (last - first > 366 * DAY)
    return [
      `The due times run from ${shown(first)} to ${shown(last)}. A year may be mistyped, or the list may be of more than one shipment.`,
    ]
  if (dues.length && arrivals.length && minOf(arrivals, Number) - last > 27 * DAY)
    return [
      `Everything is due by ${shown(last)}, long before any vehicle arrives. Day and month may be swapped, or the column may hold another date.`,
    ]
  return []
}

/** What is allowed but hard to believe, each with its likely cause. The draft may have problems. */
export function implausibilities(draft: ShipmentDraft): string[] {
  const items = readableItems(draft).filter((item) => quantityOf(item) > 0)
  const cargo = { draft, items, fleet: readableFleet(draft), words: new Wording(draft) }
  const checks = cargo.fleet.length ? [tooLarge, palletsTooLarge, overCapacity, outOfScale, tooManyVehicles] : []
  return [density, ...checks, oddTimes].flatMap((check) => check(cargo))
}
