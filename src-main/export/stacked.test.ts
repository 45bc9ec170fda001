import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import { toResult, type Placement, type PlanBin } from '@shared/model/plan'
import type { Item, Shipment } from '@shared/model/shipment'
import { loadingSteps } from '@shared/presentation/loading-steps'
import { Wording } from '@shared/presentation/wording'
import { blocks } from '@shared/rules/loading-order'
import { describe, expect, test } from 'vitest'
import { letterAt, lettersOf } from './content/letters'
import { describeOrientation, describeStep } from './content/step-wording'
import { exportPlan } from './export-plan'
import { planTables } from './plan-tables'
import { print } from './testing/print'
import { readPdf } from './testing/read-pdf'
import { blockOf, cartonLoads, CONTAINER, stackedShipment } from './testing/stacked-loads'

const CARTON: Item = { id: 'Carton', width: 40, length: 60, height: 30, weight: 9, up: ['height', 'length'] }
const RACK: Item = { id: 'Rack', width: 100, length: 120, height: 70, weight: 300, stack: 'R', nesting: 5 }
const CAGE: Item = { ...RACK, id: 'Cage', weight: 100 }

function loadOf(items: Item[], placements: Placement[], parts: Partial<Shipment> = {}) {
  const bins = [{ type: CONTAINER.id, items: placements }]
  return { shipment: stackedShipment(items, bins, parts), bins }
}

type Load = { shipment: Shipment; bins: PlanBin[] }

/** The steps in words, once the evaluator has passed their order as a plan of its own. */
function checkedSteps({ shipment, bins: [bin] }: Load) {
  const evaluator = new Evaluator(shipment)
  expect(evaluator.evaluate([bin]).faults).toEqual([])
  const report = evaluator.report(bin, 1)
  const steps = loadingSteps(report)
  const order = steps.flatMap(({ entries }) => entries)
  expect(order.toSorted((a, b) => a - b)).toEqual([...bin.items.keys()])
  expect(evaluator.evaluate([{ ...bin, items: order.map((entry) => bin.items[entry]) }]).faults).toEqual([])
  const done: Placement[] = []
  for (const { entries, across, deep, tiers, restsOn, box } of steps) {
    expect(across * deep * tiers.length).toBe(entries.length)
    expect(restsOn.length > 0).toBe(box.seat > 0)
    done.push(...entries.map((entry) => bin.items[entry]))
    // Each step leaves a load that stands by itself.
    if (steps.length < 80) expect(evaluator.evaluate([{ ...bin, items: done }]).conflicts).toEqual([])
  }
  const letterOf = lettersOf([report])
  return steps.map((step) => ({
    ...step,
    text: describeStep(step, letterOf),
    stance: describeOrientation(step.tiers, letterOf, new Wording(shipment)),
  }))
}

const textsOf = (load: Load) => checkedSteps(load).map(({ text }) => text)

/** Another order in which the same load can go in. */
function relisted({ shipment, bins: [bin] }: Load, seed: number): Load {
  const random = new Random(seed)
  const boxes = new Evaluator(shipment).report(bin, 1).pieces.flatMap(({ box }) => box ?? [])
  const order = [...boxes.keys()]
  for (let swap = 0; swap < 200 * order.length; swap++) {
    const at = random.below(order.length - 1)
    if (!blocks(boxes[order[at + 1]], boxes[order[at]])) [order[at], order[at + 1]] = [order[at + 1], order[at]]
  }
  return { shipment, bins: [{ ...bin, items: order.map((entry) => bin.items[entry]) }] }
}

const exported = (format: 'labels' | 'csv', { shipment, bins }: Load) =>
  exportPlan(format, {
    shipment,
    result: toResult(['cost'], [new Evaluator(shipment).toPlan(bins)]),
    planIndex: 0,
    options: { paper: 'Letter' },
  })

