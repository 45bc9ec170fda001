import type { PdfOptions } from '@shared/api'
import type { Result } from '@shared/plan'
import type { Shipment } from '@shared/shipment'
import { Canvas } from './canvas'
import { Flow } from './flow'
import { reportOn } from './report'
import { planName, printSummary } from './summary'
import { printLateItems, printLeftBehind, printVehicleList } from './summary-tables'
import { printVehicles } from './vehicles'

export interface PlanPdfRequest {
  shipment: Shipment
  result: Result
  /** From 0. */
  planIndex: number
  options: PdfOptions
}

/** The packing plan: a summary, then each vehicle. A plan that is not feasible is refused. */
export async function renderPlanPdf(request: PlanPdfRequest): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { shipment, result, planIndex, options } = request
  const report = reportOn(shipment, result, planIndex)
  const canvas = new Canvas(options.paper, `Packing plan: ${shipment.name}`)
  const flow = new Flow(canvas)

  printSummary(flow, report)
  const pageCells = printVehicleList(flow, report)
  printLateItems(flow, report)
  printLeftBehind(flow, report)
  const pages = printVehicles(flow, report, report.evaluation.bins)

  pages.forEach((page, index) => pageCells[index](String(page)))
  flow.writeFooters(shipment.name, planName(report))
  return canvas.finish()
}
