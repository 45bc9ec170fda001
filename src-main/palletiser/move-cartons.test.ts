import { Random } from '@shared/basics/random'
import { cartonCounts } from '@shared/pallets/batches'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { batchMates, editedPallets } from '@shared/workbench/carton-moves'
import { Refusal } from '@shared/workbench/refusal'
import { expect, test } from 'vitest'
import { inProcessWorker } from '../optimiser/processes/in-process-worker'
import { buildPallets } from './build-pallets'
import { moveCartons } from './move-cartons'
import { awkwardCartons, cartonShipmentOf } from './testing/carton-orders'

const build = (shipment) =>
  buildPallets({ shipment, settings: { timeLimit: 1, seed: 1, iterations: 1 }, spawnWorker: inProcessWorker })

/** 4 to a layer, and 20 to a pallet. */
const CASE = { width: 400, length: 600, height: 300, weight: 10 }

async function mover(items, type = {}, rest = {}) {
  const shipment = cartonShipmentOf(items, type, rest)
  const { pallets = [] } = await build(shipment)
  return (count: number, from: string, to: string | null, item = 'A') =>
    moveCartons(shipment, pallets, { item, count, from, to }, 'P9').map(({ id, items }) => `${id} ${items.length}`)
}

test('cartons go to a pallet of their order or to a new one, and a refusal says why not', async () => {
  const move = await mover([
    { id: 'A', order: 'One', quantity: 26, ...CASE },
    { id: 'B', order: 'Two', quantity: 2, ...CASE },
  ])
  expect(move(14, 'P1', 'P2')).toEqual(['P1 6', 'P2 20'])
  expect(move(6, 'P2', null)).toEqual(['P2 0', 'P9 6'])
  expect(() => move(1, 'P2', 'P1')).toThrow(/P1 cannot take 1 more of A: no way was found .* within 1,644 mm/)
  expect(() => move(7, 'P2', 'P1')).toThrow('P2 holds only 6 cartons of A.')
  expect(() => move(1, 'P2', 'P3')).toThrow('A may not go on P3')
  expect(() => move(1, 'P2', 'P2')).toThrow('on P2 already')
  expect(() => move(1, 'P2', 'P7')).toThrow('There is no pallet P7.')
})

test.each([
  [{ perPallet: 8 }, {}, {}, 'A goes at most 8 to a pallet, and it would have 9'],
  [{}, { maxWeight: 80 }, {}, 'would weigh 90 kg, and 80 kg are allowed'],
  [{}, {}, { binTypes: [{ id: 'Van', cost: 1, width: 2000, length: 4000, doorHeight: 800 }] }, 'within 800 mm'],
])('a move keeps to the limits of the item, the pallet and the fleet (%#)', async (item, type, rest, reason) => {
  const move = await mover([{ id: 'A', quantity: 10, ...CASE, ...item }], type, rest)
  expect(() => move(1, 'P2', 'P1')).toThrow(reason)
})

test('any move of awkward cartons is refused, or leaves each on a valid pallet', async () => {
  let made = 0
  for (let seed = 1; seed <= 8; seed++) {
    const [shipment, random] = [awkwardCartons(seed), new Random(seed)]
    const built = await build(shipment)
    const from = random.pick(built.pallets!)
    const [item, held] = random.pick([...cartonCounts([from])])
    const to = random.pick(batchMates(built, [from]).map(({ id }) => (id === from.id ? null : id)))
    try {
      const edits = moveCartons(
        shipment,
        built.pallets!,
        { item, count: 1 + random.below(held), from: from.id, to },
        'N',
      )
      expect(new PalletChecker(shipment).faults(editedPallets(built, edits), true)).toEqual([])
      made++
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  }
  expect(made).toBeGreaterThan(2)
})
