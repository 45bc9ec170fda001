import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SET_USER_ID = 0o4000

/** On Linux, Chromium aborts unless it has user namespaces, which Ubuntu 24.04 denies, or a helper that runs as root. */
export function sandboxFlags(electron) {
  // The sandbox refuses to run as root.
  if (process.getuid?.() === 0) return ['--no-sandbox']
  if (process.platform !== 'linux') return []
  const helper = join(dirname(electron), 'chrome-sandbox')
  const stats = statSync(helper, { throwIfNoEntry: false })
  if (stats?.uid === 0 && stats.mode & SET_USER_ID) return []
  const { status, error } = spawnSync('unshare', ['-Ur', 'true'], { stdio: 'ignore' })
  if (error || status === 0) return []
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`
  console.error(
    'This system denies Chromium its sandbox, so Loadfront starts without it. To have it, run once:\n' +
      `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`,
  )
  return ['--no-sandbox']
}
