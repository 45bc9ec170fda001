import type { Random } from '@shared/basics/random'

/** How blocks are chosen. The score follows the VCS function of Araya, Guerrero and Nuñez (2017). */
export interface Taste {
  /** The powers of the share of a block's faces that is covered, of the share of its space that stays usable, and of its count. */
  contact: number
  usable: number
  count: number
  /** A gap of this share of a block's side still counts as contact. */
  nearness: number
  /** How many numbers of pieces are tried along each axis, from the most that fit. */
  breadth: number
  /** What distance from the front wall and from the floor count against a surface, where that from a side counts 1. */
  along: number
  upward: number
  /** Blocks may also be set against the door, which gathers the gaps in the middle of a full bin. */
  fromBothEnds: boolean
}

export const QUICK: Taste = {
  contact: 3,
  usable: 1,
  count: 0.2,
  nearness: 0.04,
  breadth: 2,
  along: 1,
  upward: 1,
  fromBothEnds: false,
}

/** No one taste suits every shipment, so each beam search draws its own. */
export function drawTaste(random: Random, isCrowded: boolean): Taste {
  const near = (middle: number): number => middle * 2 ** (random.next() - 0.5)
  return {
    ...QUICK,
    contact: near(QUICK.contact),
    usable: near(QUICK.usable),
    count: near(QUICK.count),
    nearness: near(QUICK.nearness),
    fromBothEnds: isCrowded && random.chance(0.75),
  }
}
