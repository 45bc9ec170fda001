import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Column, Row } from '../simplex/linear-programme'
import { TUNING } from '../tuning'
import type { PieceGroups } from './groups'
import type { Counter } from './lagrangian'
import { modelCost } from './model-cost'
import { pathsTaken } from './paths'
import type { Slots } from './slots'

/**
 * The master problem without its patterns. Rows: each group is covered; each slot's patterns use at most its bins;
 * each set's total is its members' sum. Counters: the totals, the slots' bins, then the pieces left behind.
 */
export interface MasterLayout {
  rows: Row[]
  counters: Counter[]
  /** Cover a group at a prohibitive price, so that the programme always has a solution and prices. */
  stopgaps: Column[]
}

function leavingCounters(problem: Problem, { groups }: PieceGroups): Counter[] {
  const profitsOf = groups.map(({ pieces }) =>
    pieces
      .filter((piece) => problem.profit[piece] < Infinity)
      .map((piece) => modelCost(problem, problem.profit[piece])),
  )
  const distinct = sumOf(profitsOf, (profits) => new Set(profits).size)
  const merged =
    distinct > TUNING.mostLeavingColumns
      ? Math.ceil(sumOf(profitsOf, ({ length }) => length) / TUNING.mostLeavingColumns)
      : 1
  return profitsOf.flatMap((profits, group) => {
    const counters: Counter[] = []
    for (let from = 0, to; from < profits.length; from = to) {
      to = Math.min(profits.length, from + merged)
      while (profits[to] === profits[to - 1]) to++
      const part = profits.slice(from, to)
      const equal = part[0] === part.at(-1)
      if (!equal) pathsTaken.mergedProfits++
      const cost = equal ? part[0] : sumOf(part, Number) / part.length
      counters.push({
        cost,
        lower: 0,
        upper: part.length,
        rows: [group],
        values: [1],
        profits: equal ? undefined : part,
      })
    }
    return counters
  })
}

export function layOutMaster(problem: Problem, { slots, sets }: Slots, grouping: PieceGroups): MasterLayout {
  const { groups } = grouping
  const firstSetRow = groups.length + slots.length
  const rows: Row[] = [
    ...groups.map(({ pieces }) => ({ lower: pieces.length, upper: Infinity })),
    ...slots.map(() => ({ lower: 0, upper: Infinity })),
    ...sets.map(() => ({ lower: 0, upper: 0 })),
  ]
  const totals = sets.map(({ limit }, set) => ({
    cost: 0,
    lower: 0,
    upper: limit,
    rows: [firstSetRow + set],
    values: [-1],
  }))
  const bins = slots.map(({ type, limit }, slot) => {
    const inSets = sets.flatMap(({ members }, set) => (members.includes(slot) ? [firstSetRow + set] : []))
    const entries = [groups.length + slot, ...inSets]
    return {
      cost: modelCost(problem, problem.types[type].cost),
      lower: 0,
      upper: limit,
      rows: entries,
      values: entries.map(() => 1),
    }
  })
  const prohibitive = Math.min(1e7, 10 + 10 * modelCost(problem, problem.costCeiling))
  return {
    rows,
    counters: [...totals, ...bins, ...leavingCounters(problem, grouping)],
    stopgaps: groups.map((_, group) => ({ cost: prohibitive, lower: 0, upper: Infinity, rows: [group], values: [1] })),
  }
}
