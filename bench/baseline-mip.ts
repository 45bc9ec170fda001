import { Evaluator } from '@shared/evaluation/evaluate'
import type { Plan, PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { compileProblem } from '../src-main/optimiser/model/compile'
import { Levels } from '../src-main/optimiser/model/levels'
import type { Problem } from '../src-main/optimiser/model/problem'
import { createModel, loadHighs } from '../src-main/optimiser/simplex/highs'
import type { Column, Row } from '../src-main/optimiser/simplex/linear-programme'

const MOST_LEVELS = 10
const MOST_VARIABLES = 400_000

interface Assignment {
  rows: Row[]
  columns: Column[]
  /** For each column that puts a piece into a bin. */
  choices: Map<number, { piece: number; bin: number }>
}

/** The textbook model: a binary for each bin, and one for each piece and bin. */
function assignmentModel(problem: Problem, binTypes: number[], positions: number[], level: number): Assignment {
  const { pieceCount, types, weight, space, due, profit, fits, fitClass, dockTime } = problem
  const rows: Row[] = Array.from({ length: pieceCount }, () => ({ lower: 1, upper: 1 }))
  const limitRow = (upper: number): number => rows.push({ lower: -Infinity, upper }) - 1
  const binary = (cost: number, entries: [number, number][]): Column => {
    const used = entries.filter(([, value]) => value !== 0 && Number.isFinite(value))
    return {
      cost,
      lower: 0,
      upper: 1,
      whole: true,
      rows: used.map(([row]) => row),
      values: used.map(([, value]) => value),
    }
  }
  const total = limitRow(problem.maxBins)
  const supplies = types.map(({ count }) => limitRow(count))
  const dockRows = new Map([...new Set(positions)].map((position) => [position, limitRow(dockTime ? 1 : Infinity)]))
  const columns: Column[] = []
  const choices: Assignment['choices'] = new Map()
  binTypes.forEach((type, bin) => {
    const { cost, capacity, spaceCapacity, arrival } = types[type]
    const [byWeight, bySpace, byCount] = [capacity, spaceCapacity, 0].map((limit) =>
      limitRow(limit < Infinity ? 0 : Infinity),
    )
    columns.push(
      binary(cost, [
        [total, 1],
        [supplies[type], 1],
        [dockRows.get(positions[bin]) ?? total, 1],
        [byWeight, -capacity],
        [bySpace, -spaceCapacity],
        [byCount, -pieceCount],
      ]),
    )
    for (let piece = 0; piece < pieceCount; piece++) {
      if (!fits[fitClass[piece]][type] || arrival + positions[bin] * dockTime - due[piece] > level) continue
      choices.set(columns.length, { piece, bin })
      columns.push(
        binary(0, [
          [piece, 1],
          [byWeight, weight[piece]],
          [bySpace, space[piece]],
          [byCount, 1],
        ]),
      )
    }
  })
  profit.forEach((amount, piece) => amount < Infinity && columns.push(binary(amount, [[piece, 1]])))
  return { rows, columns, choices }
}

/** A plain HiGHS assignment MIP at up to ten evenly spread levels, which share the time. 1D only. */
export async function mipBaseline(shipment: Shipment, seconds: number, mostBins: number): Promise<Plan[] | undefined> {
  const problem = compileProblem(shipment)
  const slots = Array.from({ length: mostBins }, (_, copy) =>
    problem.types.flatMap(({ count }, type) => (copy < count || problem.dockTime ? [[type, copy + 1]] : [])),
  ).flat()
  if (problem.hasFloor || slots.length * problem.pieceCount > MOST_VARIABLES) return undefined
  const highs = await loadHighs()
  const evaluator = new Evaluator(shipment)
  const levels = new Levels(problem)
  const latest =
    Math.max(...problem.types.map(({ arrival }) => arrival)) + mostBins * problem.dockTime - Math.min(...problem.due)
  const span = Math.max(0, latest - levels.tightest)
  const chosen = new Set(
    Array.from({ length: MOST_LEVELS }, (_, step) =>
      levels.atMost(levels.tightest + (span * step) / (MOST_LEVELS - 1)),
    ),
  )
  return [...chosen].flatMap((level) => {
    const { rows, columns, choices } = assignmentModel(
      problem,
      slots.map(([type]) => type),
      slots.map(([, position]) => position),
      level,
    )
    const model = createModel(highs, rows, columns)
    try {
      model.options.set('time_limit', seconds / chosen.size)
      model.run()
      const { colValue } = model.getSolution()
      const bins: PlanBin[] = slots.map(([type]) => ({ type: shipment.binTypes[type].id, items: [] }))
      for (const [column, { piece, bin }] of choices)
        if (colValue[column] > 0.5) bins[bin].items.push({ id: shipment.items[problem.itemOf[piece]].id })
      const used = bins.filter(({ items }) => items.length)
      return evaluator.evaluate(used).faults.length ? [] : [evaluator.toPlan(used)]
    } finally {
      model.dispose()
    }
  })
}
