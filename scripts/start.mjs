import { spawn, spawnSync } from 'node:child_process'
import { buildIfStale } from './build-if-stale.mjs'
import { electronBinary } from './electron-binary.mjs'
import { sandboxFlags } from './sandbox.mjs'

const FETCH_TIMEOUT = 300_000
/** Electron that fails this soon never showed a window: there is no display, or a library is missing. */
const START_UP = 8000
/** As in src-main/electron/exit-codes.ts. The browser host would meet the same trouble. */
const QUIT_WITH_REASON = 78

const args = process.argv.slice(2)

function run(command, commandArgs, env = process.env) {
  const child = spawn(command, commandArgs, { stdio: 'inherit', env })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  return new Promise((resolve) => {
    child.on('error', () => resolve(1))
    child.on('exit', (code, signal) => resolve(code ?? (signal === 'SIGINT' || signal === 'SIGTERM' ? 0 : 1)))
  })
}

function inBrowser(why) {
  console.error(`${why}, so Loadfront starts in your browser.`)
  return run(process.execPath, ['bin/loadfront.cjs', 'serve', '--open', ...args.filter((arg) => arg !== '--browser')])
}

async function start() {
  buildIfStale()
  if (args.includes('--browser')) return inBrowser('--browser was given')
  if (!electronBinary()) {
    if (process.stderr.isTTY) console.error('Fetching Electron, which happens once…')
    spawnSync(process.execPath, ['node_modules/electron/install.js'], { stdio: 'ignore', timeout: FETCH_TIMEOUT })
  }
  const electron = electronBinary()
  if (!electron) return inBrowser('Electron could not be downloaded')
  const began = Date.now()
  // An editor's terminal may have told Electron to act as plain Node.
  const code = await run(electron, ['.', ...sandboxFlags(electron), ...args], {
    ...process.env,
    ELECTRON_RUN_AS_NODE: undefined,
  })
  const neverStarted = code !== 0 && code !== QUIT_WITH_REASON && Date.now() - began < START_UP
  return neverStarted ? inBrowser('Electron could not start') : code
}

process.exitCode = await start()
