import { writeFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { temporaryFolder } from '../testing/harness'
import { databasePath, openDatabase, UnreadableDatabase } from './database'

const sqlite = vi.hoisted(() => ({ error: new Error() }))
vi.mock('better-sqlite3', () => ({
  default: function () {
    throw sqlite.error
  },
}))

test.each([
  ['SQLITE_BUSY_RECOVERY', 'database is locked', 'another program is holding it'],
  ['SQLITE_CANTOPEN', 'unable to open database file', 'cannot be written to'],
  ['SQLITE_READONLY_DIRECTORY', 'attempt to write a readonly database', 'read-only'],
  ['SQLITE_IOERR_READ', 'disk I/O error', 'the disk is full or faulty'],
  ['ERR_DLOPEN_FAILED', 'invalid ELF header', 'Install Loadfront again'],
  [undefined, 'Could not locate the bindings file.', 'Install Loadfront again'],
])('%s (%s) names its cause, and is no reason to set the database aside', (code, message, cause) => {
  const folder = temporaryFolder()
  writeFileSync(databasePath(folder), 'Not empty')
  sqlite.error = Object.assign(new Error(message), { code })
  expect(() => openDatabase(folder)).toThrow(cause)
  expect(() => openDatabase(folder)).not.toThrow(UnreadableDatabase)
})
