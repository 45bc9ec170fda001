import type { ApiEvent, Bridge } from '@shared/api/api'
import { contextBridge, ipcRenderer } from 'electron'
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels'

const listeners = new Set<(event: ApiEvent) => void>()
// Only the payload is passed on: the IPC event would give the page `ipcRenderer` itself.
ipcRenderer.on(EVENT_CHANNEL, (_, event: ApiEvent) => listeners.forEach((listener) => listener(event)))

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CALL_CHANNEL, method, args),
  onEvent(listener) {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}

contextBridge.exposeInMainWorld('loadfront', bridge)
