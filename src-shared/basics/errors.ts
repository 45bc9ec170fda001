/** One thing that is wrong with an input, and where. */
export interface Complaint {
  /** A whole sentence that names the place, the value and the cause. */
  message: string
  /** The field at fault in a shipment, such as `['items', 3, 'weight']`. */
  path?: (string | number)[]
}

/**
 * `input`: bad data or usage. `infeasible`: no plan exists or none was found.
 * `storage`: the disk or the database refused. `internal`: a fault of ours.
 */
export type FailureKind = 'input' | 'infeasible' | 'not-found' | 'storage' | 'internal'

/** An error as plain data, because neither IPC nor a WebSocket keeps an Error's own fields. */
export interface Failure {
  kind: FailureKind
  message: string
  problems: Complaint[]
}

/** An error whose message is written for the user. */
export class LoadfrontError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly problems: Complaint[] = [],
  ) {
    super(message)
    this.name = 'LoadfrontError'
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof LoadfrontError) return { kind: error.kind, message: error.message, problems: error.problems }
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error), problems: [] }
}

export function fromFailure({ kind, message, problems }: Failure): LoadfrontError {
  return new LoadfrontError(kind, message, problems)
}
