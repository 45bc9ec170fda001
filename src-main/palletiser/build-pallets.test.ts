import { groupBy } from '@shared/basics/group-by'
import { sumOf } from '@shared/basics/numbers'
import { restingOf } from '@shared/model/boxes'
import type { Shipment } from '@shared/model/shipment'
import { crushesOf } from '@shared/model/unsteady-pieces'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import { describe, expect, test } from 'vitest'
import { inProcessWorker } from '../optimiser/processes/in-process-worker'
import { settingsFor } from '../optimiser/testing/in-process'
import { propertyRuns } from '../optimiser/testing/oracle'
import { buildPallets } from './build-pallets'
import { planShipment } from './plan-shipment'
import { awkwardCartons, cartonOrders, cartonShipmentOf } from './testing/carton-orders'

const build = (shipment: Shipment, iterations = 10, earlier?: PalletisedShipment) =>
  buildPallets({ shipment, earlier, settings: settingsFor({ iterations }), spawnWorker: inProcessWorker })
const sizesOf = ({ pallets = [] }: Shipment) => pallets.map(({ items }) => items.length)
const reportsOf = (built: PalletisedShipment) => {
  const checker = new PalletChecker(withCartons(built))
  return built.pallets!.map((pallet) => checker.report(pallet))
}
const box = { id: 'Box', width: 300, length: 400, height: 250, weight: 8 }

describe('one item', () => {
  test.each([
    ['its height', { quantity: 100 }, {}, [48, 48, 4]],
    ['the number for each pallet', { quantity: 73, perPallet: 36 }, {}, [36, 36, 1]],
    ['its weight', { quantity: 50, weight: 25 }, { maxWeight: 1000 }, [40, 10]],
    ['what a carton bears', { quantity: 30, maxLoad: 16 }, {}, [24, 6]],
    ['an overhang that saves a pallet', { quantity: 48, width: 305, length: 410 }, { overhang: 20 }, [48]],
  ])('a pallet is full by %s', async (_, item, type, sizes) => {
    expect(sizesOf(await build(cartonShipmentOf([{ ...box, ...item }], type)))).toEqual(sizes)
  })

  test('overhang that saves no pallet is not used', async () => {
    const { items } = await build(
      cartonShipmentOf([{ ...box, quantity: 12, width: 305, length: 410 }], { overhang: 20 }),
    )
    expect(items).toMatchObject([{ width: 800, length: 1200 }])
  })

  test('its layers are bound', async () => {
    const [{ pieces }] = reportsOf(await build(cartonShipmentOf([{ ...box, width: 200, quantity: 72 }])))
    const resting = restingOf(
      pieces.map((piece) => piece.box!),
      pieces.map(() => 1),
    )
    expect(resting.filter(({ under }) => under.length > 1).length).toBeGreaterThan(30)
  })

  test('a few cartons lie on the deck, in its middle', async () => {
    const [{ pieces, floor }] = reportsOf(await build(cartonShipmentOf([{ ...box, quantity: 4 }])))
    expect([pieces.map(({ placement }) => placement.z), floor!.offset]).toEqual([[0, 0, 0, 0], 0])
  })

  test('it is built no higher than the door', async () => {
    const binTypes = [{ id: 'Van', cost: 1, width: 1700, length: 4000, height: 1700, doorHeight: 1400 }]
    expect(sizesOf(await build(cartonShipmentOf([{ ...box, quantity: 48 }], {}, { binTypes })))).toEqual([40, 8])
  })
})

