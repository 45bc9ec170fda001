import { LoadfrontError } from '@shared/basics/errors'
import Sqlite, { type Database } from 'better-sqlite3'
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { copyAside, databasePath, inspectDatabase, migrate } from './database'

function inScratchFolder<Result>(work: (path: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'loadfront-'))
  try {
    return work(join(folder, 'backup.db'))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** A consistent copy of everything, which is itself a database. */
export function backUp(database: Database): Buffer {
  return inScratchFolder((path) => {
    database.prepare('VACUUM INTO ?').run(path)
    return readFileSync(path)
  })
}

function prepareBackup(path: string, name: string): void {
  try {
    if (!inspectDatabase(path)) throw new LoadfrontError('input', `${path} holds no Loadfront data.`)
  } catch (error) {
    throw new LoadfrontError('input', `Nothing was restored. ${(error as Error).message.replace(path, name)}`)
  }
  const backup = new Sqlite(path)
  try {
    migrate(backup)
  } finally {
    backup.close()
  }
}

/**
 * Replaces all rows by a backup's in one transaction, which is safe while another process has the file open.
 * Returns the path of a copy of what was there before.
 */
export function restore(database: Database, name: string, bytes: Uint8Array): string {
  return inScratchFolder((path) => {
    writeFileSync(path, bytes)
    prepareBackup(path, name)
    const before = copyAside(database, 'before-restore')
    const tables = database
      .prepare<[], string>(
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rowid",
      )
      .pluck()
      .all()
    const replaceRows = database.transaction(() => {
      for (const table of tables.toReversed()) database.exec(`DELETE FROM main.${table}`)
      for (const table of tables) database.exec(`INSERT INTO main.${table} SELECT * FROM backup.${table}`)
    })
    database.prepare('ATTACH ? AS backup').run(path)
    try {
      replaceRows.immediate()
    } finally {
      database.exec('DETACH backup')
    }
    return before
  })
}

/** Renames a database that cannot be opened, with its log, so that the app can start empty and nothing is lost. */
export function setAside(dataDirectory: string): void {
  const path = databasePath(dataDirectory)
  const kept = join(dataDirectory, `set-aside-${Date.now()}.db`)
  for (const suffix of ['', '-wal', '-shm']) if (existsSync(path + suffix)) renameSync(path + suffix, kept + suffix)
}
