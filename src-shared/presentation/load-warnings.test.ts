import { describe, expect, it } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { loadedWith, RIGID } from '../testing/axles'
import { shipmentOf } from '../testing/shipments'
import { describeWarning, loadWarnings } from './load-warnings'
import { Wording } from './wording'

const PLAIN = { ...RIGID, axles: undefined }
const TRAILER = { id: 'Trailer', cost: 1, width: 245, length: 1360, height: 270, capacity: 24_000, axles: RIGID.axles }
const CARTON = { id: 'Carton', width: 30, length: 40, height: 30, weight: 2 }
const PALLET = { id: 'Pallet', width: 80, length: 120, height: 135, weight: 350 }

function textsOf(bin, weight = 'kg') {
  return loadWarnings(bin, new Wording(shipmentOf([], [], { units: { length: 'cm', weight } }))).map(describeWarning)
}

const onFloor = (type, load, weight = 'kg') => textsOf(loadedWith(type, load), weight)

/** Each block is an item, a corner, and its counts across, deep and high. */
function stacked(blocks, type = TRAILER) {
  const items = blocks.flatMap(([item, [x, y, z], [across, deep, high] = [1, 1, 1]]) =>
    Array.from({ length: across * deep * high }, (_, at) => ({
      id: item.id,
      x: x + item.width * (at % across),
      y: y + item.length * Math.floor(at / (across * high)),
      z: z + item.height * (Math.floor(at / across) % high),
    })),
  )
  const shipment = shipmentOf([type], [...new Set(blocks.map(([item]) => item))], { version: 2, dimensions: 3 })
  return textsOf(new Evaluator(shipment).report({ type: type.id, items }, 1))
}

describe('crushing', () => {
  const crate = { ...PALLET, id: 'Crate', height: 90, weight: 80 }
  const on = (lower, weight) =>
    stacked([
      [lower, [0, 0, 0]],
      [{ ...crate, id: 'Press', weight }, [0, 0, 90]],
    ])

  it('names both pieces, from over three times the weight', () => {
    expect(on(crate, 1300)).toEqual([expect.stringMatching(/^Crushing: Press \(1,300 kg\) stands on Crate \(80 kg\)/)])
    expect(on(crate, 241)).toHaveLength(1)
    expect(on(crate, 240)).toEqual([])
  })

  it('trusts a stated limit and a stack code', () => {
    expect(on({ ...crate, maxLoad: 1500 }, 1300)).toEqual([])
    expect(on({ ...crate, stack: 'steel' }, 1300)).toEqual([])
  })

  it('adds up all that a piece rests on', () => {
    const across = (weight) =>
      stacked([
        [crate, [0, 0, 0], [2, 1, 1]],
        [{ ...crate, id: 'Beam', width: 160, weight }, [0, 0, 90]],
      ])
    expect(across(480)).toEqual([])
    expect(across(481)[0]).toContain('stands on 2 × Crate (160 kg)')
  })
})

describe('a tall unbraced stack', () => {
  const tower = [CARTON, [0, 0, 0], [1, 1, 9]]

  it('is a tower of cartons, a thin wall of them, or a bar on end', () => {
    expect(stacked([tower])).toEqual([
      'Unbraced stack: 9 × Carton stand free for 270 cm on a base of 30 cm, and could topple. Load lower, or brace or strap it.',
    ])
    expect(stacked([[CARTON, [0, 0, 0], [8, 1, 9]]])[0]).toContain('on a base of 40 cm')
    expect(stacked([[{ ...CARTON, id: 'Bar', height: 250 }, [0, 0, 0]]])[0]).toContain('Bar stands free for 250 cm')
  })

  it('counts only what rises above its neighbours', () => {
    const beside = (height, x = 30) => stacked([tower, [{ ...PALLET, height }, [x, 0, 0]]])
    expect(beside(100)[0]).toContain('6 × Carton stand free for 170 cm')
    expect(beside(200)).toEqual([])
    expect(beside(200, 60)[0]).toContain('9 × Carton stand free for 270 cm')
  })

  it('is not a low pile, a block of columns, or two pallets', () => {
    expect(stacked([[{ ...CARTON, width: 10 }, [0, 0, 0], [1, 1, 3]]])).toEqual([])
    expect(stacked([[CARTON, [0, 0, 0], [3, 2, 9]]])).toEqual([])
    expect(stacked([[PALLET, [0, 0, 0], [1, 1, 2]]])).toEqual([])
  })
})

