import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import type { Slots } from './slots'

/** The problem as the pattern programme sees it. */
export interface Merged {
  problem: Problem
  resources: Resource[]
  slotsOf(slots: Slots): Slots
}

/** Lets the first piece of each order that is kept together stand for all of it, with their sizes and profits. */
export function mergeWholeOrders(problem: Problem, resources: Resource[]): Merged {
  const { together, order, orders } = problem
  if (!together.includes(1)) return { problem, resources, slotsOf: (slots) => slots }
  const isListed = (piece: number): boolean => !together[piece] || orders[order[piece]][0] === piece
  const summed = (values: Float64Array): Float64Array =>
    values.map((own, piece) =>
      together[piece] && isListed(piece) ? sumOf(orders[order[piece]], (member) => values[member]) : own,
    )
  const companies = new Map<string, number>()
  const company = problem.company.map((_, piece) => {
    const members = together[piece] && isListed(piece) ? orders[order[piece]] : [piece]
    const key = [...new Set(members.map((member) => problem.company[member]))].sort().join()
    return companies.get(key) ?? companies.set(key, companies.size).size - 1
  })
  return {
    problem: { ...problem, profit: summed(problem.profit), company },
    resources: resources.map(({ size, room }) => ({ size: summed(size), room })),
    slotsOf: (slots) => ({
      ...slots,
      classes: slots.classes.map(({ allowed, pieces }) => ({ allowed, pieces: pieces.filter(isListed) })),
    }),
  }
}
