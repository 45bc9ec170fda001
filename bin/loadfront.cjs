#!/usr/bin/env node
'use strict'
const { spawn } = require('node:child_process')
const { existsSync } = require('node:fs')
const { constants } = require('node:os')
const { dirname, join } = require('node:path')
const { pathToFileURL } = require('node:url')

const cli = join(__dirname, '..', 'out', 'main', 'cli.js')

function fail(message) {
  console.error(`loadfront: ${message}`)
  process.exit(1)
}

/** The Node that was installed with this package, as an optional dependency. */
function pinnedNode() {
  try {
    const folder = join(dirname(require.resolve('node/package.json')), 'bin')
    return [process.platform === 'win32' ? 'node.exe' : 'node'].map((name) => join(folder, name)).find(existsSync)
  } catch {
    return undefined
  }
}

function runOn(node) {
  // The channel closes if this process is killed, which tells the child to end too.
  const child = spawn(node, [cli, ...process.argv.slice(2)], { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`could not start ${node}: ${error.message}`))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

if (!existsSync(cli)) fail('it is not built yet. Run "npm run build" first.')
// On an older Node-API, SQLite's binding crashes the process.
const isRecent = Number(process.versions.napi) >= 10
const pinned = isRecent ? undefined : pinnedNode()
if (pinned) runOn(pinned)
else if (isRecent || process.argv[2] !== 'serve') import(pathToFileURL(cli).href)
else
  fail(
    `"serve" needs Node 22.14 or later, and this is ${process.version}. Install one, or reinstall Loadfront with its optional dependencies.`,
  )
