import { BrowserWindow, nativeTheme } from 'electron'
import { join } from 'node:path'
import type { AppPaths } from '../app-paths'
import type { Log } from '../files/log'
import { APP_URL } from './app-protocol'
import { guardClosing } from './close-guard'
import { installContextMenu } from './context-menu'
import { readWindowState, writeWindowState } from './window-state'

export function openWindow(paths: AppPaths, dataDirectory: string, log: Log): BrowserWindow {
  const statePath = join(dataDirectory, 'window.json')
  const { maximised, ...bounds } = readWindowState(statePath)
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 600,
    title: 'Loadfront',
    icon: paths.icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#11151b' : '#f3f5f8',
    webPreferences: {
      preload: paths.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (maximised) window.maximize()
  window.on('close', () => writeWindowState(statePath, window))
  guardClosing(window)
  installContextMenu(window)

  const { webContents } = window
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.on('will-navigate', (event) => event.preventDefault())
  webContents.on('preload-error', (_, __, error) => log(`The preload script failed: ${error.stack}`))
  webContents.on('did-fail-load', (_, code, description) => log(`The window failed to load: ${description} (${code})`))
  let crashes = 0
  webContents.on('render-process-gone', (_, { reason }) => {
    log(`The window's process ended: ${reason}`)
    if (reason !== 'clean-exit' && ++crashes <= 3) webContents.reload()
  })
  window.loadURL(APP_URL).catch((error) => log(`The window failed to load: ${error}`))
  return window
}
