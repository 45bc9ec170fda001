import type { Locator, Page } from '@playwright/test'

/** A started app. The two hosts differ only in how files get in and out. */
export interface RunningApp {
  page: Page
  giveFiles(paths: string[], trigger: () => Promise<unknown>): Promise<void>
  takeFile(trigger: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }>
  quit(): Promise<void>
}

/** What a page object needs of the app that it drives. */
export interface Driver {
  page: Page
  running: RunningApp
  button(name: string | RegExp): Locator
  file(name: string, content: string | Uint8Array | object): string
}
