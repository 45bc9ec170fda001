import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { overlappingPairs } from '@shared/model/floor'
import type { BinType, Item } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { compileProblem } from '../../model/compile'
import { shipmentOf } from '../../testing/in-process'
import { Bin } from '../bin'
import { PieceList } from '../piece-list'
import { SkylineBeam } from './skyline-beam'

/** Fills one floor in two goes, the first from the pieces before `split`. */
function fill(type: Omit<BinType, 'id' | 'cost'>, items: Item[], beamWidth: number, split = 0) {
  const problem = compileProblem(shipmentOf({ dimensions: 2, binTypes: [{ id: 'Floor', cost: 1, ...type }], items }))
  const [beam, bin] = [new SkylineBeam(problem), new Bin(problem).reset(0)]
  for (const [upward, [from, to]] of [
    [0, split],
    [split, problem.pieceCount],
  ].entries()) {
    const candidates = new PieceList(problem.pieceCount)
    for (let piece = from; piece < to; piece++) if (problem.fits[problem.fitClass[piece]][0]) candidates.push(piece)
    candidates.sortBy(problem.bulk)
    if (candidates.size) beam.fill(bin, candidates, problem.bulk, upward, beamWidth)
  }
  return { problem, bin }
}

test('its loads are legal, whatever the sizes, turns, weights and what is on board', () => {
  let placed = 0
  for (let seed = 1; seed <= 150; seed++) {
    const random = new Random(seed)
    const span = random.pick([12, 200, 13_600])
    const side = () => 1 + random.below(span * random.pick([0.02, 0.3, 0.7]))
    const items = Array.from({ length: 1 + random.below(seed % 10 ? 40 : 300) }, (_, index) => ({
      id: `I${index}`,
      width: side(),
      length: side(),
      weight: random.below(9),
      quantity: random.pick([1, 1, 3]),
      rotatable: random.chance(0.7),
    }))
    const type = { width: span, length: span + random.below(span), capacity: random.pick([40, 1e4]) }
    const { problem, bin } = fill(type, items, 1 + random.below(6), random.below(items.length))
    const pieces = [...bin.pieces.subarray(0, bin.size)]
    const boxes = pieces.map((_, entry) => {
      const [x, y, width, length] = bin.boxes.subarray(4 * entry, 4 * entry + 4)
      return { x, y, width, length }
    })
    const isMisplaced = ({ x, y, width, length }: (typeof boxes)[0], entry: number) =>
      Math.min(x, y) < 0 ||
      width * length !== problem.bulk[pieces[entry]] ||
      (width !== problem.width[pieces[entry]] && !problem.rotatable[pieces[entry]])
    expect([overlappingPairs(boxes), boxes.filter(isMisplaced), new Set(pieces).size]).toEqual([[], [], bin.size])
    const [{ width, length, capacity }] = problem.types
    expect([bin.extent(0) <= width, bin.extent(1) <= length, bin.weight <= capacity]).toEqual([true, true, true])
    placed += bin.size
  }
  expect(placed).toBeGreaterThan(2000)
})

test('with twice the pieces that a floor takes, it leaves under 1% empty', () => {
  const wastes = [1, 2, 3, 4, 5].map((seed) => {
    const random = new Random(seed)
    const side = () => 20 + random.below(41)
    const items = Array.from({ length: 50 }, (_, index) => ({ id: `I${index}`, width: side(), length: side() }))
    return 1 - fill({ width: 200, length: 200 }, items, 60).bin.bulk / 40_000
  })
  expect(sumOf(wastes, Number) / wastes.length).toBeLessThan(0.01)
})
