import { BLOCK, MOVE, type BlockLoad } from './block-load'
import type { Stock } from './stock'
import { SURFACE, roomy } from './surfaces'
import type { Taste } from './taste'

const STEPS = 256
const MOST_COUNTED = 512
/** A neighbour's near and far sides along each axis, measured from the corner that is being filled. */
const NEIGHBOUR = 6

/** Picks the surface to fill next, and ranks the blocks that could stand in its corner. */
export class BlockChooser {
  /** After `choose`, the best first. */
  moves = new Float64Array(8 * MOVE)
  /** In about microseconds. */
  work = 0
  private taste!: Taste
  private readonly contactPower = new Float64Array(STEPS + 2)
  private readonly usablePower = new Float64Array(STEPS + 2)
  private readonly countPower = new Float64Array(MOST_COUNTED + 1)
  private neighbours = new Float64Array(64 * NEIGHBOUR)
  private neighboursEnd = 0
  private found = 0
  private wanted = 0
  private threshold = 0
  private surface = 0
  private fromRight = false
  private fromDoor = false

  constructor(private readonly stock: Stock) {}

  adopt(taste: Taste): void {
    if (taste === this.taste) return
    this.taste = taste
    for (let step = 0; step < STEPS + 2; step++) {
      const share = Math.min(1, (step + 0.5) / STEPS)
      this.contactPower[step] = share ** taste.contact
      this.usablePower[step] = share ** taste.usable
    }
    for (let count = 1; count <= MOST_COUNTED; count++) this.countPower[count] = count ** -taste.count
  }

  /** Adds the best block until none fits. */
  finish(load: BlockLoad): void {
    while (this.choose(load, 1)) load.play(this.moves, 0)
  }

  /** Finds up to `wanted` moves, of one kind if that is given, and says how many. With none, the load is complete. */
  choose(load: BlockLoad, wanted: number, only: number = -1): number {
    const { phases, first } = this.stock
    if (wanted * MOVE > this.moves.length) this.moves = roomy(this.moves, wanted * MOVE)
    this.wanted = wanted
    this.found = this.threshold = 0
    for (;;) {
      let from = only < 0 ? phases[load.phase] : only
      const to = only < 0 ? phases[load.phase + 1] : only + 1
      while (from < to && load.next[from] === first[from + 1]) from++
      while (from < to && this.pickSurface(load)) {
        this.neighboursEnd = -1
        this.rank(load, from, to)
        if (this.found) return this.found
        load.surfaces.list[this.surface + 5] = 1
      }
      if (load.phase + 2 >= phases.length) return 0
      load.enter(load.phase + 1)
    }
  }

  /** The one with a corner nearest to a corner of the floor, and then the largest. */
  private pickSurface({ surfaces: { list, end } }: BlockLoad): boolean {
    const { type, across, along } = this.stock
    const { fromBothEnds, upward } = this.taste
    let best = -1
    let least = Infinity
    let largest = 0
    for (let at = 0; at < end; at += SURFACE) {
      if (list[at + 5]) continue
      const width = list[at + 2] - list[at]
      const length = list[at + 3] - list[at + 1]
      if (width < across.least || length < along.least) {
        list[at + 5] = 1
        continue
      }
      const y = fromBothEnds ? Math.min(list[at + 1], type.length - list[at + 3]) : list[at + 1]
      const distance = Math.min(list[at], type.width - list[at + 2]) + y + upward * list[at + 4]
      if (distance > least || (distance === least && width * length <= largest)) continue
      best = at
      least = distance
      largest = width * length
    }
    this.work += 0.3 + 0.004 * end
    if (best < 0) return false
    this.surface = best
    this.fromRight = type.width - list[best + 2] < list[best]
    this.fromDoor = fromBothEnds && type.length - list[best + 3] < list[best + 1]
    return true
  }

