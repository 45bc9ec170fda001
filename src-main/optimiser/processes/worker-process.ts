import { fork } from 'node:child_process'
import { availableParallelism } from 'node:os'

/** A worker as the pool sees it: Electron's utility process, or a child process in the other hosts. */
export interface WorkerProcess {
  send(message: unknown): void
  onMessage(listener: (message: unknown) => void): void
  /** Called when the process has ended or could not start, also after `kill`. */
  onExit(listener: () => void): void
  kill(): void
  /** Hands back a worker that has no task, where it can serve another run. `kill` then does nothing. */
  release?(): void
}

export type SpawnWorker = () => WorkerProcess

/** One for each core. */
export function usualWorkerCount(): number {
  return Math.min(availableParallelism(), 16)
}

/** `entry` is the path of the built worker. */
export function childProcessSpawner(entry: string): SpawnWorker {
  return () => {
    const child = fork(entry, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    // Without a listener, a send to a worker that has just died would crash the app.
    child.on('error', () => child.kill('SIGKILL'))
    return {
      send: (message) => void child.send(message as object),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.once('close', listener),
      kill: () => void child.kill('SIGKILL'),
    }
  }
}
