import type { PlanBin } from './plan'
import { quantityOf, type Shipment } from './shipment'

function tally(keys: string[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts
}

/** What is still to plan: the shipment less its locked bins and their pieces. Rows keep their places. */
export function withoutLocked({ locked = [], ...shipment }: Shipment): Shipment {
  if (!locked.length) return shipment
  const loaded = tally(locked.flatMap(({ items }) => items.map(({ id }) => id)))
  const used = tally(locked.map(({ type }) => type))
  const less = (limit: number | undefined, taken: number = 0): number | undefined =>
    limit === undefined ? undefined : limit - taken
  return {
    ...shipment,
    items: shipment.items.map((item) => ({ ...item, quantity: quantityOf(item) - (loaded.get(item.id) ?? 0) })),
    binTypes: shipment.binTypes.map((type) => ({ ...type, count: less(type.count, used.get(type.id)) })),
    maxBins: less(shipment.maxBins, locked.length),
  }
}

/** Whether a load needs 3D. */
export function isStackedLoad({ items }: PlanBin): boolean {
  return items.some(({ z = 0, up = 'height' }) => z !== 0 || up !== 'height')
}

export function isSameBin(a: PlanBin, b: PlanBin | undefined): boolean {
  const key = ({ type, items }: PlanBin): string =>
    JSON.stringify([
      type,
      items.map(({ id, x, y, z = 0, up = 'height', rotated = false }) => [id, x, y, z, up, rotated]),
    ])
  return a === b || (b !== undefined && key(a) === key(b))
}
