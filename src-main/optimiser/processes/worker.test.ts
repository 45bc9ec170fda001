import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder, VANS } from '../../testing/harness'

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0

test.skipIf(!hasPrlimit)('a worker and its watchdog fit into 1 GB of data', () => {
  const file = join(temporaryFolder(), 'day.json')
  // It cannot be proved at once, so the worker lives until its watchdog has started.
  const items = Array.from({ length: 2000 }, (_, at) => ({ id: `I${at}`, weight: 0.5 + ((at * 37) % 1999) / 1000 }))
  writeFileSync(file, JSON.stringify({ ...VANS, items }))
  const solve = ['bin/loadfront.cjs', 'solve', file, '--workers', '1', '--time-limit', '6']
  const { status, stderr } = spawnSync('prlimit', ['--data=1073741824', process.execPath, ...solve], {
    encoding: 'utf8',
  })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
})
