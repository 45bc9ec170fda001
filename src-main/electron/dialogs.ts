import type { SaveOutcome } from '@shared/api'
import type { FileData } from '@shared/import'
import { app, dialog, type BrowserWindow } from 'electron'
import { readFile } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { writeFileAtomically } from '../files/atomic-write'
import { readSourceFile } from '../files/read-source'
import { toFileData, type OutputFile } from '../services/host'

export const IMPORT_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'json']

let lastFolder: string | undefined

export async function readFiles(paths: string[]): Promise<FileData[]> {
  return (await Promise.all(paths.map(readSourceFile))).map(toFileData)
}

export async function chooseFiles(window: BrowserWindow): Promise<FileData[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Import items, a fleet or a shipment',
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Lists and shipments', extensions: IMPORT_EXTENSIONS },
      { name: 'All files', extensions: ['*'] },
    ],
  })
  return readFiles(filePaths)
}

export async function chooseBackup(window: BrowserWindow): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const filters = [{ name: 'Loadfront backup', extensions: ['db'] }]
  const [path] = (await dialog.showOpenDialog(window, { title: 'Restore a backup', properties: ['openFile'], filters }))
    .filePaths
  return path ? { name: basename(path), bytes: await readFile(path) } : undefined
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

export async function saveFile(
  window: BrowserWindow,
  { name, bytes, warnings = [] }: OutputFile,
): Promise<SaveOutcome> {
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) return { kind: 'cancelled' }
  await writeFileAtomically(filePath, bytes)
  lastFolder = dirname(filePath)
  return { kind: 'saved', path: filePath, warnings }
}
