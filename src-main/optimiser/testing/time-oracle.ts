import type { Item, Shipment } from '@shared/model/shipment'
import { inOneOrder } from './rule-oracle'

/** The shipment with its date-times as hours since the first arrival. */
export function inHours(shipment: Shipment): Shipment {
  const origin = shipment.binTypes[0].arrival
  if (typeof origin !== 'string') return shipment
  const plain = <Row extends object>(row: Row): Row =>
    Object.fromEntries(
      Object.entries(row).map(([field, value]) =>
        ['arrival', 'departure', 'due', 'ready', 'deadline'].includes(field) && value !== undefined
          ? [field, (Date.parse(`${value}Z`) - Date.parse(`${origin}Z`)) / 3_600_000]
          : [field, value],
      ),
    ) as Row
  return {
    ...shipment,
    binTypes: shipment.binTypes
      .map(plain)
      .map((type) =>
        type.tariff ? { ...type, tariff: { ...type.tariff, rates: type.tariff.rates.map(plain) } } : type,
      ),
    items: shipment.items.map(plain),
  }
}

/** Times that differ only by the noise of adding doubles are equal. */
export function timeAfter(limit: Item['due'], arrival: number): number {
  const delay = arrival - Number(limit ?? Infinity)
  return delay > 1e-9 ? delay : 0
}

/** What an item's order counts when it is late. Items with no pieces count too. */
export function fineFor(item: Item, items: Item[]): number {
  return Math.max(...items.filter((other) => inOneOrder(item, other)).map(({ penalty = 1 }) => penalty))
}

/** A plan's lateness, straight from the definitions. Infinity if a piece misses its deadline. */
export function latenessOf({ lateness = 'worst', items }: Shipment, arrivals: [piece: Item, at: number][]): number {
  if (arrivals.some(([{ deadline }, at]) => timeAfter(deadline, at))) return Infinity
  const late = arrivals.map(([item, at]) => ({ item, delay: timeAfter(item.due, at) })).filter(({ delay }) => delay)
  if (lateness === 'worst') return Math.max(0, ...late.map(({ delay }) => delay))
  if (lateness === 'total') return late.reduce((sum, { item, delay }) => sum + delay * (item.penalty ?? 1), 0)
  return late
    .filter((one) => one === late.find(({ item }) => inOneOrder(item, one.item)))
    .reduce((sum, { item }) => sum + fineFor(item, items), 0)
}

/** How far a published lateness may be from the true one: it has nine decimals or twelve digits. */
export const noiseAt = (lateness: number): number => 1e-8 + 1e-11 * Math.abs(lateness)
