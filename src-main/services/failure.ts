import { toFailure, type Failure } from '@shared/basics/errors'
import { diskCause } from '../files/disk-errors'
import type { Log } from '../files/log'

/** An error in words for the user. Faults of the disk and of our own also go to the log. */
export function explainFailure(error: unknown, during: string, log: Log): Failure {
  const cause = diskCause(error)
  const failure: Failure = cause
    ? { kind: 'storage', message: `Loadfront could not use its data: ${cause}.`, problems: [] }
    : toFailure(error)
  if (failure.kind === 'internal' || failure.kind === 'storage')
    log(`${during}: ${error instanceof Error ? error.stack : String(error)}`)
  return failure
}