describe('loading steps', () => {
  test('like pieces are one block, and those that stand another way are another', () => {
    const steps = checkedSteps(
      loadOf([CARTON], [...blockOf(CARTON, {}, [4, 3, 2]), ...blockOf(CARTON, { z: 90, up: 'length' }, [4, 1, 1])]),
    )
    expect(steps).toMatchObject([
      { text: '24 × A, 4 across, 3 high, 2 deep', stance: 'upright, long side lengthwise', restsOn: [] },
      { text: '4 × A, 4 across', stance: 'on end, 60 cm tall, long side across', restsOn: [1] },
    ])
  })

  test('nested racks go in as whole stacks, listed bottom to top', () => {
    const stack = (x: number, y: number) => [...blockOf(RACK, { x, y }, [1, 2, 1]), { id: 'Cage', x, y, z: 130 }]
    expect(
      textsOf(
        loadOf(
          [RACK, CAGE],
          [...stack(0, 0), ...stack(100, 0), ...blockOf(CAGE, { y: 120 }, [2, 3, 1]), ...stack(0, 240)],
        ),
      ),
    ).toEqual([
      '2 stacks, 2 across, each bottom to top: 2 × A, B',
      '6 × B, 2 across, 3 high',
      'Stack, bottom to top: 2 × A, B',
    ])
  })

  test('a stack is split between stops, and the later stop goes in first', () => {
    const items = [
      { ...RACK, stop: 2 },
      { ...CAGE, stop: 1 },
    ]
    const load = loadOf(items, [...blockOf(RACK, {}, [2, 1, 1]), ...blockOf(CAGE, { z: 65 }, [2, 2, 1])])
    expect(textsOf(load)).toEqual(['2 × A, 2 across', '4 × B, 2 across, 2 high'])
  })

  test('a long floor layer is not finished before what stands on its front', () => {
    const upper = { ...CARTON, id: 'Upper' }
    const load = loadOf([CARTON, upper], [...blockOf(CARTON, {}, [5, 1, 10]), ...blockOf(upper, { z: 30 }, [5, 1, 1])])
    expect(textsOf(load)).toEqual(['10 × A, 5 across, 2 deep', '5 × B, 5 across', '40 × A, 5 across, 8 deep'])
  })

  test('what goes under an overhang goes in before it', () => {
    const items = [
      CARTON,
      { id: 'Lid', width: 40, length: 80, height: 10 },
      { id: 'Low', width: 40, length: 20, height: 20 },
    ]
    const load = loadOf(
      items,
      [
        { id: 'Carton', x: 0, y: 0 },
        { id: 'Low', x: 0, y: 60 },
        { id: 'Lid', x: 0, y: 0, z: 30 },
      ],
      { support: 0.7 },
    )
    expect(textsOf(load)).toEqual(['1 × A', '1 × B', '1 × C'])
  })

  test('a stack is split where a beam beside it must go in between its tiers', () => {
    const parts = [
      { id: 'Front', x: 0, y: 0, width: 200, length: 50, height: 70 },
      { id: 'Beside', x: 100, y: 50, width: 100, length: 120, height: 70 },
      { id: 'Rear', x: 50, y: 170, width: 150, length: 30, height: 70 },
      { id: 'Beam', x: 100, y: 0, z: 70, width: 100, length: 200, height: 10 },
      { id: 'Ledge', x: 70, y: 0, z: 80, width: 130, length: 50, height: 10 },
    ]
    const [front, ...others] = parts.map(({ id, x, y, z }) => ({ id, x, y, z }))
    const [lower, upper] = blockOf(RACK, { y: 50 }, [1, 2, 1])
    const items = [RACK, ...parts.map(({ id, width, length, height }) => ({ id, width, length, height }))]
    expect(textsOf(loadOf(items, [front, lower, ...others, upper], { support: 0.7 }))).toHaveLength(7)
  })

  test('sizes with decimals still make one block', () => {
    const item = { id: 'Small', width: 10.1, length: 20.3, height: 0.7 }
    expect(textsOf(loadOf([item], blockOf(item, { x: 0.1 }, [7, 9, 3])))).toEqual(['189 × A, 7 across, 9 high, 3 deep'])
  })

  test.each([1, 2, 3, 4, 5, 6])(
    'hold each carton once, in an order that can be loaded, however they are listed: seed %i',
    (seed) => {
      const load = cartonLoads(seed, seed % 2 ? 2 : 9, 1, seed, 110)
      const places = (listed: Load) => checkedSteps(listed).map(({ box, entries }) => [box, entries.length])
      expect(places(relisted(load, seed))).toEqual(places(load))
    },
  )

  test('letters go on past Z, without I and O', () => {
    expect([0, 7, 8, 13, 23, 24, 600].map(letterAt)).toEqual(['A', 'H', 'J', 'P', 'Z', 'AA', 'AAA'])
  })
})

