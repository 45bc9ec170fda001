import type { ApiEvent, Reply } from '@shared/api/api'
import { ipcMain, type BrowserWindow } from 'electron'
import type { Services } from '../services/services'
import { APP_URL } from './app-protocol'
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels'

const REFUSED: Reply = {
  ok: false,
  failure: { kind: 'input', message: 'The call did not come from the app’s window.', problems: [] },
}

/** Calls from the page and events to it. Events wait until the page has shown, by a first call, that it listens. */
export class PageLink {
  private window?: BrowserWindow
  private waiting?: ApiEvent[] = []

  connect(window: BrowserWindow, services: Services): void {
    this.window = window
    ipcMain.handle(CALL_CHANNEL, ({ sender, senderFrame }, method: unknown, args: unknown) => {
      const isOwnPage =
        !window.isDestroyed() &&
        sender === window.webContents &&
        senderFrame?.parent === null &&
        senderFrame.url.startsWith(APP_URL)
      if (!isOwnPage) return REFUSED
      const waiting = this.waiting ?? []
      this.waiting = undefined
      for (const event of waiting) this.emit(event)
      return services.call(method, args)
    })
  }

  emit(event: ApiEvent): void {
    if (this.waiting) this.waiting.push(event)
    else if (this.window && !this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, event)
  }
}
