import type { SavedFleet, StoredFleet } from '@shared/api/api'
import type { Database } from 'better-sqlite3'

export class FleetStore {
  constructor(private readonly database: Database) {}

  list(): StoredFleet[] {
    return this.database
      .prepare<[], { id: number; fleet: string }>(
        'SELECT id, fleet FROM fleets WHERE deleted_at IS NULL ORDER BY name COLLATE NOCASE',
      )
      .all()
      .map(({ id, fleet }) => ({ ...JSON.parse(fleet), id }))
  }

  save(fleet: SavedFleet): StoredFleet {
    const write = (): StoredFleet => {
      this.database
        .prepare('UPDATE fleets SET deleted_at = ? WHERE name = ? AND deleted_at IS NULL')
        .run(new Date().toISOString(), fleet.name)
      const { lastInsertRowid } = this.database
        .prepare('INSERT INTO fleets (name, fleet) VALUES (?, ?)')
        .run(fleet.name, JSON.stringify(fleet))
      return { ...fleet, id: Number(lastInsertRowid) }
    }
    return this.database.transaction(write).immediate()
  }

  setDeleted(id: number, deleted: boolean): void {
    this.database
      .prepare('UPDATE fleets SET deleted_at = ? WHERE id = ?')
      .run(deleted ? new Date().toISOString() : null, id)
  }
}
