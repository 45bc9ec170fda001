import type { SaveOutcome } from '@shared/api/api'
import type { FileData } from '@shared/api/import'
import { dialog, type BrowserWindow } from 'electron'
import { readFile } from 'node:fs/promises'
import { basename, extname, join } from 'node:path'
import { writeFileAtomically } from '../files/atomic-write'
import { readSourceFile } from '../files/read-source'
import { toFileData, type OutputFile } from '../services/host'
import { lastFolder, rememberFolder } from './last-folders'

export const IMPORT_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'json']
const BACKUP_EXTENSION = 'db'

export async function readFiles(paths: string[]): Promise<FileData[]> {
  return (await Promise.all(paths.map(readSourceFile))).map(toFileData)
}

export async function chooseFiles(window: BrowserWindow): Promise<FileData[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Import items, a fleet or a shipment',
    defaultPath: lastFolder('import'),
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Lists and shipments', extensions: IMPORT_EXTENSIONS },
      { name: 'All files', extensions: ['*'] },
    ],
  })
  if (filePaths.length) rememberFolder('import', filePaths[0])
  return readFiles(filePaths)
}

export async function chooseBackup(window: BrowserWindow): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Restore a backup',
    defaultPath: lastFolder('backup'),
    properties: ['openFile'],
    filters: [{ name: 'Loadfront backup', extensions: [BACKUP_EXTENSION] }],
  })
  const [path] = filePaths
  if (!path) return undefined
  rememberFolder('backup', path)
  return { name: basename(path), bytes: await readFile(path) }
}

/** Whether to start without a database that cannot be opened. */
export function confirmSettingAside(why: string): boolean {
  const detail = `${why}\n\nLoadfront can rename that file and start empty. You can then restore a backup from the File menu.`
  const buttons = ['Quit', 'Set It Aside and Start Empty']
  return (
    dialog.showMessageBoxSync({
      type: 'error',
      message: 'Your data cannot be opened',
      detail,
      buttons,
      defaultId: 0,
      cancelId: 0,
    }) === 1
  )
}

export function confirmDiscarding(window: BrowserWindow): boolean {
  return (
    dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Your latest changes are not saved',
      detail: 'If you go on, they are lost. Go back to see why they could not be saved, and to try again.',
      buttons: ['Go Back', 'Discard the Changes'],
      defaultId: 0,
      cancelId: 0,
    }) === 1
  )
}

export async function saveFile(
  window: BrowserWindow,
  { name, bytes, warnings = [] }: OutputFile,
): Promise<SaveOutcome> {
  const extension = extname(name).slice(1)
  const purpose = extension === BACKUP_EXTENSION ? 'backup' : 'export'
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(purpose) ?? '', name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return { kind: 'cancelled' }
  await writeFileAtomically(filePath, bytes)
  rememberFolder(purpose, filePath)
  return { kind: 'saved', path: filePath, warnings }
}
