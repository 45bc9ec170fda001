import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'

const MOST_BYTES = 2 ** 20

export type Log = (message: string) => void

export function logPath(dataDirectory: string): string {
  return join(dataDirectory, 'loadfront.log')
}

/** Appends to the log, and keeps one older file. */
export function fileLog(dataDirectory: string): Log {
  const path = logPath(dataDirectory)
  return (message) => {
    try {
      mkdirSync(dataDirectory, { recursive: true })
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES) renameSync(path, `${path}.old`)
      appendFileSync(path, `${new Date().toISOString()} ${message.slice(0, 4000)}\n`)
    } catch {
      // A log that cannot be written must not become a second fault.
    }
  }
}
