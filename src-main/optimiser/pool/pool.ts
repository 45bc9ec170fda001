import { LoadfrontError } from '@shared/basics/errors'
import type { Shipment } from '@shared/model/shipment'
import type { RunSample } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import { compileProblem } from '../model/compile'
import { partsOf } from '../model/parts'
import type { Problem } from '../model/problem'
import { refuseUnknownRules } from '../nsga2/refusal'
import { usualWorkerCount } from '../processes/worker-process'
import { WorkerSeat } from '../processes/worker-seat'
import type { Referee } from '../schedule/director'
import { Gains } from '../schedule/gains'
import { evidentInfeasibility } from '../shortage/evident'
import { noPlanError } from '../shortage/shortage'
import { suspectRules } from '../shortage/suspects'
import { TUNING } from '../tuning'
import { AutoEngine } from './auto-engine'
import type { Engine } from './engine'
import { FrontPublisher } from './front-publisher'
import { Nsga2Engine } from './nsga2-engine'
import type { Optimisation, OptimisationRequest, Outcome, Progress } from './optimisation'
import { PartedEngine } from './parted-engine'

const PROGRESS_INTERVAL = 200
/** How long past the limit a worker's last report is awaited, and how long where there is no plan yet. */
const GRACE = 250
const GRACE_FOR_FIRST_PLAN = 1800
/** With a tenth of the limit, how long past it a run without a plan may look for the rules that are in the way. */
const GRACE_FOR_SUSPECTS = 1200

export function workerCount({ workers, iterations }: Pick<RunSettings, 'workers' | 'iterations'>): number {
  // A repeatable run must not depend on the machine.
  return workers ?? (iterations ? 2 : usualWorkerCount())
}

export function checkSettings(shipment: Shipment, { objectives, engine }: RunSettings): void {
  if (engine === 'nsga2') refuseUnknownRules(shipment)
  if (shipment.dimensions === 1 && objectives.includes('imbalance')) {
    throw new LoadfrontError('input', 'The objective imbalance needs floor sizes, and this shipment is 1D.')
  }
}

function engineFor(problem: Problem, request: OptimisationRequest, referee: Referee): Engine {
  const { settings, without, onWarning = () => {} } = request
  if (settings.engine === 'nsga2' && problem.pieceCount) return new Nsga2Engine(problem, settings, referee)
  const parts = partsOf(problem, settings.objectives)
  if (!parts.length) return new AutoEngine(problem, settings, referee, new Gains(without))
  return new PartedEngine(
    problem,
    parts,
    settings,
    (part) => new FrontPublisher(part.shipment, part, settings.objectives, onWarning),
    new Gains(without),
  )
}

function sampleOf({ seconds, front }: Progress): RunSample {
  return { seconds, front: front.map(({ plan: { cost, lateness, imbalance } }) => ({ cost, lateness, imbalance })) }
}

async function run(request: OptimisationRequest, seats: WorkerSeat[], stopSignal: AbortSignal): Promise<Outcome> {
  const { shipment, settings, onProgress, onWarning = () => {} } = request
  const began = performance.now()
  const elapsed = (): number => performance.now() - began
  const limit = 1000 * settings.timeLimit
  const closeSeats = (): void => seats.forEach((seat) => seat.close())
  stopSignal.addEventListener('abort', closeSeats)
  // A large message flows only while this process is idle. Then the workers compile it at the same time as we do.
  if (shipment.items.length > TUNING.hugePieces) await Promise.all(seats.map((seat) => seat.prepare()))
  const infeasibility = evidentInfeasibility(shipment)
  if (infeasibility) throw infeasibility

  const problem = compileProblem(shipment, settings.objectives)
  const publisher = new FrontPublisher(shipment, problem, settings.objectives, onWarning)
  const engine = engineFor(problem, request, publisher)
  if (request.earlier) engine.inherit?.(request.earlier, shipment.locked)
  const progress = (): Progress => ({ ...publisher.publish(engine), seconds: elapsed() / 1000 })

  const samples: RunSample[] = []
  let published = ''
  let nextPublication = 0
  let changed = false
  const tick = (): void => {
    const hasPlan = engine.hasPlan()
    if (elapsed() > limit + (hasPlan ? GRACE : GRACE_FOR_FIRST_PLAN)) closeSeats()
    if (!changed || !hasPlan || elapsed() < nextPublication) return
    changed = false
    const before = elapsed()
    const state = progress()
    const signature = state.front.map(({ id, plan }) => `${id} ${plan.costBound} ${plan.boundIfLessLate}`).join()
    if (signature !== published) onProgress?.(state)
    if (state.seconds > 1.05 * (samples.at(-1)?.seconds ?? 0)) samples.push(sampleOf(state))
    published = signature
    // Checking large plans takes time, which must stay a small part of the main process's.
    nextPublication = elapsed() + Math.min(1500, Math.max(PROGRESS_INTERVAL, 8 * (elapsed() - before)))
  }
  const onReport = (): void => {
    changed = true
    tick()
  }

  const timer = setInterval(tick, 50)
  let allLost: boolean
  try {
    await engine.search(seats, () => limit - elapsed(), onReport)
    allLost = seats.some((seat) => seat.lost) && seats.every((seat) => seat.lost || !seat.started)
  } finally {
    clearInterval(timer)
    closeSeats()
  }

  const last = progress()
  const state = { ...last, samples: engine.samples ?? [...samples, sampleOf(last)] }
  if (stopSignal.aborted) return { ...state, status: 'stopped' }
  if (!state.front.length && allLost)
    throw new LoadfrontError('internal', `The optimiser could not run: ${seats[0].lastFault}`)
  if (!state.front.length) {
    const proved = engine.isProved() && !engine.hasPlan()
    const deadline = settings.iterations ? Infinity : 1.1 * limit + GRACE_FOR_SUSPECTS
    const millisecondsLeft = (): number => (stopSignal.aborted ? 0 : deadline - elapsed())
    throw noPlanError(proved, engine.fewestMissing, await suspectRules(problem, proved, millisecondsLeft))
  }
  return { ...state, status: allLost ? 'interrupted' : engine.isProved() ? 'proved' : 'finished' }
}

/** Searches for the front in a pool of worker processes. */
export function optimise(request: OptimisationRequest): Optimisation {
  const { shipment, settings, spawnWorker, onWarning = () => {} } = request
  checkSettings(shipment, settings)
  const seats = Array.from(
    { length: workerCount(settings) },
    () => new WorkerSeat(spawnWorker, { type: 'start', shipment, objectives: settings.objectives }, onWarning),
  )
  const stopping = new AbortController()
  const finished = run(request, seats, stopping.signal).finally(() => seats.forEach((seat) => seat.close()))
  return { stop: () => stopping.abort(), finished }
}
