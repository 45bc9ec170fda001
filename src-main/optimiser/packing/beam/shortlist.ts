/** The steps with the lowest keys among those offered, as a heap with the worst on top. */
export class Shortlist {
  size = 0
  /** A step must be below this to get in. */
  threshold = Infinity
  readonly keys: Float64Array
  readonly steps: Int32Array
  private room = 0

  constructor(mostRoom: number) {
    this.keys = new Float64Array(mostRoom)
    this.steps = new Int32Array(mostRoom)
  }

  clear(room: number): void {
    this.size = 0
    this.room = room
    this.threshold = Infinity
  }

  offer(key: number, step: number): void {
    const { keys, steps } = this
    let at = 0
    if (this.size < this.room) {
      for (at = this.size++; at && keys[(at - 1) >> 1] < key; at = (at - 1) >> 1) {
        keys[at] = keys[(at - 1) >> 1]
        steps[at] = steps[(at - 1) >> 1]
      }
    } else {
      for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
        if (child + 1 < this.size && keys[child + 1] > keys[child]) child++
        if (keys[child] <= key) break
        keys[at] = keys[child]
        steps[at] = steps[child]
      }
    }
    keys[at] = key
    steps[at] = step
    if (this.size === this.room) this.threshold = keys[0]
  }
}
