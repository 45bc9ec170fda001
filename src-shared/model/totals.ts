import { sumOf } from '../basics/numbers'
import { asLoadedIn } from './cartons'
import { quantityOf, type BinType, type Item, type ShipmentDraft } from './shipment'

export type LoadMeasure = 'weight' | 'space' | 'floor' | 'volume'

/** How many loads of one vehicle type the cargo makes, by the measure that fills it first. It is no bound. */
export interface VehicleNeed {
  type: BinType
  measure: LoadMeasure
  loads: number
}

const AMOUNTS = ['quantity', 'length', 'width', 'height', 'weight', 'space', 'capacity', 'spaceCapacity', 'count']

function withoutUnread<Row>(rows: object[]): Row[] {
  const isRead = (value: unknown): boolean => value === undefined || (typeof value === 'number' && value >= 0)
  return (rows as Record<string, unknown>[]).map((row) => {
    if (AMOUNTS.every((key) => isRead(row[key]))) return row as Row
    return Object.fromEntries(
      Object.entries(row).filter(([key, value]) => !AMOUNTS.includes(key) || isRead(value)),
    ) as Row
  })
}

/** A draft's items without the amounts that could not be read. */
export const readableItems = ({ items }: ShipmentDraft): Item[] => withoutUnread(items)

/** The same for the vehicle types of which there are any. */
export const readableFleet = ({ binTypes }: ShipmentDraft): BinType[] =>
  withoutUnread<BinType>(binTypes).filter(({ count }) => count !== 0)

export function amountOf(
  { weight = 0, space = 0, length = 0, width = 0, height = 0 }: Item,
  measure: LoadMeasure,
): number {
  return measure === 'weight'
    ? weight
    : measure === 'space'
      ? space
      : length * width * (measure === 'floor' ? 1 : height)
}

export function totalOf(items: Item[], measure: LoadMeasure): number {
  return sumOf(items, (item) => quantityOf(item) * amountOf(item, measure))
}

function limitOf(type: BinType, measure: LoadMeasure): number {
  const { capacity = Infinity, spaceCapacity = Infinity, length = Infinity, width = Infinity, height = Infinity } = type
  return { weight: capacity, space: spaceCapacity, floor: length * width, volume: length * width * height }[measure]
}

/** For the type of which the fewest would do. Undefined where nothing limits a load. */
export function vehiclesNeeded(draft: ShipmentDraft): VehicleNeed | undefined {
  const items = readableItems(draft).map(asLoadedIn(draft))
  const measures: LoadMeasure[] = ['weight', 'space']
  if (draft.dimensions > 1) measures.push(draft.dimensions === 3 ? 'volume' : 'floor')
  const totals = measures.map((measure) => totalOf(items, measure))
  const needs = readableFleet(draft).map(
    (type) =>
      measures
        .map((measure, at) => ({ type, measure, loads: totals[at] && totals[at] / limitOf(type, measure) }))
        .sort((a, b) => b.loads - a.loads)[0],
  )
  return needs.filter(({ loads }) => loads > 0 && loads < Infinity).sort((a, b) => a.loads - b.loads)[0]
}
