/** A plan in the form that travels between processes. Its lateness and imbalance are in the problem's units. */
export interface Packing {
  /** Infinity while a compulsory piece has no bin. */
  cost: number
  lateness: number
  imbalance: number
  /** Each bin's type, in dock order. */
  types: Int32Array
  /** Bin b holds `pieces[starts[b]]` up to `pieces[starts[b + 1]]`. */
  starts: Int32Array
  pieces: Int32Array
  /** In 2D, x, y, width and length for each entry of `pieces`, with each load pushed into the corner at the origin. */
  boxes: Float64Array
  /** The positions are final, and are not to be mirrored or shifted for balance. */
  asPlaced?: boolean
}
