import { LoadfrontError } from '@shared/basics/errors'
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import { sumOf } from '@shared/basics/numbers'
import type { ObjectiveValues, Plan } from '@shared/model/plan'
import type { RunSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import { inProcessWorker } from '../../src-main/optimiser/processes/in-process-worker'
import { compileProblem } from '../../src-main/optimiser/model/compile'
import { solveRelaxation } from '../../src-main/optimiser/nsga2/relaxation'
import { surchargesOf } from '../../src-main/optimiser/nsga2/surcharge'
import { optimise } from '../../src-main/optimiser/pool/pool'
import type { Job } from './jobs'

export interface Trial {
  key: string
  /** For `nsga2` processor time, which other work on the machine does not stretch. For `auto`, which runs against the clock, elapsed time. */
  seconds: number
  /** With the surcharge, as published. */
  bound: number
  /** Of the cheapest plan, with the surcharge. Absent if no feasible plan was found. */
  cost?: number
  /** Without the surcharge, cheapest first. */
  front: ObjectiveValues[]
}

/** Every bin that the instance has, which may be more than a search is given. */
function allBins({ binTypes }: Shipment): Int32Array {
  return Int32Array.from([-1, ...binTypes.flatMap(({ count }, type) => Array(count).fill(type))])
}

/** A plan is charged for the first bins of each type, since the product does not tell them apart. */
function surchargedCost(
  { binTypes }: Shipment,
  { cost, bins }: Plan,
  types: Int32Array,
  surcharges: Float64Array,
): number {
  return (
    cost +
    sumOf(binTypes.entries(), ([at, { id }]) =>
      sumOf(bins.filter(({ type }) => type === id).keys(), (copy) => surcharges[types.indexOf(at) + copy]),
    )
  )
}

const elapsedSeconds = (): number => performance.now() / 1000

function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** Runs one job on one core. */
export async function runTrial(
  { key, instance, method, changes, imbalance = 'total' }: Job,
  autoSeconds: number,
  firstSeed: number,
): Promise<Trial> {
  const given = instance.shipment()
  const shipment = given.dimensions === 2 ? { ...given, imbalance } : given
  const problem = compileProblem(shipment)
  const types = allBins(shipment)
  const surcharges = surchargesOf(problem, types)
  const { bound } = await solveRelaxation(problem, types, surcharges)
  const common = { objectives: instance.objectives, seed: firstSeed + instance.replicate, workers: 1 }
  const settings: RunSettings =
    method === 'auto'
      ? { ...common, engine: 'auto', timeLimit: autoSeconds }
      : { ...common, engine: 'nsga2', timeLimit: 86_400, nsga2: { ...NSGA2_DEFAULTS, ...changes } }
  const clock = method === 'auto' ? elapsedSeconds : processorSeconds
  const began = clock()
  const plans = await optimise({ shipment, settings, spawnWorker: inProcessWorker }).finished.then(
    ({ front }) => front.map(({ plan }) => plan),
    (error) => (error instanceof LoadfrontError && error.kind === 'infeasible' ? [] : Promise.reject(error)),
  )
  const [cheapest] = plans
  const front = plans.map(({ cost, lateness, imbalance }) => ({ cost, lateness, imbalance }))
  return {
    key,
    seconds: clock() - began,
    bound,
    cost: cheapest && surchargedCost(shipment, cheapest, types, surcharges),
    front,
  }
}
