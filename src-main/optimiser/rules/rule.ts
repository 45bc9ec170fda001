import type { Problem } from '../model/problem'
import type { Bin } from '../packing/bin'
import type { PieceList } from '../packing/piece-list'

/** A set of pieces that may all share a bin. */
export type Company = (piece: number) => boolean

/** A rule on which pieces may share a bin. It follows one load at a time. */
export interface CompanyRule {
  /** Starts an empty load. */
  clear(type: number): void
  admits(piece: number): boolean
  join(piece: number): void
  /** Every legal load lies within one of these. Undefined where there are more than `most`. */
  companies(type: number, most: number): Company[] | undefined
}

export function keepCompany(
  rules: CompanyRule[],
  type: number,
  pieces: ArrayLike<number>,
  size: number = pieces.length,
): boolean {
  for (const rule of rules) {
    rule.clear(type)
    for (let at = 0; at < size; at++) {
      if (!rule.admits(pieces[at])) return false
      rule.join(pieces[at])
    }
  }
  return true
}

/** A rule on where the pieces of a load may stand. Taking a piece out can break it too. */
export interface LayoutRule {
  holds(bin: Bin): boolean
  /** Whether the load may be turned end for end, and its pieces slid sideways, without a new check. */
  isFree(bin: Bin): boolean
  /** Tries to mend the load without taking a piece out, and says whether it now holds. */
  rearrange?(bin: Bin): boolean
  /** After `holds` has failed: how much taking out an entry would help. */
  blame?(bin: Bin, entry: number): number
}

/** All the rules on where pieces stand, for floors or for stacked loads. */
export interface Layout {
  holds(bin: Bin): boolean
  /** Whether the load may be turned end for end without a new check. */
  isFree(bin: Bin): boolean
  /** Takes out the pieces that have lost what they stood on. */
  sweep?(bin: Bin, into?: PieceList): void
  /**
   * For a load that a packer has filled, or that has lost pieces: rearranges it if it must and can. Where that is not enough,
   * it answers with how much taking out each entry would help.
   */
  mend(bin: Bin): ((entry: number) => number) | undefined
  /** Pushes a legal load into the corner at the origin, as far as it stays legal. */
  settle(bin: Bin): void
  /** Only in 3D: 0 or more, and higher for a load that is less steady. */
  unsteadiness?(bin: Bin): number
  /** Writes each entry's final y. */
  standAlong(bin: Bin, ys: Float64Array): void
}

/** Undefined where the shipment does not use the rule, which then costs nothing. */
export type RuleMaker<Rule> = (problem: Problem) => Rule | undefined

/** Numbers the values that the pieces have in a field, from 0. A piece without one gets −1. */
export function numberValues(
  { shipment, itemOf }: Problem,
  field: 'lane' | 'class',
): { values: string[]; numbers: Int32Array } {
  const known = new Map<string, number>()
  const numbers = itemOf.map((item) => {
    const value = shipment.items[item][field]
    return value === undefined ? -1 : (known.get(value) ?? known.set(value, known.size).size - 1)
  })
  return { values: [...known.keys()], numbers }
}