  private rank(load: BlockLoad, from: number, to: number): void {
    const { stock, surface, usablePower, countPower } = this
    const { first, firstWay, sizes, values, density, across, along, upward, stacking } = stock
    const { hasLimits } = stacking
    // A beam that asks for many moves needs more to choose from.
    const breadth = this.taste.breadth + ((32 - Math.clz32(this.wanted)) >> 2) ** 2
    const { next } = load
    const { list } = load.surfaces
    const z = list[surface + 4]
    const roomX = list[surface + 2] - list[surface]
    const roomY = list[surface + 3] - list[surface + 1]
    const roomZ = stock.type.height - z
    const perRoom = STEPS / (roomX * roomY * roomZ)
    let tried = 0
    for (let kind = from; kind < to; kind++) {
      const start = next[kind]
      let left = first[kind + 1] - start
      if (!left) continue
      const piece = stock.pieces[start]
      const isCoded = stacking.code[piece] >= 0
      const isFloorOnly = stacking.floorOnly[piece] === 1
      if (z && (isCoded || isFloorOnly)) continue
      if (stock.isLimited) left = this.affordable(load, start, left)
      const keenness = density[start] * (1 + this.taste.frail * stock.frailty[piece] ** 2)
      const before = values[start]
      if (!left || (values[start + left] - before) * keenness <= this.threshold) continue
      for (let way = firstWay[kind]; way < firstWay[kind + 1]; way++) {
        const width = sizes[3 * way]
        const length = sizes[3 * way + 1]
        const height = sizes[3 * way + 2]
        if (width > roomX || length > roomY || height > roomZ) continue
        const rise = height - stacking.nesting[piece]
        const fitX = Math.min(left, Math.floor(roomX / width)) | 0
        const fitY = Math.min(left, Math.floor(roomY / length)) | 0
        let fitZ = rise <= 0 || isFloorOnly ? 1 : Math.min(left, 1 + Math.floor((roomZ - height) / rise)) | 0
        if (hasLimits) {
          this.feel(load, width, length)
          fitZ = Math.min(fitZ, load.mostLayers(kind, width * length)) | 0
        }
        for (let high = fitZ; high > 0 && high > fitZ - breadth; high--) {
          const tall = height + (high - 1) * rise
          let above = isCoded ? 0 : upward.within(roomZ - tall)
          if (hasLimits && above) {
            this.feel(load, width, length)
            const bearing = load.bearingOver(kind, width * length, high)
            above = bearing < 0 ? 0 : Math.min(above, (bearing + 1e-30) / stock.weightPerVolume)
          }
          const mostX = Math.min(fitX, (left / high) | 0)
          for (let wide = mostX; wide > 0 && wide > mostX - breadth; wide--) {
            const wall = wide * high
            const mostY = Math.min(fitY, (left / wall) | 0)
            const face = (tall + above) * (wide * width + across.within(roomX - wide * width)) * perRoom
            for (let deep = mostY; deep > 0 && deep > mostY - breadth; deep--) {
              const count = wall * deep
              tried++
              let score = (values[start + count] - before) * keenness * countPower[Math.min(count, MOST_COUNTED)]
              if (score <= this.threshold) break
              score *= usablePower[(face * (deep * length + along.within(roomY - deep * length))) | 0]
              if (score <= this.threshold) continue
              score *= this.contactPower[(STEPS * this.contact(load, wide * width, deep * length, tall)) | 0]
              if (score <= this.threshold) continue
              if (hasLimits && wide * deep > 1) {
                this.feel(load, wide * width, deep * length)
                if (load.mostLayers(kind, width * length) < high) continue
              }
              this.keep(list, score, kind, way, wide, deep, high)
            }
          }
        }
      }
    }
    this.work += 0.02 * (to - from) + 0.03 * tried
  }

  /** How many of the next pieces the bin's weight and space allow. */
  private affordable(load: BlockLoad, start: number, left: number): number {
    const { weights, spaces, type } = this.stock
    const weight = weights[start] + type.capacity - load.weight
    const space = spaces[start] + type.spaceCapacity - load.space
    let least = 0
    for (let most = left, middle = left; least < most; middle = (least + most + 1) >> 1) {
      if (weights[start + middle] <= weight && spaces[start + middle] <= space) least = middle
      else most = middle - 1
    }
    return least
  }

  private feel(load: BlockLoad, width: number, length: number): void {
    const { surface } = this
    const { list } = load.surfaces
    const x = this.fromRight ? list[surface + 2] - width : list[surface]
    const y = this.fromDoor ? list[surface + 3] - length : list[surface + 1]
    load.feel(x, y, x + width, y + length, list[surface + 4])
    if (list[surface + 4]) this.work += 0.0002 * load.end
  }

