import type { PieceReport } from '../model/reports'
import { exceeds, OVERLAP, sumOf, tidy } from '../basics/numbers'
import { boxOf, collide, nestingOf, orientationsOf, topOf } from '../model/boxes'
import { extentsOf, liesOnFloor, overlappingPairs } from '../model/floor'
import { SIDES } from '../model/plan'
import type { BinType, Item } from '../model/shipment'
import { formatNumber } from '../presentation/wording'
import type { Rule } from './rule'

function fitsSomeWay(item: Item, type: BinType): boolean {
  return orientationsOf(item).some((orientation) => {
    // A piece may reach into both walls.
    const [across, along, tall] = extentsOf(item, orientation).map((size) => size - OVERLAP)
    return !exceeds(across, type.width) && !exceeds(along, type.length) && !exceeds(tall, type.height)
  })
}

/** The least volume that a piece takes up, which is where it nests. */
export function leastVolume(item: Item): number {
  return Math.min(
    ...orientationsOf(item).map((orientation) => {
      const [across, along, tall] = extentsOf(item, orientation)
      return across * along * Math.max(0, tall - nestingOf(item))
    }),
  )
}

/** What is wrong with boxes wherever they stand: a way up that is not permitted, or an overlap. */
export function* stanceFaults(pieces: readonly PieceReport[]): Iterable<string> {
  for (const { item, placement } of pieces) {
    const { up = 'height', rotated } = placement
    if (rotated && item.rotatable === false) yield `${item.id} may not be turned`
    if (!(item.up ?? ['height']).includes(up)) yield `${item.id} may not stand with its ${up} upright`
  }
  const boxes = pieces.map(({ item, placement, box }) => box ?? boxOf(item, placement))
  for (const [a, b] of overlappingPairs(boxes)) {
    if (collide(boxes[a], boxes[b])) yield `${pieces[a].item.id} overlaps ${pieces[b].item.id}`
  }
}

/** Boxes that stand a permitted way up, inside the walls and under the roof, and without overlap. */
export const loadSpace: Rule = {
  name: 'the load space',
  dependsOnLayout: true,
  isAboutRoom: true,
  isUsed: ({ dimensions }) => dimensions === 3,

  obstacle(item, type) {
    if (fitsSomeWay(item, type)) return undefined
    if (fitsSomeWay({ ...item, rotatable: true }, type)) return () => 'it would fit turned, but may not be turned'
    if (fitsSomeWay({ ...item, up: [...SIDES] }, type))
      return () => 'it would fit on another side, but may not be tipped'
    return (words) => {
      const sizes = ({ width = 0, length = 0, height = 0 }: Item | BinType): string =>
        `${formatNumber(width)} × ${formatNumber(length)} × ${words.length(height)}`
      return `it is ${sizes(item)}, and the load space is ${sizes(type)}`
    }
  },

  shortage({ type: { width = 0, length = 0, height = 0 }, pieces }) {
    const share = sumOf(pieces, ({ item }) => leastVolume(item)) / (width * length * height)
    // The tolerance on lengths adds up over the joints, so a closer case is left to the layout.
    if (share <= 1 + 1e-5) return undefined
    return `it is too small, as the pieces would fill ${formatNumber(Math.ceil(tidy(100 * share)))}% of it`
  },

  *loadFaults({ type, pieces }, words) {
    const boxes = pieces.map(({ item, placement, box }) => box ?? boxOf(item, placement))
    for (const [index, { item }] of pieces.entries()) {
      const box = boxes[index]

      if (!liesOnFloor(box, type) || !Number.isFinite(box.z) || exceeds(0, box.z))
        yield `${item.id} is not inside the walls`
      if (exceeds(topOf(box), type.height))
        yield `${item.id} reaches up to ${words.length(topOf(box))}, and the roof is at ${words.length(type.height ?? 0)}`
    }
    yield* stanceFaults(pieces)
  },
}
