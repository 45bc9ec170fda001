import { withPalletsOff, withPalletsOn } from '@shared/fields/pallet-switch'
import { PALLET_PRESETS } from '@shared/model/pallet-presets'
import { emptyShipment, type ShipmentDraft } from '@shared/model/shipment'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import { expect, it } from 'vitest'
import { readCell } from '../../tables/cell-text'
import { columnsOf } from '../../tables/columns'
import { UNIT_SYSTEMS } from '../presets'
import {
  withLockedPalletsOnly,
  withoutType,
  withPalletsNamed,
  withPreset,
  withTypeField,
  withTypesAdded,
} from './pallet-edits'

const [EURO, INDUSTRIAL, HALF] = PALLET_PRESETS
const carton = { length: 40, width: 30, height: 20 }
const plain: ShipmentDraft = {
  ...emptyShipment('Tea', 1),
  units: UNIT_SYSTEMS.Metric,
  binTypes: [{ id: 'Van', capacity: 1000, cost: 1 }],
  items: [
    { id: 'Tea', ...carton },
    { id: 'Ready', length: 120, width: 80, height: 100 },
  ],
}
const draft = withPalletsOn(plain)
const palletsOf = ({ items }: ShipmentDraft) => items.map(({ pallet }) => pallet)

it('takes the cartons along to another preset, with the limits that the planner set', () => {
  const half = withPreset(withTypeField(draft, 0, 'maxHeight', 150), 0, HALF)
  expect(half.palletTypes).toMatchObject([{ id: 'Half', length: 80, maxHeight: 150, maxWeight: 500, space: 0.72 }])
  expect(palletsOf(half)).toEqual(['Half', undefined])
  expect(shipmentProblems(half)).toEqual([])
})

it('never merges two types by a name, and moves the cartons of one that is removed', () => {
  const two = withTypeField(withPreset(draft, 1, INDUSTRIAL), 0, 'id', 'Industrial')
  expect(new Set(two.palletTypes!.map(({ id }) => id)).size).toBe(2)
  expect(palletsOf(two)[0]).toBe(two.palletTypes![0].id)
  expect(palletsOf(withoutType(two, 0))).toEqual(['Industrial', undefined])
  expect(shipmentProblems(withPreset(draft, 1, EURO))).toEqual([])
})

it('reads pasted names of pallets, and leaves an unknown one as a mistake', () => {
  const names = ['eur', 'EPAL', 'yes', 'none', 'no', 'half pallet', '800x600', 'Sledge']
  const named = withPalletsNamed({ ...draft, items: names.map((pallet) => ({ id: pallet, ...carton, pallet })) })
  expect(palletsOf(named)).toEqual(['EUR', 'EUR', 'EUR', undefined, undefined, 'Half', 'Half', 'Sledge'])
  expect(shipmentProblems(named).map(({ path }) => path)).toEqual([['items', 7, 'pallet']])
})

it('takes over imported types, and keeps its own limits and its loose rows', () => {
  const imported = withPreset(draft, 1, HALF).palletTypes!
  const low = withTypeField(draft, 0, 'maxHeight', 100)
  for (const open of [low, withPalletsOff(low)]) {
    expect(withTypesAdded(open, imported).palletTypes).toEqual([low.palletTypes![0], imported[1]])
    expect(palletsOf(withTypesAdded(open, imported))).toEqual(['EUR', undefined])
  }
  expect(withTypesAdded(withTypeField(low, 0, 'id', 'Ours'), imported).palletTypes).toMatchObject([
    { id: 'Ours' },
    { id: 'Half' },
  ])
  expect(withTypesAdded(plain, imported)).toMatchObject({ version: 3, palletTypes: imported, items: plain.items })
})

it('keeps only the built pallets of locked vehicles', () => {
  const pallets = ['P1', 'P2'].map((id) => ({ id, type: 'EUR', items: [] }))
  const locked = [{ type: 'Van', items: [{ id: 'P2' }] }]
  expect(withLockedPalletsOnly({ ...draft, pallets, locked }).pallets).toEqual([pallets[1]])
  expect(withLockedPalletsOnly({ ...draft, pallets })).toEqual(draft)
})

it('shows the columns of cartons only while pallets are built, and multiplies a layer by the layers', () => {
  const ofCartons = (one: ShipmentDraft) =>
    columnsOf('items', one, new Set()).filter(({ field }) => ['pallet', 'perPallet', 'height', 'up'].includes(field))
  expect(ofCartons(plain).map(({ field }) => field)).not.toContain('pallet')
  expect(ofCartons(draft).map(({ field }) => field)).toEqual(['height', 'pallet', 'perPallet', 'up'])
  const texts = ['8 x 5', '8×5', '40', '8 x', '8 x 5 x 2']
  expect(texts.map((text) => readCell(ofCartons(draft)[2], text))).toEqual([40, 40, 40, '8 x', '8 x 5 x 2'])
})
