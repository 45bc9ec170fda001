import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../testing/harness'

/** Plays a scenario of testing/drive.mjs: the built main and preload bundles on a double of Electron. */
function play(scenario: string, data = temporaryFolder(), env = {}) {
  const options = { encoding: 'utf8', timeout: 100_000, env: { ...process.env, LOADFRONT_DATA: data, ...env } } as const
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['src-main/electron/testing/drive.mjs', scenario],
    options,
  )
  return { status, output: (stdout + stderr).trim() }
}

const PASSED = { status: 0, output: 'scenario passed' }

test.each(['whole path', 'security', 'menu and files'])('%s', (scenario) => {
  expect(play(scenario)).toEqual(PASSED)
})

test('quitting keeps a running search’s front and the window’s size', () => {
  const data = temporaryFolder()
  expect(play('quit while searching', data)).toEqual(PASSED)
  expect(play('second start', data)).toEqual(PASSED)
})

test('a second instance quits before it opens a window', () => {
  expect(play('security', undefined, { SECOND_INSTANCE: '1' })).toEqual({ status: 0, output: '' })
})
