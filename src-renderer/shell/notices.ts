import { toFailure } from '@shared/basics/errors'
import { shallowRef } from 'vue'

const BRIEF = 5000
const WITH_ACTION = 15_000

export interface Notice {
  tone: 'good' | 'warning' | 'danger'
  text: string
  details?: string[]
  action?: { label: string; run: () => unknown }
}

export const notices = shallowRef<Notice[]>([])

/** A modal dialog covers the page and makes it inert, so while one is open, messages show inside it. */
export const topDialog = shallowRef<HTMLElement | null>(null)

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice)
}

/** Good news goes away by itself. Warnings and errors stay until they are closed. */
export function notify(notice: Notice): void {
  notices.value = [...notices.value.filter(({ text }) => text !== notice.text).slice(-2), notice]
  if (notice.tone === 'good') setTimeout(() => dismiss(notice), notice.action ? WITH_ACTION : BRIEF)
}

/** Whatever a handler, watcher or hook throws or rejects with ends up here, so most code needs no catch. */
export function showError(error: unknown): void {
  const { kind, message, problems } = toFailure(error)
  if (kind === 'internal') console.error(error)
  notify({ tone: 'danger', text: message, details: problems.map((problem) => problem.message) })
}
