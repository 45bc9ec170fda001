import { utilityProcess } from 'electron'
import type { SpawnWorker } from '../optimiser/processes/worker-process'

export function utilityProcessSpawner(entry: string): SpawnWorker {
  return () => {
    const child = utilityProcess.fork(entry, [], { serviceName: 'Loadfront optimiser', stdio: 'ignore' })
    // An 'error' event without a listener would throw. 'exit' follows it.
    child.on('error', () => {})
    return {
      send: (message) => child.postMessage(message),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.once('exit', listener),
      // A process that has not yet spawned cannot be killed.
      kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    }
  }
}