  private keep(
    list: Float64Array,
    score: number,
    kind: number,
    way: number,
    wide: number,
    deep: number,
    high: number,
  ): void {
    const { moves, surface } = this
    const { sizes } = this.stock
    if (this.found < this.wanted) this.found++
    let at = (this.found - 1) * MOVE
    for (; at && moves[at - MOVE] < score; at -= MOVE)
      for (let field = at; field < at + MOVE; field++) moves[field] = moves[field - MOVE]
    moves[at] = score
    moves[at + 1] = kind
    moves[at + 2] = way
    moves[at + 3] = this.fromRight ? list[surface + 2] - wide * sizes[3 * way] : list[surface]
    moves[at + 4] = this.fromDoor ? list[surface + 3] - deep * sizes[3 * way + 1] : list[surface + 1]
    moves[at + 5] = list[surface + 4]
    moves[at + 6] = wide
    moves[at + 7] = deep
    moves[at + 8] = high
    if (this.found === this.wanted) this.threshold = moves[(this.found - 1) * MOVE]
  }

  /** The share of a block's faces that would touch the bin or other blocks, or nearly so. */
  private contact(load: BlockLoad, width: number, length: number, height: number): number {
    if (this.neighboursEnd < 0) this.findNeighbours(load)
    const { neighbours, neighboursEnd, surface } = this
    const { list } = load.surfaces
    const { type } = this.stock
    const { nearness } = this.taste
    const gapX = nearness * width
    const gapY = nearness * length
    const x = this.fromRight ? type.width - list[surface + 2] : list[surface]
    const y = this.fromDoor ? type.length - list[surface + 3] : list[surface + 1]
    let covered = width * length
    if (type.height - list[surface + 4] - height <= nearness * height) covered *= 2
    if (x <= gapX) covered += length * height
    if (type.width - x - width <= gapX) covered += length * height
    if (y <= gapY) covered += width * height
    if (type.length - y - length <= gapY) covered += width * height
    for (let at = 0; at < neighboursEnd; at += NEIGHBOUR) {
      const left = neighbours[at]
      const near = neighbours[at + 2]
      if (left > width + gapX || near > length + gapY) continue
      const right = neighbours[at + 1]
      const far = neighbours[at + 3]
      const tall = (neighbours[at + 5] < height ? neighbours[at + 5] : height) - neighbours[at + 4]
      if (tall <= 0) continue
      const across = (right < width ? right : width) - (left > 0 ? left : 0)
      const along = (far < length ? far : length) - (near > 0 ? near : 0)
      if (across > 0) {
        if (along >= -gapY) covered += across * tall
      } else if (along > 0 && across >= -gapX) covered += along * tall
    }
    this.work += 0.02 + 0.001 * neighboursEnd
    return Math.min(1, covered / (2 * (width * length + (width + length) * height)))
  }

  private findNeighbours({ blocks, end, surfaces: { list } }: BlockLoad): void {
    const { surface, fromRight, fromDoor } = this
    const x = list[surface]
    const y = list[surface + 1]
    const right = list[surface + 2]
    const far = list[surface + 3]
    const z = list[surface + 4]
    const gapX = this.taste.nearness * (right - x)
    const gapY = this.taste.nearness * (far - y)
    if (end > this.neighbours.length) this.neighbours = roomy(this.neighbours, end)
    const { neighbours } = this
    let to = 0
    for (let at = 0; at < end; at += BLOCK) {
      if (blocks[at + 5] <= z || blocks[at + 4] < y - gapY || blocks[at + 1] > far + gapY) continue
      if (blocks[at + 3] < x - gapX || blocks[at] > right + gapX) continue
      neighbours[to++] = fromRight ? right - blocks[at + 3] : blocks[at] - x
      neighbours[to++] = fromRight ? right - blocks[at] : blocks[at + 3] - x
      neighbours[to++] = fromDoor ? far - blocks[at + 4] : blocks[at + 1] - y
      neighbours[to++] = fromDoor ? far - blocks[at + 1] : blocks[at + 4] - y
      neighbours[to++] = Math.max(0, blocks[at + 2] - z)
      neighbours[to++] = blocks[at + 5] - z
    }
    this.neighboursEnd = to
    this.work += 0.0003 * end
  }
}
