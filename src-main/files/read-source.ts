import { LoadfrontError, toFailure } from '@shared/basics/errors'
import { checkFileSize, LIMITS } from '@shared/model/limits'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { diskCause } from './disk-errors'

/** Reads a file that the user named, and never more of it than the limit. */
export async function readSourceFile(path: string): Promise<{ name: string; bytes: Buffer }> {
  const name = basename(path)
  try {
    checkFileSize(name, (await stat(path)).size)
    // A pipe has no size to check beforehand.
    const bytes = await buffer(createReadStream(path, { end: LIMITS.fileBytes }))
    checkFileSize(name, bytes.length)
    return { name, bytes }
  } catch (error) {
    if (error instanceof LoadfrontError) throw error
    throw new LoadfrontError('input', `Could not read ${path}: ${diskCause(error) ?? toFailure(error).message}.`)
  }
}
