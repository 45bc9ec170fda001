import type { ExportApi } from '@shared/api'
import { toResult } from '@shared/plan'
import { safeFileName } from '../files/file-name'
import type { Store } from '../store/store'
import type { Host } from './host'

export function exportService({ runs, plans }: Store, host: Host): ExportApi {
  return {
    async exportPdf(runId, planId, options) {
      const { renderPlanPdf } = await import('../export/pdf/plan-pdf')
      const { settings, plans: front } = runs.summary(runId)
      const shipment = runs.shipment(runId)
      const ids = [...new Set([...front.map(({ id }) => id), planId])]
      const result = toResult(
        settings.objectives,
        ids.map((id) => plans.get(runId, id)),
      )
      const { bytes, warnings } = await renderPlanPdf({ shipment, result, planIndex: ids.indexOf(planId), options })
      return host.saveFile({ name: safeFileName(`${shipment.name} plan`, 'pdf'), bytes, warnings })
    },
  }
}
