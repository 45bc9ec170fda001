import { LoadfrontError } from '@shared/basics/errors'
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import { sumOf } from '@shared/basics/numbers'
import type { ObjectiveValues, Plan } from '@shared/model/plan'
import type { RunSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import { inProcessWorker } from '../../src-main/optimiser/processes/in-process-worker'
import { compileProblem } from '../../src-main/optimiser/model/compile'
import { physicalBins } from '../../src-main/optimiser/nsga2/genes'
import { solveRelaxation } from '../../src-main/optimiser/nsga2/relaxation'
import { optimise } from '../../src-main/optimiser/pool/pool'
import type { Job } from './jobs'

export interface Trial {
  key: string
  seconds: number
  /** With the surcharge, as published. */
  bound: number
  /** Of the cheapest plan, with the surcharge. Absent if no feasible plan was found. */
  cost?: number
  binCount?: number
  /** Without the surcharge, cheapest first. */
  front: ObjectiveValues[]
}

/** The published figures break ties with a surcharge that rises evenly from 0 to 5 over the bins of a type. */
function surchargeOf(copy: number, count: number): number {
  return count > 1 ? (5 * copy) / (count - 1) : 0
}

/** A plan is charged for the first bins of each type, since the product does not tell them apart. */
function surchargedCost({ binTypes }: Shipment, { cost, bins }: Plan): number {
  return (
    cost +
    sumOf(binTypes, ({ id, count = 1 }) =>
      sumOf(bins.filter(({ type }) => type === id).keys(), (copy) => surchargeOf(copy, count)),
    )
  )
}

async function surchargedBound(shipment: Shipment): Promise<number> {
  const problem = compileProblem(shipment)
  const counts = shipment.binTypes.map(({ count = 1 }) => count)
  const binTypes = shipment.binTypes.every(({ count }) => count)
    ? Int32Array.from([-1, ...counts.flatMap((count, type) => Array(count).fill(type))])
    : physicalBins(problem)
  return (
    await solveRelaxation(problem, binTypes, (bin) =>
      surchargeOf(bin - binTypes.indexOf(binTypes[bin]), counts[binTypes[bin]]),
    )
  ).bound
}

/** Runs one job on one core. */
export async function runTrial({ key, instance, method, changes }: Job, autoSeconds: number): Promise<Trial> {
  const shipment = instance.shipment()
  const bound = await surchargedBound(shipment)
  const common = { objectives: instance.objectives, seed: 1 + instance.replicate, workers: 1 }
  const settings: RunSettings =
    method === 'auto'
      ? { ...common, engine: 'auto', timeLimit: autoSeconds }
      : { ...common, engine: 'nsga2', timeLimit: 86_400, nsga2: { ...NSGA2_DEFAULTS, ...changes } }
  const began = performance.now()
  const plans = await optimise({ shipment, settings, spawnWorker: inProcessWorker }).finished.then(
    ({ front }) => front.map(({ plan }) => plan),
    (error) => (error instanceof LoadfrontError && error.kind === 'infeasible' ? [] : Promise.reject(error)),
  )
  const [cheapest] = plans
  const front = plans.map(({ cost, lateness, imbalance }) => ({ cost, lateness, imbalance }))
  return {
    key,
    seconds: (performance.now() - began) / 1000,
    bound,
    cost: cheapest && surchargedCost(shipment, cheapest),
    binCount: cheapest?.bins.length,
    front,
  }
}
