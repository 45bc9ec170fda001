import { Evaluator } from '@shared/evaluation/evaluate'
import type { Plan } from '@shared/model/plan'
import type { BinReport } from '@shared/model/reports'
import { pieceCount, type Shipment } from '@shared/model/shipment'
import { ranges } from '@shared/presentation/captions'
import { describeWarning, loadWarnings } from '@shared/presentation/load-warnings'
import { plural, Wording } from '@shared/presentation/wording'

const MOST_LINES = 20
/** Over all plans of a front. Looking at more pieces would eat into the time that `solve` has to end. */
const MOST_PIECES = 50_000

/** On standard error, since scripts read the output. A file's own text must not be able to drive the terminal. */
export function warn(text: string): void {
  console.error(`Warning: ${text.replace(/\p{Cc}/gu, ' ')}`)
}

export function warnOfLoads(planNumber: number, bins: BinReport[], words: Wording): void {
  const lines = bins.flatMap((bin) =>
    loadWarnings(bin, words).map(
      (warning) => `Plan ${planNumber}, vehicle ${bin.number} (${bin.type.id}). ${describeWarning(warning)}`,
    ),
  )
  lines.slice(0, MOST_LINES).forEach(warn)
  if (lines.length > MOST_LINES)
    warn(`Plan ${planNumber} has ${plural(lines.length - MOST_LINES, 'more warning')}. Its PDF gives them all.`)
}

/** The picked plan's warnings in full, and the numbers of the other plans that have any. */
export function warnOfFront(shipment: Shipment, plans: Plan[], picked: number): void {
  if (shipment.dimensions === 1) return
  const evaluator = new Evaluator(shipment)
  const words = new Wording(shipment)
  const reportsOf = ({ bins }: Plan): BinReport[] => bins.map((bin, index) => evaluator.report(bin, index + 1))
  warnOfLoads(picked + 1, reportsOf(plans[picked]), words)
  if (plans.length * pieceCount(shipment) > MOST_PIECES) return
  const others = plans.flatMap((plan, index) =>
    index !== picked && reportsOf(plan).some((bin) => loadWarnings(bin, words).length) ? [index + 1] : [],
  )
  if (others.length)
    warn(
      `${others.length > 1 ? `Plans ${ranges(others)} have` : `Plan ${others[0]} has`} loads to check. "loadfront check" lists them.`,
    )
}
