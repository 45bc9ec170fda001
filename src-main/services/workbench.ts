import type { WorkbenchApi } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import { maxOf } from '@shared/basics/numbers'
import { isInScope } from '@shared/runs/refutation'
import { repackBin } from '../optimiser/pool/repack'
import type { Store } from '../store/store'
import type { Host } from './host'

export function workbenchService({ runs, plans }: Store, host: Host): WorkbenchApi {
  const announce = (runId: number): void => host.emit({ type: 'run', run: runs.summary(runId) })
  return {
    async saveEdit(runId, bins, replacing) {
      const plan = new Evaluator(runs.shipment(runId)).toPlan(bins)
      for (const withdrawal of runs.refute(runId, plan)) host.log(`Run ${runId}: ${withdrawal}`)
      const { settings, plans: front } = runs.summary(runId)
      // A bound for a later plan holds for this one too. What is left of them is above its cost by noise at most.
      const later = front.filter((other) => isInScope(plan, other, settings.objectives))
      const costBound = Math.min(
        plan.cost,
        maxOf(later, (other) => other.costBound, 0),
      )
      const id = plans.saveEdit(runId, { ...plan, costBound }, replacing ?? undefined, runs.openedPlans(runId))
      runs.choose(runId, id)
      announce(runId)
      return id
    },
    async deleteEdit(runId, planId) {
      plans.deleteEdit(runId, planId)
      announce(runId)
    },
    repackBin: (runId, bin) =>
      repackBin(runs.shipment(runId), bin, runs.summary(runId).settings.objectives, host.spawnWorker),
  }
}
