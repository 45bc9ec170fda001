import { LoadfrontError } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import type { Pallet } from '@shared/model/pallet'
import { quantityOf, type Item, type Shipment } from '@shared/model/shipment'
import { cartonItems, unbuiltBatches } from '@shared/pallets/batches'
import { cartonMisfit, PalletChecker } from '@shared/pallets/pallet-faults'
import { palletised, type PalletisedShipment } from '@shared/pallets/palletised'
import { Wording } from '@shared/presentation/wording'
import type { BuildProgress } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import { workerCount } from '../optimiser/pool/pool'
import type { SpawnWorker } from '../optimiser/processes/worker-process'
import { WorkerSeat } from '../optimiser/processes/worker-seat'
import { batchFor } from './batch-limits'
import { BuildSchedule } from './build-schedule'
import { keptPallets } from './kept-pallets'

/** In milliseconds. */
const PROGRESS_INTERVAL = 200
/** What each of a counted run's iterations gives the search for fewer pallets. */
const TIME_PER_ITERATION = 10

export interface BuildRequest {
  shipment: Shipment
  /** The time limit is for this step alone. Every carton gets its pallet, however short it is. */
  settings: Pick<RunSettings, 'timeLimit' | 'seed' | 'workers' | 'iterations'>
  spawnWorker: SpawnWorker
  /** An earlier run's shipment, whose pallets are kept wherever their cartons have not changed. */
  earlier?: PalletisedShipment
  /** Ends the search for fewer pallets. */
  signal?: AbortSignal
  onProgress?: (progress: BuildProgress) => void
  onWarning?: (message: string) => void
}

function refuseMisfits(shipment: Shipment, cartons: Item[]): void {
  const words = new Wording(shipment)
  const problems = cartons.flatMap((item) => {
    const reason = cartonMisfit(
      item,
      shipment.palletTypes!.find(({ id }) => id === item.pallet)!,
      words,
    )
    return reason
      ? {
          message: `Carton ${item.id} fits no ${item.pallet} pallet: ${reason}.`,
          path: ['items', shipment.items.findIndex(({ id }) => id === item.id)],
        }
      : []
  })
  if (problems.length) throw new LoadfrontError('infeasible', 'No feasible plan exists, and that is proved.', problems)
}

/** P1, P2 and so on, passing over the ids that are taken. */
function idMaker(taken: ReadonlySet<string>): () => string {
  let number = 0
  return () => {
    while (taken.has(`P${++number}`));
    return `P${number}`
  }
}

async function search(schedule: BuildSchedule, request: BuildRequest, onBuild: () => void): Promise<void> {
  const { settings, spawnWorker, signal, onWarning = () => {} } = request
  const began = performance.now()
  const seats = Array.from(
    { length: workerCount(settings) },
    () => new WorkerSeat(spawnWorker, { type: 'end' }, onWarning),
  )
  let counted = TIME_PER_ITERATION * (settings.iterations ?? 0)
  const timeLeft = (): number =>
    signal?.aborted ? 0 : settings.iterations ? counted : 1000 * settings.timeLimit - (performance.now() - began)
  const serve = async (seat: WorkerSeat): Promise<void> => {
    for (let task; seat.usable && (task = schedule.next(timeLeft()));) {
      counted -= task.milliseconds
      // A first build hurries once it has had a few times its share of the time.
      const share = Math.min(1, (3 * seats.length) / (schedule.waiting + 1))
      schedule.accept(task, await seat.build(task, settings.iterations ? undefined : share * timeLeft()))
      onBuild()
    }
  }
  // A repeatable run must not depend on which worker is faster.
  await Promise.all(seats.slice(0, settings.iterations ? 1 : undefined).map(serve)).finally(() =>
    seats.forEach((seat) => seat.close()),
  )
  if (schedule.loads.includes(undefined))
    throw new LoadfrontError('internal', `The pallets could not be built: ${seats[0].lastFault}`)
}

/** The shipment with pallets in place of its cartons. Each pallet has passed the checker. */
export async function buildPallets(request: BuildRequest): Promise<PalletisedShipment> {
  const { shipment, settings, earlier, onProgress } = request
  const cartons = cartonItems(shipment)
  if (!cartons.length) return shipment
  const kept = keptPallets(shipment, earlier)
  const batches = unbuiltBatches(cartons, kept).map((items) => batchFor(shipment, items))
  refuseMisfits(
    shipment,
    batches.flatMap(({ items }) => items),
  )

  const schedule = new BuildSchedule(batches, settings.seed)
  const sizes = batches.map(({ items }) => sumOf(items, quantityOf))
  const total = sumOf(cartons, quantityOf)
  let reported = -Infinity
  await search(schedule, request, () => {
    if (!onProgress || performance.now() < reported + PROGRESS_INTERVAL) return
    reported = performance.now()
    const waiting = sumOf(schedule.loads.entries(), ([at, loads]) => (loads ? 0 : sizes[at]))
    onProgress({ cartons: total, placed: total - waiting, pallets: kept.length + schedule.pallets })
  })

  const nextId = idMaker(new Set([...shipment.items, ...kept].map(({ id }) => id)))
  const built = schedule.loads.flatMap((loads = [], at) =>
    loads.flatMap(({ cartons: items, copies }) =>
      Array.from({ length: copies }, (): Pallet => ({ id: nextId(), type: batches[at].type.id, items })),
    ),
  )
  const { compare } = new Intl.Collator('en', { numeric: true })
  const pallets = [...kept, ...built].sort((a, b) => compare(a.id, b.id))
  const [fault] = new PalletChecker(shipment).faults(pallets, true)
  if (fault) throw new LoadfrontError('internal', `A pallet was built wrongly. ${fault}`)
  return palletised(shipment, pallets)
}
