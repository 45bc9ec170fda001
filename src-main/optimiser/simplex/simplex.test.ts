import { expect, test } from 'vitest'
import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { branchAndBound } from '../bounds/branch-and-bound'
import { lagrangianBound, refutes } from '../bounds/lagrangian'
import { countedBudget } from '../model/budget'
import { createModel, loadHighs } from './highs'
import type { Column, Row } from './linear-programme'
import { Simplex } from './simplex'

/** Small whole numbers make many ties, which is where the method can go wrong. */
function columnFor(random: Random, rows: Row[]): Column {
  const entries = [...rows.keys()].filter(() => random.chance(0.4))
  const values = entries.map(() => random.pick([1, 1, 1, 2, 3, -1, 0.5]))
  return { cost: random.below(6), lower: 0, upper: 1 + random.below(4), rows: entries, values }
}

function programmeFor(random: Random, size: number) {
  const rows = Array.from({ length: 1 + random.below(size) }, (): Row => {
    const lower = random.below(5)
    return { lower, upper: lower + random.pick([0, 2, Infinity, Infinity, Infinity]) }
  })
  return { rows, columns: Array.from({ length: 1 + random.below(3 * size) }, () => columnFor(random, rows)) }
}

async function optimumByHighs(rows: Row[], columns: Column[]) {
  const highs = await loadHighs()
  const model = createModel(highs, rows, columns)
  model.options.set({ mip_rel_gap: 0 })
  const cost = model.run().modelStatus === highs.constants.modelStatus.optimal ? model.getObjectiveValue() : Infinity
  model.dispose()
  return cost
}

test('it agrees with HiGHS as columns come, ranges change and it goes back, and its prices prove each answer', async () => {
  const outcomes = { optimal: 0, infeasible: 0, failed: 0 }
  for (let seed = 1; seed <= 80; seed++) {
    const random = new Random(seed)
    const { rows, columns } = programmeFor(random, seed % 4 ? 8 : 30)
    const simplex = new Simplex(rows, columns)
    let goBack = simplex.bookmark()
    for (let change = 0; change < 6; change++) {
      const outcome = simplex.solve(() => false)
      const truth = await optimumByHighs(rows, columns)
      outcomes[outcome]++
      if (truth === Infinity) expect([outcome, refutes(simplex.prices, rows, columns)]).toEqual(['infeasible', true])
      else {
        const prices = simplex.prices.map((price, row) => (rows[row].upper < Infinity ? price : Math.max(0, price)))
        expect([outcome, simplex.cost(), lagrangianBound(rows, columns, prices)]).toEqual([
          'optimal',
          expect.closeTo(truth, 6),
          expect.closeTo(truth, 6),
        ])
      }
      if (random.chance(0.3)) goBack()
      else if (random.chance(0.5)) goBack = simplex.bookmark()
      simplex.add(columns[columns.push(columnFor(random, rows)) - 1])
      const column = random.below(columns.length)
      const lower = random.below(2)
      Object.assign(columns[column], { lower, upper: lower + random.below(3) })
      simplex.setRange(column, lower, columns[column].upper)
    }
  }
  expect([outcomes.optimal > 150, outcomes.infeasible > 50]).toEqual([true, true])
})

test('branching finds the optimum in whole numbers, and cut short it stays below', async () => {
  let cutShort = 0
  for (let seed = 1; seed <= 80; seed++) {
    const random = new Random(seed)
    const { rows, columns } = programmeFor(random, 6)
    for (const column of columns) column.whole = random.chance(0.8)
    const truth = await optimumByHighs(rows, columns)
    const { bound, values = [], complete } = branchAndBound(rows, columns, [], { mostNodes: 1e5 }, countedBudget(1))
    const cost = truth < Infinity ? sumOf(columns.keys(), (at) => columns[at].cost * values[at]) : truth
    expect([complete, bound, cost]).toEqual([true, expect.closeTo(truth, 4), expect.closeTo(truth, 4)])
    const early = branchAndBound(rows, columns, [], { mostNodes: 2 }, countedBudget(1))
    expect(early.bound).toBeLessThanOrEqual(bound)
    cutShort += Number(!early.complete)
  }
  expect(cutShort).toBeGreaterThan(10)
})
