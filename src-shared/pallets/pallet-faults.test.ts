import { expect, test } from 'vitest'
import type { Placement } from '../model/plan'
import { emptyShipment, type Shipment } from '../model/shipment'
import { PalletChecker } from './pallet-faults'

const carton = { width: 40, length: 60, height: 50, weight: 30, pallet: 'EUR', quantity: 2 }
const shipment: Shipment = {
  ...emptyShipment('Cartons', 1),
  version: 3,
  palletTypes: [{ id: 'EUR', width: 80, length: 120, height: 15, maxHeight: 120, maxWeight: 100, overhang: 15 }],
  items: [
    { ...carton, id: 'A' },
    { ...carton, id: 'B', order: 'SO' },
    { ...carton, id: 'Eggs', maxLoad: 0, perPallet: 1 },
    { id: 'Drum' },
  ],
}
const at = (id: string, x: number, y: number, z = 0) => ({ id, x, y, z })

test.each<[Placement[], string]>([
  [[], 'it is empty'],
  [[at('Drum', 0, 0)], 'Drum is no carton for the pallet type EUR'],
  [[at('A', 0, 0), at('B', 40, 0)], 'A and B differ in order'],
  [[at('Eggs', 0, 0), at('Eggs', 40, 0)], 'it has 2 of Eggs, which goes at most 1'],
  [[at('Eggs', 0, 0), at('A', 0, 0, 50)], 'nothing may stand on Eggs'],
  [[at('A', 0, 0), at('A', 30, 0)], 'A overlaps A'],
  [[at('A', 0, -16)], 'A stands out by 16'],
  [[at('A', -14, 0)], 'less than 70% of the base of A is on the deck'],
  [[at('A', 0, 0, 50), at('A', 0, 0)], 'A is listed after A, which is above it'],
  [[at('A', 0, 0), at('A', 0, 0, 50), at('A', 0, 0, 100)], 'A reaches up to 165, and the limit is 120'],
  [[at('A', 0, 0), at('A', 40, 0), at('A', 0, 60), at('A', 40, 60)], 'its cartons weigh 120'],
  [[{ id: 'A' }], 'A has no place on it'],
])('%j: %s', (items, fault) => {
  expect(new PalletChecker(shipment).faultsOf({ id: 'P1', type: 'EUR', items }).join()).toContain(fault)
})

test('a carton may overhang, and all the pallets together must hold each carton once under ids of their own', () => {
  const pallets = [{ id: 'Drum', type: 'EUR', items: [at('A', -10, 0), at('A', -10, 0, 50)] }]
  const checker = new PalletChecker(shipment)
  expect(checker.faults(pallets, false)).toEqual(['Pallet Drum: its id is taken.'])
  expect(checker.faults(pallets, true)).toContain('The pallets hold 0 of B, and its quantity is 2.')
})
