import { app } from 'electron'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { z } from 'zod'

const foldersSchema = z.object({ import: z.string(), export: z.string(), backup: z.string() }).partial()
type Folders = z.infer<typeof foldersSchema>
export type Purpose = keyof Folders

const statePath = (): string => join(app.getPath('userData'), 'folders.json')

function readFolders(): Folders {
  try {
    return foldersSchema.parse(JSON.parse(readFileSync(statePath(), 'utf8')))
  } catch {
    return {}
  }
}

/** Windows cannot name a Documents folder that is redirected to a drive which is away. */
function documentsFolder(): string | undefined {
  try {
    return app.getPath('documents')
  } catch {
    return undefined
  }
}

/** Where a file dialog starts. Left to itself, Electron starts each one in Downloads. */
export function lastFolder(purpose: Purpose): string | undefined {
  const folder = readFolders()[purpose]
  return folder && existsSync(folder) ? folder : documentsFolder()
}

export function rememberFolder(purpose: Purpose, file: string): void {
  try {
    writeFileSync(statePath(), JSON.stringify({ ...readFolders(), [purpose]: dirname(file) }))
  } catch {
    // A folder that is forgotten is no reason to fail an import or an export.
  }
}
