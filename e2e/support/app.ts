import { test as base, expect, type Browser, type Page } from '@playwright/test'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { electronBinary } from '../../scripts/electron-binary.mjs'
import type { Driver, RunningApp } from '../pages/driver'
import { HomePage } from '../pages/home'
import { ImportPage } from '../pages/import'
import { OptionsPage } from '../pages/options'
import { PlanPage } from '../pages/plan'
import { ShipmentPage } from '../pages/shipment'
import { startInBrowser, startInElectron } from './hosts'

export interface HostOption {
  host: 'browser' | 'electron'
}

export class App implements Driver {
  running!: RunningApp
  /** Uncaught errors, policy violations and requests to anywhere else. A journey that leaves any fails. */
  readonly faults: string[] = []

  constructor(
    readonly folder: string,
    private readonly launch: () => Promise<RunningApp>,
  ) {}

  get page(): Page {
    return this.running.page
  }
  get home() {
    return new HomePage(this)
  }
  get importing() {
    return new ImportPage(this.page)
  }
  get shipment() {
    return new ShipmentPage(this.page)
  }
  get options() {
    return new OptionsPage(this.page)
  }
  get plan() {
    return new PlanPage(this)
  }

  async start() {
    this.running = await this.launch()
    this.page.on('pageerror', (error) => this.faults.push(error.message))
    this.page.on(
      'console',
      (message) => message.type() === 'error' && !/WebSocket/.test(message.text()) && this.faults.push(message.text()),
    )
    this.page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && this.faults.push(request.url()),
    )
  }

  async restart() {
    await this.running.quit()
    await this.start()
  }

  file(name: string, content: string | Uint8Array | object): string {
    const path = join(this.folder, name)
    writeFileSync(
      path,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
    return path
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true })
  }

  async choose(menu: string, entry: string | RegExp) {
    await this.button(menu).click()
    await this.page.getByRole('menuitem', { name: entry }).click()
  }

  async goToStep(name: string) {
    await this.page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name }).click()
  }

  /** Opens a shipment and searches until its front is proved. */
  async solve(shipment: object) {
    await this.home.open(shipment)
    await this.shipment.optimise()
    await this.options.waitUntil('proved')
  }
}

export const test = base.extend<{ app: App }, HostOption & { chromium?: Browser }>({
  host: ['browser', { option: true, scope: 'worker' }],
  chromium: [
    async ({ host, playwright }, use) => {
      const browser = host === 'browser' ? await playwright.chromium.launch() : undefined
      await use(browser)
      await browser?.close()
    },
    { scope: 'worker' },
  ],
  app: async ({ host, chromium }, use) => {
    const demanded = process.env.npm_lifecycle_event === 'test:electron'
    test.skip(host === 'electron' && !electronBinary() && !demanded, 'The Electron binary has not been fetched.')
    const folder = mkdtempSync(join(tmpdir(), 'loadfront-journey-'))
    const data = join(folder, 'data')
    const app = new App(folder, () => (chromium ? startInBrowser(chromium, data) : startInElectron(data)))
    await app.start()
    await use(app)
    await app.running.quit()
    rmSync(folder, { recursive: true, maxRetries: 5 })
    expect(app.faults).toEqual([])
  },
})

export { expect }
