import type { PdfOptions } from '@shared/api'
import { Evaluator } from '@shared/evaluate'
import type { Result } from '@shared/plan'
import type { Shipment } from '@shared/shipment'
import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'

export interface PlanPdfRequest {
  shipment: Shipment
  result: Result
  planIndex: number
  options: PdfOptions
}

export async function renderPlanPdf(request: PlanPdfRequest): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { shipment, result, planIndex, options } = request
  const { bins } = new Evaluator(shipment).toPlan(result.plans[planIndex].bins)
  const font = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf')
  const document = new PDFDocument({ size: options.paper, font })
  document.text(shipment.name)
  bins.forEach(({ type, items }, index) => {
    document.moveDown().text(`Vehicle ${index + 1}: ${type}`)
    for (const { id } of items) document.text(id)
  })
  document.end()
  return { bytes: new Uint8Array(await buffer(document)), warnings: [] }
}
