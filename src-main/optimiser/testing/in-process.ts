import type { RunSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import { expect } from 'vitest'
import type { EarlierFront } from '../model/inherit'
import { optimise } from '../pool/pool'
import { inProcessWorker } from '../processes/in-process-worker'

export function settingsFor(changes: Partial<RunSettings> = {}): RunSettings {
  return { objectives: ['cost', 'lateness'], engine: 'auto', timeLimit: 3600, seed: 1, iterations: 60, ...changes }
}

export function shipmentOf(parts: Partial<Shipment>): Shipment {
  return { format: 'loadfront-shipment', version: 1, name: 'Test', dimensions: 1, binTypes: [], items: [], ...parts }
}

/** Fails if the search made a plan that the evaluator had to discard. */
export async function solve(shipment: Shipment, changes: Partial<RunSettings> = {}, earlier?: EarlierFront) {
  const warnings: string[] = []
  const request = {
    shipment,
    earlier,
    settings: settingsFor(changes),
    spawnWorker: inProcessWorker,
    onWarning: (text: string) => warnings.push(text),
  }
  const outcome = await optimise(request).finished.finally(() => expect(warnings).toEqual([]))
  return { ...outcome, plans: outcome.front.map(({ plan }) => plan) }
}
