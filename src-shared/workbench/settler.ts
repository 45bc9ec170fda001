import { tidy } from '../basics/numbers'
import type { Evaluator } from '../evaluation/evaluate'
import { stopOf } from '../model/orders'
import type { PlanBin } from '../model/plan'
import type { BinReport } from '../model/reports'
import { axles } from '../rules/axles'
import type { Breach } from '../rules/rule'
import { rollForAxles } from './rolling'
import type { Stowage } from './stowage'

export interface Settled {
  bin: PlanBin
  /** Each piece's index before it was settled. */
  entries: number[]
  /** How far the load was rolled towards the door. */
  rolled: number
  /** The rule that it still breaks. */
  breach?: Breach
}

/** What a dispatcher does to a changed load without being asked. */
export class Settler {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly stowage: Stowage,
  ) {}

  /** Lists the load in loading order, and rolls it if that mends its axle loads. */
  settle(changed: PlanBin): Settled {
    const listed = this.list(changed)
    const rolled = listed.breach?.rule === axles && rollForAxles(this.report(listed.bin))
    if (!rolled) return listed
    const items = listed.bin.items.map((piece) => ({ ...piece, y: tidy((piece.y ?? 0) + rolled) }))
    const bin = { ...listed.bin, items }
    return this.evaluator.rules.breach(this.report(bin)) ? listed : { bin, entries: listed.entries, rolled }
  }

  /** Lists the load in loading order, and moves nothing. */
  list({ type, items }: PlanBin): Settled {
    const stops = items.map(({ id }) => stopOf(this.evaluator.items.get(id) ?? { id }))
    const byStop = [...items.keys()].sort((a, b) => stops[b] - stops[a] || 0)
    const entries = this.stowage.sequence(items, byStop)
    const bin = { type, items: entries.map((entry) => items[entry]) }
    return { bin, entries, rolled: 0, breach: this.evaluator.rules.breach(this.report(bin)) }
  }

  /** As if first at the dock. Only a deadline depends on the place there, and the whole plan is checked for it. */
  private report(bin: PlanBin): BinReport {
    return this.evaluator.report(bin, 1)
  }
}
