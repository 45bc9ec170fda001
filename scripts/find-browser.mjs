import { chromium } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

export function findBrowser() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  return [process.env.CHROMIUM_PATH, chromium.executablePath(), ...onPath, ...USUAL_PLACES].find(
    (path) => path && existsSync(path),
  )
}

/** Finds a Chromium, or gets one: from the system's packages where we may, else from Playwright. */
export function ensureBrowser() {
  const attempt = (command, ...args) =>
    spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
  if (!findBrowser() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    attempt('apt-get', 'update', '-qq')
    attempt('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation')
  }
  if (!findBrowser()) attempt(process.execPath, 'node_modules/@playwright/test/cli.js', 'install', 'chromium')
  if (!findBrowser()) throw new Error('No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH.')
}
