import type { ToWorker } from './messages'
import { usualWorkerCount, type SpawnWorker, type WorkerProcess } from './worker-process'

/** In milliseconds. A planner who has not come back by then would rather have the memory. */
const LONGEST_WAIT = 10 * 60_000
const MOST_WAITING = 4

interface Kept {
  process: WorkerProcess
  hear?: (message: unknown) => void
  mourn?: () => void
}

/** Workers that wait between runs. A run that gets one does not wait for it to start, and finds its code compiled. */
export class WorkerReserve {
  private readonly waiting = new Set<Kept>()
  private timer?: NodeJS.Timeout
  private lent = 0
  private closed = false

  constructor(private readonly spawn: SpawnWorker) {}

  /** Starts workers until so many wait or work. */
  fill(count: number = usualWorkerCount()): void {
    while (!this.closed && this.waiting.size + this.lent < Math.min(count, MOST_WAITING)) this.keep(this.start())
  }

  readonly lend: SpawnWorker = () => {
    const [kept = this.start()] = this.waiting
    this.waiting.delete(kept)
    this.lent++
    let isLent = true
    const end = (how: () => void): void => {
      if (!isLent) return
      isLent = false
      this.lent--
      how()
    }
    return {
      send: (message) => kept.process.send(message),
      onMessage: (listener) => void (kept.hear = listener),
      onExit: (listener) => void (kept.mourn = listener),
      kill: () => end(() => kept.process.kill()),
      release: () =>
        end(() => {
          kept.hear = kept.mourn = undefined
          kept.process.send({ type: 'end' } satisfies ToWorker)
          this.keep(kept)
        }),
    }
  }

  /** Ends the workers that wait. */
  dismiss(): void {
    clearTimeout(this.timer)
    for (const { process } of this.waiting) process.kill()
    this.waiting.clear()
  }

  close(): void {
    this.closed = true
    this.dismiss()
  }

  private start(): Kept {
    const kept: Kept = { process: this.spawn() }
    kept.process.onMessage((message) => kept.hear?.(message))
    kept.process.onExit(() => {
      this.waiting.delete(kept)
      kept.mourn?.()
    })
    return kept
  }

  private keep(kept: Kept): void {
    if (this.closed || this.waiting.size >= MOST_WAITING) return kept.process.kill()
    this.waiting.add(kept)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.dismiss(), LONGEST_WAIT).unref()
  }
}
