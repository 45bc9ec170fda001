import type { RunApi } from '@shared/api/api'
import { sumOf } from '@shared/basics/numbers'
import { quantityOf } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { palletised } from '@shared/pallets/palletised'
import { summarisePlan, type RunSummary } from '@shared/runs/run'
import { parseShipment } from '@shared/validation/shipment-problems'
import { lpBoundOf } from '../optimiser/nsga2/relaxation'
import type { Optimisation } from '../optimiser/pool/optimisation'
import { checkSettings } from '../optimiser/pool/pool'
import type { WorkerReserve } from '../optimiser/processes/worker-reserve'
import { keptPallets } from '../palletiser/kept-pallets'
import { planShipment } from '../palletiser/plan-shipment'
import type { RunState } from '../store/runs'
import type { Store } from '../store/store'
import { earlierFront } from './earlier-front'
import { earlierPallets, handworkIn } from './earlier-pallets'
import { explainFailure } from './failure'
import type { Host } from './host'

const SAVES_BETWEEN_SWEEPS = 50
/** A worker does not give back the memory that a larger shipment took. */
const MOST_PIECES_TO_KEEP_WORKERS = 5000

export interface RunService {
  api: RunApi
  /** Resolves when every run has stopped and its front is stored. */
  stopAll(): Promise<void>
}

export function runService(store: Store, host: Host, workers: WorkerReserve): RunService {
  const { shipments, runs, plans } = store
  const active = new Map<number, { optimisation: Optimisation; stored: Promise<void> }>()

  /** Stores a run's state and tells the window. A full disk ends no search: the next save may succeed. */
  function recorder(initial: RunSummary): (state: RunState) => void {
    let saves = 0
    let known = initial
    const logged = new Set<string>()
    return (state) => {
      let run: RunSummary
      try {
        if (++saves % SAVES_BETWEEN_SWEEPS === 0 || state.status !== 'running') runs.sweep(initial.id)
        for (const withdrawal of runs.record(initial.id, state)) {
          // The search repeats its claims with every save.
          if (!logged.has(withdrawal)) host.log(`Run ${initial.id}: ${withdrawal}`)
          logged.add(withdrawal)
        }
        run = known = runs.summary(initial.id)
      } catch (error) {
        const failure = explainFailure(error, `Saving run ${initial.id}`, host.log)
        run = {
          ...initial,
          build: known.build,
          status: state.status,
          seconds: state.seconds,
          plans: state.front?.map(summarisePlan) ?? [],
          thinnedFrom: state.thinnedFrom,
          failure,
        }
      }
      host.emit({ type: 'run', run })
    }
  }

  async function stop(runId: number): Promise<void> {
    const run = active.get(runId)
    run?.optimisation.stop()
    await run?.stored
  }

  const api: RunApi = {
    async startRun(shipmentId, settings) {
      const shipment = parseShipment(shipments.get(shipmentId).draft)
      checkSettings(shipment, settings)
      const pallets = cartonItems(shipment).length ? earlierPallets(store, shipmentId, settings) : { byHand: [] }
      const earlier = earlierFront(
        store,
        shipmentId,
        palletised(shipment, keptPallets(shipment, pallets.shipment)),
        settings,
      )
      const run = runs.summary(runs.create(shipmentId, shipment, settings))
      const record = recorder(run)
      const optimisation = planShipment({
        shipment,
        settings,
        earlier,
        earlierPallets: pallets.shipment,
        spawnWorker: workers.lend,
        onBuilding: (building, seconds) => host.emit({ type: 'run', run: { ...run, building, seconds } }),
        // If they cannot be stored the run fails, since its plans would name pallets that are nowhere.
        onPallets(built) {
          const seconds = (Date.now() - Date.parse(run.startedAt)) / 1000
          runs.recordPallets(run.id, built, seconds, handworkIn(built, pallets))
          record({ status: 'running', seconds })
        },
        onProgress: (progress) => record({ ...progress, status: 'running' }),
        onWarning: (warning) => host.log(`Run ${run.id}: ${warning}`),
      })
      const fail = (error: unknown): void =>
        record({ status: 'failed', seconds: 0, failure: explainFailure(error, `Run ${run.id}`, host.log) })
      const end = (): void => {
        active.delete(run.id)
        if (sumOf(shipment.items, quantityOf) > MOST_PIECES_TO_KEEP_WORKERS) workers.dismiss()
        else workers.fill(settings.workers)
      }
      active.set(run.id, { optimisation, stored: optimisation.finished.then(record, fail).finally(end) })
      return run
    },
    stopRun: stop,
    listRuns: async (shipmentId) => runs.list(shipmentId),
    getRun: async (runId) => ({
      ...runs.summary(runId),
      shipment: runs.shipment(runId),
      palletEdits: runs.handwork(runId).edits,
    }),
    async getAnalysis(runId) {
      const shipment = runs.shipment(runId)
      // Cartons that never got their pallets are no pieces for a vehicle.
      const lpBound = cartonItems(shipment).length ? undefined : await lpBoundOf(shipment)
      return { samples: runs.samples(runId), lpBound }
    },
    getPlan: async (runId, planId) => plans.get(runId, planId),
    choosePlan: async (runId, planId) => runs.choose(runId, planId),
  }
  return { api, stopAll: async () => void (await Promise.all([...active.keys()].map(stop))) }
}
