import { minOf } from '@shared/basics/numbers'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Problem } from '../model/problem'
import { isUnrated, type Stacking } from '../model/stacking'
import type { Bin } from './bin'
import type { Contacts } from './slide-stacks'
import { centreOf } from './stance'

/** From this share of the payload, the centre of gravity should be within this share of the width from the middle. */
const HEAVY = 0.2
const MOST_LEAN = 0.05

/** By what share of the width a load's centre of gravity is too far to one side, once the load is shifted as one block. */
export function excessLean(problem: Problem, bin: Bin): number {
  const { width, capacity, balanceX } = problem.types[bin.type]
  if (bin.weight < HEAVY * capacity && capacity < Infinity) return 0
  const side = minOf(bin.pieces.subarray(0, bin.size).keys(), (entry) => bin.boxes[4 * entry])
  const centre = centreOf(problem, bin, 0)
  const lean = Math.max(centre - side - balanceX, balanceX - centre - (width - bin.extent(0)))
  return Math.max(0, lean / width - MOST_LEAN)
}

/**
 * A whole number, in which one stands for a centre of gravity that is 3% higher, or 1% of the width too far to one side.
 * A piece that crushes outweighs both.
 */
export function unsteadinessOf(
  problem: Problem,
  stacking: Stacking,
  bin: Bin,
  { firstContact, lower }: Contacts,
): number {
  const { pieces, levels, size } = bin
  const { weight } = problem
  const masses = bin.weight ? weight : problem.bulk
  let [crushing, moment] = [0, 0]
  for (let entry = 0; entry < size; entry++) {
    moment += masses[pieces[entry]] * (levels[2 * entry] + levels[2 * entry + 1] / 2)
    let [under, isAtRisk] = [0, false]
    for (let contact = firstContact[entry]; contact < firstContact[entry + 1]; contact++) {
      under += weight[pieces[lower[contact]]]
      isAtRisk ||= isUnrated(stacking, pieces[lower[contact]])
    }
    if (isAtRisk && weight[pieces[entry]] > CRUSHING_RATIO * under) crushing++
  }
  const rise = moment / (bin.weight || bin.bulk || 1)
  const lean = excessLean(problem, bin)
  return 1000 * crushing + Math.round(Math.log(Math.max(1, 2 * rise)) / 0.03) + (lean && 1 + Math.ceil(100 * lean))
}

/** How many raised pallets a forklift could not set down: they bridge others, or must be lifted in over one that is on board. */
export function awkwardPallets({ boxes, size }: Bin, { firstContact }: Contacts): number {
  let count = 0
  for (let entry = 0, at = 0; entry < size; entry++, at += 4) {
    const supports = firstContact[entry + 1] - firstContact[entry]
    let isAwkward = supports > 1
    for (let other = 0; supports && !isAwkward && other < at; other += 4)
      isAwkward =
        boxes[other + 1] >= boxes[at + 1] + boxes[at + 3] &&
        boxes[other] < boxes[at] + boxes[at + 2] &&
        boxes[at] < boxes[other] + boxes[other + 2]
    count += Number(isAwkward)
  }
  return count
}
