import type { RunSettings } from '@shared/runs/settings'
import type { Task } from '../methods/methods'
import type { WorkerSeat } from '../processes/worker-seat'
import type { Director } from '../schedule/director'

/** About how many milliseconds a new worker takes to be of use. */
const WORKER_START = 300

type Dispatcher = Pick<Director, 'next' | 'nextFinishing' | 'finishingTime' | 'accept' | 'hasPlan' | 'isProved'>

export function dispatch(
  director: Dispatcher,
  { iterations, timeLimit }: RunSettings,
  seats: WorkerSeat[],
  millisecondsLeft: () => number,
  onReport: () => void,
): Promise<void> {
  if (iterations) return dispatchByCount(director, seats, iterations, onReport)
  return dispatchByClock(director, seats, millisecondsLeft, 1000 * timeLimit, onReport)
}

/** Gives each worker a new task as soon as it is free, until `millisecondsLeft` runs out or there is nothing to do. */
async function dispatchByClock(
  director: Dispatcher,
  seats: WorkerSeat[],
  millisecondsLeft: () => number,
  limit: number,
  onReport: () => void,
): Promise<void> {
  const work = async (seat: WorkerSeat, next: () => Task | undefined, timeLeft: () => number): Promise<void> => {
    for (let task; seat.usable && timeLeft() > 0 && (task = next());) {
      director.accept(task, await seat.run(task, timeLeft()))
      onReport()
    }
  }
  const finishingTime = (): number => director.finishingTime(limit * seats.length) / seats.length
  // Without a plan there is nothing to finish, so the search may use all of the time. However short the limit, one task is started.
  let begun = false
  const searchTime = (): number =>
    Math.max(millisecondsLeft() - (director.hasPlan() ? finishingTime() : 0), begun ? 0 : 1)
  const next = (seat: WorkerSeat): Task | undefined => {
    begun = true
    return director.next({
      milliseconds: Math.max(1, searchTime()),
      workers: seats.length,
      worker: seats.indexOf(seat),
    })
  }
  const finishing = (): Task | undefined => director.nextFinishing(millisecondsLeft() * seats.length)
  const serve = async (seat: WorkerSeat): Promise<void> => {
    await work(seat, () => next(seat), searchTime)
    // A proof makes the other workers' searches pointless, but waiting for a short one is quicker than starting a new worker.
    if (director.isProved()) for (const other of seats) other.abandonSearch(WORKER_START)
    await work(seat, finishing, millisecondsLeft)
    if (director.isProved()) for (const other of seats) other.abandonSearch(0)
  }
  await Promise.all(seats.map(serve))
}

/** Hands out tasks in rounds and takes their reports in order, so that nothing depends on which worker is faster. */
async function dispatchByCount(
  director: Dispatcher,
  seats: WorkerSeat[],
  iterations: number,
  onReport: () => void,
): Promise<void> {
  const rounds = async (next: () => Task | undefined): Promise<void> => {
    for (;;) {
      const round = seats.flatMap((seat) => {
        const task = seat.usable ? next() : undefined
        return task ? [{ task, report: seat.run(task, undefined) }] : []
      })
      if (!round.length) return
      for (const { task, report } of round) director.accept(task, await report)
      onReport()
    }
  }
  let left = iterations
  await rounds(() => (left-- > 0 ? director.next({ milliseconds: Infinity, workers: seats.length }) : undefined))
  await rounds(() => director.nextFinishing(Infinity))
}
