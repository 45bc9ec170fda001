import { _electron, type Browser, type BrowserContext, type ElectronApplication } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { electronBinary } from '../../scripts/electron-binary.mjs'
import type { RunningApp } from '../pages/driver'

/**
 * A new context is a new window, whose toolbar costs Chromium more than the app does. So journeys share one, which an
 * empty tab keeps open. Each has its own tab, host and data.
 */
async function sharedWindow(browser: Browser): Promise<BrowserContext> {
  const [open] = browser.contexts()
  if (open) return open
  const context = await browser.newContext({ reducedMotion: 'reduce' })
  await context.newPage()
  return context
}

export async function startInBrowser(browser: Browser, data: string): Promise<RunningApp> {
  const server = spawn(process.execPath, ['bin/loadfront.cjs', 'serve', '--data', data], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [[address], page] = await Promise.all([
    once(createInterface(server.stdout), 'line'),
    sharedWindow(browser).then((context) => context.newPage()),
  ])
  await page.goto(address)
  return {
    page,
    async giveFiles(paths, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()])
      await chooser.setFiles(paths)
    },
    async takeFile(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()])
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
    },
    async quit() {
      // A later host may get the same port, and so the same origin.
      await page.evaluate(() => localStorage.clear()).catch(() => {})
      await page.close()
      await page.context().clearCookies()
      server.kill()
      await once(server, 'exit')
    },
  }
}

/** Native dialogs cannot be driven, so they are replaced by their answers. */
async function answerDialogs(electron: ElectronApplication, filePaths: string[], filePath: string) {
  await electron.evaluate(
    ({ dialog }, answers) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: answers.filePaths })
      dialog.showSaveDialog = (async (_: unknown, { defaultPath }: { defaultPath: string }) => {
        Object.assign(globalThis, { suggestedName: defaultPath.split(/[\\/]/).at(-1) })
        return { canceled: false, filePath: answers.filePath }
      }) as never
    },
    { filePaths, filePath },
  )
}

export async function startInElectron(data: string): Promise<RunningApp> {
  if (!electronBinary()) throw new Error('Fetch Electron first: node node_modules/electron/install.js')
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const electron = await _electron.launch({
    executablePath: electronBinary(),
    args: ['.', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    env: { ...env, LOADFRONT_DATA: data },
  })
  const page = await electron.firstWindow()
  await page.setViewportSize({ width: 1280, height: 720 })
  const saved = join(data, 'saved-file')
  return {
    page,
    async giveFiles(paths, trigger) {
      await answerDialogs(electron, paths, saved)
      await trigger()
    },
    async takeFile(trigger) {
      rmSync(saved, { force: true })
      await answerDialogs(electron, [], saved)
      await trigger()
      while (!existsSync(saved)) await page.waitForTimeout(50)
      return {
        name: await electron.evaluate(() => Reflect.get(globalThis, 'suggestedName')),
        bytes: readFileSync(saved),
      }
    },
    quit: () => electron.close(),
  }
}
