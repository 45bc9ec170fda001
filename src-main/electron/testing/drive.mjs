// Starts the built main bundle on the double, plays the scenario that is named, and quits the app.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { registerHooks } from 'node:module'
import { dirname, join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { app, becomeReady, state } from './electron-double.mjs'

const double = new URL('electron-double.mjs', import.meta.url).href
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url: double, shortCircuit: true } : next(name, context)),
})

// Ready comes only after the entry has run, so a top-level await of it would never return.
await import(pathToFileURL(process.env.MAIN_BUNDLE ?? 'out/main/electron.js').href)
becomeReady()
await pause(0)

const folder = process.env.LOADFRONT_DATA
const [window] = state.windows
const events = []
window.page.loadfront.onEvent((event) => events.push(event))
const until = async (check) => {
  const deadline = Date.now() + 90_000
  while (!check()) {
    assert.ok(Date.now() < deadline, `never came true: ${check}`)
    await pause(10)
  }
  return check()
}
async function call(method, ...args) {
  const reply = await window.page.loadfront.call(method, args)
  assert.ok(reply.ok, reply.failure?.message)
  return reply.value
}
const menuItem = (label, items = state.menu.flatMap(({ submenu = [] }) => submenu)) =>
  items.find((item) => item.label === label)

const scenarios = {
  async 'whole path'() {
    const { id, settings } = await call('openSample', (await call('listSamples'))[0].key)
    await call('startRun', id, { ...settings, timeLimit: 600, iterations: 30 })
    const { run } = await until(() => events.find(({ run }) => run && run.status !== 'running'))
    assert.ok(run.plans.length > 1 && run.plans[0].costBound > 0 && state.forks === 2)
    assert.deepEqual(await call('exportPlan', run.id, run.plans[0].id, 'pdf', { paper: 'A4' }), { kind: 'cancelled' })
    state.answers.save = join(folder, 'plan.pdf')
    await call('exportPlan', run.id, run.plans[0].id, 'pdf', { paper: 'A4' })
    assert.match(readFileSync(state.answers.save, 'latin1'), /^%PDF/)
    state.answers = { save: join(folder, 'items.xlsx'), open: [join(folder, 'items.xlsx')] }
    await call('saveTemplate', 'items', 2, 'xlsx')
    assert.equal((await call('previewImport', { files: await call('chooseFiles') })).draft.items.length, 2)
    assert.equal((await state.fetch(window.frame.url)).status, 200)
  },

  async security() {
    const page = await state.fetch(window.frame.url)
    assert.match(page.headers.get('content-security-policy'), /default-src 'self'/)
    const script = await state.fetch(new URL(/src="([^"]+)"/.exec(await page.text())[1], window.frame.url))
    assert.equal(script.headers.get('content-type'), 'text/javascript')
    assert.equal((await state.fetch('app://loadfront/..%2fmain/cli.js')).status, 404)
    assert.deepEqual(Object.keys(window.page.loadfront), ['call', 'onEvent'])
    assert.deepEqual(window.openHandler({}), { action: 'deny' })
    const verdicts = []
    window.webContents.emit('will-navigate', { preventDefault: () => verdicts.push('no navigation') })
    for (const url of ['https://other.example/', window.frame.url])
      state.requestFilter({ url }, ({ cancel }) => verdicts.push(cancel))
    state.permissionHandler(undefined, 'media', (granted) => verdicts.push(granted))
    assert.deepEqual(verdicts, ['no navigation', true, false, false])
    assert.equal((await window.page.loadfront.call('getShipment', ['1'])).failure.kind, 'input')
    window.frame = { url: 'https://other.example/', parent: null }
    assert.equal((await window.page.loadfront.call('listShipments', [])).ok, false)
  },

  async 'menu and files'() {
    menuItem('Optimise').click()
    writeFileSync(join(folder, 'list.csv'), 'id')
    app.emit('second-instance', {}, ['loadfront', '--flag', 'list.csv'], folder)
    await call('listShipments')
    await until(() => events.length === 2)
    assert.deepEqual(events, [
      { type: 'menu', command: 'optimise' },
      { type: 'open-files', files: [{ name: 'list.csv', base64: 'aWQ=' }] },
    ])
    assert.ok(window.focused)
    menuItem('Open the Log').click()
    assert.ok(existsSync(state.opened[0]))
  },

  async 'edit menu'() {
    await call('listShipments')
    menuItem('Undo').click()
    menuItem('Redo').click()
    assert.deepEqual(
      events.map(({ command }) => command),
      ['undo', 'redo'],
    )
    const roles = menuItem('&Edit', state.menu).submenu.flatMap(({ role }) => role ?? [])
    assert.deepEqual(roles, ['cut', 'copy', 'paste', 'selectAll'])
  },

  async 'zoom and graphics'() {
    const keys = menuItem('&View', state.menu)
      .submenu.filter(({ role }) => role === 'zoomIn')
      .map(({ accelerator }) => accelerator)
    assert.deepEqual(keys, [undefined, 'CmdOrCtrl+=', 'CmdOrCtrl+numadd'])
    assert.deepEqual(state.switches, ['enable-unsafe-swiftshader'])
  },

  async 'context menu'() {
    function offered(params) {
      window.webContents.emit('context-menu', {}, { isEditable: false, selectionText: '', editFlags: {}, ...params })
      return state.contextMenu.filter(({ role, enabled }) => role && enabled !== false).map(({ role }) => role)
    }
    const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true }
    assert.deepEqual(offered({ isEditable: true, editFlags }), ['paste', 'selectAll'])
    assert.deepEqual(offered({ selectionText: '1,650' }), ['copy'])
    // Chromium says that a table cannot take a paste, yet sends it the event.
    assert.deepEqual(offered({ editFlags: { canPaste: false } }), ['paste'])
  },

  async 'close while editing'() {
    let tries = 0
    window.pageRefusesToUnload = () => ++tries === 1
    window.close()
    assert.ok(!window.isDestroyed())
    await once(window, 'closed')
    assert.deepEqual(state.questions, [])
  },

  async 'close after a failed save'() {
    window.pageRefusesToUnload = () => true
    app.quit()
    window.close()
    await until(() => state.questions.length)
    assert.deepEqual([state.questions, window.isDestroyed()], [['Your latest changes are not saved'], false])
    state.answers.button = 1
    window.close()
    await once(window, 'closed')
    assert.equal(state.questions.length, 2)
  },

  async 'choose folders'() {
    for (const name of ['lists', 'exports']) mkdirSync(join(folder, name))
    state.answers = { open: [join(folder, 'lists', 'list.csv')], save: join(folder, 'exports', 'items.csv') }
    writeFileSync(state.answers.open[0], 'id')
    await call('chooseFiles')
    await call('saveTemplate', 'items', 2, 'csv')
  },

  async 'folders are remembered'() {
    await call('chooseFiles')
    await call('saveTemplate', 'items', 2, 'csv')
    rmSync(join(folder, 'lists'), { recursive: true })
    await call('chooseFiles')
    const [opened, saved, afterRemoval] = state.dialogPaths
    assert.deepEqual([opened, dirname(saved), afterRemoval], [join(folder, 'lists'), join(folder, 'exports'), folder])
  },

  async 'quit while searching'() {
    const { id, settings } = await call('openSample', (await call('listSamples')).at(-1).key)
    await call('startRun', id, { ...settings, timeLimit: 600 })
    await until(() => events.some(({ run }) => run?.plans.length))
  },

  async 'second start'() {
    assert.deepEqual([window.options.x, window.options.width], [30, 1111])
    const [run] = await call('listRuns', 1)
    assert.ok(run.status === 'stopped' && run.plans.length > 0)
  },
}

process.removeAllListeners('uncaughtException')
await scenarios[process.argv[2]]()
console.log('scenario passed')
app.quit()
