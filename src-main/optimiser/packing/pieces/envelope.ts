/**
 * A load as seen from the door. No piece may go ahead of or under one that is on board, so all that matters is how far
 * the load reaches in each cell of the cross-section. That depth never grows with height.
 */
export class Envelope {
  /** Strip i lies between `xs[i]` and `xs[i + 1]`. */
  readonly xs: Float64Array
  /** Band k lies between `zs[k]` and `zs[k + 1]`. */
  readonly zs: Float64Array
  /** `depths[band * strips + strip]` */
  readonly depths: Float64Array
  strips = 0
  bands = 0
  private readonly sources: Int32Array

  constructor(mostBoxes: number) {
    this.xs = new Float64Array(2 * mostBoxes + 4)
    this.zs = new Float64Array(mostBoxes + 4)
    this.depths = new Float64Array(this.xs.length * this.zs.length)
    this.sources = new Int32Array(this.xs.length)
  }

  /** `boxes` holds the left, right, far end and top of each. */
  build(width: number, height: number, boxes: Float64Array, count: number): void {
    const { xs, zs, depths } = this
    xs[0] = zs[0] = 0
    xs[1] = width
    zs[1] = height
    let strips = 1
    let bands = 1
    for (let at = 0; at < 4 * count; at += 4) {
      strips = insert(xs, insert(xs, strips, boxes[at]), boxes[at + 1])
      bands = insert(zs, bands, boxes[at + 3])
    }
    this.strips = strips
    this.bands = bands
    for (let cell = 0; cell < strips * bands; cell++) depths[cell] = 0
    for (let at = 0; at < 4 * count; at += 4) {
      const row = (indexOf(zs, boxes[at + 3]) - 1) * strips
      for (let strip = indexOf(xs, boxes[at]); xs[strip] < boxes[at + 1]; strip++)
        if (depths[row + strip] < boxes[at + 2]) depths[row + strip] = boxes[at + 2]
    }
    for (let cell = (bands - 1) * strips - 1; cell >= 0; cell--)
      if (depths[cell] < depths[cell + strips]) depths[cell] = depths[cell + strips]
  }

  /** Whether some of a box's top is still open to the door. */
  shows(left: number, right: number, far: number, top: number): boolean {
    const { xs, depths, strips } = this
    const band = indexOf(this.zs, top)
    for (let strip = indexOf(xs, left); xs[strip] < right; strip++) {
      if (band < this.bands && depths[band * strips + strip] >= far) continue
      if (band < this.bands || depths[(band - 1) * strips + strip] === far) return true
    }
    return false
  }

  /** The volume that one more box would close off, its own included. */
  shadowOf(left: number, right: number, far: number, top: number): number {
    const { xs, zs, depths, strips } = this
    let volume = 0
    let strip = 0
    while (xs[strip + 1] <= left) strip++
    for (; xs[strip] < right; strip++) {
      let area = 0
      for (let band = 0; zs[band] < top; band++) {
        const gain = far - depths[band * strips + strip]
        if (gain > 0) area += gain * ((zs[band + 1] < top ? zs[band + 1] : top) - zs[band])
      }
      volume += area * ((xs[strip + 1] < right ? xs[strip + 1] : right) - (xs[strip] > left ? xs[strip] : left))
    }
    return volume
  }

  /** Becomes another envelope with one more box. Bands that start above `highest` join the one below. */
  extend(from: Envelope, left: number, right: number, far: number, top: number, highest: number): void {
    const { xs, zs, depths, sources } = this
    const { xs: fromXs, zs: fromZs, depths: fromDepths, strips: fromStrips, bands: fromBands } = from
    let strips = 0
    let first = 0
    let end = 0
    for (let strip = 0; strip < fromStrips; strip++) {
      const next = fromXs[strip + 1]
      for (let x = fromXs[strip]; x < next; x = x < left ? left : x < right ? right : next) {
        if (x === left) first = strips
        if (x < right) end = strips + 1
        sources[strips] = strip
        xs[strips++] = x
      }
    }
    xs[strips] = fromXs[fromStrips]
    let bands = 0
    for (let band = 0; band < fromBands; band++) {
      const next = fromZs[band + 1]
      const fromRow = band * fromStrips
      for (let z = fromZs[band]; z < next && z <= highest; z = z < top ? top : next) {
        const row = bands * strips
        for (let strip = 0; strip < strips; strip++) depths[row + strip] = fromDepths[fromRow + sources[strip]]
        if (z < top) for (let cell = row + first; cell < row + end; cell++) if (depths[cell] < far) depths[cell] = far
        zs[bands++] = z
      }
    }
    zs[bands] = fromZs[fromBands]
    this.strips = strips
    this.bands = bands
  }
}

function indexOf(sorted: Float64Array, value: number): number {
  let at = 0
  while (sorted[at] < value) at++
  return at
}

/** Adds a value between the first and the last, unless it is there. Returns the last index. */
function insert(sorted: Float64Array, last: number, value: number): number {
  const at = indexOf(sorted, value)
  if (sorted[at] === value) return last
  for (let moved = last; moved >= at; moved--) sorted[moved + 1] = sorted[moved]
  sorted[at] = value
  return last + 1
}
