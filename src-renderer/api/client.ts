import type { Api, ApiEvent, Bridge } from '@shared/api/api'
import { fromFailure } from '@shared/basics/errors'
import { readonly, ref, watch, type WatchHandle } from 'vue'
import { socketBridge } from './socket-bridge'

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    loadfront?: Bridge
  }
}

const connected = ref(true)
const bridge = window.loadfront ?? socketBridge((isOnline) => (connected.value = isOnline))

export const online = readonly(connected)

export const api = new Proxy({} as Api, {
  get:
    (_, method: keyof Api) =>
    async (...args: unknown[]) => {
      // Electron cannot clone Vue's proxies. Going through JSON also makes both hosts receive the same.
      const reply = await bridge.call(method, JSON.parse(JSON.stringify(args)))
      if (!reply.ok) throw fromFailure(reply.failure)
      return reply.value
    },
})

/** Returns the function that unsubscribes. */
export function onApiEvent(listener: (event: ApiEvent) => void): () => void {
  return bridge.onEvent(listener)
}

/** Events are lost while the connection is down, so whoever follows them must catch up here. */
export function onReconnect(catchUp: () => unknown): WatchHandle {
  return watch(connected, (isOnline) => isOnline && catchUp())
}
