import type { Random } from '@shared/basics/random'

/** The weights with which a beam ranks partial loads. One unit is a unit of volume that is closed off and empty. */
export const STYLE = {
  /** The expected waste beside, above and behind a load. */
  across: 0.55,
  above: 0.72,
  along: 1,
  /** How much a rare size counts in filling a gap: near 0 as much as a common one. */
  temper: 0.24,
  /** Each open side face, in mean piece widths. */
  sides: 0.11,
  /** The room above a top that is too small to carry the pieces to come. */
  ledges: 0.18,
  /** A ragged face towards the door. */
  ragged: 0.28,
  /** A piece that is passed over, and one that is loaded. */
  skipped: 2,
  loaded: 0.2,
  /** How much of the room that a piece closes off is taken as new waste, to skip it unseen. */
  filter: 0.55,
  /** Noise, in mean piece volumes. */
  noise: 0.15,
}

export type Style = typeof STYLE

/** No one style suits every load, so each beam draws its own. */
export function drawStyle(random: Random, spread: number): Style {
  const style = { ...STYLE }
  for (const key of Object.keys(style) as (keyof Style)[]) style[key] *= Math.exp(spread * random.between(-1, 1))
  return style
}

export const PIECE_TUNING = {
  tinyShipment: 16,
  largeShipment: 400,
  mostPiecesPerBin: 160,
  /** Styles differ from the usual one by up to e to this power in each weight. */
  quickSpread: 0.7,
  thoroughSpread: 1.3,
  /** About the microseconds that a beam takes for each piece and unit of width. */
  workPerStep: 20,
  widestBeam: 4000,
  mostBorrowed: 30,
  /** Each failure to load a piece raises its value by this share. */
  pressureStep: 0.1,
}
