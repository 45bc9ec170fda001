import { toFailure } from '@shared/errors'
import { Evaluator } from '@shared/evaluate'
import { tidy } from '@shared/numbers'
import { paretoFront } from '@shared/pareto'
import type { Objective, PlanBin } from '@shared/plan'
import type { FrontPlan } from '@shared/run'
import type { Shipment } from '@shared/shipment'
import type { Packing } from './model/packing'
import { binWriter } from './model/plan-bins'
import type { Problem } from './model/problem'

/** The gate between the search and everything else: only what the evaluator passes gets out, with the evaluator's values. */
export class FrontPublisher {
  private readonly evaluator: Evaluator
  private readonly writeBins: (packing: Packing) => PlanBin[]
  private readonly checked = new WeakMap<Packing, FrontPlan | null>()
  private lastId = 0

  constructor(
    shipment: Shipment,
    private readonly problem: Problem,
    private readonly objectives: readonly Objective[],
    private readonly warn: (message: string) => void,
  ) {
    this.evaluator = new Evaluator(shipment)
    this.writeBins = binWriter(shipment, problem)
  }

  publish(packings: Packing[], boundFor: (packing: Packing) => number): FrontPlan[] {
    const passed = packings.flatMap((packing) => {
      const entry = this.check(packing)
      if (!entry) return []
      const bound = boundFor(packing)
      const costBound =
        bound >= packing.cost ? entry.plan.cost : Math.min(tidy(bound + this.problem.locked.cost), entry.plan.cost)
      return [{ ...entry.plan, costBound, id: entry.id }]
    })
    return paretoFront(passed, this.objectives).map(({ id, ...plan }) => ({ id, plan }))
  }

  private check(packing: Packing): FrontPlan | null {
    let entry = this.checked.get(packing)
    if (entry !== undefined) return entry
    try {
      entry = {
        id: ++this.lastId,
        plan: this.evaluator.toPlan([...(this.evaluator.shipment.locked ?? []), ...this.writeBins(packing)]),
      }
    } catch (error) {
      this.warn(`A plan was discarded. ${toFailure(error).message}`)
      entry = null
    }
    this.checked.set(packing, entry)
    return entry
  }
}
