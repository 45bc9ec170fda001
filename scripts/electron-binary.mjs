import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** The Electron binary if it has been fetched. Importing "electron" to ask would start the download. */
export function electronBinary() {
  const marker = 'node_modules/electron/path.txt'
  const binary = existsSync(marker) && resolve('node_modules/electron/dist', readFileSync(marker, 'utf8').trim())
  return binary && existsSync(binary) ? binary : undefined
}
