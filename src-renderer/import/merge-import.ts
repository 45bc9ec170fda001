import type { ImportPreview } from '@shared/api/import'
import { buildsPallets } from '@shared/model/cartons'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withDimensions, withVersion } from '@shared/fields/versions'
import { palletTypesOf, withPalletsNamed, withTypesAdded } from '../shipment/pallets/pallet-edits'
import { appendRows } from '../tables/table-edits'

export type Destination = 'new' | 'replace' | 'add'

/** The open shipment with the imported tables in place of its own, or after them. */
export function mergeImport(
  open: ShipmentDraft,
  { tables, draft }: ImportPreview,
  destination: Destination,
): ShipmentDraft {
  // The rules that come in take effect, and fields that were dormant here stay without any.
  const raised = withVersion(open, draft.version)
  const current = buildsPallets(draft) ? withTypesAdded(raised, palletTypesOf(draft)) : raised
  const merged = { ...current, units: { ...draft.units, ...current.units } }
  for (const { kind } of tables)
    merged[kind] = destination === 'add' ? appendRows(current[kind], draft[kind]) : draft[kind]
  const haveFloors = (rows: { width?: unknown; length?: unknown }[]): boolean =>
    !rows.length || rows.some(({ width, length }) => width !== undefined && length !== undefined)
  const fillsGap =
    tables.every(({ kind }) => !current[kind].length) || (destination === 'replace' && tables.length === 2)
  if (draft.dimensions === 3 || current.dimensions === 3) return withPalletsNamed(withDimensions(merged, 3))
  if (fillsGap) merged.dimensions = haveFloors(merged.items) && haveFloors(merged.binTypes) ? 2 : 1
  return withPalletsNamed(merged)
}
