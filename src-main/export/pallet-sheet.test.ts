import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult, type Placement } from '@shared/model/plan'
import type { Item } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { palletStacksOf } from './content/pallet-stacks'
import { exportPlan } from './export-plan'
import { print } from './testing/print'
import { readPdf } from './testing/read-pdf'
import { cartonLoads, stackedShipment } from './testing/stacked-loads'

const TRAILER = {
  id: 'Trailer',
  cost: 1290,
  width: 245,
  length: 1360,
  height: 270,
  capacity: 24_000,
  kingpin: 167,
  axles: [
    { id: 'steer', position: -166, empty: 5400, max: 9000 },
    { id: 'drive', position: 214, empty: 4100, max: 14_000, minShare: 0.1 },
    { id: 'trailer', position: 930, empty: 5000, max: 24_000 },
  ],
}
const EURO = { width: 80, length: 120, height: 90, weight: 200 }
const HALF = { ...EURO, width: 60, length: 80, weight: 60 }

type Piece = Item & Placement

function dayOf(...loads: Piece[][]) {
  const bins = loads.map((load) => ({ type: 'Trailer', items: load.map(({ id, x, y, z }) => ({ id, x, y, z })) }))
  const items = loads.flat().map(({ x: _x, y: _y, z: _z, ...item }) => item)
  return { shipment: stackedShipment(items, bins, { binTypes: [TRAILER] }), bins }
}

/** A trailer filled with like stacks of pallets that all have ids of their own. */
function fullLoad(prefix: string, size: typeof EURO, tiers: number, stops: number): Piece[] {
  const across = Math.floor(TRAILER.width / size.width)
  const count = across * Math.floor(TRAILER.length / size.length) * tiers
  return Array.from({ length: count }, (_, at) => {
    const [place, stop] = [Math.floor(at / tiers), stops - Math.floor((at * stops) / count)]
    const corner = { x: size.width * (place % across), y: size.length * Math.floor(place / across) }
    return { ...size, ...corner, z: size.height * (at % tiers), id: `${prefix}${100 + at}`, stop, order: `SO-${stop}` }
  })
}

/** Once the evaluator has passed their order as a way in. Stops are left out, since a stack may mix them. */
function checkedStacks(load: Piece[]) {
  const { shipment, bins } = dayOf(load)
  const evaluator = new Evaluator(shipment)
  expect(evaluator.evaluate(bins).faults).toEqual([])
  const stacks = palletStacksOf(evaluator.report(bins[0], 1), shipment.units)
  const reordered = dayOf(stacks.flatMap(({ entries }) => entries.map((at) => ({ ...load[at], stop: undefined }))))
  expect(new Evaluator(reordered.shipment).evaluate(reordered.bins).faults).toEqual([])
  expect(reordered.bins[0].items).toHaveLength(load.length)
  return stacks.map(({ pieces, restsOn }) =>
    [pieces.map(({ item }) => item.id).join('+'), ...restsOn.map(({ number }) => number)].join(' on '),
  )
}

const MIXED: Piece[] = [
  { ...EURO, id: 'Left', x: 0, y: 0, stop: 3 },
  { ...EURO, id: 'Right', x: 80, y: 0, stop: 3 },
  { ...EURO, id: 'Bridge', x: 40, y: 0, z: 90, stop: 3 },
  { ...EURO, id: 'Base', x: 160, y: 0, stop: 3 },
  { ...EURO, id: 'Rear', x: 0, y: 120, stop: 2 },
  { ...HALF, id: 'Small', x: 160, y: 0, z: 90, stop: 1 },
]

describe('stacks of pallets', () => {
  test('hold a smaller pallet and an earlier stop, and a bridge follows both that it rests on', () => {
    expect(checkedStacks(MIXED)).toEqual(['Left', 'Right', 'Bridge on 1 on 2', 'Base+Small', 'Rear'])
  })

  test('are split where the top would be in the way of what goes in later', () => {
    const load = [
      { ...EURO, id: 'Front', x: 0, y: 0, stop: 3 },
      { ...EURO, id: 'Back', x: 0, y: 120, stop: 3 },
      { ...EURO, id: 'Beside', x: 80, y: 0, stop: 3 },
      { ...EURO, id: 'Bridge', x: 40, y: 0, z: 90, stop: 2 },
      { ...EURO, id: 'Top', x: 0, y: 120, z: 90, stop: 1 },
    ]
    expect(checkedStacks(load)).toEqual(['Front', 'Beside', 'Back', 'Bridge on 1 on 2', 'Top on 3'])
  })

  test('go in whole, though the plan lists a row of bottoms before its tops', () => {
    const random = new Random(1)
    const load = fullLoad('P', EURO, 2, 1)
      .map((piece) => ({ ...piece, name: String(random.below(100)) }))
      .sort((a, b) => a.y - b.y || a.z - b.z || a.name.localeCompare(b.name))
    expect(checkedStacks(load)).toEqual(Array.from({ length: 33 }, (_, at) => `P${100 + 2 * at}+P${101 + 2 * at}`))
  })

  test('are not made of cartons', () => {
    const { shipment, bins } = cartonLoads(1, 5, 1)
    expect(palletStacksOf(new Evaluator(shipment).report(bins[0], 1), shipment.units)).toBeUndefined()
  })
})

