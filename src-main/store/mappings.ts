import type { TableChoices, TableRole } from '@shared/api/import'
import type { Database } from 'better-sqlite3'

type Mapping = TableChoices['mapping']

/** The columns that the user accepted for a table, by its headers. */
export class MappingStore {
  constructor(private readonly database: Database) {}

  find(kind: TableRole, headers: string[]): Mapping {
    const row = this.database
      .prepare<[string], { mapping: string }>('SELECT mapping FROM mappings WHERE headers = ?')
      .get(JSON.stringify([kind, headers]))
    return row && JSON.parse(row.mapping)
  }

  remember(kind: TableRole, headers: string[], mapping: Mapping): void {
    this.database
      .prepare('INSERT OR REPLACE INTO mappings (headers, mapping) VALUES (?, ?)')
      .run(JSON.stringify([kind, headers]), JSON.stringify(mapping))
  }
}
