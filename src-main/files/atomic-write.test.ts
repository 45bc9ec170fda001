import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../testing/harness'
import { writeFileAtomically } from './atomic-write'
import { safeFileName } from './file-name'

test.skipIf(process.platform === 'win32')('a write that runs out of room leaves the old file and nothing else', () => {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'out.json'), 'yesterday')
  const command = `ulimit -f 2; exec "$0" "$1" generate --class 3 --out out.json`
  const { status, stderr } = spawnSync('sh', ['-c', command, process.execPath, resolve('out/main/cli.js')], {
    cwd,
    encoding: 'utf8',
  })
  expect([status, stderr.trim()]).toEqual([
    1,
    'loadfront: Could not save out.json: the file would be larger than the disk allows.',
  ])
  expect([readdirSync(cwd), readFileSync(join(cwd, 'out.json'), 'utf8')]).toEqual([['out.json'], 'yesterday'])
})

test.runIf(process.platform === 'linux')('a full disk is named', async () => {
  await expect(writeFileAtomically('/dev/full', 'plan')).rejects.toThrow('the disk is full')
})

test('a folder that cannot be written to is named', async () => {
  const blocked = join(temporaryFolder(), 'file')
  writeFileSync(blocked, '')
  await expect(writeFileAtomically(join(blocked, 'plan.pdf'), 'plan')).rejects.toMatchObject({
    kind: 'storage',
    message: expect.stringMatching(/plan.pdf: .*folder/),
  })
})

test('file names are safe on every system', () => {
  expect(['CON', '...', 'a/b\\c\n', '托盘'].map((name) => safeFileName(name, 'pdf'))).toEqual([
    '_CON.pdf',
    'Shipment.pdf',
    'a b c.pdf',
    '托盘.pdf',
  ])
})
