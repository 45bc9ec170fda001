/** How much a task may do. Work is spent in units of about a microsecond. */
export interface Budget {
  /** What one whole of `used` is. */
  milliseconds(): number
  spend(units: number): void
  /** From 0 at the start to 1 when the budget is gone, and beyond. */
  used(): number
  /** The run itself is ending, so even work that is worth an overdraft must stop. */
  overdue(): boolean
  /** The limit for a call into HiGHS, which cannot be interrupted. */
  secondsToDeadline(): number
}

export function clockBudget(milliseconds: number, deadlineIn: number): Budget {
  const start = performance.now()
  const allowed = Math.max(0.001, Math.min(milliseconds, deadlineIn))
  const elapsed = (): number => performance.now() - start
  return {
    milliseconds: () => allowed,
    spend: () => {},
    used: () => elapsed() / allowed,
    overdue: () => elapsed() >= deadlineIn,
    secondsToDeadline: () => Math.max(0.001, (deadlineIn - elapsed()) / 1000),
  }
}

/** Never reads the clock, so the same task always does the same work. */
export function countedBudget(milliseconds: number): Budget {
  let spent = 0
  return {
    milliseconds: () => milliseconds,
    spend: (units) => void (spent += units),
    used: () => spent / (1000 * milliseconds),
    overdue: () => false,
    secondsToDeadline: () => 1e9,
  }
}

/** A task without a deadline counts its work. */
export function budgetFor(milliseconds: number, deadlineIn: number | undefined): Budget {
  return deadlineIn === undefined ? countedBudget(milliseconds) : clockBudget(milliseconds, deadlineIn)
}

/** So many milliseconds from now, even beyond the end of the whole. */
export function allowance(whole: Budget, milliseconds: number): Budget {
  return portion(whole, milliseconds / whole.milliseconds())
}

/** The next `share` of a budget, as a budget of its own. */
export function portion(whole: Budget, share: number): Budget {
  const start = whole.used()
  return {
    ...whole,
    milliseconds: () => Math.max(share, 1e-9) * whole.milliseconds(),
    used: () => (whole.overdue() ? Infinity : (whole.used() - start) / Math.max(share, 1e-9)),
  }
}
