import type { RunSummary } from '@shared/runs/run'
import { plural } from '@shared/presentation/wording'
import { formatMoment } from '../components/moment'

/** Runs are numbered within their shipment. `runs` is newest first. */
export function runName(run: RunSummary, runs: readonly RunSummary[]): string {
  return `Run ${runs.length - runs.findIndex(({ id }) => id === run.id)}`
}

export function runHint({ startedAt, plans, outOfDate }: RunSummary): string {
  return `${formatMoment(startedAt)}, ${plural(plans.length, 'option')}${outOfDate ? ', out of date' : ''}`
}
