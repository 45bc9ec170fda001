import type { Api, ApiEvent } from '@shared/api/api'
import { fromFailure } from '@shared/basics/errors'
import type { RunSummary } from '@shared/runs/run'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { inProcessWorker } from '../optimiser/processes/in-process-worker'
import { shipmentOf } from '../optimiser/testing/in-process'
import type { Host, OutputFile } from '../services/host'
import { openServices, type Services } from '../services/services'

/** Its front is 200 at 16 late, 280 at 10 late, and 360 on time. */
export const VANS = shipmentOf({
  name: 'Vans',
  binTypes: [
    { id: 'Express', capacity: 4, cost: 180, arrival: 14 },
    { id: 'Night', capacity: 4, cost: 100, arrival: 31 },
  ],
  items: [
    { id: 'urgent', quantity: 4, weight: 1, due: 15 },
    { id: 'evening', quantity: 4, weight: 1, due: 21 },
  ],
})

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'loadfront-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

export function apiOver(call: Services['call']): Api {
  return new Proxy({} as Api, {
    get: (_, method) =>
      method === 'then'
        ? undefined
        : async (...args: unknown[]) => {
            const reply = await call(method, args)
            if (!reply.ok) throw fromFailure(reply.failure)
            return reply.value
          },
  })
}

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitUntil(check, { timeout: 60_000, interval: 10 })
}

export async function endOfRun(api: Api, runId: number): Promise<RunSummary> {
  return eventually(async () => {
    const run = await api.getRun(runId)
    return run.status !== 'running' && run
  })
}

export function startServices(folder = temporaryFolder(), abilities: Partial<Host> = {}) {
  const events: ApiEvent[] = []
  const saved: OutputFile[] = []
  const services = openServices(folder, {
    spawnWorker: inProcessWorker,
    emit: (event) => events.push(event),
    saveFile: async (file) => ({ kind: 'saved', path: String(saved.push(file)), warnings: file.warnings ?? [] }),
    chooseFiles: async () => null,
    log: () => {},
    ...abilities,
  })
  onTestFinished(() => services.close())
  return { ...services, api: apiOver(services.call), events, saved, folder }
}
