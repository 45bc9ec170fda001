import { Worker } from 'node:worker_threads'
import type { FromWorker, ToWorker } from './messages'
import { workerSession } from './worker-session'

/** What Electron adds to `process` in a utility process. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: ToWorker }) => void): void
  postMessage(message: FromWorker): void
}

const { parentPort } = process as unknown as { parentPort?: ParentPort }

/** A search does not yield, so it cannot hear that the app has died. A second thread watches for that. */
const WATCHDOG = `
  const parent = require('node:worker_threads').workerData
  setInterval(() => {
    try {
      if (process.ppid === parent) return process.kill(parent, 0)
    } catch {}
    process.kill(process.pid, 'SIGKILL')
  }, 200)`

/** In milliseconds. A short run ends soon by itself, and cannot spare the time that a thread takes to start. */
const LONGEST_UNWATCHED = 2000

if (parentPort) {
  const handle = workerSession((message) => parentPort.postMessage(message))
  parentPort.on('message', ({ data }) => void handle(data))
} else {
  const handle = workerSession((message) => process.send?.(message))
  const { ppid } = process
  let watchdog: Worker | undefined
  process.on('message', (message: ToWorker) => {
    if (message.type === 'task' && (message.endsAt ?? Infinity) - Date.now() > LONGEST_UNWATCHED) {
      // By default V8 reserves up to 512 MB for each thread's code, and a limit on data counts all of it.
      const resourceLimits = { codeRangeSizeMb: 8 }
      watchdog ??= new Worker(WATCHDOG, { eval: true, workerData: ppid, execArgv: [], resourceLimits })
      watchdog.unref()
    }
    void handle(message)
  })
  process.on('disconnect', () => process.exit())
  // Ctrl-C reaches the whole process group, and the parent decides what it means.
  process.on('SIGINT', () => {})
}

// A utility process would only warn, and the pool would wait for it in vain.
process.on('unhandledRejection', () => process.exit(1))
