import type { Shipment } from '@shared/model/shipment'
import type { FrontPlan, RunSample } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import type { MethodName } from '../methods/methods'
import type { EarlierFront } from '../model/inherit'
import type { SpawnWorker } from '../processes/worker-process'

export interface Progress {
  seconds: number
  /** Validated plans, cheapest first. */
  front: FrontPlan[]
  /** How many plans the front had, if it was thinned. */
  thinnedFrom?: number
}

export interface Outcome extends Progress {
  status: 'finished' | 'proved' | 'stopped' | 'interrupted'
  samples: RunSample[]
}

export interface OptimisationRequest {
  shipment: Shipment
  settings: RunSettings
  spawnWorker: SpawnWorker
  /** Methods to leave out, which shows what each is worth. */
  without?: readonly MethodName[]
  /** The `auto` engine starts from it. */
  earlier?: EarlierFront
  /** Called a few times a second at most, when the front has changed. */
  onProgress?: (progress: Progress) => void
  /** Hears of faults that the run survives, such as a worker's death. */
  onWarning?: (message: string) => void
}

export interface Optimisation {
  /** Ends the run at once and keeps its front. */
  stop(): void
  /** Rejects with an `infeasible` error when there is no plan, unless the run was stopped. */
  finished: Promise<Outcome>
}
