import { LoadfrontError, toFailure } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import { tidy } from '@shared/basics/numbers'
import { paretoFront } from '@shared/fronts/pareto'
import type { Objective, PlanBin } from '@shared/model/plan'
import type { FrontPlan } from '@shared/runs/run'
import type { Shipment } from '@shared/model/shipment'
import type { Engine } from './engine'
import type { Referee } from '../schedule/director'
import type { Packing } from '../model/packing'
import { binWriter } from '../model/plan-bins'
import type { Problem } from '../model/problem'
import type { Progress } from './optimisation'

/** The gate between the search and everything else: only what the evaluator passes gets out, with the evaluator's values. */
export class FrontPublisher implements Referee {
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
    this.writeBins = binWriter(problem)
  }

  publish(engine: Engine): Omit<Progress, 'seconds'> {
    const packings = engine.front()
    const withLocked = (bound: number): number => tidy(bound + this.problem.locked.cost)
    const passed = packings.flatMap((packing) => {
      const entry = this.check(packing)
      if (!entry) return []
      const bound = engine.boundFor(packing)
      const costBound = bound >= packing.cost ? entry.plan.cost : Math.min(withLocked(bound), entry.plan.cost)
      const lessLate = engine.boundIfLessLate?.(packing) ?? 0
      const step = lessLate > bound ? { boundIfLessLate: withLocked(lessLate) } : {}
      return [{ ...entry.plan, costBound, ...step, id: entry.id, tidiness: entry.tidiness }]
    })
    const front = paretoFront(passed, this.objectives).map(({ id, tidiness, ...plan }) => ({ id, plan, tidiness }))
    const found = engine.wholeFront?.().length ?? 0
    return found > packings.length ? { front, thinnedFrom: found } : { front }
  }

  passes(packing: Packing): boolean {
    return this.check(packing) !== null
  }

  object(fault: string): void {
    // The tests set this, so that none of them can pass over such a fault.
    if (process.env.LOADFRONT_STRICT) throw new LoadfrontError('internal', fault)
    this.warn(fault)
  }

  private check(packing: Packing): FrontPlan | null {
    let entry = this.checked.get(packing)
    if (entry !== undefined) return entry
    try {
      entry = {
        id: ++this.lastId,
        ...this.evaluator.toCountedPlan([...(this.evaluator.shipment.locked ?? []), ...this.writeBins(packing)]),
      }
      const claimed = packing.cost + this.problem.locked.cost
      if (Math.abs(entry.plan.cost - claimed) > 1e-8 + 1e-10 * claimed)
        throw new Error(`It costs ${entry.plan.cost}, and not ${claimed}.`)
    } catch (error) {
      this.object(`A plan was discarded. ${toFailure(error).message}`)
      entry = null
    }
    this.checked.set(packing, entry)
    return entry
  }
}
