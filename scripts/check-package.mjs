// Installs the tarball outside the checkout, or with --git this repository's HEAD, and uses it on the Node that runs npm.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'

const node = process.env.npm_node_execpath ?? assert.fail('Run this through npm: npm run check:package')
const folder = mkdtempSync(join(tmpdir(), 'loadfront-package-'))
// Nothing of the checkout may be within reach: not its pinned Node, and not npm's settings for it.
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter)
const env = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))), PATH }
const run = (cwd, ...args) =>
  execFileSync(node, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
const npm = (cwd, ...args) => run(cwd, process.env.npm_execpath, ...args, '--loglevel=error')

try {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL('.')}`
    : join(folder, npm('.', 'pack', '--pack-destination', folder).trim().split('\n').at(-1))
  npm(folder, 'install', '--global', '--install-links', '--prefix', folder, source)
  const command = join(folder, process.platform === 'win32' ? '' : 'lib', 'node_modules/loadfront/bin/loadfront.cjs')

  writeFileSync(join(folder, 'items.csv'), 'id,quantity,length,width\n托盘,11,1200,800\n')
  writeFileSync(join(folder, 'fleet.csv'), 'id,length,width,cost\nContainer,5898,2352,900\n')
  const solved = run(
    folder,
    command,
    'solve',
    '--items',
    'items.csv',
    '--bins',
    'fleet.csv',
    '--iterations',
    '9',
    '--pdf',
    'plan.pdf',
    '--xlsx',
    'plan.xlsx',
  )
  assert.match(solved, /900 .* proved cheapest/)
  assert.match(readFileSync(join(folder, 'plan.pdf'), 'latin1'), /NotoSansSC/)

  const server = spawn(node, [command, 'serve', '--data', 'data'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'exit')
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), ended])
    assert.match(await (await fetch(address)).text(), /<title>Loadfront/)
  } finally {
    server.kill()
    await ended
  }
  console.log(`The installed package solves and serves on Node ${run(folder, '--version').trim()}.`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
