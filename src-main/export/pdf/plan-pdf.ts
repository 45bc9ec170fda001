import { LoadfrontError } from '@shared/basics/errors'
import type { BinReport } from '@shared/model/reports'
import { wholeVehicles } from '@shared/presentation/carriage'
import { chosenBins, type Exported, type PlanExport } from '../content/request'
import { palletsToBuild, printPalletList } from './build-sheets/build-sheets'
import { Canvas } from './canvas'
import { BODY, Flow } from './flow'
import { printLateOrders, printLeftBehind, printSplitOrders } from './order-tables'
import { printPartLoads, printVehiclePrices } from './part-loads'
import { reportOn, type Report } from './report'
import { planName, printNotes, printSummary, printTitle } from './summary'
import { printLoadNotes, printVehicleList } from './summary-tables'
import { printVehicles } from './vehicles'

function printPlan(flow: Flow, report: Report, chosen: BinReport[], options: PlanExport['options']): void {
  printSummary(flow, report, options)
  const pageCells = printVehicleList(flow, report)
  printLoadNotes(flow, report)
  printVehiclePrices(flow, report)
  printPartLoads(flow, report, chosen)
  printSplitOrders(flow, report)
  printLateOrders(flow, report)
  printLeftBehind(flow, report)
  const groups = options.buildSheets === 'without' ? [] : palletsToBuild(report, chosen)
  const printBuildSheets = printPalletList(flow, report, groups)
  const bins = wholeVehicles(chosen)
  const pages = printVehicles(flow, report, bins)
  printBuildSheets()
  pages.forEach((page, index) => pageCells.get(bins[index])?.(String(page)))
}

function printBuildSheetsAlone(flow: Flow, report: Report, chosen: BinReport[], options: PlanExport['options']): void {
  const groups = palletsToBuild(report, chosen)
  if (!groups.length) {
    const cause = !report.pallets.pallets.size
      ? 'the shipment has no cartons to put on pallets'
      : `${options.bins ? 'the chosen vehicles carry' : 'the plan loads'} no pallet that is built from cartons`
    throw new LoadfrontError('input', `There are no build sheets: ${cause}.`)
  }
  printTitle(flow, report, 'Build sheets', options.company)
  flow.add(flow.paragraph(`${report.pallets.build(groups.flat())}.`, BODY))
  printNotes(flow, options.notes)
  printPalletList(flow, report, groups)()
}

/**
 * The packing plan: a summary, the part loads, each whole vehicle, then the pallets' build sheets. A plan that is not
 * feasible is refused.
 */
export async function renderPlanPdf(request: PlanExport): Promise<Exported> {
  const { shipment, result, planIndex, edited, replaced, thinnedFrom, options } = request
  const report = { ...reportOn(shipment, result, planIndex), edited, replaced, thinnedFrom, dockCopy: options.dockCopy }
  const isAlone = options.buildSheets === 'only'
  const canvas = new Canvas(options.paper, `${isAlone ? 'Build sheets' : 'Packing plan'}: ${shipment.name}`)
  const flow = new Flow(canvas)
  const print = isAlone ? printBuildSheetsAlone : printPlan
  print(flow, report, chosenBins(report.evaluation, options.bins), options)
  flow.writeFooters([options.company, shipment.name].filter(Boolean).join(' · '), planName(report))
  return canvas.finish()
}
