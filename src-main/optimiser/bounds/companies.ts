import type { Problem } from '../model/problem'
import type { CompanyRule } from '../rules/rule'
import type { Group } from './groups'

const MOST_COMPANIES = 130

/**
 * For each type, sets of groups such that every legal load lies within one. Pricing each set apart keeps it a plain
 * knapsack. A rule that would make too many sets is left out, which only weakens the bound.
 */
export function companiesOf(problem: Problem, rules: CompanyRule[], groups: Group[]): Uint8Array[][] {
  const { together, order, orders } = problem
  const membersOf = ({ pieces: [piece] }: Group): number[] => (together[piece] ? orders[order[piece]] : [piece])
  return problem.types.map((_, type) => {
    let sets = [new Uint8Array(groups.length).fill(1)]
    for (const rule of rules) {
      const parts = rule
        .companies(type, Math.floor(MOST_COMPANIES / sets.length))
        ?.map((includes) => Uint8Array.from(groups, (group) => Number(membersOf(group).every(includes))))
      if (parts) sets = sets.flatMap((set) => parts.map((part) => set.map((member, group) => member & part[group])))
      const isWithin = (set: Uint8Array, other: Uint8Array): boolean =>
        set.every((member, group) => member <= other[group])
      sets = sets.filter(
        (set, index, all) =>
          !all.some((other, at) => at !== index && isWithin(set, other) && (at < index || !isWithin(other, set))),
      )
    }
    return sets
  })
}
