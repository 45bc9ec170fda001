import type { Orientation } from '@shared/model/boxes'
import { extentsOf } from '@shared/model/floor'
import type { Item, Shipment } from '@shared/model/shipment'
import { hasDoor, passesDoor, stancesOf } from '@shared/rules/door'

/** The ways in which an item may stand. One that passes no type's door is left out, unless that leaves none. */
export function stancesThroughDoors(item: Item, { dimensions, binTypes }: Shipment): Orientation[] {
  const all = stancesOf(item, dimensions)
  if (!binTypes.every(hasDoor)) return all
  const passing = all.filter((way) => binTypes.some((type) => passesDoor(item, way, type)))
  return passing.length ? passing : all
}

/** An item's sides on the floor, and whether it may turn. One that passes the doors only turned has its sides swapped. */
export function footprintThroughDoors(item: Item, shipment: Shipment): Pick<Item, 'width' | 'length' | 'rotatable'> {
  if (shipment.dimensions === 1 || !shipment.binTypes.every(hasDoor)) return item
  const upright = stancesThroughDoors(item, shipment).filter(({ up }) => up === 'height')
  if (upright.length !== 1) return item
  const [width, length] = extentsOf(item, upright[0])
  return { width, length, rotatable: false }
}
