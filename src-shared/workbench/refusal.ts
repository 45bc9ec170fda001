import { LoadfrontError } from '../basics/errors'
import type { PlanBin } from '../model/plan'
import type { Rule } from '../rules/rule'

/** A plan as an edit wanted it, which may work once the bins at `indexes` are laid out anew. */
export interface Repacking {
  bins: PlanBin[]
  indexes: number[]
}

/** Why an edit is impossible. It has no rule where a lock or the size of the fleet is the cause. */
export class Refusal extends LoadfrontError {
  constructor(
    message: string,
    readonly rule?: Rule,
    readonly repacking?: Repacking,
  ) {
    super('input', message)
  }
}
