import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { TUNING } from '../../tuning'
import type { PieceList } from '../piece-list'

export const MOST_PIECES = 256
const CELLS = 400
/** A row of more pieces than this can nearly always be made to fit. */
const LONGEST_ROW = 5

/** The pieces that one beam chooses from, the ways in which they can stand, and what those will leave unfilled. */
export class Supply {
  count = 0
  readonly pieces = new Int32Array(MOST_PIECES)
  /** What a piece is worth beyond its area, in units of area. */
  readonly bonus = new Float64Array(MOST_PIECES)
  /** The floor that a piece's weight or space uses up, less its own. A load in which these add up to more than 0 cannot be filled. */
  readonly surplus = new Float64Array(MOST_PIECES)
  /** A more wanted piece with the same footprint, which goes in first, or −1. */
  readonly twin = new Int32Array(MOST_PIECES)
  /** From the narrowest. */
  wayCount = 0
  readonly wayPiece = new Int32Array(2 * MOST_PIECES)
  readonly wide = new Float64Array(2 * MOST_PIECES)
  readonly tall = new Float64Array(2 * MOST_PIECES)
  lowest = 0
  area = 0
  meanHeight = 0
  /** The cells in one unit of length. */
  perUnit = 1
  /** For a span of so many cells, the length that will probably stay empty across it and up it. */
  readonly slackAcross = new Float64Array(CELLS + 2)
  readonly slackUp = new Float64Array(CELLS + 2)
  private readonly order = new Float64Array(2 * MOST_PIECES)
  private readonly rows = new Float64Array(CELLS + 2)
  private readonly lastOfFootprint: Int32Array

  constructor(private readonly problem: Problem) {
    this.lastOfFootprint = new Int32Array(problem.pieceCount).fill(-1)
  }

  /** `upward` is the axis along which the load grows. */
  gather(candidates: PieceList, value: Float64Array, upward: number, span: number): void {
    const { pieces, order, lastOfFootprint } = this
    const { bulk, rotatable, footprint, width, length } = this.problem
    const [across, along] = upward ? [width, length] : [length, width]
    const count = (this.count = Math.min(candidates.size, MOST_PIECES))
    let [values, area, ways] = [0, 0, 0]
    for (let at = 0; at < count; at++) {
      const piece = (pieces[at] = candidates.pieces[at])
      values += value[piece]
      area += bulk[piece]
      this.twin[at] = lastOfFootprint[footprint[piece]]
      lastOfFootprint[footprint[piece]] = at
      order[ways++] = across[piece] * 2 * MOST_PIECES + 2 * at
      if (rotatable[piece] && across[piece] !== along[piece])
        order[ways++] = along[piece] * 2 * MOST_PIECES + 2 * at + 1
    }
    for (let at = 0; at < count; at++) {
      lastOfFootprint[footprint[pieces[at]]] = -1
      // Unless it is held to about the size of the waste, the most wanted pieces go in however badly they fit.
      const premium = (value[pieces[at]] * area) / values / bulk[pieces[at]] - 1 || 0
      const held = TUNING.beamBonus * TUNING.beamBonusCap * Math.tanh(premium / TUNING.beamBonusCap)
      this.bonus[at] = bulk[pieces[at]] * (held + TUNING.beamSizeBias * Math.log((bulk[pieces[at]] * count) / area))
    }
    order.subarray(0, ways).sort()
    this.wayCount = ways
    this.lowest = Infinity
    let longest = 0
    for (let way = 0; way < ways; way++) {
      const code = order[way] % (2 * MOST_PIECES)
      const piece = pieces[(this.wayPiece[way] = code >> 1)]
      this.wide[way] = code & 1 ? along[piece] : across[piece]
      this.tall[way] = code & 1 ? across[piece] : along[piece]
      this.lowest = Math.min(this.lowest, this.tall[way])
      longest = Math.max(longest, this.wide[way], this.tall[way])
    }
    this.area = area
    this.meanHeight = Math.sqrt(area / count)
    const reach = Math.min(span, LONGEST_ROW * longest)
    this.perUnit = Math.min(1, CELLS / reach)
    const cells = Math.floor(reach * this.perUnit)
    this.foresee(this.wide, cells, TUNING.beamChanceAcross, this.slackAcross)
    this.foresee(this.tall, cells, TUNING.beamChanceUp, this.slackUp)
  }

  /** Given what is left of the bin. Only the limit that these pieces press more is seen. */
  pace(areaLeft: number, weightLeft: number, spaceLeft: number): void {
    const { weight, space, bulk } = this.problem
    const pieces = this.pieces.subarray(0, this.count)
    const pressure = (sizes: Float64Array, left: number): number => sumOf(pieces, (piece) => sizes[piece]) / left || 0
    const [sizes, left] =
      pressure(weight, weightLeft) >= pressure(space, spaceLeft) ? [weight, weightLeft] : [space, spaceLeft]
    for (let at = 0; at < this.count; at++)
      this.surplus[at] = ((sizes[pieces[at]] * areaLeft) / left || 0) - bulk[pieces[at]]
  }

  /** Counts the rows that add up to each span, where each piece is at hand by `chance`. The more rows, the less slack. */
  private foresee(sides: Float64Array, cells: number, chance: number, slack: Float64Array): void {
    const { perUnit } = this
    const rows = this.rows.fill(0)
    rows[0] = 1
    const each = chance * Math.min(1, (TUNING.beamFewWays / this.wayCount) ** TUNING.beamFewPower)
    for (let way = 0; way < this.wayCount; way++) {
      const side = Math.max(1, Math.floor(sides[way] * perUnit))
      for (let cell = cells; cell >= side; cell--) rows[cell] += each * rows[cell - side]
    }
    slack.fill(0)
    for (let cell = 1; cell <= cells; cell++) slack[cell] = Math.exp(-rows[cell]) * (slack[cell - 1] + 1 / perUnit)
  }
}

/** The index of a span in the tables of slack. */
export function cellOf(span: number, perUnit: number): number {
  const cell = span * perUnit
  return cell > CELLS ? CELLS + 1 : cell | 0
}
