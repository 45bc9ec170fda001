import { LoadfrontError } from '@shared/errors'
import type { RunSettings } from '@shared/settings'
import type { Shipment } from '@shared/shipment'
import { availableParallelism } from 'node:os'
import { dispatchByClock, dispatchByCount } from './dispatch'
import { FrontPublisher } from './front-publisher'
import { compileProblem } from './model/problem'
import { evidentInfeasibility, noPlanError } from './model/shortage'
import type { Optimisation, OptimisationRequest, Outcome, Progress } from './optimisation'
import { Director } from './schedule/director'
import { TUNING } from './tuning'
import { WorkerSeat } from './worker-seat'

const PROGRESS_INTERVAL = 200
/** How long past the limit a worker's last report is awaited, and how long where there is no plan yet. */
const GRACE = 250
const GRACE_FOR_FIRST_PLAN = 1800

function workerCount({ workers, iterations }: RunSettings): number {
  // A repeatable run must not depend on the machine.
  return workers ?? (iterations ? 2 : Math.min(availableParallelism(), 16))
}

export function checkSettings({ dimensions }: Shipment, { objectives }: RunSettings): void {
  if (dimensions === 1 && objectives.includes('imbalance')) {
    throw new LoadfrontError('input', 'The objective imbalance needs floor sizes, and this shipment is 1D.')
  }
}

async function run(request: OptimisationRequest, stopSignal: AbortSignal): Promise<Outcome> {
  const { shipment, settings, spawnWorker, onProgress, onWarning = () => {} } = request
  const began = performance.now()
  const elapsed = (): number => performance.now() - began
  const limit = 1000 * settings.timeLimit
  const infeasibility = evidentInfeasibility(shipment)
  if (infeasibility) throw infeasibility

  const problem = compileProblem(shipment)
  const director = new Director(problem, settings.objectives, settings.seed)
  const publisher = new FrontPublisher(shipment, problem, settings.objectives, onWarning)
  const seats = Array.from({ length: workerCount(settings) }, () => new WorkerSeat(spawnWorker, shipment, onWarning))
  const closeSeats = (): void => seats.forEach((seat) => seat.close())
  const progress = (): Progress => ({
    front: publisher.publish(director.front(), (packing) => director.boundFor(packing)),
    seconds: elapsed() / 1000,
  })

  let published = ''
  let nextPublication = 0
  let changed = false
  const tick = (): void => {
    const hasPlan = director.hasPlan()
    if (elapsed() > limit + (hasPlan ? GRACE : GRACE_FOR_FIRST_PLAN)) closeSeats()
    if (!changed || !hasPlan || elapsed() < nextPublication) return
    changed = false
    const before = elapsed()
    const state = progress()
    const signature = state.front.map(({ id, plan }) => `${id} ${plan.costBound}`).join()
    if (signature !== published) onProgress?.(state)
    published = signature
    // Checking large plans takes time, which must stay a small part of the main process's.
    nextPublication = elapsed() + Math.min(1500, Math.max(PROGRESS_INTERVAL, 8 * (elapsed() - before)))
  }
  const onReport = (): void => {
    changed = true
    tick()
  }

  const timer = setInterval(tick, 50)
  stopSignal.addEventListener('abort', closeSeats)
  let allLost: boolean
  try {
    const finishingTime = problem.hasFloor ? Math.min(TUNING.finishingShare * limit, 200 + 2 * problem.pieceCount) : 0
    if (settings.iterations) await dispatchByCount(director, seats, settings.iterations, onReport)
    else await dispatchByClock(director, seats, () => limit - elapsed(), finishingTime, onReport)
    allLost = seats.every((seat) => seat.lost)
  } finally {
    clearInterval(timer)
    closeSeats()
  }

  const state = progress()
  if (stopSignal.aborted) return { ...state, status: 'stopped' }
  if (!state.front.length && allLost)
    throw new LoadfrontError('internal', `The optimiser could not run: ${seats[0].lastFault}`)
  if (!state.front.length) throw noPlanError(director.isProved() && !director.hasPlan(), director.fewestMissing)
  return { ...state, status: allLost ? 'interrupted' : director.isProved() ? 'proved' : 'finished' }
}

/** Searches for the front in a pool of worker processes. */
export function optimise(request: OptimisationRequest): Optimisation {
  checkSettings(request.shipment, request.settings)
  const stopping = new AbortController()
  return { stop: () => stopping.abort(), finished: run(request, stopping.signal) }
}
