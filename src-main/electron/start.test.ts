import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../testing/harness'

const FETCHES = `const fs = require('fs'); fs.writeFileSync(__dirname + '/path.txt', 'electron')`

/** Runs `npm start`'s script in a stand-in project, so that nothing is downloaded. */
function start(installer: string, electronExit: number, ...args: string[]) {
  const cwd = temporaryFolder()
  const files = {
    'out/renderer/index.html': '',
    'bin/loadfront.cjs': 'console.log("browser host", process.argv[2])',
    'node_modules/electron/install.js': installer,
    'node_modules/electron/dist/electron': `#!/bin/sh\necho "electron $1 [$ELECTRON_RUN_AS_NODE]"; exit ${electronExit}`,
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text, { mode: 0o755 })
  }
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  const { stdout, stderr } = spawnSync(process.execPath, [resolve('scripts/start.mjs'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  })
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

  test('falls back when Electron cannot start, and goes straight there with --browser', () => {
    expect(start(FETCHES, 1)[0]).toBe('electron . []\nbrowser host serve')
    expect(start(FETCHES, 0, '--browser')[0]).toBe('browser host serve')
  })
})