describe('a high centre of gravity', () => {
  it('comes of heavy pallets on light ones, unless the load is light', () => {
    const rows = (deep) =>
      stacked([
        [{ ...PALLET, weight: 200 }, [2.5, 0, 0], [3, deep, 1]],
        [{ ...PALLET, id: 'Heavy', weight: 500 }, [2.5, 0, 135], [3, deep, 1]],
      ])
    expect(rows(11)).toEqual([expect.stringMatching(/^High centre of gravity: .* 164 cm above .* 61% .* Heavy lower/)])
    expect(rows(2)).toEqual([])
  })

  it('comes sooner for a heavy load that is heaped on little floor', () => {
    const heap = (deep, high) => stacked([[{ ...PALLET, height: 85, weight: 800 }, [2.5, 0, 0], [3, deep, high]]])
    expect(heap(3, 3)).toEqual([expect.stringContaining('47% of the inside height')])
    expect(heap(4, 2)).toEqual([])
  })
})

it('a full trailer of double-stacked pallets and a full container raise no warning', () => {
  expect(stacked([[PALLET, [0, 0, 0], [3, 11, 2]]])).toEqual([])
  const container = { id: 'Box', cost: 1, width: 235, length: 1203, height: 239, capacity: 26_700 }
  const carton = { ...CARTON, width: 39, height: 34, weight: 15 }
  expect(stacked([[carton, [0, 0, 0], [6, 30, 7]]], container)).toEqual([])
})

describe('a sideways offset', () => {
  it('is warned of with axles and without, from a fifth of the payload', () => {
    for (const type of [RIGID, PLAIN]) {
      expect(onFloor(type, { weight: 1800, y: 500, x: 50 })).toEqual([
        'Heavy on one side: The load is centred 50 cm left of the centre line, and this vehicle should be within 16 cm. Move heavy pieces such as P0 to the right.',
      ])
      expect(onFloor(type, { weight: 1700, y: 500, x: 50 })).toEqual([])
      expect(onFloor(type, { weight: 9000, y: 500, x: 116 })).toEqual([])
    }
  })

  it('may be 5% in a container, which is told by its supports or its floor', () => {
    const axles = [0, 1000].map((position) => ({ id: `at ${position}`, position }))
    const iso = { ...PLAIN, width: 235, length: 590 }
    expect(onFloor({ ...RIGID, axles }, { weight: 9000, y: 500, x: 110 })).toEqual([])
    expect(onFloor({ ...RIGID, axles }, { weight: 9000, y: 500, x: 111 })[0]).toMatch(
      /11 cm right .* container .* 10 cm/,
    )
    expect(onFloor(iso, { weight: 9000, y: 295, x: 131 })[0]).toContain('this container')
    expect(onFloor({ ...iso, length: 620 }, { weight: 9000, y: 310, x: 131 })).toEqual([])
  })
})

describe('a heavy load at one end', () => {
  it.each([
    [{ weight: 9000, y: 400 }, '100 cm ahead of the'],
    [{ weight: 4500, y: 700 }, '200 cm behind the'],
  ])('is warned of for %o', (load, text) => {
    expect(onFloor(PLAIN, load)).toEqual([expect.stringContaining(text)])
  })

  it('is a warning of its own beside a sideways offset', () => {
    expect(onFloor(PLAIN, { weight: 9000, y: 50, x: 150 }).join()).toMatch(/50 cm right of.*450 cm ahead of/)
  })

  it('is not a light load, one near its balance point, or one whose axles are known', () => {
    expect(onFloor(PLAIN, { weight: 2900, y: 50 })).toEqual([])
    expect(onFloor(PLAIN, { weight: 4500, y: 400 })).toEqual([])
    expect(onFloor({ ...PLAIN, balancePoint: { x: 100, y: 350 } }, { weight: 9000, y: 300 })).toEqual([])
    expect(onFloor(RIGID, { weight: 9000, y: 50 })).toEqual([])
  })

  it('goes by the unit of weight where there is no payload', () => {
    const type = { ...PLAIN, capacity: undefined }
    expect(onFloor(type, { weight: 12, y: 200 }, 't')[0]).toContain('300 cm ahead')
    expect(onFloor(type, { weight: 12, y: 200 }, 'kg')).toEqual([])
    expect(onFloor(type, { weight: 12000, y: 200 }, 'units')).toEqual([])
  })
})
