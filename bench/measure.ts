import { resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { minOf, sumOf } from '@shared/basics/numbers'
import type { ObjectiveValues, Plan } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { defaultSettings, type RunSettings } from '@shared/runs/settings'
import type { MethodName } from '../src-main/optimiser/methods/methods'
import type { Outcome } from '../src-main/optimiser/pool/optimisation'
import { optimise } from '../src-main/optimiser/pool/pool'
import { childProcessSpawner } from '../src-main/optimiser/processes/worker-process'
import { WorkerReserve } from '../src-main/optimiser/processes/worker-reserve'

export const spawnWorker = childProcessSpawner(resolve('out/main/worker.js'))

/** In milliseconds, about as long as the command line takes to load itself and a shipment. */
const HEAD_START = 250

export interface Measured extends Outcome {
  plans: Plan[]
}

/** As on the command line, the workers are new, and start a little before the run. */
export async function measure(
  shipment: Shipment,
  changes: Partial<RunSettings>,
  without?: MethodName[],
): Promise<Measured> {
  const workers = new WorkerReserve(spawnWorker)
  workers.fill(changes.workers)
  await pause(HEAD_START)
  const outcome = await optimise({
    shipment,
    settings: { ...defaultSettings(shipment), ...changes },
    spawnWorker: workers.lend,
    without,
    onWarning: console.error,
  }).finished.finally(() => workers.close())
  return { ...outcome, plans: outcome.front.map(({ plan }) => plan) }
}

export function meanOf<T>(list: readonly T[], valueOf: (entry: T) => number): number {
  return sumOf(list, valueOf) / list.length
}

/** For each reference point, how much more the cheapest plan that is at most as late costs. No plan counts as 100%. */
export function overspend(points: readonly ObjectiveValues[], reference: readonly ObjectiveValues[]): number {
  return meanOf(reference, ({ cost, lateness }) =>
    Math.min(1, minOf(points, (point) => (point.lateness <= lateness ? point.cost : Infinity)) / cost - 1 || 0),
  )
}

export function certifiedGap(plans: readonly Plan[]): number {
  return meanOf(plans, ({ cost, costBound }) => (cost ? 1 - costBound / cost : 0))
}

export const percent = (share: number, decimals: number = 2): string => `${(100 * share).toFixed(decimals)}%`

export function markdownTable(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
