import type { PlanFormat } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import { tablesToWorkbook, tableToCsv } from '../files/tables'
import { bookingSheets, bookingTable } from './bookings'
import { lateOrderTable } from './late-orders'
import { cartonTable } from './pallet-tables'
import { pieceTable, planTables } from './plan-tables'
import { chosenBins, type Exported, type PlanExport } from './content/request'

/** One plan as a file, for the app and the command line alike. A plan that is not feasible is refused. */
export async function exportPlan(format: PlanFormat, request: PlanExport): Promise<Exported> {
  if (format === 'pdf') return (await import('./pdf/plan-pdf')).renderPlanPdf(request)
  if (format === 'labels') return (await import('./pdf/labels')).renderLabels(request)
  const { shipment, result, planIndex, options } = request
  const evaluator = new Evaluator(shipment)
  const plan = evaluator.toPlan(result.plans[planIndex].bins, result.plans[planIndex].costBound)
  if (format === 'late-orders')
    return { bytes: tableToCsv(lateOrderTable(evaluator.shipment, evaluator.evaluate(plan.bins).bins)), warnings: [] }
  if (format === 'bookings') {
    const bins = chosenBins(evaluator.evaluate(plan.bins), options.bins)
    const bytes = request.asCsv
      ? tableToCsv(bookingTable(evaluator.shipment, bins, options.dockCopy))
      : await tablesToWorkbook(bookingSheets(evaluator.shipment, bins, options.dockCopy))
    return { bytes, warnings: [] }
  }
  if (format === 'csv' && options.byCarton) {
    const table = cartonTable(shipment, evaluator.evaluate(plan.bins).bins)
    if (table.rows.length < 2)
      throw new LoadfrontError('input', 'There is no list of cartons: the shipment has no cartons to put on pallets.')
    return { bytes: tableToCsv(table), warnings: [] }
  }
  const bytes =
    format === 'csv'
      ? tableToCsv(pieceTable(evaluator, evaluator.evaluate(plan.bins), options.dockCopy))
      : await tablesToWorkbook(planTables(evaluator, plan, result.objectives, options.dockCopy))
  return { bytes, warnings: [] }
}
