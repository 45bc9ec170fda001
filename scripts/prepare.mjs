// npm runs this after an install in a clone, before it packs, and when it installs from a git address.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { buildIfStale } from './build-if-stale.mjs'

// A global install from git reaches this point without the build tools.
if (!existsSync('node_modules/electron-vite')) {
  const install = ['ci', '--include=dev', '--global=false', '--location=project', '--prefix=.', '--ignore-scripts']
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...install], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
buildIfStale()
