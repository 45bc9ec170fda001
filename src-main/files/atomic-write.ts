import { LoadfrontError, toFailure } from '@shared/basics/errors'
import { randomUUID } from 'node:crypto'
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { diskCause } from './disk-errors'

/** Afterwards the path holds either all of the new bytes or whatever it held before. */
export async function writeFileAtomically(path: string, bytes: Uint8Array | Iterable<string>): Promise<void> {
  const target = await realpath(path).catch(() => path)
  const existing = await stat(path).catch(() => undefined)
  const temporary = join(dirname(target), `.loadfront-${randomUUID()}.tmp`)
  try {
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, bytes)
    await writeFile(temporary, bytes, { flush: true, mode: existing?.mode })
    await rename(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {})
    throw new LoadfrontError('storage', `Could not save ${path}: ${diskCause(error) ?? toFailure(error).message}.`)
  }
}
