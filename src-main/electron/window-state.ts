import { screen, type BrowserWindow } from 'electron'
import { readFileSync, writeFileSync } from 'node:fs'
import { z } from 'zod'

const stateSchema = z.object({
  x: z.int().optional(),
  y: z.int().optional(),
  width: z.int().min(200),
  height: z.int().min(200),
  maximised: z.boolean(),
})
export type WindowState = z.infer<typeof stateSchema>

const FIRST_START: WindowState = { width: 1360, height: 840, maximised: false }

/** The last size and place, less a place that is on no screen now. */
export function readWindowState(path: string): WindowState {
  try {
    const state = stateSchema.parse(JSON.parse(readFileSync(path, 'utf8')))
    const { x = NaN, y = NaN, width, height, maximised } = state
    const visible = screen
      .getAllDisplays()
      .some(
        ({ workArea: area }) =>
          x + width > area.x + 100 &&
          x < area.x + area.width - 100 &&
          y >= area.y - 10 &&
          y < area.y + area.height - 100,
      )
    return visible ? state : { width, height, maximised }
  } catch {
    return FIRST_START
  }
}

export function writeWindowState(path: string, window: BrowserWindow): void {
  try {
    writeFileSync(path, JSON.stringify({ ...window.getNormalBounds(), maximised: window.isMaximized() }))
  } catch {
    // A size that is forgotten is no reason to keep the window open.
  }
}
