import type { PlanBin } from '@shared/model/plan'
import type { RunSample } from '@shared/runs/run'
import type { EarlierFront } from '../model/inherit'
import type { Packing } from '../model/packing'
import type { WorkerSeat } from '../processes/worker-seat'

/** A search method, as the pool sees it. */
export interface Engine {
  /** The fewest compulsory pieces that an attempt has left over. */
  readonly fewestMissing: number
  /** The engine's own record of its progress. Without one, the pool records the fronts that it publishes. */
  readonly samples?: RunSample[]
  /** Starts from the plans for the shipment before an edit. `locked` are the bins that are locked now. */
  inherit?(front: EarlierFront, locked: PlanBin[] | undefined): void
  search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void>
  hasPlan(): boolean
  front(): Packing[]
  /** Where `front` may be thinned, all that it was chosen from. */
  wholeFront?(): unknown[]
  /** No plan that is less late than this one costs less. */
  boundIfLessLate?(packing: Packing): number
  /** No plan that is at most as late as this one costs less. */
  boundFor(packing: Packing): number
  /** Whether the front is the true one. An empty front that is proved means that no plan exists. */
  isProved(): boolean
}
