import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import type { Column } from '../simplex/linear-programme'
import { TUNING } from '../tuning'
import { estimateFleet } from './fleet-model'
import { FleetProgramme, type FleetEstimate, type FleetWishes, type WholeFleet } from './fleet-programme'
import { lateChoices, type Escape } from './late-choices'
import type { LateLot, Tiers } from './late-lots'
import type { Slots } from './slots'

/** By when each piece is to arrive, and which stay behind. Fractions count as on time. */
function timetableOf(
  problem: Problem,
  lots: LateLot[],
  escapes: Escape[][],
  { starts }: Tiers,
  amountOf: (column: Column) => number,
): Pick<WholeFleet, 'left' | 'timetable'> {
  const timetable = problem.ownDue.slice()
  const left: number[] = []
  lots.forEach(({ pieces, isOverdue, delays }, lot) => {
    const endOf = (tier: number): number => (starts[tier + 1] ?? Infinity) - 1
    if (isOverdue && delays.length) for (const piece of pieces) timetable[piece] = endOf(delays[0].tier)
    let [next, owed] = [0, 0]
    for (const { column, pieces: count, tier } of escapes[lot].toReversed()) {
      const amount = amountOf(column)
      owed += count > 1 ? count * Math.floor(amount + 1e-4) : amount
      for (; next < Math.min(pieces.length, Math.floor(owed + 1e-4)); next++) {
        if (tier === Infinity) left.push(pieces[next])
        else timetable[pieces[next]] = endOf(tier)
      }
    }
  })
  return { left, timetable }
}

/**
 * The fleet model where lateness adds up. Each set of slots must hold the pieces that are confined to it, but for those that
 * have paid to go later.
 */
export async function estimateFleetWithin(
  problem: Problem,
  level: number,
  model: Slots,
  resources: Resource[],
  budget: Budget,
  wishes: FleetWishes = {},
): Promise<FleetEstimate> {
  const { slots, classes } = model
  if (!slots.length) return estimateFleet(problem, model, resources, budget, wishes)
  const programme = new FleetProgramme(problem, model)
  const choices = lateChoices(problem, level, model, resources[0].size, programme)
  if (!choices) return { bound: Infinity }
  const { tiers, lots, escapes, columns } = choices
  const totals = lots.map(({ pieces }) => resources.map(({ size }) => sumOf(pieces, (piece) => size[piece])))
  const largest = lots.map(({ pieces }) => resources.map(({ size }) => maxOf(pieces, (piece) => size[piece])))
  for (const choice of choicesByTier(programme.choices(), tiers)) {
    // Up to this tier, all the slots of a class are in the choice.
    const reach = classes.map(({ allowed }) =>
      minOf(slots.keys(), (slot) => (allowed[slot] > choice[slot] ? tiers.ofSlot[slot] - 1 : tiers.starts.length)),
    )
    const confined = [...lots.keys()].filter((lot) => lots[lot].onTime <= reach[lots[lot].pieceClass])
    resources.forEach(({ room }, resource) => {
      const need = sumOf(confined, (lot) => totals[lot][resource])
      if (!need) return
      const rooms = slots.map(({ type }, slot) => choice[slot] && Math.min(room[type], need))
      const scale = maxOf(rooms, Number) || need
      rooms.forEach((own, slot) => own && programme.enter(programme.bins[slot], own / scale))
      for (const lot of confined) {
        for (const { column, pieces, tier } of escapes[lot])
          if (tier > reach[lots[lot].pieceClass] && largest[lot][resource])
            programme.enter(column, (pieces * largest[lot][resource]) / scale)
      }
      programme.rows.push({ lower: (need / scale) * (1 - 1e-11), upper: Infinity })
    })
  }

  const places = new Map(columns.map((column, at) => [column, at]))
  const read = (values: Float64Array): ReturnType<typeof timetableOf> =>
    timetableOf(problem, lots, escapes, tiers, (column) => values[places.get(column)!])
  return programme.solve(columns, read, { ...wishes, onGrid: false }, budget)
}

/** Each choice of slots up to each tier, the widest choices first. */
function choicesByTier(choices: Uint8Array[], { starts, ofSlot }: Tiers): Uint8Array[] {
  const widest = choices.toSorted((a, b) => sumOf(b, Number) - sumOf(a, Number))
  const all = widest.flatMap((choice) =>
    starts.map((_, tier) => choice.map((isIn, slot) => Number(isIn && ofSlot[slot] <= tier))).reverse(),
  )
  return [...new Map(all.map((choice) => [choice.join(''), choice])).values()].slice(0, TUNING.mostLateChoices)
}
