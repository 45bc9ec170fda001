import { toFailure } from '@shared/basics/errors'
import { app, dialog, type BrowserWindow } from 'electron'
import { extname, resolve } from 'node:path'
import { appPaths, defaultDataDirectory } from '../app-paths'
import { fileLog, logPath } from '../files/log'
import type { Host } from '../services/host'
import { openServices, type Services } from '../services/services'
import { setAside } from '../store/backups'
import { UnreadableDatabase } from '../store/database'
import { registerAppScheme, serveRenderer } from './app-protocol'
import { chooseBackup, chooseFiles, confirmSettingAside, IMPORT_EXTENSIONS, readFiles, saveFile } from './dialogs'
import { QUIT_WITH_REASON } from './exit-codes'
import { installMenu } from './menu'
import { PageLink } from './page-link'
import { utilityProcessSpawner } from './utility-spawner'
import { openWindow } from './window'

const paths = appPaths(import.meta.dirname)
const dataDirectory = resolve(defaultDataDirectory())
const log = fileLog(dataDirectory)
const page = new PageLink()
let window: BrowserWindow | undefined

function report(title: string, error: unknown): void {
  log(`${title}: ${error instanceof Error ? error.stack : error}`)
  dialog.showErrorBox(title, toFailure(error).message)
}

function openFiles(candidates: string[], workingDirectory: string): void {
  const named = candidates.filter(
    (path) => !path.startsWith('-') && IMPORT_EXTENSIONS.includes(extname(path).slice(1).toLowerCase()),
  )
  if (!named.length) return
  readFiles(named.map((path) => resolve(workingDirectory, path))).then(
    (files) => page.emit({ type: 'open-files', files }),
    (error) => report('The file could not be opened', error),
  )
}

function openOrSetAside(host: Host): Services | undefined {
  try {
    return openServices(dataDirectory, host)
  } catch (error) {
    if (!(error instanceof UnreadableDatabase)) throw error
    log(error.message)
    if (!confirmSettingAside(error.message)) return undefined
    setAside(dataDirectory)
    return openServices(dataDirectory, host)
  }
}

function start(): void {
  serveRenderer(paths.renderer)
  const services = openOrSetAside({
    spawnWorker: utilityProcessSpawner(paths.worker),
    emit: (event) => page.emit(event),
    saveFile: (file) => saveFile(opened, file),
    chooseFiles: () => chooseFiles(opened),
    chooseBackup: () => chooseBackup(opened),
    log,
  })
  if (!services) return app.exit(QUIT_WITH_REASON)
  const opened = (window = openWindow(paths, dataDirectory, log))
  page.connect(opened, services)
  installMenu((command) => page.emit({ type: 'menu', command }), logPath(dataDirectory))
  openFiles(process.argv.slice(1), process.cwd())

  // Quitting waits until the running searches have stored their fronts.
  app.once('will-quit', (event) => {
    event.preventDefault()
    void services.close().finally(() => app.exit())
  })
}

log(`Loadfront ${app.getVersion()} starts`)
app.setPath('userData', dataDirectory)
registerAppScheme()
// Without it, a desktop that has no graphics chip has no 3D view. It is unsafe only for foreign pages, and the window loads none.
app.commandLine.appendSwitch('enable-unsafe-swiftshader')

if (app.requestSingleInstanceLock()) {
  app.on('second-instance', (_, argv, workingDirectory) => {
    if (window?.isMinimized()) window.restore()
    window?.focus()
    openFiles(argv.slice(1), workingDirectory)
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openFiles([path], '/')
  })
  app.on('child-process-gone', (_, { type, reason, exitCode }) => {
    if (reason !== 'clean-exit' && reason !== 'killed') log(`A ${type} process ended: ${reason} (${exitCode})`)
  })
  app.on('window-all-closed', () => app.quit())
  process.on('uncaughtException', (error) => report('Loadfront met an unexpected error', error))
  // Not awaited: a top-level await of this would deadlock an ES module.
  app
    .whenReady()
    .then(start)
    .catch((error) => {
      report('Loadfront cannot start', error)
      app.exit(QUIT_WITH_REASON)
    })
} else app.quit()
