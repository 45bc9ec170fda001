import { LoadfrontError, type Complaint } from '@shared/basics/errors'
import { formatNumber, plural } from '@shared/presentation/wording'
import type { Rule } from '@shared/rules/rule'

/** One reason why a shipment has no plan. */
export interface Shortage extends Complaint {
  /**
   * Proved: `misfit` (an item suits no vehicle), `order` (nor does an order that is kept together), `room` (the totals
   * exceed it) and `vehicles` (there are too few). Found by trying: `rule` (a plan exists without these rules) and
   * `division` (the totals fit, and nothing more is known).
   */
  kind: 'misfit' | 'order' | 'room' | 'vehicles' | 'rule' | 'division'
  /** The names of the rules that stand in the way. */
  rules: string[]
  /** The ids of the items concerned. */
  items: string[]
  /** The same, said of one vehicle that was to take everything. Absent where that would add nothing. */
  ofOneLoad?: string
}

export class NoPlanError extends LoadfrontError {
  constructor(
    readonly proved: boolean,
    readonly shortages: Shortage[],
  ) {
    super(
      'infeasible',
      proved
        ? 'No feasible plan exists, and that is proved.'
        : 'No feasible plan was found, though it is not proved that none exists. More time may find one.',
      shortages.map(({ message, path }) => ({ message, path })),
    )
  }
}

const MOST_LISTED = 6

/** "A, B and C", or "A, B, C, D, E and 20 more". */
export function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_LISTED
      ? [...names.slice(0, MOST_LISTED - 1), `${formatNumber(names.length - MOST_LISTED + 1)} more`]
      : names
  return new Intl.ListFormat('en-GB').format(shown)
}

export const idsOf = (rows: readonly { id: string }[]): string[] => [...new Set(rows.map(({ id }) => id))]
export const namesOf = (rules: readonly Rule[]): string[] => [...new Set(rules.map(({ name }) => name))]

/** "the rule for lanes", "the rules for lanes and ready times". */
export function theRules(names: readonly string[]): string {
  return `the ${names.length > 1 ? 'rules' : 'rule'} for ${new Intl.ListFormat('en-GB').format(names)}`
}

/** For a run that ends empty-handed although the totals fit. `missing` is the fewest pieces that any attempt left over. */
export function noPlanError(proved: boolean, missing: number, suspects: Shortage[] = []): NoPlanError {
  if (suspects.length) return new NoPlanError(proved, suspects)
  const best = Number.isFinite(missing) ? ` The best attempt had no room for ${plural(missing, 'piece')}.` : ''
  const message = `The totals fit the fleet, but the pieces did not divide over its vehicles.${best} Add a vehicle or make some items optional.`
  const division: Shortage = { kind: 'division', message, path: ['binTypes'], rules: [], items: [] }
  return new NoPlanError(proved, proved || best ? [division] : [])
}
