import type { Placement } from '@shared/model/plan'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { legalLayout } from './floor-oracle'
import { legalStacking } from './stack-oracle'

export const inOneOrder = (a: Item, b: Item): boolean => a === b || (a.order !== undefined && a.order === b.order)

const distinct = (values: unknown[]): number => new Set(values.filter((value) => value !== undefined)).size

function keepsCompany({ items, apart = [] }: Shipment, pieces: Item[], type: BinType): boolean {
  const isWhole = (item: Item): boolean => pieces.filter((piece) => piece === item).length === (item.quantity ?? 1)
  const begun = items.filter((item) => item.together && pieces.some((piece) => inOneOrder(piece, item)))
  return (
    distinct([type.lane, ...pieces.map(({ lane }) => lane)]) <= 1 &&
    distinct(pieces.map(({ stop }) => stop)) <= (type.maxStops ?? Infinity) &&
    !apart.some((pair) => pair.every((name) => pieces.some((piece) => piece.class === name))) &&
    pieces.every(({ needs = [] }) => needs.every((need) => type.offers?.includes(need))) &&
    pieces.every(({ ready = -Infinity }) => Number(ready) <= Number(type.departure ?? type.arrival ?? 0)) &&
    items.every((item) => isWhole(item) || !begun.some((other) => inOneOrder(item, other)))
  )
}

/**
 * These pieces as a load that obeys the loading rules and the floor, if they can be one. Weight and space are the
 * caller's. A shipment of version 1 must have no rule's fields.
 */
export function legalLoad(shipment: Shipment, pieces: Item[], type: BinType): Placement[] | undefined {
  if (shipment.version > 1 && !keepsCompany(shipment, pieces, type)) return undefined
  if (shipment.dimensions === 2) return legalLayout(pieces, type)
  if (shipment.dimensions === 3) return legalStacking(pieces, type, shipment.support)
  return pieces.toSorted((a, b) => (b.stop ?? Infinity) - (a.stop ?? Infinity) || 0).map(({ id }) => ({ id }))
}
