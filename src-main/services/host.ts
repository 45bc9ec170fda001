import type { ApiEvent, SaveOutcome } from '@shared/api/api'
import type { FileData } from '@shared/api/import'
import type { Log } from '../files/log'
import type { SpawnWorker } from '../optimiser/processes/worker-process'

export interface OutputFile {
  name: string
  bytes: Uint8Array
  warnings?: string[]
}

/** What the services need from Electron or from the browser host. */
export interface Host {
  spawnWorker: SpawnWorker
  emit(event: ApiEvent): void
  saveFile(file: OutputFile): Promise<SaveOutcome>
  /** Null where the host has no dialog of its own. */
  chooseFiles(): Promise<FileData[] | null>
  chooseBackup?(): Promise<{ name: string; bytes: Uint8Array } | undefined>
  log: Log
}

export function toFileData({ name, bytes }: OutputFile): FileData {
  return { name, base64: Buffer.from(bytes).toString('base64') }
}
