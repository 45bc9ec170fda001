// Builds the real app.asar around a stand-in for Electron, then runs its contents on the test double, outside the checkout.
import { extractAll, listPackage } from '@electron/asar'
import { build, Platform } from 'electron-builder'
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildIfStale } from './build-if-stale.mjs'

const UNPACKED = [
  'node_modules/highs/build/highs.wasm',
  ...['linux-x64', 'win32-x64', 'darwin-arm64'].map((system) => `node_modules/better-sqlite3/prebuilds/${system}.node`),
]
const FONTS = ['DejaVuSansCondensed', 'DejaVuSansCondensed-Bold', 'DejaVuSans'].map(
  (font) => `node_modules/dejavu-fonts-ttf/ttf/${font}.ttf`,
)

buildIfStale()
const folder = mkdtempSync(join(tmpdir(), 'loadfront-asar-'))
try {
  const [standIn, output, extracted] = ['stand-in', 'output', 'extracted'].map((name) => join(folder, name))
  mkdirSync(join(standIn, 'resources'), { recursive: true })
  writeFileSync(join(standIn, 'electron'), '')
  await build({
    targets: Platform.LINUX.createTarget('dir'),
    publish: 'never',
    config: { electronDist: standIn, directories: { output } },
  })

  const asar = join(
    output,
    readdirSync(output).find((name) => name.endsWith('-unpacked')),
    'resources/app.asar',
  )
  const packed = new Set(listPackage(asar).map((path) => path.slice(1)))
  const built = readdirSync('out', { recursive: true }).map((path) => `out/${path}`)
  for (const path of [...built, ...UNPACKED, ...FONTS, 'resources/icon.png'])
    assert.ok(packed.has(path), `${path} is not in the asar`)
  for (const path of UNPACKED) assert.ok(existsSync(`${asar}.unpacked/${path}`), `${path} is not unpacked`)
  assert.deepEqual(
    [...packed].filter((path) => /^node_modules\/(node(-(linux|darwin|win)-\w+)?|electron)$/.test(path)),
    [],
  )

  extractAll(asar, extracted)
  const env = {
    ...process.env,
    LOADFRONT_DATA: join(folder, 'data'),
    MAIN_BUNDLE: join(extracted, 'out/main/electron.js'),
  }
  execFileSync(process.execPath, ['src-main/electron/testing/drive.mjs', 'whole path'], {
    env,
    stdio: 'inherit',
    timeout: 120_000,
  })
  console.log('The asar holds every file that the app loads.')
} finally {
  rmSync(folder, { recursive: true, force: true })
}
