import { sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { coverRow } from './cover-row'
import { FleetProgramme, type FleetEstimate, type FleetWishes } from './fleet-programme'
import { leftBehind, lotsOf } from './lots'
import { certify } from './model-cost'
import type { Slots } from './slots'

/**
 * The cheapest whole numbers of bins with room for the pieces, were they liquid. For each choice of slots, the pieces
 * that are confined to it must fit it in total (Hall's condition). The model's size does not grow with the shipment.
 */
export async function estimateFleet(
  problem: Problem,
  model: Slots,
  resources: Resource[],
  budget: Budget,
  wishes: FleetWishes = {},
): Promise<FleetEstimate> {
  const { slots, classes } = model
  // With no bin to choose, everything stays behind, and there is no MIP to give a dual bound.
  if (!slots.length) return { bound: certify(problem, sumOf(problem.profit, Number) / problem.costUnit, 1e-9) }
  const programme = new FleetProgramme(problem, model)
  const lots = lotsOf(problem, classes, resources)
  const leaving = lots.map(({ profit, count, whole }) => programme.column(profit, count, whole))
  const needs = classes.map(({ pieces }) =>
    resources.map(({ size }) => sumOf(pieces, (piece) => (problem.profit[piece] > 0 ? size[piece] : 0))),
  )
  for (const choice of programme.choices()) {
    const confined = classes.map(({ allowed }) => allowed.every((isAllowed, slot) => isAllowed <= choice[slot]))
    for (const [resource, { room }] of resources.entries()) {
      const need = sumOf(needs.keys(), (index) => (confined[index] ? needs[index][resource] : 0))
      if (!need) continue
      const rooms = slots.map(({ type, limit }, slot) => (choice[slot] && limit ? room[type] : 0))
      const frees = lots.map(({ pieceClass, frees }) => (confined[pieceClass] ? frees[resource] : 0))
      // The grid hides a narrow shortage, so the whole fleet is checked without it.
      const supply = sumOf(rooms.keys(), (slot) => rooms[slot] && rooms[slot] * slots[slot].limit)
      if (supply + sumOf(frees.keys(), (lot) => frees[lot] * lots[lot].count) < need * (1 - 1e-10))
        return { bound: Infinity }
      const row = coverRow(need, rooms, frees)
      if (!row) continue
      row.bins.forEach((value, slot) => value && programme.enter(programme.bins[slot], value))
      row.lots.forEach((value, lot) => value && programme.enter(leaving[lot], value))
      programme.rows.push({ lower: row.lower, upper: Infinity })
    }
  }

  return programme.solve(
    leaving,
    (values) => ({ left: leftBehind(problem, lots, values) }),
    { ...wishes, onGrid: true },
    budget,
  )
}
