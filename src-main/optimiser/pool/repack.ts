import { LoadfrontError } from '@shared/basics/errors'
import type { PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { NoPlanError } from '../shortage/shortage'
import { optimise } from './pool'
import type { SpawnWorker } from '../processes/worker-process'

/** A new, balanced layout of a bin's pieces on its type's floor. The pieces' old places are ignored. */
export async function repackBin(
  shipment: Shipment,
  { type, items }: PlanBin,
  spawnWorker: SpawnWorker,
): Promise<PlanBin> {
  const counts = new Map<string, number>()
  for (const { id } of items) counts.set(id, (counts.get(id) ?? 0) + 1)
  const alone: Shipment = {
    ...shipment,
    locked: undefined,
    binTypes: shipment.binTypes.filter(({ id }) => id === type).map((binType) => ({ ...binType, count: 1 })),
    items: shipment.items
      .filter(({ id }) => counts.has(id))
      .map((item) => ({ ...item, quantity: counts.get(item.id), optional: false })),
  }
  if (!alone.binTypes.length || !counts.size || alone.items.length < counts.size)
    throw new LoadfrontError('input', 'That vehicle is not of this shipment.')
  try {
    const settings = { objectives: ['cost' as const], engine: 'auto' as const, timeLimit: 3, seed: 1, workers: 1 }
    return (await optimise({ shipment: alone, settings, spawnWorker }).finished).front[0].plan.bins[0]
  } catch (error) {
    if (!(error instanceof NoPlanError)) throw error
    const reason = error.shortages.find(({ ofOneLoad }) => ofOneLoad)?.ofOneLoad
    throw new LoadfrontError(
      'input',
      `This load does not go into one ${type}. ${reason ?? 'No layout was found for it.'}`,
    )
  }
}
