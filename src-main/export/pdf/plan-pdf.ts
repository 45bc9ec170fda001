import { wholeVehicles } from '@shared/presentation/carriage'
import { chosenBins, type Exported, type PlanExport } from '../content/request'
import { Canvas } from './canvas'
import { Flow } from './flow'
import { printLateOrders, printLeftBehind, printSplitOrders } from './order-tables'
import { printPartLoads, printVehiclePrices } from './part-loads'
import { reportOn } from './report'
import { planName, printSummary } from './summary'
import { printLoadNotes, printVehicleList } from './summary-tables'
import { printVehicles } from './vehicles'

/** The packing plan: a summary, the part loads, then each whole vehicle. A plan that is not feasible is refused. */
export async function renderPlanPdf(request: PlanExport): Promise<Exported> {
  const { shipment, result, planIndex, edited, replaced, thinnedFrom, options } = request
  const report = { ...reportOn(shipment, result, planIndex), edited, replaced, thinnedFrom, dockCopy: options.dockCopy }
  const canvas = new Canvas(options.paper, `Packing plan: ${shipment.name}`)
  const flow = new Flow(canvas)

  printSummary(flow, report, options)
  const pageCells = printVehicleList(flow, report)
  printLoadNotes(flow, report)
  const chosen = chosenBins(report.evaluation, options.bins)
  printVehiclePrices(flow, report)
  printPartLoads(flow, report, chosen)
  printSplitOrders(flow, report)
  printLateOrders(flow, report)
  printLeftBehind(flow, report)
  const bins = wholeVehicles(chosen)
  const pages = printVehicles(flow, report, bins)

  pages.forEach((page, index) => pageCells.get(bins[index])?.(String(page)))
  flow.writeFooters([options.company, shipment.name].filter(Boolean).join(' · '), planName(report))
  return canvas.finish()
}
