import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCES = [
  'src-main',
  'src-renderer',
  'src-shared',
  'resources',
  'scripts',
  'electron.vite.config.ts',
  'package-lock.json',
]
const BUILT_LAST = 'out/renderer/index.html'

function newest(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => newest(join(path, name))) : []
  return Math.max(stats?.mtimeMs ?? 0, ...inside)
}

/** Runs a package's script on this Node, and ends this process if it fails. */
export function runOrExit(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

export function buildIfStale() {
  if (existsSync(BUILT_LAST) && newest(BUILT_LAST) >= Math.max(...SOURCES.map(newest))) return
  console.error('Building Loadfront…')
  runOrExit('node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'warn')
}
