import type { RunSummary } from '@shared/runs/run'
import { MEASURE_NAMES, plural } from '@shared/presentation/wording'
import { formatMoment } from '../components/moment'

/** Runs are numbered within their shipment. `runs` is newest first. */
export function runName(run: RunSummary, runs: readonly RunSummary[]): string {
  return `Run ${runs.length - runs.findIndex(({ id }) => id === run.id)}`
}

export function runHint({ startedAt, plans, outOfDate, measure }: RunSummary): string {
  const by = measure === 'worst' ? '' : ` by ${MEASURE_NAMES[measure].toLowerCase()}`
  return `${formatMoment(startedAt)}, ${plural(plans.length, 'option')}${by}${outOfDate ? ', out of date' : ''}`
}
