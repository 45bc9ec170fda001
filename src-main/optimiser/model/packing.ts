/** What tells apart plans that are equal on the objectives. */
export interface Tidiness {
  latePieces: number
  splits: number
  /** How unsteady the loads are, and then how scattered their orders. Infinity until it is measured. */
  untidiness: number
}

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
  /** In 3D, z and height for each entry. A bin's entries are then in loading order. */
  levels?: Float64Array
  /** The final x and y of each entry, once its load is mirrored and shifted. Without them, the boxes are final. */
  positions?: Float64Array
  tidiness?: Tidiness
}

/** Negative where `a` is the tidier. */
export function compareTidiness(a: Packing, b: Packing): number {
  if (!a.tidiness || !b.tidiness) return 0
  return (
    a.tidiness.latePieces - b.tidiness.latePieces ||
    a.types.length - b.types.length ||
    a.tidiness.splits - b.tidiness.splits ||
    b.pieces.length - a.pieces.length ||
    a.tidiness.untidiness - b.tidiness.untidiness ||
    0
  )
}

/** A bin that another method proposes. In 2D its pieces may turn out not to fit. */
export interface ProposedBin {
  type: number
  pieces: number[]
}