describe('the PDF of a stacked load', () => {
  test('a container of a thousand cartons takes a few pages, which count each carton once', async () => {
    const { shipment, bins } = cartonLoads(4, 12, 1, 7, 48)
    const { pages, text } = await print(shipment, [bins])
    expect(bins[0].items.length).toBeGreaterThan(1000)
    expect(pages.length).toBeLessThanOrEqual(7)
    const counts = [...text.matchAll(/(\d+) × [A-Z]\b(?! ×)/g)].map(([, count]) => Number(count))
    expect(counts.reduce((sum, count) => sum + count)).toBe(bins[0].items.length)
    for (const part of ['From above', 'From the left', 'Key to vehicle 1', 'Volume filled'])
      expect(text).toContain(part)
  })

  test('small cartons that are all different still share pictures', async () => {
    const { shipment, bins } = cartonLoads(3, 200, 1, 1, 17)
    const few = [{ ...bins[0], items: bins[0].items.slice(0, 100) }]
    const { text } = await print(stackedShipment(shipment.items, few), [few], { paper: 'Letter' })
    expect(text.match(/From front/g)?.length).toBeLessThan(35)
  })

  const axles = [
    { id: 'front', position: 0, max: 5000 },
    { id: 'rear', position: 1200 },
  ]
  const items = [
    { ...RACK, stop: 2, maxLoad: 900 },
    { ...CAGE, stop: 1 },
    { ...CARTON, stop: 1, optional: true, profit: 5 },
  ]
  const placements = [
    ...blockOf(RACK, {}, [2, 3, 2]),
    ...blockOf(CAGE, { y: 240 }, [1, 2, 1]),
    { id: 'Carton', x: 0, y: 360, up: 'length' as const },
  ]

  // With this many cartons, it is no load of racks, and has steps.
  const withCartons = [...placements.slice(0, -1), ...blockOf(CARTON, { y: 360, up: 'length' }, [2, 2, 1])]

  test('has stops by their steps, axle loads, gaps and the volume, and a dock copy has no price', async () => {
    const { shipment, bins } = loadOf(items, withCartons, { binTypes: [{ ...CONTAINER, axles }] })
    const { text } = await print(shipment, [bins], { dockCopy: true })
    for (const part of [
      'Stop 1 Steps 3 to 2',
      'Stop 2 Step 1',
      'Step 1 of 3 · for stop 2',
      'Axle loads of vehicle 1',
      'Block or fill 3 gaps',
      '17% of the volume filled',
      'at most 900 kg on top',
    ])
      expect(text).toContain(part)
    expect(text).not.toContain('777')
  })

  test('warns of a heavy load that is far off balance', async () => {
    const { shipment, bins } = loadOf(items, placements, { binTypes: [{ ...CONTAINER, capacity: 4000 }] })
    expect((await print(shipment, [bins])).text).toMatch(/heavy load is centred \d+ cm ahead of/)
  })

  test('a label has its step, letter, height and side up', async () => {
    const { text } = await readPdf((await exported('labels', loadOf(items, withCartons))).bytes)
    expect(text.match(/Step 1 · A/g)).toHaveLength(12)
    expect(text).toContain('70 cm up')
    expect(text).toMatch(/Step 3 · C.*on end, 60 cm tall/)
  })

  test('tables end with z, up and height, also for what stays behind', () => {
    const { shipment, bins } = loadOf(items, placements)
    shipment.items[2].quantity = 2
    const evaluator = new Evaluator(shipment)
    const [{ rows }, vehicles] = planTables(evaluator, evaluator.toPlan(bins), ['cost'])
    expect(rows[0].slice(9).join()).toBe(
      'width (cm),length (cm),x (cm),y (cm),rotated,lateness,stop,z (cm),up,height (cm)',
    )
    expect([3, 15, 16].map((row) => rows[row].slice(16))).toEqual([
      [65, 'height', 70],
      [0, 'length', 30],
      ['', '', 30],
    ])
    expect(vehicles.rows[1].at(-1)).toBeCloseTo(0.168, 3)
  })
})
