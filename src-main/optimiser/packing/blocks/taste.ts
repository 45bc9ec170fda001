import type { Random } from '@shared/basics/random'
import type { Problem } from '../../model/problem'
import { hasOneBin } from './suitability'

/** How blocks are chosen. The score follows the VCS function of Araya, Guerrero and Nuñez (2017). */
export interface Taste {
  /** The powers of the share of a block's faces that is covered, of the share of its space that stays usable, and of its count. */
  contact: number
  usable: number
  count: number
  /** How much more the frailest pieces are wanted. */
  frail: number
  /** A gap of this share of a block's side still counts as contact. */
  nearness: number
  /** How many numbers of pieces are tried along each axis, from the most that fit. */
  breadth: number
  /** What its height counts against a surface, where its distance from a wall counts 1. */
  upward: number
  /** Blocks may also be set against the door, which gathers the gaps in the middle of a full bin. */
  fromBothEnds: boolean
}

const PLAIN: Taste = {
  contact: 3,
  usable: 1,
  count: 0.2,
  frail: 0,
  nearness: 0.04,
  breadth: 2,
  upward: 1,
  fromBothEnds: false,
}

/** A weak top loses all the room above it. */
const FRAGILE: Taste = { ...PLAIN, usable: 3, frail: 15, upward: 2 }

/** The only bin has no later one to spare. */
const FRAGILE_ALONE: Taste = { ...FRAGILE, frail: 0 }

export function usualTaste(problem: Problem): Taste {
  if (!problem.stacking?.hasLimits) return PLAIN
  return hasOneBin(problem) ? FRAGILE_ALONE : FRAGILE
}

/** No one taste suits every shipment, so each beam search draws its own. */
export function drawTaste(problem: Problem, random: Random, isCrowded: boolean): Taste {
  const usual = usualTaste(problem)
  const near = (middle: number): number => middle * 2 ** (random.next() - 0.5)
  return {
    ...usual,
    contact: near(usual.contact),
    usable: near(usual.usable),
    count: near(usual.count),
    frail: near(usual.frail),
    nearness: near(usual.nearness),
    fromBothEnds: isCrowded && random.chance(0.75),
  }
}
