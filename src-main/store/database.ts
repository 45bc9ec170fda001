import { LoadfrontError, toFailure } from '@shared/basics/errors'
import Sqlite, { type Database } from 'better-sqlite3'
import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { diskCause } from '../files/disk-errors'
import { MIGRATIONS } from './migrations'

/** "Ldfr", which marks a SQLite file as ours. */
const APPLICATION_ID = 0x4c646672
const BUSY_TIMEOUT = 10_000

/** The file itself is damaged. Nothing else is a reason to set it aside. */
export class UnreadableDatabase extends LoadfrontError {}

const BINDING_FAULT = /better[_-]sqlite3|bindings file|NODE_MODULE_VERSION/

const damaged = (path: string): LoadfrontError =>
  new UnreadableDatabase('storage', `${path} cannot be opened: the database is damaged. It has been left as it is.`)

/** SQLite says "cannot open" for many causes, which the file system tells apart. */
function accessCause(path: string): string | undefined {
  try {
    accessSync(dirname(path), constants.W_OK)
    if (existsSync(path)) accessSync(path, constants.R_OK | constants.W_OK)
    return undefined
  } catch (error) {
    return diskCause(error)
  }
}

function openingError(path: string, error: unknown): LoadfrontError {
  if (error instanceof LoadfrontError) return error
  const code = String((error as { code?: unknown } | undefined)?.code)
  const { message } = toFailure(error)
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path)
  const refuse = (why: string): LoadfrontError => new LoadfrontError('storage', `Could not open ${path}: ${why}`)
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return refuse('another program is holding it. Close that program, or any other Loadfront, and try again.')
  if (code === 'ERR_DLOPEN_FAILED' || BINDING_FAULT.test(message))
    return refuse(
      `Loadfront's database library does not load. Install Loadfront again, which keeps your data. (${message})`,
    )
  const access = /^SQLITE_(CANTOPEN|READONLY|PERM)/.test(code) ? accessCause(path) : undefined
  return refuse(`${access ?? diskCause(error) ?? message}.`)
}

export function databasePath(dataDirectory: string): string {
  return join(dataDirectory, 'loadfront.db')
}

const versionOf = (database: Database): number => Number(database.pragma('user_version', { simple: true }))

/** Looks at a file without writing to it, and returns its version if it is a sound database that we can read. */
export function inspectDatabase(path: string, newest: number = MIGRATIONS.length): number {
  const refuse = (why: string): LoadfrontError =>
    new LoadfrontError('storage', `${path} ${why}. It has been left as it is.`)
  let database: Database | undefined
  try {
    database = new Sqlite(path, { readonly: true, fileMustExist: true, timeout: BUSY_TIMEOUT })
    // One snapshot, or another process's first migration could be seen half done.
    database.exec('BEGIN')
    const isEmpty = !database.prepare('SELECT 1 FROM sqlite_schema').get()
    const version = versionOf(database)
    if (version > newest) throw refuse('was written by a newer version of Loadfront. Install that version to open it')
    if (!isEmpty && database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw refuse('is not a Loadfront database')
    if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damaged(path)
    return version
  } catch (error) {
    throw openingError(path, error)
  } finally {
    database?.close()
  }
}

/** Writes a complete copy into the data folder's `backups`, and returns its path. */
export function copyAside(database: Database, occasion: string): string {
  const stamp = new Date().toISOString().replace(/[:.]/g, '-')
  const path = join(dirname(database.name), 'backups', `${occasion}-${stamp}-${process.pid}.db`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    database.prepare('VACUUM INTO ?').run(path)
  } catch (error) {
    rmSync(path, { force: true })
    throw error
  }
  return path
}

export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const first = versionOf(database)
  for (let version = first; version < migrations.length; version++) {
    // A database that is new has nothing to lose.
    if (first > 0) copyAside(database, `before-version-${version + 1}`)
    const step = database.transaction(() => {
      // Another process may have got here first.
      if (versionOf(database) > version) return
      database.exec(migrations[version])
      database.pragma(`application_id = ${APPLICATION_ID}`)
      database.pragma(`user_version = ${version + 1}`)
    })
    step.immediate()
  }
}

/** SQLite does not wait for a lock when it changes the journal, so two first starts at once must try again. */
function useWriteAheadLog(database: Database): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return void database.pragma('journal_mode = WAL')
    } catch (error) {
      if (attempt > 100 || (error as { code?: string }).code !== 'SQLITE_BUSY') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
    }
  }
}

export function openDatabase(dataDirectory: string, migrations: readonly string[] = MIGRATIONS): Database {
  const path = databasePath(dataDirectory)
  let database: Database | undefined
  try {
    mkdirSync(dataDirectory, { recursive: true })
    const size = statSync(path, { throwIfNoEntry: false })?.size
    // A journal means that the very first start was killed. Only a connection that may write can roll it back.
    if (size && !statSync(`${path}-journal`, { throwIfNoEntry: false })) inspectDatabase(path, migrations.length)
    database = new Sqlite(path, { timeout: BUSY_TIMEOUT })
    // On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore this.
    database.pragma('fullfsync = ON')
    useWriteAheadLog(database)
    // An edit that was confirmed must survive a power cut, and not only a crash.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    migrate(database, migrations)
    return database
  } catch (error) {
    database?.close()
    throw openingError(path, error)
  }
}
