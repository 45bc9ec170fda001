import { exceeds, OVERLAP } from '../basics/numbers'
import { orientationsOf, type Orientation } from '../model/boxes'
import { extentsOf } from '../model/floor'
import type { BinType, Dimensions, Item } from '../model/shipment'
import type { Wording } from '../presentation/wording'
import type { Rule } from './rule'

export function hasDoor({ doorWidth, doorHeight }: BinType): boolean {
  return doorWidth !== undefined || doorHeight !== undefined
}

export function passesDoor(item: Item, orientation: Partial<Orientation>, { doorWidth, doorHeight }: BinType): boolean {
  const [across, , tall] = extentsOf(item, orientation)
  return !exceeds(across, doorWidth) && !exceeds(tall, doorHeight)
}

/** The ways in which an item may stand in a shipment of these dimensions. */
export function stancesOf(item: Item, dimensions: Dimensions): Orientation[] {
  return orientationsOf(dimensions === 3 ? item : { ...item, up: undefined })
}

function misfit(
  item: Item,
  orientation: Partial<Orientation>,
  { doorWidth = 0, doorHeight }: BinType,
  words: Wording,
): string {
  const [across, , tall] = extentsOf(item, orientation)
  return exceeds(tall, doorHeight)
    ? `${words.length(tall)} high, and the door is ${words.length(doorHeight ?? 0)}`
    : `${words.length(across)} wide, and the door is ${words.length(doorWidth)}`
}

/** A piece goes in as it will stand: it is not turned or tipped inside. */
export const door: Rule = {
  name: 'doors',
  dependsOnLayout: true,
  isUsed: ({ dimensions, binTypes }) => dimensions > 1 && binTypes.some(hasDoor),

  obstacle(item, type, dimensions) {
    const inside = stancesOf(item, dimensions).filter((way) => {
      const [across, along, tall] = extentsOf(item, way)
      return (
        !exceeds(across - OVERLAP, type.width) &&
        !exceeds(along - OVERLAP, type.length) &&
        !exceeds(tall - OVERLAP, type.height)
      )
    })
    if (!inside.length || inside.some((way) => passesDoor(item, way, type))) return undefined
    return (words) => `it is ${misfit(item, inside[0], type, words)}`
  },

  *loadFaults({ type, pieces }, words) {
    for (const { item, placement } of hasDoor(type) ? pieces : [])
      if (!passesDoor(item, placement, type)) yield `${item.id} stands ${misfit(item, placement, type, words)}`
  },
}
