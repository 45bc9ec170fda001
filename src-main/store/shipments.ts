import type { SaveReceipt, ShipmentSummary, StoredShipment } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { pieceCount, type ShipmentDraft } from '@shared/model/shipment'
import type { Database } from 'better-sqlite3'
import { fingerprintOf } from './encoding'

function columnsOf(draft: ShipmentDraft): Record<string, string> {
  const { name, dimensions, binTypes } = draft
  return {
    summary: JSON.stringify({ name, dimensions, pieceCount: pieceCount(draft), binTypeCount: binTypes.length }),
    fingerprint: fingerprintOf(draft),
    now: new Date().toISOString(),
    draft: JSON.stringify(draft),
  }
}

/** Deleting only hides a shipment, so that it can be undone. */
export class ShipmentStore {
  constructor(private readonly database: Database) {}

  list(): ShipmentSummary[] {
    return this.database
      .prepare<[], { id: number; summary: string; updatedAt: string; runCount: number }>(
        `SELECT id, summary, updated_at AS updatedAt, (SELECT count(*) FROM runs WHERE shipment_id = shipments.id) AS runCount
         FROM shipments WHERE deleted_at IS NULL ORDER BY updated_at DESC, id DESC`,
      )
      .all()
      .map(({ summary, ...row }) => ({ ...JSON.parse(summary), ...row }))
  }

  get(id: number): StoredShipment {
    const row = this.database
      .prepare<[number], { revision: number; draft: string }>('SELECT revision, draft FROM shipments WHERE id = ?')
      .get(id)
    if (!row) throw new LoadfrontError('not-found', 'That shipment does not exist.')
    return { id, revision: row.revision, draft: JSON.parse(row.draft) }
  }

  create(draft: ShipmentDraft): StoredShipment {
    const { lastInsertRowid } = this.database
      .prepare(
        'INSERT INTO shipments (revision, summary, fingerprint, updated_at, draft) VALUES (1, :summary, :fingerprint, :now, :draft)',
      )
      .run(columnsOf(draft))
    return { id: Number(lastInsertRowid), revision: 1, draft }
  }

  /** If another window has saved since `revision`, its version is kept as a shipment of its own. */
  save(id: number, draft: ShipmentDraft, revision: number): SaveReceipt {
    const write = (): SaveReceipt => {
      const stored = this.get(id)
      const clashes = stored.revision !== revision && JSON.stringify(stored.draft) !== JSON.stringify(draft)
      const keptAs = clashes ? `${stored.draft.name.slice(0, 200)} (from another window)` : undefined
      if (keptAs) this.create({ ...stored.draft, name: keptAs })
      this.database
        .prepare(
          `UPDATE shipments SET revision = revision + 1, summary = :summary, fingerprint = :fingerprint, updated_at = :now,
           draft = :draft, deleted_at = NULL WHERE id = :id`,
        )
        .run({ ...columnsOf(draft), id })
      return { revision: stored.revision + 1, keptAs }
    }
    return this.database.transaction(write).immediate()
  }

  setDeleted(id: number, deleted: boolean): void {
    this.database
      .prepare('UPDATE shipments SET deleted_at = ? WHERE id = ?')
      .run(deleted ? new Date().toISOString() : null, id)
  }
}
