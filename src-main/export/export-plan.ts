import type { PdfOptions, PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Result } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { tablesToWorkbook, tableToCsv } from '../files/tables'
import { pieceTable, planTables } from './plan-tables'

export interface PlanExport {
  shipment: Shipment
  result: Result
  /** From 0. */
  planIndex: number
  /** The plan was adjusted by hand, and stands after the front in `result`. */
  edited?: boolean
  /** The plan left the front after it was opened, and stands after it too. */
  replaced?: boolean
  /** How many plans the front had, if it was thinned. */
  thinnedFrom?: number
  options: PdfOptions
}

export interface Exported {
  bytes: Uint8Array
  warnings: string[]
}

/** One plan as a file, for the app and the command line alike. A plan that is not feasible is refused. */
export async function exportPlan(format: PlanFormat, request: PlanExport): Promise<Exported> {
  if (format === 'pdf') return (await import('./pdf/plan-pdf')).renderPlanPdf(request)
  if (format === 'labels') return (await import('./pdf/labels')).renderLabels(request)
  const { shipment, result, planIndex } = request
  const evaluator = new Evaluator(shipment)
  const plan = evaluator.toPlan(result.plans[planIndex].bins, result.plans[planIndex].costBound)
  const bytes =
    format === 'csv'
      ? tableToCsv(pieceTable(evaluator, evaluator.evaluate(plan.bins)))
      : await tablesToWorkbook(planTables(evaluator, plan, result.objectives))
  return { bytes, warnings: [] }
}
