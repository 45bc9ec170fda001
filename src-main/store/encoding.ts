import { isRecord } from '@shared/basics/records'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withCardsResolved } from '@shared/rate-cards/resolve'
import { createHash } from 'node:crypto'
import { deflateSync, inflateSync } from 'node:zlib'

export function pack(value: unknown): Buffer {
  return deflateSync(JSON.stringify(value), { level: 1 })
}

export function unpack<Value>(blob: Buffer): Value {
  return JSON.parse(inflateSync(blob).toString())
}

/** Equal for shipments that differ only in their name, or in the order of their fields, and for a draft and its run's copy. */
export function fingerprintOf(draft: ShipmentDraft): string {
  const sorted = (_: string, value: unknown): unknown =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
  const resolved = withCardsResolved(draft)
  // Sorting the fields of every band of a large card would slow each save.
  const binTypes = resolved.binTypes.map((type) =>
    draft.version > 2 && type.tariff ? { ...type, tariff: JSON.stringify(type.tariff) } : type,
  )
  return createHash('sha256')
    .update(JSON.stringify({ ...resolved, binTypes, name: '' }, sorted))
    .digest('hex')
}
