const MOST_CELLS = 1024

/** How much of a gap some row of the given sizes can fill. Long gaps are measured on a grid, so it is only an estimate. */
export class Reach {
  private readonly filled = new Float64Array(MOST_CELLS + 1)
  private readonly marks = new Uint8Array(MOST_CELLS + 1)
  private readonly sums = new Uint8Array(MOST_CELLS + 1)
  private cell = 1
  private perCell = 1
  private cells = 0
  least = Infinity

  clear(longest: number): void {
    this.cell = Math.ceil(longest / MOST_CELLS)
    this.perCell = 1 / this.cell
    this.cells = Math.floor(longest / this.cell)
    this.least = Infinity
    this.marks.fill(0, 0, this.cells + 1)
  }

  add(size: number): void {
    this.marks[Math.max(1, Math.floor(size / this.cell))] = 1
    if (size < this.least) this.least = size
  }

  /** Call it after the last `add`. */
  close(): void {
    const { filled, marks, sums, cells } = this
    sums.fill(0, 1, cells + 1)[0] = 1
    for (let size = 1; size <= cells; size++) {
      if (marks[size] && !sums[size]) for (let sum = size; sum <= cells; sum++) sums[sum] |= sums[sum - size]
      filled[size] = sums[size] ? size * this.cell : filled[size - 1]
    }
  }

  within(gap: number): number {
    return this.filled[(gap * this.perCell) | 0]
  }
}
