import type { Build, BuildTask } from '../../palletiser/build-batch'
import type { Objective } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import type { Report, Task } from '../methods/methods'
import type { EvolutionReport, EvolutionTask } from '../nsga2/evolution-task'

/** `endsAt` is a time of day, since a task may wait long for its worker. A task without it counts its work and never reads the clock. */
export type ToWorker =
  | { type: 'start'; shipment: Shipment; objectives: readonly Objective[] }
  | { type: 'task'; task: Task | EvolutionTask | BuildTask; endsAt?: number }
  | { type: 'end' }

export type FromWorker =
  | { type: 'receipt' }
  | { type: 'report'; report: Report | EvolutionReport | Build }
  | { type: 'fault'; message: string }
