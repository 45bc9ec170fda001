import { chromium, type Locator, type Page } from '@playwright/test'
import type { Shipment } from '@shared/model/shipment'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { findBrowser } from '../scripts/find-browser.mjs'
import { appPaths } from '../src-main/app-paths'
import { startServer } from '../src-main/server/server'
import { markdownTable } from './measure'
import { fullContainer, largeFloorShipment, largeLineShipment } from './shipments'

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

/** The time of each frame while the 3D view turns, or a slider moves. Reading a pixel waits until it is drawn. */
const TIME_VIEW = `async (action) => {
  const view = document.querySelector('[data-view]')
  const slider = document.querySelector('[aria-label="Loading"]')
  const gl = view.querySelector('canvas').getContext('webgl2')
  const [frames, scripts] = [[], []]
  for (let step = 0; step < 60; step++) {
    const began = performance.now()
    // Asked for before the view asks, and again after, these two enclose its drawing.
    let frameBegan
    requestAnimationFrame(() => (frameBegan = performance.now()))
    if (action === 'turn') view.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }))
    else {
      slider.value = slider.max - step
      slider.dispatchEvent(new Event('input'))
    }
    await Promise.resolve()
    const reacted = performance.now()
    await new Promise(requestAnimationFrame)
    scripts.push(reacted - began + performance.now() - frameBegan)
    gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
    frames.push(performance.now() - began)
  }
  return [frames, scripts]
}`

const inPage = <Result = number[]>(page: Page, script: string, argument: string): Promise<Result> =>
  page.evaluate(`(${script})(${JSON.stringify(argument)})`)
const quantile = (values: number[], share: number): string =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))].toFixed(0)

const button = (page: Page, name: string | RegExp): Locator => page.getByRole('button', { name, exact: true })

async function importShipment(page: Page, shipment: Shipment): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Import files').click()])
  await chooser.setFiles({
    name: 'shipment.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(shipment)),
  })
  await button(page, 'Import').click()
  await page.locator('[row-index="0"]').first().waitFor()
}

async function optimise(page: Page): Promise<void> {
  await button(page, /^(Optimise|Re-plan the rest)$/).click()
  await page.locator('[data-status="finished"], [data-status="proved"]').waitFor()
  await page.getByRole('listbox').getByRole('option').first().click()
}

async function measureLoad(page: Page): Promise<string[][]> {
  await importShipment(page, fullContainer())
  await optimise(page)
  await button(page, 'Open this plan').click()
  await page.locator('[data-view="orbit"]').getByText('Front wall').waitFor()
  const rows: string[][] = []
  for (const [name, view, action] of [
    ['3D, turning', '3D', 'turn'],
    ['3D, loading', '3D', 'load'],
    ['Top, loading', 'Top', 'load'],
  ]) {
    await button(page, view).click()
    const [frames, scripts] = await inPage<number[][]>(page, TIME_VIEW, action)
    rows.push([name, ...[scripts, frames].flatMap((times) => [quantile(times, 0.5), quantile(times, 0.95)])])
  }
  return rows
}

async function measureScreens(page: Page, shipment: Shipment): Promise<string[]> {
  await importShipment(page, shipment)
  const tableFrames = await inPage(page, TIME_SCROLL, '.ag-body-vertical-scroll-viewport')
  await optimise(page)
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
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
    await page.goto(host.url)
    const load = markdownTable(
      [
        '3,000 pieces in a vehicle',
        'Script: median',
        'Script: 95th percentile',
        'Frame: median',
        'Frame: 95th percentile',
      ],
      await measureLoad(page),
    )
    const lists = markdownTable(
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
    return `${lists}\n\n${load}`
  } finally {
    await browser.close()
    await host.close()
    rmSync(folder, { recursive: true })
  }
}
