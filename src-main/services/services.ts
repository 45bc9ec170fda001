import type { Api, Reply } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { WorkerReserve } from '../optimiser/processes/worker-reserve'
import { openStore } from '../store/store'
import { ARGUMENTS } from './arguments'
import { backupService } from './backups'
import { cartonMoveService } from './carton-moves'
import { exportService } from './exports'
import { explainFailure } from './failure'
import type { Host } from './host'
import { importService } from './imports'
import { previewService } from './pallet-preview'
import { runService } from './runs'
import { shipmentService } from './shipments'
import { workbenchService } from './workbench'

export interface Services {
  /** Takes anything, and never rejects. */
  call(method: unknown, args: unknown): Promise<Reply>
  /** Stops the runs, keeps their fronts and closes the database. */
  close(): Promise<void>
}

function checkCall(method: unknown, args: unknown): keyof Api {
  if (typeof method !== 'string' || !Object.hasOwn(ARGUMENTS, method))
    throw new LoadfrontError('input', 'There is no such call.')
  const issue = ARGUMENTS[method as keyof Api].safeParse(args).error?.issues[0]
  if (issue)
    throw new LoadfrontError(
      'input',
      `${method} was refused at argument ${issue.path.map(String).join('.')}: ${issue.message}`,
    )
  return method as keyof Api
}

/** The API's one implementation, for every host. */
export function openServices(dataDirectory: string, host: Host): Services {
  const store = openStore(dataDirectory)
  const workers = new WorkerReserve(host.spawnWorker)
  const runs = runService(store, host, workers)
  const previews = previewService(store, { ...host, spawnWorker: workers.lend })
  const api: Api = {
    ...shipmentService(store),
    ...importService(store, host),
    ...runs.api,
    startRun(...args) {
      previews.cancel()
      return runs.api.startRun(...args)
    },
    previewPallets: previews.previewPallets,
    ...backupService(store, host, runs.stopAll),
    ...cartonMoveService(store),
    ...workbenchService(store, { ...host, spawnWorker: workers.lend }),
    ...exportService(store, host),
  }
  return {
    async call(method, args) {
      try {
        const handler = api[checkCall(method, args)] as (...values: unknown[]) => Promise<unknown>
        return { ok: true, value: await handler(...(args as unknown[])) }
      } catch (error) {
        return { ok: false, failure: explainFailure(error, typeof method === 'string' ? method : 'A call', host.log) }
      }
    },
    async close() {
      previews.cancel()
      workers.close()
      await runs.stopAll()
      store.database.close()
    },
  }
}
