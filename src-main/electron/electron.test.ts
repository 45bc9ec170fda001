import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../testing/harness'
import { QUIT_WITH_REASON } from './exit-codes'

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

test.each([
  'whole path',
  'security',
  'menu and files',
  'edit menu',
  'context menu',
  'zoom and graphics',
  'close while editing',
  'close after a failed save',
])('%s', (scenario) => {
  expect(play(scenario)).toEqual(PASSED)
})

test('quitting keeps a running search’s front and the window’s size', () => {
  const data = temporaryFolder()
  expect(play('quit while searching', data)).toEqual(PASSED)
  expect(play('second start', data)).toEqual(PASSED)
})

test('file dialogs start where they last were, also after a restart', () => {
  const data = temporaryFolder()
  expect(play('choose folders', data)).toEqual(PASSED)
  expect(play('folders are remembered', data)).toEqual(PASSED)
})

test('file dialogs work where the system cannot name a Documents folder', () => {
  expect(play('choose folders', undefined, { NO_DOCUMENTS: '1' })).toEqual(PASSED)
})

test('a database that cannot be opened at all is reported, and the app quits', () => {
  const data = temporaryFolder()
  mkdirSync(join(data, 'loadfront.db'))
  expect(play('security', data)).toEqual({ status: QUIT_WITH_REASON, output: expect.stringContaining(' box: ') })
})

test('a second instance quits before it opens a window', () => {
  expect(play('security', undefined, { SECOND_INSTANCE: '1' })).toEqual({ status: 0, output: '' })
})

test('a damaged database is reported, and set aside only if the user says so', () => {
  const data = temporaryFolder()
  writeFileSync(join(data, 'loadfront.db'), 'spoilt '.repeat(99))
  expect(play('security', data)).toEqual({
    status: QUIT_WITH_REASON,
    output: expect.stringContaining('the database is damaged'),
  })
  expect(play('security', data, { MESSAGE_BOX_ANSWER: '1' }).status).toBe(0)
  const kept = readdirSync(data).find((name) => /^set-aside.*db$/.test(name))
  expect(readFileSync(join(data, kept!), 'utf8')).toBe('spoilt '.repeat(99))
})
