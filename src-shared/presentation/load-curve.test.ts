import fc from 'fast-check'
import { expect, it } from 'vitest'
import { brokenLimit } from '../rules/axles'
import { loadedWith, RIGID } from '../testing/axles'
import { drawLoadCurve, legName } from './load-curve'

const heightsAt = (outline, x) => outline.filter((point) => Math.abs(point.x - x) < 1e-9).map(({ y }) => y)

it('follows the front axle, the payload and the rear axle along the floor, and marks each leg', () => {
  const bin = loadedWith(RIGID, { weight: 3000, y: 300, stop: 4 }, { weight: 1500, y: 900, stop: 2 })
  const { top, outline, marks, axles } = drawLoadCurve(bin, 1000, 9000)
  expect(top).toBe(9000)
  expect([200, 550, 800].map((x) => Math.round(9000 - Math.min(...heightsAt(outline, x))))).toEqual([4000, 9000, 6000])
  expect(marks.map(({ x, y, index }) => [legName(bin.legs, index), x, Math.round(9000 - y)])).toEqual([
    ['As loaded', 500, 4500],
    ['After stop 2', 300, 3000],
  ])
  expect(axles.map(({ x }) => x)).toEqual([200, 800])
})

it('marks a load within the curve exactly when its axles are legal', () => {
  const loads = fc.record({ weight: fc.integer({ min: 1, max: 9000 }), y: fc.integer({ min: 50, max: 950 }) })
  const property = fc.property(loads, (load) => {
    const bin = loadedWith(RIGID, load)
    const { outline, marks } = drawLoadCurve(bin, 500, 100)
    const [leg] = bin.legs
    const isLegal = RIGID.axles.every((axle, at) => !brokenLimit(axle, leg.loads[at], leg))
    expect(marks[0].y >= Math.min(...heightsAt(outline, marks[0].x)) - 1e-9).toBe(isLegal)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

it('gives a container with no payload a window with upright sides', () => {
  const axles = [0, 1000].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))
  const { outline, isOpen } = drawLoadCurve(
    loadedWith({ ...RIGID, capacity: undefined, axles }, { weight: 10, y: 500 }),
    1000,
    50,
  )
  expect(isOpen).toBe(true)
  const open = outline.filter(({ y }) => y === 0).map(({ x }) => Math.round(x))
  expect([open[0], open.at(-1)]).toEqual([450, 550])
  expect(outline.every(({ y }) => y === 0 || y === 50)).toBe(true)
})

it('draws nothing without axle data', () => {
  expect(drawLoadCurve(loadedWith({ ...RIGID, axles: undefined }, { weight: 1, y: 50 }), 10, 10)).toBeUndefined()
})