describe('a pallet sheet', () => {
  test('is one page for each of eight full trailers, with every id on the floor and in the checklist', async () => {
    const loads = [...'ABCDEFGH'].map((letter, at) => fullLoad(letter, EURO, 2, 1 + at))
    const { shipment, bins } = dayOf(...loads)
    const { pages } = await print(shipment, [bins], { dockCopy: true })
    expect(pages).toHaveLength(9)
    loads.forEach((load, at) => {
      const { text } = pages[at + 1]
      const ids = load.map(({ id }) => id)
      expect(text.match(/\b[A-H]1\d\d\b/g)).toEqual([...ids, ...ids])
      expect(text).toMatch(new RegExp(`^Vehicle ${at + 1} of 8.*Stops of vehicle.*Axle loads of vehicle`))
    })
  })

  test.each([
    ['A4', 'P', EURO, 2, 20],
    ['Letter', 'P', HALF, 3, 11],
    ['Letter', 'L1-000', HALF, 3, 4],
    ['A4', '79c46a02-e12f-41c4-9ec9-25e485971', EURO, 2, 11],
  ])('is two pages at most on %s, with ids like %s100', async (paper, prefix, size, tiers, stops) => {
    const load = fullLoad(prefix, size, tiers, stops)
    const { shipment, bins } = dayOf(load)
    const { pages, text } = await print(shipment, [bins], { paper, dockCopy: true })
    expect(pages.length - 1).toBeLessThanOrEqual(2)
    for (const { id } of load) expect(text.replaceAll(' ', '').split(id)).toHaveLength(3)
    expect(text).toContain(`After stop ${stops - 1}`)
  })

  test('tells of bridges and of stops that share a stack, and labels carry its numbers', async () => {
    const { shipment, bins } = dayOf(MIXED)
    const { text } = await print(shipment, [bins])
    for (const part of [
      '1 Left + Bridge*',
      '4 Base + Small (S1)',
      '3 Bridge, on No. 1, 2 3 80 × 120 0 40 200',
      '4 Base + Small 3, 1 80 × 120 0 160 260',
      'Stop 1 top of 4 1 60 Stop 2 No. 5 1 200 Stop 3 No. 1–4 4 800',
    ])
      expect(text).toContain(part)
    const result = toResult(['cost'], [new Evaluator(shipment).toPlan(bins)])
    const { bytes } = await exportPlan('labels', { shipment, result, planIndex: 0, options: { paper: 'A4' } })
    const titles = (await readPdf(bytes)).text.matchAll(/No\. (\d) .*? of 6 (\w+)/g)
    expect([...titles].map(([, number, id]) => number + id).join()).toBe('1Left,2Right,3Bridge,4Base,4Small,5Rear')
  })

  test('warns of crushing, and the summary says where', async () => {
    const { shipment, bins } = dayOf(MIXED.with(5, { ...MIXED[5], weight: 700 }))
    const { pages } = await print(shipment, [bins])
    expect(pages[0].text).toContain('Crushing: vehicle 1.')
    expect(pages[1].text).toContain('Crushing: Small (700 kg) stands on Base (200 kg).')
  })
})

test('the summary lists late and split goods by order, and gives no heading to an empty list', async () => {
  const loads = ['A', 'B'].map((letter) => fullLoad(letter, EURO, 1, 3))
  for (const piece of loads.flat()) piece.due = piece.stop === 2 && piece.id !== 'A111' ? 4 : 10
  const { shipment, bins } = dayOf(...loads)
  const { pages, bookmarks } = await print({ ...shipment, binTypes: [{ ...TRAILER, arrival: 10 }] }, [bins])
  expect(pages[0].text).toContain('SO-2 2 11 in vehicle 1, 11 in vehicle 2')
  expect(pages[0].text).toContain(
    'Late orders Order Stop In vehicles Late pieces Due Late by up to SO-2 2 1, 2 21 of 22 4 6',
  )
  expect(pages[0].text).not.toContain('A112')
  expect(pages[0].text).toContain('Nothing is left behind.')
  expect(bookmarks).not.toContain('Items left behind')
})