describe('several items', () => {
  test('whole layers come first, the heavy ones lowest', async () => {
    const items = [
      { ...box, id: 'Crisps', weight: 1, quantity: 3 },
      { ...box, id: 'Rice', quantity: 8 },
      { ...box, id: 'Tins', weight: 20, quantity: 16 },
    ]
    const { pallets } = await build(cartonShipmentOf(items))
    const layers = [...groupBy(pallets![0].items, ({ z }) => z).values()].map((layer) =>
      [...new Set(layer.map(({ id }) => id))].join(),
    )
    expect(layers).toEqual(['Tins', 'Tins', 'Rice', 'Crisps'])
  })

  test('a few different cartons stand in one block', async () => {
    const items = [0, 1, 2, 3].map((at) => ({
      ...box,
      id: `C${at}`,
      width: 200 + 5 * at,
      length: 250,
      height: 300 + at,
      quantity: 2,
    }))
    const boxes = reportsOf(await build(cartonShipmentOf(items)))[0].pieces.map((piece) => piece.box!)
    const extent = (axis: 'x' | 'y', side: 'width' | 'length') =>
      Math.max(...boxes.map((one) => one[axis] + one[side])) - Math.min(...boxes.map((one) => one[axis]))
    expect(boxes.map(({ z }) => z)).toEqual(Array(8).fill(0))
    expect(extent('x', 'width') * extent('y', 'length')).toBeLessThan(
      1.3 * sumOf(boxes, ({ width, length }) => width * length),
    )
  })

  test('orders never share a pallet, and a pallet is due with its first carton', async () => {
    const items = [
      { ...box, id: 'A', order: 'X', due: 30, penalty: 4 },
      { ...box, id: 'B', order: 'X', due: 20 },
      { ...box, id: 'C', order: 'Y' },
    ]
    expect((await build(cartonShipmentOf(items))).items).toMatchObject([
      { id: 'P1', order: 'X', due: 20, penalty: 4, weight: 41, height: 394, maxLoad: 0 },
      { id: 'P2', order: 'Y', weight: 33 },
    ])
  })

  test('a large mixed order fills its pallets to over 80%, with nothing crushed', async () => {
    const built = await build(cartonOrders(1, 900, 40, 1), 30)
    const reports = reportsOf(built)
    expect(sumOf(reports, ({ volume = 0 }) => volume) / reports.length / (800 * 1200 * 1500)).toBeGreaterThan(0.8)
    expect(reports.flatMap(crushesOf)).toEqual([])
  })

  test('every limit holds, and nothing is crushed', { timeout: 600_000 }, async () => {
    for (let seed = 1; seed <= propertyRuns(60).numRuns; seed++) {
      const shipment = awkwardCartons(seed)
      const built = await build(shipment, 3).catch((error) => expect.fail(`Seed ${seed}: ${error.message}`))
      expect(new PalletChecker(shipment).faults(built.pallets!, true), `Seed ${seed}`).toEqual([])
      expect(reportsOf(built).flatMap(crushesOf), `Seed ${seed}`).toEqual([])
    }
  })
})

test.each([
  [{ length: 1300 }, 'it is 300 × 1,300 mm, and the deck is 800 × 1,200 mm with no overhang'],
  [{ height: 1600 }, 'it is 1,600 mm high, and the pallet has room for 1,500 mm above its deck'],
  [{ weight: 1200 }, 'it weighs 1,200 kg, and the pallet takes 1,000 kg'],
])('a carton that fits no pallet is named: %j', async (item, reason) => {
  await expect(build(cartonShipmentOf([{ ...box, ...item }], { maxWeight: 1000 }))).rejects.toMatchObject({
    kind: 'infeasible',
    problems: [{ message: `Carton Box fits no EUR pallet: ${reason}.`, path: ['items', 0] }],
  })
})

test('without pallet types, a field called pallet is only a label', async () => {
  const shipment = cartonShipmentOf([{ ...box, pallet: 'No. 7' }], {}, { palletTypes: undefined })
  expect(await build(shipment)).toBe(shipment)
})

describe('another run', () => {
  const shipment = cartonShipmentOf([
    { ...box, id: 'A', order: 'X', quantity: 50 },
    { ...box, id: 'B', order: 'Y', quantity: 9 },
  ])

  test('rebuilds only the orders whose cartons changed', async () => {
    const earlier = await build(shipment)
    const items = [
      { ...shipment.items[0], quantity: 100 },
      { ...shipment.items[1], due: 5 },
    ]
    const later = await build({ ...shipment, items }, 10, earlier)
    expect(later.pallets!.map(({ id, items }) => `${id} ${items.length}`)).toEqual(['P1 48', 'P2 48', 'P3 9', 'P4 4'])
    expect(later.pallets![2]).toBe(earlier.pallets![2])
    expect(later.items[2].due).toBe(5)
  })

  test('keeps the pallets of a locked vehicle, and loads loose pieces beside the others', async () => {
    const { pallets } = await build(shipment)
    const locked = [{ type: 'Express', items: [{ id: 'P2', x: 0, y: 0, rotated: false }] }]
    const items = [...shipment.items, { id: 'P1', width: 500, length: 500 }]
    const reported: number[] = []
    const { front, shipment: built } = await planShipment({
      shipment: { ...shipment, items, pallets: [pallets![1]], locked },
      settings: settingsFor({ iterations: 4 }),
      spawnWorker: inProcessWorker,
      onPallets: (own) => reported.push(own.pallets!.length),
    }).finished
    expect([reported, built.pallets![0]]).toEqual([[3], pallets![1]])
    expect(front[0].plan.bins.map((bin) => bin.items.map(({ id }) => id).sort())).toEqual([['P2'], ['P1', 'P3', 'P4']])
  })
})
