import { cartonItems } from '@shared/pallets/batches'
import type { PalletisedShipment } from '@shared/pallets/palletised'
import type { BuildProgress } from '@shared/runs/run'
import type { Optimisation, OptimisationRequest, Outcome, Progress } from '../optimiser/pool/optimisation'
import { checkSettings, optimise } from '../optimiser/pool/pool'
import { buildPallets } from './build-pallets'

/** The most of the time limit that goes to saving pallets. It mostly ends far sooner. */
const BUILDING_SHARE = 0.45
/** The least that is left for loading, however long the first builds took. */
const LOADING_SHARE = 0.2

export interface PlanningRequest extends OptimisationRequest {
  /** An earlier run's shipment, whose pallets are kept wherever their cartons have not changed. */
  earlierPallets?: PalletisedShipment
  onBuilding?: (progress: BuildProgress, seconds: number) => void
  /** Called once the pallets are built, before any plan is reported, with the shipment that the plans are for. */
  onPallets?: (shipment: PalletisedShipment) => void
}

export interface Planning extends Optimisation {
  finished: Promise<Outcome & { shipment: PalletisedShipment }>
}

/** A whole run: it builds the pallets where there are cartons, and then finds the front, both within the time limit. */
export function planShipment(request: PlanningRequest): Planning {
  const { shipment: given, settings, spawnWorker, onWarning, onProgress } = request
  if (!cartonItems(given).length) {
    const { stop, finished } = optimise(request)
    return { stop, finished: finished.then((outcome) => ({ ...outcome, shipment: given })) }
  }
  checkSettings(given, settings)
  const began = performance.now()
  const elapsed = (): number => (performance.now() - began) / 1000
  const stopping = new AbortController()

  async function run(): Promise<Outcome & { shipment: PalletisedShipment }> {
    const shipment = await buildPallets({
      shipment: given,
      settings: { ...settings, timeLimit: BUILDING_SHARE * settings.timeLimit },
      earlier: request.earlierPallets,
      spawnWorker,
      onWarning,
      signal: stopping.signal,
      onProgress: (progress) => request.onBuilding?.(progress, elapsed()),
    })
    request.onPallets?.(shipment)
    const before = elapsed()
    if (stopping.signal.aborted) return { shipment, status: 'stopped', seconds: before, front: [], samples: [] }
    const later = <Timed extends Pick<Progress, 'seconds'>>(timed: Timed): Timed => ({
      ...timed,
      seconds: before + timed.seconds,
    })
    const { stop, finished } = optimise({
      ...request,
      // The workers need neither the cartons nor their places.
      shipment: { ...shipment, cartons: undefined, pallets: undefined } as PalletisedShipment,
      settings: { ...settings, timeLimit: Math.max(LOADING_SHARE * settings.timeLimit, settings.timeLimit - before) },
      onProgress: (progress) => onProgress?.(later(progress)),
    })
    stopping.signal.addEventListener('abort', stop)
    const outcome = await finished
    return { ...later(outcome), samples: outcome.samples.map(later), shipment }
  }
  return { stop: () => stopping.abort(), finished: run() }
}
