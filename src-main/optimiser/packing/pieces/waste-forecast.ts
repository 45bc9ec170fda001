import type { Vehicle } from '../../model/problem'
import type { Cargo } from './cargo'
import type { Envelope } from './envelope'
import type { Style } from './style'

const GAP_CELLS = 96
const LEDGE_CELLS = 32
/** A load has at most two edges for each piece. */
const channelDepths = new Float64Array(1024)
const channelLefts = new Float64Array(1024)

/** The waste to expect in a gap of each size along one axis, when pieces of the given sizes fill it. */
class GapWaste {
  readonly table: Float64Array
  readonly scale: number

  constructor(side: number, sizes: number[], shares: number[], temper: number, weight: number, face: number) {
    const cells = Math.min(side, GAP_CELLS)
    const scale = (this.scale = cells / side)
    const table = (this.table = new Float64Array(cells + 1))
    const odds = new Float64Array(cells + 1)
    let mean = 0
    for (let at = 0; at < sizes.length; at++) {
      odds[Math.min(cells, Math.max(1, Math.floor(sizes[at] * scale)))] += shares[at]
      mean += shares[at] * sizes[at]
    }
    // A soft minimum over the next piece, which is a plain sum in the exponent.
    const heat = Math.max(0.2, temper * mean * scale)
    table[0] = 1
    for (let gap = 1; gap <= cells; gap++) {
      let fitting = 0
      for (let size = 1; size <= gap; size++) {
        table[gap] += odds[size] * table[gap - size]
        fitting += odds[size]
      }
      table[gap] += Math.max(0, 1 - fitting) * Math.exp(-gap / heat)
    }
    for (let gap = 1; gap <= cells; gap++) table[gap] = (-weight * heat * Math.log(table[gap])) / scale + face * mean
    table[0] = 0
  }
}

/** Estimates the waste that a partial load will cause, given the pieces from one stop onwards. */
export class WasteForecast {
  /** None of them can rest above this level. */
  readonly highest: number
  private readonly across: GapWaste
  private readonly along: GapWaste
  private readonly above: GapWaste
  private readonly widths: number[] = []
  private readonly lengths: number[] = []
  private readonly shares: number[] = []
  /** For each size of a ledge, the share of the pieces that it cannot carry, plus 1. It is 0 until it is needed. */
  private readonly ledges = new Float32Array((LEDGE_CELLS + 1) ** 2)
  private readonly ledgeScaleX: number
  private readonly ledgeScaleY: number

  constructor(
    private readonly type: Vehicle,
    private readonly support: number,
    { kinds, stopStarts }: Cargo,
    stop: number,
    private readonly style: Style,
  ) {
    const { widths, lengths, shares } = this
    const heights: number[] = []
    let total = 0
    for (const { ways, pieces, volume } of kinds.slice(stopStarts[stop])) {
      for (const { width, length, height } of ways) {
        if (width > type.width || length > type.length || height > type.height) continue
        widths.push(width)
        lengths.push(length)
        heights.push(height)
        shares.push((pieces.length * Math.sqrt(volume)) / ways.length)
        total += shares[shares.length - 1]
      }
    }
    for (let at = 0; at < shares.length; at++) shares[at] /= total
    this.highest = Math.max(0, type.height - Math.min(...heights))
    this.across = new GapWaste(type.width, widths, shares, style.temper, style.across, style.sides)
    this.along = new GapWaste(type.length, lengths, shares, style.temper, style.along, 0)
    this.above = new GapWaste(type.height, heights, shares, style.temper, style.above, 0)
    this.ledgeScaleX = Math.min(1, LEDGE_CELLS / Math.max(1, ...widths))
    this.ledgeScaleY = Math.min(1, LEDGE_CELLS / Math.max(1, ...lengths))
  }

  /** The volume that is closed off, and the waste to expect in the rest. */
  assess({ xs, zs, depths, strips, bands }: Envelope): number {
    const { length, height, width } = this.type
    const { table: acrossWaste, scale: acrossScale } = this.across
    const { table: alongWaste, scale: alongScale } = this.along
    const { table: aboveWaste, scale: aboveScale } = this.above
    let total = 0
    let volume = 0
    let moment = 0
    channelDepths[0] = length
    for (let band = 0; band < bands; band++) {
      const row = band * strips
      const headroom = height - zs[band]
      let waste = 0
      let closed = 0
      let squares = 0
      let tops = 0
      let unusable = 0
      let ledgeWidth = 0
      let ledgeArea = 0
      let ledgeNear = 0
      let ledgeFar = 0
      let open = 0
      for (let strip = 0; strip <= strips; strip++) {
        const x = xs[strip]
        const depth = strip < strips ? depths[row + strip] : length
        // Channels between deeper neighbours end here, as in the largest rectangle under a histogram.
        let left = x
        while (open && channelDepths[open] <= depth) {
          left = channelLefts[open]
          const end = channelDepths[open - 1] < depth ? channelDepths[open - 1] : depth
          waste += (end - channelDepths[open--]) * acrossWaste[((x - left) * acrossScale) | 0]
        }
        channelDepths[++open] = depth
        channelLefts[open] = left
        const below = band && strip < strips ? depths[row - strips + strip] : length
        if (ledgeWidth && (below <= depth || depth >= ledgeFar || below <= ledgeNear)) {
          unusable += ledgeArea * this.unfitShare(ledgeWidth, ledgeArea / ledgeWidth)
          ledgeWidth = ledgeArea = 0
        }
        if (strip === strips) break
        const across = xs[strip + 1] - x
        closed += across * depth
        squares += across * depth * depth
        waste += across * alongWaste[((length - depth) * alongScale) | 0]
        if (below <= depth) continue
        tops += across * (below - depth)
        if (!band) continue
        ledgeWidth += across
        ledgeArea += across * (below - depth)
        ledgeNear = depth
        ledgeFar = below
      }
      const thickness = zs[band + 1] - zs[band]
      volume += thickness * closed
      moment += thickness * squares
      total += thickness * waste + tops * aboveWaste[(headroom * aboveScale) | 0]
      total += this.style.ledges * unusable * headroom
    }
    return total + volume + (this.style.ragged * (moment - (volume * volume) / (width * height))) / width
  }

  private unfitShare(width: number, length: number): number {
    const { ledges, ledgeScaleX, ledgeScaleY, widths, lengths, shares } = this
    const across = Math.min(LEDGE_CELLS, Math.ceil(width * ledgeScaleX))
    const along = Math.min(LEDGE_CELLS, Math.ceil(length * ledgeScaleY))
    const cell = across * (LEDGE_CELLS + 1) + along
    if (!ledges[cell]) {
      let unfit = 1
      for (let at = 0; at < shares.length; at++) {
        const carried = Math.min(1, across / ledgeScaleX / widths[at]) * Math.min(1, along / ledgeScaleY / lengths[at])
        if (carried < this.support - 1e-9) unfit += shares[at]
      }
      ledges[cell] = 1 + (unfit - 1) ** 2
    }
    return ledges[cell] - 1
  }
}
