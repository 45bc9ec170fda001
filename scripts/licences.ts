import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Shipped without being a dependency or a bundled module. Electron's installers carry its own notices. */
const COPIED = ['node_modules/@expo-google-fonts/noto-sans-sc']

function noticeOf(folder: string): string {
  const { name, version, license = 'see below' } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name),
  )
  const texts = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** The notices of every package that the app ships: its dependencies, and whatever `bundledModules` come from. */
export function licenceList(root: string, bundledModules: Iterable<string>): string {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { dev?: boolean; optional?: boolean; devOptional?: boolean }>
  }
  const installed = Object.keys(packages).filter(
    (path) => path && !packages[path].dev && !packages[path].optional && !packages[path].devOptional,
  )
  const bundled = [...bundledModules].flatMap(
    (id) => /node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? [],
  )
  const folders = [...new Set([...installed, ...bundled, ...COPIED])].sort().map((path) => join(root, path))
  return `${folders
    .filter((folder) => existsSync(folder))
    .map(noticeOf)
    .join(`\n\n${'='.repeat(80)}\n\n`)}\n`
}
