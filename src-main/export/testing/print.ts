import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult, type Objective, type PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { expect } from 'vitest'
import type { PlanExport } from '../content/request'
import { renderPlanPdf } from '../pdf/plan-pdf'
import { readPdf } from './read-pdf'

/** Prints the first of the given plans, and checks the layout of every page. */
export async function print(
  shipment: Shipment,
  loads: PlanBin[][],
  {
    objectives = ['cost', 'lateness'],
    bound = 0,
    ...options
  }: Partial<PlanExport['options']> & { objectives?: Objective[]; bound?: number } = {},
) {
  const plans = loads.map((bins) => new Evaluator(shipment).toPlan(bins, bound))
  const { bytes, warnings } = await renderPlanPdf({
    shipment,
    result: toResult(objectives, plans),
    planIndex: 0,
    options: { paper: 'A4', ...options },
  })
  const pdf = await readPdf(bytes)
  pdf.pages.forEach(({ width, height, fragments, text }, index) => {
    expect(text).toContain(`Page ${index + 1} of ${pdf.pages.length}`)
    const outside = fragments.filter(
      (box) => box.left < 35 || box.right > width - 35 || box.bottom < 35 || box.top > height - 35,
    )
    expect(outside).toEqual([])
    const collides = (a: (typeof fragments)[number], b: typeof a) =>
      a !== b && a.left < b.right - 0.1 && b.left < a.right - 0.1 && a.bottom < b.top && b.bottom < a.top
    expect(fragments.filter((a) => fragments.some((b) => collides(a, b)))).toEqual([])
  })
  return { ...pdf, warnings }
}
