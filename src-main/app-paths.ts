import { homedir } from 'node:os'
import { join } from 'node:path'

/** Where the built app's own files are. */
export interface AppPaths {
  worker: string
  preload: string
  renderer: string
  icon: string
}

/** Only an entry file knows where it is: shared code is moved to another folder by the build. */
export function appPaths(entryDirectory: string): AppPaths {
  return {
    worker: join(entryDirectory, 'worker.js'),
    preload: join(entryDirectory, '../preload/index.cjs'),
    renderer: join(entryDirectory, '../renderer'),
    icon: join(entryDirectory, '../../resources/icon.png'),
  }
}

/** Electron's `userData` folder, so that both hosts see the same shipments. */
export function defaultDataDirectory(): string {
  const { LOADFRONT_DATA, APPDATA, XDG_CONFIG_HOME } = process.env
  if (LOADFRONT_DATA) return LOADFRONT_DATA
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData/Roaming'), 'Loadfront')
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Loadfront')
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Loadfront')
}
