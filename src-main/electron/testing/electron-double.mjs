// Stands in for "electron" under the built main bundle. It throws where real Electron would throw or silently misbehave.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'

export const state = {
  ready: false,
  switches: [],
  windows: [],
  handlers: new Map(),
  schemes: [],
  errors: [],
  forks: 0,
  answers: {},
  opened: [],
  paths: {},
  /** The folder or file at which each file dialog started. */
  dialogPaths: [],
  questions: [],
}
const afterReady = (what) => assert.ok(state.ready, `${what} may only be used after ready`)
const beforeReady = (what) => assert.ok(!state.ready, `${what} must be called before ready`)
const ready = Promise.withResolvers()

export function becomeReady() {
  state.ready = true
  ready.resolve()
}

export const app = Object.assign(new EventEmitter(), {
  isPackaged: false,
  getVersion: () => '0.0.0',
  getPath(name) {
    if (name === 'documents' && process.env.NO_DOCUMENTS) throw new Error("Failed to get 'documents' path")
    return state.paths[name] ?? process.env.LOADFRONT_DATA
  },
  commandLine: { appendSwitch: (name) => (beforeReady('appendSwitch'), state.switches.push(name)) },
  setPath(name, path) {
    beforeReady('setPath')
    assert.ok(existsSync(path), 'setPath needs a folder that exists')
    state.paths[name] = path
  },
  requestSingleInstanceLock: () => !process.env.SECOND_INSTANCE,
  whenReady: () => ready.promise,
  exit: (code = 0) => process.exit(code),
  quit() {
    let prevented = false
    for (const window of state.windows) if (!window.isDestroyed() && !window.tryToClose()) return
    app.emit('will-quit', { preventDefault: () => (prevented = true) })
    if (!prevented) process.exit(0)
  },
})

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    beforeReady('registerSchemesAsPrivileged')
    state.schemes = schemes
  },
  handle(scheme, handler) {
    afterReady('protocol.handle')
    assert.ok(
      state.schemes.some((entry) => entry.scheme === scheme && entry.privileges.standard && entry.privileges.secure),
    )
    state.fetch = async (url) => handler(new Request(url))
  },
}

export const session = {
  get defaultSession() {
    afterReady('session')
    return {
      webRequest: { onBeforeRequest: (filter) => (state.requestFilter = filter) },
      setPermissionRequestHandler: (handler) => (state.permissionHandler = handler),
      setSpellCheckerEnabled() {},
      setSpellCheckerLanguages() {},
    }
  },
}

export const ipcMain = {
  handle(channel, handler) {
    assert.ok(!state.handlers.has(channel), 'a channel takes one handler')
    state.handlers.set(channel, handler)
  },
}

/** Runs the preload script as the sandbox does: as one CommonJS file that can require nothing but "electron". */
function runPreload(window) {
  const ipcRenderer = Object.assign(new EventEmitter(), {
    async invoke(channel, ...args) {
      const event = { sender: window.webContents, senderFrame: window.frame }
      return structuredClone(await state.handlers.get(channel)(event, ...structuredClone(args)))
    },
  })
  const contextBridge = { exposeInMainWorld: (name, api) => (window.page[name] = { ...api }) }
  const require = (name) => (assert.equal(name, 'electron'), { contextBridge, ipcRenderer })
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), { require, exports: {} })
  window.webContents.send = (channel, ...args) =>
    ipcRenderer.emit(channel, { sender: ipcRenderer }, ...structuredClone(args))
}

export class BrowserWindow extends EventEmitter {
  page = {}
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => (this.openHandler = handler),
    reload() {},
  })

  constructor(options) {
    super()
    afterReady('BrowserWindow')
    const { contextIsolation, sandbox, nodeIntegration } = options.webPreferences
    assert.deepEqual([contextIsolation, sandbox, nodeIntegration], [true, true, false])
    assert.ok(existsSync(options.icon), 'the icon exists')
    this.options = options
    state.windows.push(this)
  }

  async loadURL(url) {
    this.frame = { url, parent: null }
    runPreload(this)
  }

  /** Stands for the page's `beforeunload` handler. */
  pageRefusesToUnload = () => false
  destroyed = false

  /** A page's refusal keeps the window open without a word, unless 'will-prevent-unload' is prevented. */
  tryToClose() {
    assert.ok(!this.destroyed, 'Object has been destroyed')
    this.emit('close')
    let allowed = !this.pageRefusesToUnload()
    if (!allowed) this.webContents.emit('will-prevent-unload', { preventDefault: () => (allowed = true) })
    this.destroyed = allowed
    if (allowed) this.emit('closed')
    return allowed
  }

  close() {
    if (this.tryToClose()) setImmediate(() => app.emit('window-all-closed'))
  }

  getNormalBounds = () => ({ x: 30, y: 40, width: 1111, height: 777 })
  isMaximized = () => false
  isMinimized = () => false
  isDestroyed = () => this.destroyed
  focus = () => (this.focused = true)
}

export const utilityProcess = {
  fork(entry, _, options = {}) {
    afterReady('utilityProcess.fork')
    assert.equal(options.env, undefined, 'env would replace the whole environment')
    state.forks++
    const execArgv = ['--import', new URL('parent-port.mjs', import.meta.url).href]
    const child = fork(entry, { serialization: 'advanced', execArgv })
    const utility = Object.assign(new EventEmitter(), {
      postMessage: (message) => void child.send(structuredClone(message), () => {}),
      kill: (...args) => (assert.equal(args.length, 0, 'kill takes no signal'), child.kill()),
    })
    child.on('message', (message) => utility.emit('message', message)).on('exit', () => utility.emit('exit', 0))
    return utility
  },
}

export const dialog = {
  showErrorBox: (title, text) => console.log(`error box: ${title}: ${text}`),
  async showOpenDialog(_, { defaultPath = 'Downloads' }) {
    state.dialogPaths.push(defaultPath)
    return { canceled: !state.answers.open, filePaths: state.answers.open ?? [] }
  },
  async showSaveDialog(_, { defaultPath = 'Downloads' }) {
    state.dialogPaths.push(defaultPath)
    return { canceled: !state.answers.save, filePath: state.answers.save ?? '' }
  },
  showMessageBoxSync(...args) {
    afterReady('showMessageBoxSync')
    const options = args.at(-1)
    if (state.windows.length) state.questions.push(options.message)
    else console.log(`message box: ${options.detail}`)
    return Number(state.answers.button ?? process.env.MESSAGE_BOX_ANSWER ?? options.cancelId)
  },
}

export const Menu = {
  buildFromTemplate: (template) => Object.assign([...template], { popup: () => (state.contextMenu = template) }),
  setApplicationMenu: (menu) => (afterReady('Menu'), (state.menu = menu)),
}
export const screen = {
  getAllDisplays: () => (afterReady('screen'), [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }]),
}
export const shell = { openPath: async (path) => void state.opened.push(path) }
export const nativeTheme = { shouldUseDarkColors: false }
