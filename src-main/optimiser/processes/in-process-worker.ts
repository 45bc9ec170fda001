import type { ToWorker } from './messages'
import type { SpawnWorker } from './worker-process'
import { workerSession } from './worker-session'

/** The worker's code in this process, for tests and for the study, which is parallel already. Messages are cloned all the same. */
export const inProcessWorker: SpawnWorker = () => {
  let alive = true
  let receive: (message: unknown) => void = () => {}
  const handle = workerSession((message) => alive && receive(structuredClone(message)))
  return {
    send: (message) => void setImmediate(() => alive && handle(structuredClone(message) as ToWorker)),
    onMessage: (listener) => void (receive = listener),
    onExit: () => {},
    kill: () => void (alive = false),
  }
}
