import type { Variables } from './variables'

const NOISE = 1e-11
const LEAST_PIVOT = 1e-8

/** The basic variables and their matrix's inverse. It is kept whole, which for some hundred rows beats any factors. */
export class Basis {
  /** The variable at each position. The first variables are the rows' own sums. */
  readonly members: Int32Array
  /** After `express`, a variable's column in terms of the basis, and the positions at which that is not 0. */
  readonly column: Float64Array
  readonly touched: Int32Array
  touchedCount = 0
  /** Since the inverse was last made anew. */
  updates = 0
  /** Multiplications so far. */
  work = 0
  private readonly inverse: Float64Array
  /** 0 where it is not known. */
  private readonly norms: Float64Array
  private readonly pivotPlaces: Int32Array
  private readonly pivotEntries: Float64Array

  constructor(
    private readonly size: number,
    private readonly variables: Variables,
  ) {
    this.members = new Int32Array(size)
    this.column = new Float64Array(size)
    this.touched = new Int32Array(size)
    this.inverse = new Float64Array(size * size)
    this.norms = new Float64Array(size)
    this.pivotPlaces = new Int32Array(size)
    this.pivotEntries = new Float64Array(size)
    this.reset()
  }

  row(position: number): Float64Array {
    return this.inverse.subarray(position * this.size, (position + 1) * this.size)
  }

  bookmark(): () => void {
    const [members, inverse, updates] = [this.members.slice(), this.inverse.slice(), this.updates]
    return () => {
      this.members.set(members)
      this.inverse.set(inverse)
      this.norms.fill(0)
      this.updates = updates
    }
  }

  /** Of a row of the inverse. */
  squaredNorm(position: number): number {
    const { size, inverse, norms } = this
    if (norms[position]) return norms[position]
    let sum = 0
    for (let at = position * size, end = at + size; at < end; at++) sum += inverse[at] * inverse[at]
    this.work += size
    return (norms[position] = sum)
  }

  express(variable: number): void {
    const { size, inverse, column, touched } = this
    const { rows, entries, starts } = this.variables
    const from = starts[variable]
    const to = starts[variable + 1]
    let count = 0
    for (let position = 0, offset = 0; position < size; position++, offset += size) {
      let sum = 0
      for (let at = from; at < to; at++) sum += entries[at] * inverse[offset + rows[at]]
      column[position] = sum
      if (sum > NOISE || sum < -NOISE) touched[count++] = position
    }
    this.touchedCount = count
    this.work += size * (to - from + 2)
  }

  /** The variable must be the one that was last expressed. */
  replace(position: number, variable: number): void {
    const { size, inverse, column, touched, touchedCount, pivotPlaces, pivotEntries } = this
    const own = position * size
    const scale = 1 / column[position]
    let count = 0
    for (let place = 0; place < size; place++) {
      const entry = inverse[own + place]
      if (entry > NOISE || entry < -NOISE) {
        pivotPlaces[count] = place
        inverse[own + place] = pivotEntries[count++] = entry * scale
      } else inverse[own + place] = 0
    }
    for (let rank = 0; rank < touchedCount; rank++) {
      const other = touched[rank]
      this.norms[other] = 0
      if (other === position) continue
      const factor = column[other]
      const offset = other * size
      for (let at = 0; at < count; at++) inverse[offset + pivotPlaces[at]] -= factor * pivotEntries[at]
    }
    this.members[position] = variable
    this.updates++
    this.work += touchedCount * count
  }

  /** Rids the inverse of rounding errors. A variable that has come to depend on the others leaves. */
  renew(): void {
    const { size, members, column } = this
    const { way, starts } = this.variables
    const entriesOf = (variable: number): number => starts[variable + 1] - starts[variable]
    const columns = members.filter((variable) => variable >= size).sort((a, b) => entriesOf(a) - entriesOf(b))
    this.reset()
    for (const variable of columns) {
      this.express(variable)
      let best = -1
      for (let rank = 0, most = LEAST_PIVOT; rank < this.touchedCount; rank++) {
        const position = this.touched[rank]
        if (members[position] !== position || !way[position] || Math.abs(column[position]) <= most) continue
        best = position
        most = Math.abs(column[position])
      }
      if (best < 0) way[variable] = 1
      else this.replace(best, variable)
    }
    for (const variable of members) way[variable] = 0
    this.updates = 0
  }

  private reset(): void {
    const { size, inverse, members } = this
    inverse.fill(0)
    this.norms.fill(1)
    for (let position = 0; position < size; position++) {
      members[position] = position
      inverse[position * size + position] = -1
    }
  }
}
