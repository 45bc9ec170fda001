import type { SaveOutcome } from '@shared/api/api'
import { notify } from './notices'
import { fromBase64 } from '../api/file-data'

/** Ends an export: in a browser it downloads the file, and in Electron it says where the file went. */
export function deliver(outcome: SaveOutcome): void {
  if (outcome.kind === 'cancelled') return
  if (outcome.kind === 'download') {
    const link = document.createElement('a')
    link.href = URL.createObjectURL(new Blob([fromBase64(outcome.file.base64)]))
    link.download = outcome.file.name
    link.click()
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
  }
  const text = `Saved ${outcome.kind === 'saved' ? outcome.path : outcome.file.name}`
  notify({ tone: outcome.warnings.length ? 'warning' : 'good', text, details: outcome.warnings })
}
