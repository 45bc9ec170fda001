import { emptyShipment, type ShipmentDraft } from '@shared/model/shipment'
import { expect, it } from 'vitest'
import { columnsOf } from './columns'
import { RULES, withoutRule } from './loading-rules'

const plain: ShipmentDraft = { ...emptyShipment('Plain', 2), items: [{ id: 'A' }], binTypes: [{ id: 'Van' }] }

it('clears a rule in both tables and in the settings, and no other', () => {
  const items = [{ id: 'A', class: 'food', lane: 'North' }]
  const draft: ShipmentDraft = { ...plain, apart: [['food', 'oil']], items, binTypes: [{ id: 'Van', lane: 'North' }] }
  expect(withoutRule(withoutRule(draft, 'apart'), 'lanes')).toEqual(plain)
  expect(withoutRule(draft, 'lanes')).toEqual({ ...plain, apart: draft.apart, items: [{ id: 'A', class: 'food' }] })
})

it('has columns only for the rules that are shown, and no axles in 1D', () => {
  const ofRules = (draft: ShipmentDraft, rules = RULES) =>
    columnsOf('binTypes', draft, new Set(rules)).flatMap(({ field, rule }) => (rule ? field : []))
  expect(ofRules(plain, [])).toEqual([])
  expect(ofRules(plain, ['axles'])).toEqual(['axles', 'kingpin'])
  expect(ofRules({ ...plain, dimensions: 1 }).sort()).toEqual([
    'departure',
    'lane',
    'maxStops',
    'offers',
    'stopCost',
    'tariff',
  ])
})
