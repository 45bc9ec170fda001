import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
}

const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export interface Asset {
  body: Buffer<ArrayBuffer>
  headers: Record<string, string>
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? listFiles(root, `${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  )
}

/** Serves the built renderer. A request is looked up in a list and never becomes a path, so it cannot lead outside. */
export function assetFinder(root: string): (pathname: string) => Asset | undefined {
  const files = new Set(listFiles(root, ''))
  return (pathname) => {
    const file = pathname === '/' ? '/index.html' : pathname
    if (!files.has(file)) return undefined
    const headers = {
      'Content-Type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    }
    return { body: readFileSync(join(root, file)), headers }
  }
}
