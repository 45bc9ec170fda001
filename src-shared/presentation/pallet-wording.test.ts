import { describe, expect, test } from 'vitest'
import type { Pallet } from '../model/pallet'
import type { Shipment } from '../model/shipment'
import { PalletChecker } from '../pallets/pallet-faults'
import { palletised } from '../pallets/palletised'
import { doorOutline } from './flat-views'
import { likeLayers, palletLayers } from './pallet-layers'
import { describeBuildProgress, describePalletIds, likePallets, PalletWording } from './pallet-wording'
import { summarise } from './shipment-summary'
import { describeProof, Wording } from './wording'

const BOX = { id: 'Box', pallet: 'EUR', width: 40, length: 60, height: 30, weight: 10, quantity: 40 }
const TALL = { ...BOX, id: 'Tall', name: 'Lamps', height: 60 }

const shipmentWith = (box = {}, type = {}, truck = {}): Shipment => ({
  format: 'loadfront-shipment',
  version: 3,
  name: 'Cartons',
  dimensions: 2,
  binTypes: [{ id: 'Truck', cost: 1, width: 240, length: 400, ...truck }],
  palletTypes: [{ id: 'EUR', width: 80, length: 120, height: 15, maxHeight: 140, ...type }],
  items: [{ ...BOX, ...box }, TALL],
})
const at = (id: string, place: number, z: number) => ({ id, x: 40 * (place % 2), y: 60 * ((place >> 1) % 2), z })
const boxes = (count: number, id = 'P1'): Pallet => ({
  id,
  type: 'EUR',
  items: Array.from({ length: count }, (_, place) => at('Box', place, 30 * (place >> 2))),
})
const palletOf = (...items: Pallet['items']): Pallet => ({ id: 'M', type: 'EUR', items })
const mixed = palletOf(at('Tall', 0, 0), at('Box', 1, 0), at('Box', 1, 30), at('Box', 0, 60), at('Box', 1, 60))
const wordsFor = (pallets: Pallet[], shipment = shipmentWith()) => new PalletWording(palletised(shipment, pallets))

describe('the words for pallets', () => {
  test.each([
    ['full', 'no further layer fits', 16, {}, {}, {}],
    ['part', 'its top layer has room', 15, {}, {}, {}],
    ['part', 'a further layer fits', 12, {}, {}, {}],
    ['part', 'one tall carton leaves the deck free', 1, { height: 100 }, {}, {}],
    ['full', 'it has the number for a pallet', 6, { perPallet: 6 }, {}, {}],
    ['full', 'it has its weight', 7, {}, { maxWeight: 75 }, {}],
    ['full', 'the lowest cartons bear no more', 8, { maxLoad: 15 }, {}, {}],
    ['full', 'the stack may be no higher', 8, { maxStack: 2 }, {}, {}],
    ['full', 'the door takes no more', 12, {}, {}, { doorHeight: 110 }],
  ])('a pallet of one item is %s if %s', (kind, _, count, box, type, truck) => {
    expect(wordsFor([boxes(count)], shipmentWith(box, type, truck)).kindOf(boxes(count))).toBe(kind)
  })

  test('a build is said back', () => {
    expect(wordsFor([boxes(16), boxes(16, 'P2'), boxes(3, 'P3'), mixed]).build()).toBe(
      '40 cartons make 4 pallets: 2 full, 1 mixed, 1 part-filled',
    )
    expect(wordsFor([boxes(1)]).build()).toBe('1 carton makes 1 part-filled pallet')
    expect(wordsFor([mixed]).contents(mixed)).toBe('4 × Box and 1 × Lamps')
    expect(wordsFor([mixed]).contents(mixed, 1)).toBe('4 × Box and 1 more item')
    expect([900, 1200].map((placed) => describeBuildProgress({ cartons: 1200, placed, pallets: 14 }))).toEqual([
      'Building pallets: 900 of 1,200 cartons placed',
      '1,200 cartons on 14 pallets, looking for fewer',
    ])
  })

  test('like pallets are grouped, and their ids told as runs', () => {
    const pallets = ['P8', 'P9', 'P10', 'P11', 'P12', 'X', 'A09', 'A10', 'A11'].map((id) =>
      boxes(id === 'P11' ? 3 : 4, id),
    )
    expect(likePallets(pallets).map(describePalletIds)).toEqual(['P8–P10, P12, X, A09–A11', 'P11'])
  })

  test('a proof holds for these pallets, but not where `pallet` is only a label', () => {
    const proofs = (shipment: Shipment) =>
      [100, 80].map((costBound) => describeProof({ cost: 100, costBound }, ['cost'], new Wording(shipment)))
    expect(proofs(palletised(shipmentWith(), [mixed]))).toEqual([
      'proved cheapest for these pallets',
      'at most 25% above the cheapest possible for these pallets',
    ])
    expect(proofs({ ...shipmentWith(), palletTypes: undefined })[0]).toBe('proved cheapest')
  })

  test('the summary counts vehicles by pallets, and not by cartons', () => {
    const shipment = shipmentWith({ quantity: 200 })
    shipment.items.push({ id: 'Crate', width: 80, length: 120 })
    const figures = (draft: Shipment) => Object.fromEntries(summarise(draft).map(({ key, value }) => [key, value]))
    expect(figures(shipment)).toMatchObject({ cartons: '240', pallets: 'about 20', pieces: '1', vehicles: 'about 3' })
    expect(Object.keys(figures({ ...shipment, palletTypes: [] }))).toEqual(['cartons', 'pieces', 'weight', 'largest'])
  })
})

describe('layers', () => {
  const layersOf = (pallet: Pallet) => palletLayers(new PalletChecker(shipmentWith()).report(pallet))

  test('none hides a carton of its own, and cartons of one item at one height stay together', () => {
    expect(layersOf(mixed).map(({ entries }) => entries)).toEqual([[0, 1], [2], [3, 4]])
  })

  test('like layers are told once, unless they are far apart', () => {
    const tower = (...ids: string[]) =>
      likeLayers(layersOf(palletOf(...ids.map((id, layer) => at(id, 0, 60 * layer))))).map((like) =>
        like.map(({ number }) => number).join(),
      )
    expect(tower('Box', 'Tall', 'Box', 'Tall', 'Box')).toEqual(['1,3,5', '2,4'])
    expect(tower('Box', 'Tall', 'Tall', 'Box')).toEqual(['1', '2,3', '4'])
  })
})

test('a door stands on the floor, midway between the walls', () => {
  const type = { id: 'Box', cost: 1, width: 240, length: 600, height: 250 }
  expect(doorOutline({ ...type, doorWidth: 220, doorHeight: 230 }, 0.5)).toEqual({
    x: 5,
    y: 10,
    width: 110,
    height: 115,
  })
  expect(doorOutline({ ...type, doorHeight: 230 }, 1)).toMatchObject({ x: 0, width: 240 })
  expect(doorOutline(type, 1)).toBeUndefined()
})
