import { setTimeout as pause } from 'node:timers/promises'
import { maxOf } from '@shared/basics/numbers'
import { normalise } from '@shared/fronts/pareto'
import type { Plan } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { defaultSettings } from '@shared/runs/settings'
import { optimise } from '../src-main/optimiser/pool/pool'
import { certifiedGap, markdownTable, measure, percent, spawnWorker } from './measure'
import { withMemory } from './memory'
import { largeFloorShipment, largeLineShipment } from './shipments'
import { cartonShipment, rackShipment } from './stacked-shipments'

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
    const [{ plans, samples }, ...memory] = await withMemory(() => measure(shipment, { timeLimit: seconds }))
    const stopping = await secondsToStop(shipment)
    rows.push([
      shipment.name,
      samples[0].seconds.toFixed(2),
      plans.length,
      widestHole(plans).toFixed(2),
      percent(certifiedGap(plans)),
      ...memory,
      stopping.toFixed(2),
    ])
  }
  return markdownTable(
    ['Shipment', 'First plan, s', 'Plans', 'Widest hole', 'Certified gap', 'Worker, MB', 'Main, MB', 'Stop, s'],
    rows,
  )
}
