import type { BrowserWindow } from 'electron'
import { confirmDiscarding } from './dialogs'

/** Milliseconds. A save that takes longer costs only a needless question. */
const TIME_TO_SAVE = 600

/**
 * A page with unsaved work refuses to unload and starts to save it. Electron shows no prompt of its own for that,
 * so the window tries once more, and asks the user if the page still refuses.
 */
export function guardClosing(window: BrowserWindow): void {
  let stage: 'open' | 'closing' | 'saving' | 'closing again' = 'open'
  window.on('close', () => {
    if (stage === 'open') stage = 'closing'
  })
  window.webContents.on('will-prevent-unload', (event) => {
    if (stage === 'saving') return
    if (stage === 'closing') {
      stage = 'saving'
      setTimeout(() => {
        stage = 'closing again'
        if (!window.isDestroyed()) window.close()
      }, TIME_TO_SAVE)
      return
    }
    stage = 'open'
    // Preventing this event overrules the page.
    if (confirmDiscarding(window)) event.preventDefault()
  })
}
