import type { RunSample } from '@shared/runs/run'
import type { Packing } from '../model/packing'
import type { WorkerSeat } from '../processes/worker-seat'

/** Stands between an engine and its results. */
export interface Referee {
  /** Whether the evaluator finds the packing feasible, at the cost that it claims. */
  passes(packing: Packing): boolean
  /** Hears of a fault of ours that the run can survive. */
  object(fault: string): void
}

/** A search method, as the pool sees it. */
export interface Engine {
  /** The fewest compulsory pieces that an attempt has left over. */
  readonly fewestMissing: number
  /** The engine's own record of its progress. Without one, the pool records the fronts that it publishes. */
  readonly samples?: RunSample[]
  search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void>
  hasPlan(): boolean
  front(): Packing[]
  /** Where `front` may be thinned, all that it was chosen from. */
  wholeFront?(): Packing[]
  /** No plan that is less late than this one costs less. */
  boundIfLessLate?(packing: Packing): number
  /** No plan that is at most as late as this one costs less. */
  boundFor(packing: Packing): number
  /** Whether the front is the true one. An empty front that is proved means that no plan exists. */
  isProved(): boolean
}
