import { maxOf } from '@shared/basics/numbers'
import { normalise } from '@shared/fronts/pareto'
import type { Plan } from '@shared/model/plan'
import { defaultSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { optimise } from '../src-main/optimiser/pool/pool'
import { certifiedGap, markdownTable, measure, percent, spawnWorker } from './measure'
import { largeFloorShipment, largeLineShipment } from './shipments'
import { cartonShipment, rackShipment } from './stacked-shipments'

/** The highest resident memory of any child so far, in MB. It reads /proc, and is NaN where there is none. */
function workerMemory(): number {
  try {
    const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim().split(' ')
    return maxOf(
      children,
      (child) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))?.[1] ?? 0) / 1024,
    )
  } catch {
    return NaN
  }
}

/** The longest distance between neighbouring plans, where the whole front spans a unit square. */
function widestHole(plans: Plan[]): number {
  const points = normalise(plans, ['cost', 'lateness'])
  return maxOf(points.keys(), (at) =>
    at ? Math.hypot(points[at][0] - points[at - 1][0], points[at][1] - points[at - 1][1]) : 0,
  )
}

async function secondsToStop(shipment: Shipment): Promise<number> {
  const { stop, finished } = optimise({ shipment, settings: defaultSettings(shipment), spawnWorker })
  await pause(4000)
  const asked = performance.now()
  stop()
  await finished
  return (performance.now() - asked) / 1000
}

export async function scale(seconds: number): Promise<string> {
  const rows: (string | number)[][] = []
  for (const make of [
    () => largeLineShipment(2000),
    () => largeFloorShipment(2000),
    () => largeFloorShipment(5000),
    () => largeLineShipment(20_000),
    () => rackShipment(5000),
    () => cartonShipment(20_000, 200),
    () => largeLineShipment(100_000),
  ]) {
    const shipment = make()
    let memory = 0
    const timer = setInterval(() => (memory = Math.max(memory, workerMemory() || 0)), 250)
    const { plans, samples } = await measure(shipment, { timeLimit: seconds })
    clearInterval(timer)
    const own = process.resourceUsage().maxRSS / 1024
    const stopping = await secondsToStop(shipment)
    rows.push([
      shipment.name,
      samples[0].seconds.toFixed(2),
      plans.length,
      widestHole(plans).toFixed(2),
      percent(certifiedGap(plans)),
      Math.round(memory) || '',
      Math.round(own),
      stopping.toFixed(2),
    ])
  }
  return markdownTable(
    ['Shipment', 'First plan, s', 'Plans', 'Widest hole', 'Certified gap', 'Worker, MB', 'Main, MB', 'Stop, s'],
    rows,
  )
}
