import { expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { summarisePlan } from '../runs/run'
import { PRICED_BINS, PRICED_DAY } from '../testing/priced-day'
import { shipmentOf } from '../testing/shipments'
import { PlanEditor } from '../workbench/edits'
import { explainLatePiece } from '../workbench/explain'
import { describeBins, describeUses } from './carriage'
import { loadWarnings } from './load-warnings'
import { soonestArrivals } from './overdue'
import { describeVehicles } from './shipment-summary'
import { Wording } from './wording'

const evaluator = new Evaluator(PRICED_DAY)
const [haulier, groupage] = PRICED_DAY.binTypes

test('a plan is counted in trucks, consignments and parcels, where the fleet has part loads', () => {
  const { bins } = evaluator.evaluate(PRICED_BINS)
  const summary = summarisePlan({ id: 1, ...evaluator.toCountedPlan(PRICED_BINS) })
  expect(describeBins(bins, PRICED_DAY.binTypes)).toBe('1 truck, 1 consignment, 3 parcels')
  expect(describeUses(summary, PRICED_DAY.binTypes)).toBe('1 truck, 1 consignment, 3 parcels')
  expect(describeBins([bins[1]], [haulier])).toBe('1 vehicle')
  expect(describeUses({ binCount: 2 }, [haulier])).toBe('2 vehicles')
})

test('a lopsided load is warned of in a truck, and not in a consignment', () => {
  const types = [haulier, groupage].map((type) => ({ ...type, width: 240, length: 600, capacity: 1000 }))
  const shipment = shipmentOf(types, [{ id: 'A', lane: 'N', width: 80, length: 120, weight: 900 }], { version: 3 })
  const [truck, consignment] = types.map(({ id }) =>
    loadWarnings(
      new Evaluator(shipment).report({ type: id, items: [{ id: 'A', x: 0, y: 0 }] }, 1),
      new Wording(shipment),
    ),
  )
  expect(truck.map(({ kind }) => kind)).toContain('sideways')
  expect(consignment).toEqual([])
})

test('a carrier’s limit is no vehicle to count a shipment in', () => {
  const binTypes = [{ ...haulier, capacity: 2000 }, groupage]
  expect(describeVehicles({ ...PRICED_DAY, binTypes })).toBe('about 3 vehicles by weight')
})

test('arrivals and explanations follow the lane’s rate', () => {
  expect(soonestArrivals(PRICED_DAY, evaluator.rules, PRICED_DAY.items[2])).toEqual([12, 18])
  const items = PRICED_DAY.items.slice(4).map((item) => ({ ...item, lane: 'N' }))
  const editor = new PlanEditor(new Evaluator({ ...PRICED_DAY, binTypes: PRICED_DAY.binTypes.slice(1), items }), [
    { type: 'Post', items: [{ id: 'E' }] },
  ])
  expect(explainLatePiece(editor, { bin: 0, entry: 0 })).toContain(
    'In a new consignment with Groupage, for €10.75 (€3.15 less), it would be on time.',
  )
})
