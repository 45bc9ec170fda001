/** The numbers of one surface: x, y, far x, far y, z, and 1 once nothing is known to fit on it. */
export const SURFACE = 6

let parts = new Float64Array(64 * SURFACE)

export function roomy(numbers: Float64Array<ArrayBuffer>, needed: number): Float64Array<ArrayBuffer> {
  if (needed <= numbers.length) return numbers
  const larger = new Float64Array(2 * needed)
  larger.set(numbers)
  return larger
}

function note(end: number, x: number, y: number, right: number, far: number, z: number, spent: number): number {
  if (end + SURFACE > parts.length) parts = roomy(parts, end + SURFACE)
  const list = parts
  list[end] = x
  list[end + 1] = y
  list[end + 2] = right
  list[end + 3] = far
  list[end + 4] = z
  list[end + 5] = spent
  return end + SURFACE
}

/**
 * Where a block may stand with full support: the maximal rectangles of the floor and of level tops. Nothing overhangs
 * them, so each is a free space up to the roof.
 */
export class Surfaces {
  list = new Float64Array(32 * SURFACE)
  /** The end of the numbers in use. */
  end = 0

  copy(other: Surfaces): void {
    const from = other.list
    const end = (this.end = other.end)
    if (end > this.list.length) this.list = roomy(this.list, end)
    const { list } = this
    for (let at = 0; at < end; at++) list[at] = from[at]
  }

  /** Takes a rectangle out of every surface that lies lower than `top`. */
  cut(x: number, y: number, right: number, far: number, top: number): void {
    const { list } = this
    let noted = 0
    for (let at = this.end - SURFACE; at >= 0; at -= SURFACE) {
      if (list[at + 1] >= far || list[at + 3] <= y || list[at] >= right || list[at + 2] <= x || list[at + 4] >= top)
        continue
      const x1 = list[at]
      const y1 = list[at + 1]
      const x2 = list[at + 2]
      const y2 = list[at + 3]
      const z = list[at + 4]
      const spent = list[at + 5]
      if (x1 < x) noted = note(noted, x1, y1, x, y2, z, spent)
      if (x2 > right) noted = note(noted, right, y1, x2, y2, z, spent)
      if (y1 < y) noted = note(noted, x1, y1, x2, y, z, spent)
      if (y2 > far) noted = note(noted, x1, far, x2, y2, z, spent)
      this.remove(at)
    }
    for (let part = 0; part < noted; part += SURFACE) this.admit(part)
  }

  /** Adds a top, and joins it to those at its level that it touches. */
  add(x: number, y: number, right: number, far: number, z: number): void {
    let noted = note(0, x, y, right, far, z, 0)
    for (let part = 0; part < noted; part += SURFACE) {
      if (!this.admit(part)) continue
      const { list } = this
      const x1 = parts[part]
      const y1 = parts[part + 1]
      const x2 = parts[part + 2]
      const y2 = parts[part + 3]
      for (let at = this.end - 2 * SURFACE; at >= 0; at -= SURFACE) {
        if (list[at + 4] !== z) continue
        const left = Math.max(x1, list[at])
        const near = Math.max(y1, list[at + 1])
        const across = Math.min(x2, list[at + 2]) - left
        const along = Math.min(y2, list[at + 3]) - near
        if (across < 0 || along < 0) continue
        if (along > 0 && across < x2 - x1 && across < list[at + 2] - list[at])
          noted = note(noted, Math.min(x1, list[at]), near, Math.max(x2, list[at + 2]), near + along, z, 0)
        if (across > 0 && along < y2 - y1 && along < list[at + 3] - list[at + 1])
          noted = note(noted, left, Math.min(y1, list[at + 1]), left + across, Math.max(y2, list[at + 3]), z, 0)
      }
    }
  }

  /** Lists a noted rectangle last, in place of those that it covers, unless one covers it. */
  private admit(part: number): boolean {
    const x = parts[part]
    const y = parts[part + 1]
    const right = parts[part + 2]
    const far = parts[part + 3]
    const z = parts[part + 4]
    if (this.end + SURFACE > this.list.length) this.list = roomy(this.list, this.end + SURFACE)
    const { list } = this
    for (let at = this.end - SURFACE; at >= 0; at -= SURFACE) {
      if (list[at + 4] !== z) continue
      if (list[at] <= x && list[at + 1] <= y && list[at + 2] >= right && list[at + 3] >= far) return false
      if (list[at] >= x && list[at + 1] >= y && list[at + 2] <= right && list[at + 3] <= far) this.remove(at)
    }
    for (let field = 0; field < SURFACE; field++) list[this.end++] = parts[part + field]
    return true
  }

  private remove(at: number): void {
    const { list } = this
    const last = (this.end -= SURFACE)
    for (let field = 0; field < SURFACE; field++) list[at + field] = list[last + field]
  }
}
