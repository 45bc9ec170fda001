import { chromium, type Page } from '@playwright/test'
import type { Shipment } from '@shared/model/shipment'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { findBrowser } from '../scripts/find-browser.mjs'
import { appPaths } from '../src-main/app-paths'
import { startServer } from '../src-main/server/server'
import { markdownTable } from './measure'
import { largeFloorShipment, largeLineShipment } from './shipments'

// These run in the page, which this program's types know nothing of.
/** From a click on a button to the first frame after another plan is on the screen. */
const TIME_CLICK = `async (name) => {
  const shown = () => document.querySelector('[data-bin]') && document.querySelector('[data-plan]').dataset.plan
  const before = shown()
  const began = performance.now()
  ;[...document.querySelectorAll('button')].find((button) => (button.ariaLabel ?? button.textContent.trim()) === name).click()
  while (!shown() || shown() === before) await new Promise(requestAnimationFrame)
  await new Promise((resolve) => setTimeout(resolve))
  return [performance.now() - began]
}`

/** The time of each frame while a list scrolls by 60 pixels a frame. */
const TIME_SCROLL = `async (selector) => {
  const list = document.querySelector(selector)
  const frames = []
  for (let last = await new Promise(requestAnimationFrame); frames.length < 120; ) {
    list.scrollTop += 60
    const now = await new Promise(requestAnimationFrame)
    frames.push(now - last)
    last = now
  }
  if (!list.scrollTop) throw new Error(selector + ' does not scroll')
  return frames
}`

const inPage = (page: Page, script: string, argument: string): Promise<number[]> =>
  page.evaluate(`(${script})(${JSON.stringify(argument)})`)
const quantile = (values: number[], share: number): string =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(0)

async function measureScreens(page: Page, shipment: Shipment): Promise<string[]> {
  const button = (name: string): ReturnType<Page['getByRole']> => page.getByRole('button', { name, exact: true })
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Import files').click()])
  await chooser.setFiles({
    name: 'shipment.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(shipment)),
  })
  await button('Import').click()
  await page.locator('[row-index="0"]').first().waitFor()
  const tableFrames = await inPage(page, TIME_SCROLL, '.ag-body-vertical-scroll-viewport')
  await button('Optimise').click()
  await page.locator('[data-status="finished"]').waitFor()
  await page.getByRole('listbox').getByRole('option').first().click()
  const opening = await inPage(page, TIME_CLICK, 'Open this plan')
  const switches: number[] = []
  for (let step = 0; step < 10; step++) switches.push(...(await inPage(page, TIME_CLICK, 'Next plan')))
  const planFrames = await inPage(page, TIME_SCROLL, '[aria-label="Vehicles"]')
  return [
    shipment.name,
    quantile(opening, 1),
    quantile(switches, 0.5),
    quantile(switches, 1),
    quantile(planFrames, 0.95),
    quantile(tableFrames, 0.95),
  ]
}

/** Times in the browser host, in headless Chromium at 1280 × 720. */
export async function screens(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'loadfront-bench-'))
  const host = await startServer(0, folder, appPaths(resolve('out/main')))
  const browser = await chromium.launch({ executablePath: findBrowser() })
  try {
    const rows: string[][] = []
    for (const shipment of [largeLineShipment(5000), largeFloorShipment(5000)]) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
      await page.goto(host.url)
      rows.push(await measureScreens(page, shipment))
      await page.close()
    }
    return markdownTable(
      [
        'Shipment',
        'First opening, ms',
        'Switch: median',
        'Switch: slowest',
        'Plan frame, 95th percentile',
        'Table frame, 95th percentile',
      ],
      rows,
    )
  } finally {
    await browser.close()
    await host.close()
    rmSync(folder, { recursive: true })
  }
}
