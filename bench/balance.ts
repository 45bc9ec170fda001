import { SAMPLES } from '../src-main/samples/samples'
import { minOf } from '@shared/basics/numbers'
import { Evaluator } from '@shared/evaluation/evaluate'
import { generateFloorInstance } from '@shared/instances/floor-families'
import type { PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import { TaskRunner } from '../src-main/optimiser/methods/task-runner'
import { compileProblem } from '../src-main/optimiser/model/compile'
import type { Packing } from '../src-main/optimiser/model/packing'
import type { Problem } from '../src-main/optimiser/model/problem'
import { markdownTable, measure, percent } from './measure'
import { largeFloorShipment } from './shipments'

/** A packing as the cost search leaves it: each load in its corner. */
function inCorners(
  shipment: Shipment,
  { itemOf, width, lengthScale }: Problem,
  { types, starts, pieces, boxes }: Packing,
): PlanBin[] {
  return Array.from(types, (type, bin) => ({
    type: shipment.binTypes[type].id,
    items: Array.from(pieces.subarray(starts[bin], starts[bin + 1]), (piece, offset) => {
      const [x, y, across] = boxes.subarray(4 * (starts[bin] + offset))
      return {
        id: shipment.items[itemOf[piece]].id,
        x: lengthScale.restore(x),
        y: lengthScale.restore(y),
        rotated: across !== width[piece],
      }
    }),
  }))
}

async function imbalanceBefore(shipment: Shipment): Promise<number> {
  const problem = compileProblem(shipment)
  const job = { method: 'anneal', level: Infinity, knownCost: Infinity, costBound: 0 } as const
  const { packing } = await new TaskRunner(problem).run({ ...job, seed: 1, milliseconds: 300 })
  return packing ? (new Evaluator(shipment).evaluate(inCorners(shipment, problem, packing)).imbalance ?? NaN) : NaN
}

/** Imbalance without balancing, balanced free of charge, and as an objective. */
export async function balance(seconds: number): Promise<string> {
  const samples = SAMPLES.map(({ shipment }) => shipment).filter(
    ({ version, dimensions }) => version === 1 && dimensions === 2,
  )
  const shipments = [
    ...samples,
    { ...generateFloorInstance(15, 1, true), name: 'Family 15, random weights' },
    largeFloorShipment(500),
  ]
  const rows: (string | number)[][] = []
  for (const base of shipments) {
    for (const imbalance of ['mean', 'worst'] as const) {
      const shipment = { ...base, imbalance }
      const [free] = (await measure(shipment, { objectives: ['cost'], timeLimit: seconds })).plans
      const { plans } = await measure(shipment, { objectives: ['cost', 'imbalance'], timeLimit: seconds })
      const values = [
        await imbalanceBefore(shipment),
        free.imbalance ?? 0,
        plans[0].imbalance ?? 0,
        minOf(plans, (plan) => plan.imbalance ?? 0),
      ]
      rows.push([
        shipment.name,
        imbalance,
        ...values.map((value) => formatNumber(value, 1)),
        percent(plans[plans.length - 1].cost / plans[0].cost - 1, 0),
        plans.length,
      ])
    }
  }
  return markdownTable(
    [
      'Shipment',
      'Measure',
      'Before',
      'Free of charge',
      'Objective: cheapest',
      'Objective: steadiest',
      'Its extra cost',
      'Plans',
    ],
    rows,
  )
}
