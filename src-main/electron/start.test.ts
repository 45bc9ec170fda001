import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../testing/harness'
import { QUIT_WITH_REASON } from './exit-codes'

const FETCHES = `const fs = require('fs'); fs.writeFileSync(__dirname + '/path.txt', 'electron')`

/** Runs `npm start`'s script in a stand-in project, so that nothing is downloaded. */
function start(installer: string, electronExit: number, { args = [] as string[], namespaces = true } = {}) {
  const cwd = temporaryFolder()
  const files = {
    'tools/unshare': `#!/bin/sh\nexit ${namespaces ? 0 : 1}`,
    'not-root.cjs': 'process.getuid = () => 1000',
    'out/renderer/index.html': '',
    'bin/loadfront.cjs': 'console.log("browser host", process.argv[2])',
    'node_modules/electron/install.js': installer,
    'node_modules/electron/dist/electron': `#!/bin/sh\necho "electron $* [$ELECTRON_RUN_AS_NODE]"; exit ${electronExit}`,
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text, { mode: 0o755 })
  }
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1', PATH: join(cwd, 'tools') + delimiter + process.env.PATH }
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['-r', './not-root.cjs', resolve('scripts/start.mjs'), ...args],
    {
      cwd,
      env,
      encoding: 'utf8',
    },
  )
  return [stdout.trim(), stderr.trim()]
}

describe.skipIf(process.platform === 'win32')('npm start', () => {
  test('fetches Electron at first use and opens it', () => {
    expect(start(FETCHES, 0)).toEqual(['electron . []', ''])
  })

  test('says in one line that the download failed, and starts the browser host', () => {
    expect(start('throw new Error("offline")', 0)).toEqual([
      'browser host serve',
      'Electron could not be downloaded, so Loadfront starts in your browser.',
    ])
  })

  test('does not start the browser host after the app has said why it quits', () => {
    expect(start(FETCHES, QUIT_WITH_REASON)).toEqual(['electron . []', ''])
  })

  test.runIf(process.platform === 'linux')('opens Electron where the sandbox is denied, and says how to get it', () => {
    const [output, notice] = start(FETCHES, 0, { namespaces: false })
    expect(output).toBe('electron . --no-sandbox []')
    expect(notice).toMatch(/sudo chown root '\/.*\/dist\/chrome-sandbox' && sudo chmod 4755 /)
  })

  test('falls back when Electron cannot start, and goes straight there with --browser', () => {
    expect(start(FETCHES, 1)[0]).toBe('electron . []\nbrowser host serve')
    expect(start(FETCHES, 0, { args: ['--browser'] })[0]).toBe('browser host serve')
  })
})
