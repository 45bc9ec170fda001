import type { ApiEvent, Bridge, Reply } from '@shared/api/api'
import { createBirpc } from 'birpc'

const RETRY_DELAY = 1000
const CALL_TIMEOUT = 300_000

const OFFLINE: Reply = {
  ok: false,
  failure: {
    kind: 'storage',
    message: 'The connection to Loadfront was lost. Try again when it is back.',
    problems: [],
  },
}

/** The bridge of the browser host. It reconnects for as long as the page is open. */
export function socketBridge(onConnection: (online: boolean) => void): Bridge {
  const listeners = new Set<(event: ApiEvent) => void>()
  const token = new URLSearchParams(location.search).get('token') ?? ''
  let connection: Promise<Bridge['call']>

  function connect(): void {
    const socket = new WebSocket(`ws://${location.host}/rpc?token=${encodeURIComponent(token)}`)
    const rpc = createBirpc<Pick<Bridge, 'call'>, { event: (event: ApiEvent) => void }>(
      { event: (event) => listeners.forEach((listener) => listener(event)) },
      {
        post: (data) => socket.send(data),
        on: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
        serialize: JSON.stringify,
        deserialize: JSON.parse,
        timeout: CALL_TIMEOUT,
      },
    )
    connection = new Promise((resolve) => {
      const call: Bridge['call'] = (method, args) => rpc.call(method, args).catch(() => OFFLINE)
      socket.addEventListener('open', () => {
        resolve(call)
        onConnection(true)
      })
      socket.addEventListener('close', () => {
        rpc.$close()
        resolve(call)
        onConnection(false)
        setTimeout(connect, RETRY_DELAY)
      })
    })
  }

  connect()
  return {
    call: async (method, args) => (await connection)(method, args),
    onEvent(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
