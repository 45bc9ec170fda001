import type { ExportApi, PdfOptions, PlanFormat } from '@shared/api/api'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult, type Result } from '@shared/model/plan'
import { withCartons } from '@shared/pallets/palletised'
import { withCardsResolved } from '@shared/rate-cards/resolve'
import { exportPlan } from '../export/export-plan'
import { resultJson, shipmentJson } from '../export/json'
import { safeFileName } from '../files/file-name'
import type { Store } from '../store/store'
import { toFileData, type Host, type OutputFile } from './host'

const MOVED_SINCE =
  'Cartons were moved after this plan was made, and it has the pallets as they were. Plan again to export the new ones.'

export function exportService({ shipments, runs, plans }: Store, host: Host): ExportApi {
  function resultOf(runId: number): Result {
    const { settings, plans: front } = runs.summary(runId)
    const shipment = runs.shipment(runId)
    const evaluator = new Evaluator(shipment)
    return toResult(
      settings.objectives,
      front.map(({ id, costBound }) => evaluator.toPlan(plans.get(runId, id).bins, costBound)),
      shipment.cartons && shipment.pallets,
    )
  }

  async function render(runId: number, planId: number, format: PlanFormat, options: PdfOptions): Promise<OutputFile> {
    const { settings, plans: front, edits, thinnedFrom } = runs.summary(runId)
    const shipment = runs.shipment(runId)
    const others = front.some(({ id }) => id === planId) ? front : [...front, { id: planId }]
    // The other plans only make the chart, so their bins are not read.
    const all = others.map((other) =>
      'cost' in other && other.id !== planId ? { ...other, bins: [], unpacked: [] } : plans.get(runId, planId),
    )
    const request = {
      shipment,
      result: toResult(settings.objectives, all, shipment.cartons && shipment.pallets),
      planIndex: others.findIndex(({ id }) => id === planId),
      thinnedFrom,
      options,
    }
    const edited = edits.some(({ id }) => id === planId)
    const made = await exportPlan(format, { ...request, edited, replaced: !edited && others !== front })
    const file = runs.handwork(runId).edits.length
      ? { ...made, warnings: [MOVED_SINCE, ...(made.warnings ?? [])] }
      : made
    if (format === 'labels') return { ...file, name: safeFileName(`${shipment.name} labels`, 'pdf') }
    if (format === 'bookings') {
      const { bins } = all[request.planIndex]
      const [carrier, ...more] = new Set(options.bins?.map((number) => bins[number - 1].type))
      const whose = carrier && !more.length ? ` ${carrier}` : ''
      return { ...file, name: safeFileName(`${shipment.name} bookings${whose}`, 'xlsx') }
    }
    if (format === 'late-orders') return { ...file, name: safeFileName(`${shipment.name} late orders`, 'csv') }
    return { ...file, name: safeFileName(`${shipment.name} ${options.dockCopy ? 'dock copy' : 'plan'}`, format) }
  }

  const saveJson = (stem: string, json: string): ReturnType<Host['saveFile']> =>
    host.saveFile({ name: safeFileName(stem, 'json'), bytes: Buffer.from(json) })

  return {
    async previewPlan(...args) {
      const file = await render(...args)
      return { file: toFileData(file), warnings: file.warnings ?? [] }
    },
    exportPlan: async (...args) => host.saveFile(await render(...args)),
    exportResult: async (runId) =>
      saveJson(`${runs.shipment(runId).name} result`, [...resultJson(resultOf(runId))].join('')),
    exportRunShipment: async (runId) =>
      saveJson(runs.shipment(runId).name, shipmentJson(withCartons(runs.shipment(runId)))),
    async exportShipment(shipmentId) {
      const { draft } = shipments.get(shipmentId)
      return saveJson(draft.name, shipmentJson(withCardsResolved(draft)))
    },
  }
}
