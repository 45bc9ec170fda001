import { LoadfrontError } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Objective, PlanBin } from '@shared/model/plan'
import type { BinReport } from '@shared/model/reports'
import type { Item, Shipment } from '@shared/model/shipment'
import type { RunSettings } from '@shared/runs/settings'
import type { SpawnWorker } from '../processes/worker-process'
import { optimise } from './pool'

const SEARCH: RunSettings = { objectives: ['cost'], engine: 'auto', timeLimit: 3, seed: 1, workers: 1 }

/** A shipment of just this load and its vehicle. */
function shipmentOf(shipment: Shipment, { type, pieces }: BinReport): Shipment {
  const counts = new Map<Item, number>()
  for (const { item } of pieces) counts.set(item, (counts.get(item) ?? 0) + 1)
  return {
    ...shipment,
    locked: undefined,
    apart: undefined,
    binTypes: [{ ...type, count: 1 }],
    items: [...counts].map(([item, quantity]) => ({ ...item, quantity, optional: false })),
  }
}

/** Ever easier forms of a shipment, each without one more of the rules that a layout can break. */
function* relaxations(shipment: Shipment): Iterable<Shipment> {
  const binTypes = shipment.binTypes.map((type) => ({ ...type, axles: undefined, kingpin: undefined }))
  if (shipment.binTypes[0].axles) yield { ...shipment, binTypes }
  const items = shipment.items.map((item) => ({ ...item, stop: undefined }))
  if (new Set(shipment.items.map(({ stop }) => stop)).size > 1) yield { ...shipment, binTypes, items }
  const limits = ({ maxLoad, maxStack, floorOnly }: Item): boolean => floorOnly || (maxLoad ?? maxStack) !== undefined
  if (shipment.dimensions === 3 && items.some(limits)) {
    const unlimited = items.map((item) => ({ ...item, maxLoad: undefined, maxStack: undefined, floorOnly: undefined }))
    yield { ...shipment, binTypes, items: unlimited }
  }
}

async function layOut(
  shipment: Shipment,
  settings: RunSettings,
  spawnWorker: SpawnWorker,
): Promise<PlanBin | undefined> {
  try {
    return (await optimise({ shipment, settings, spawnWorker }).finished).front[0].plan.bins[0]
  } catch (error) {
    if (error instanceof LoadfrontError && error.kind === 'infeasible') return undefined
    throw error
  }
}

/**
 * A new layout of a bin's pieces that keeps every rule, and is balanced if that is one of `objectives`.
 * The pieces' old places are ignored.
 */
export async function repackBin(
  shipment: Shipment,
  bin: PlanBin,
  objectives: readonly Objective[],
  spawnWorker: SpawnWorker,
): Promise<PlanBin> {
  const evaluator = new Evaluator(shipment)
  const { rules } = evaluator
  const refuse = (why: string): LoadfrontError =>
    new LoadfrontError('input', `This load does not go into one ${bin.type}: ${why}.`)
  const report = evaluator.report(bin, 1)
  const evident = rules.breachInAnyLayout(report)
  if (evident) throw refuse(evident.fault)

  const alone = shipmentOf(evaluator.shipment, report)
  const goals: Objective[] = objectives.includes('imbalance') ? ['cost', 'imbalance'] : ['cost']
  const repacked = await layOut(alone, { ...SEARCH, objectives: goals }, spawnWorker)
  if (repacked) return repacked

  for (const easier of relaxations(alone)) {
    const found = await layOut(easier, { ...SEARCH, timeLimit: 1 }, spawnWorker)
    if (!found) continue
    const breach = rules.breach(evaluator.report(found, 1))
    if (!breach) return found
    const room = shipment.dimensions === 3 ? 'load space' : 'floor'
    throw refuse(`it fits the ${room}, but no layout was found that keeps the rule for ${breach.rule.name}`)
  }
  throw refuse('no layout was found for it')
}
