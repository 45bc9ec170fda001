import type { ApiEvent, Reply } from '@shared/api/api'
import { fromFailure } from '@shared/basics/errors'
import { paretoFront } from '@shared/fronts/pareto'
import { generateFloorInstance } from '@shared/instances/floor-families'
import type { Shipment } from '@shared/model/shipment'
import type { PlanSummary } from '@shared/runs/run'
import { defaultSettings } from '@shared/runs/settings'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openServices } from '../src-main/services/services'
import { markdownTable, overspend, percent, spawnWorker } from './measure'
import { tradeOffInstance } from './shipments'

const EDITS: Record<string, (shipment: Shipment) => Shipment['items']> = {
  'One item more': ({ items }) => [...items, { ...items[0], id: 'New', due: items[1].due }],
  'Two items fewer': ({ items }) => items.slice(2),
  'One item larger and urgent': ({ items: [{ weight = 0, width, ...first }, ...rest] }) => [
    { ...first, weight: Math.min(100, weight + 9), width: width && width + 5, due: 150 },
    ...rest,
  ],
}

/** Each front that the window is told of, with the seconds since the run was asked for. */
type Sightings = { seconds: number; plans: PlanSummary[] }[]

/** The app's own services and database, without a window. */
function openApp(folder: string): {
  call<Value>(method: string, ...args: unknown[]): Promise<Value>
  run(id: number, shipment: Shipment, timeLimit: number): Promise<Sightings>
  close(): Promise<void>
} {
  let hear = (_: ApiEvent): void => {}
  const services = openServices(folder, {
    spawnWorker,
    emit: (event) => hear(event),
    saveFile: () => Promise.reject(new Error('Nothing is exported here.')),
    chooseFiles: async () => null,
    log: console.error,
  })
  const valueOf = <Value>(reply: Reply): Value => {
    if (!reply.ok) throw fromFailure(reply.failure)
    return reply.value as Value
  }
  const call = async <Value>(method: string, ...args: unknown[]): Promise<Value> =>
    valueOf(await services.call(method, args))
  const run = (id: number, shipment: Shipment, timeLimit: number): Promise<Sightings> =>
    new Promise((resolve, reject) => {
      const began = performance.now()
      const sightings: Sightings = []
      hear = (event) => {
        if (event.type !== 'run') return
        sightings.push({ seconds: (performance.now() - began) / 1000, plans: event.run.plans })
        if (event.run.status !== 'running') resolve(sightings)
      }
      call('startRun', id, { ...defaultSettings(shipment), timeLimit }).catch(reject)
    })
  return { call, run, close: services.close }
}

/** How soon the front is back after a small edit, against a run of the edited shipment that has no earlier front. */
export async function replan(seconds: number): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'loadfront-bench-'))
  const app = openApp(folder)
  const rows: (string | number)[][] = []
  try {
    for (const shipment of [
      tradeOffInstance('1D, 200', { class: 0, items: 200, sizes: 2, bins: 'B', seed: 3 }),
      { ...generateFloorInstance(17, 1), name: '2D, 200' },
    ]) {
      for (const [name, edit] of Object.entries(EDITS)) {
        const edited = { ...shipment, items: edit(shipment) }
        const fresh = await app.call<{ id: number }>('createShipment', edited)
        const cold = await app.run(fresh.id, edited, seconds)
        const { id, revision } = await app.call<{ id: number; revision: number }>('createShipment', shipment)
        await app.run(id, shipment, seconds)
        await app.call('saveShipment', id, edited, revision)
        const warm = await app.run(id, edited, seconds)
        const best = paretoFront(
          [cold, warm].flatMap((run) => run.at(-1)?.plans ?? []),
          ['cost', 'lateness'],
        )
        const [warmFront, coldFront] = [warm, cold].map((run) => run.findLast((seen) => seen.seconds <= 1)?.plans ?? [])
        rows.push([
          shipment.name,
          name,
          warm[0].seconds.toFixed(2),
          `${warmFront.length} of ${best.length}`,
          percent(overspend(warmFront, best)),
          percent(overspend(coldFront, best)),
        ])
      }
    }
  } finally {
    await app.close()
    rmSync(folder, { recursive: true })
  }
  return markdownTable(
    ['Shipment', 'Edit', 'First plans, s', 'Plans at 1 s', 'Overspend at 1 s', 'Without the last front'],
    rows,
  )
}
