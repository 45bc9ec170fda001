import { Random } from '@shared/basics/random'
import { extentsOf } from '@shared/model/floor'
import { SIDES, type Placement, type PlanBin } from '@shared/model/plan'
import type { Item, Shipment } from '@shared/model/shipment'
import { shipmentOf } from '../../optimiser/testing/in-process'

export const CONTAINER = { id: 'Container', cost: 777, width: 235, length: 1200, height: 239 }

export function stackedShipment(items: Item[], bins: PlanBin[], parts: Partial<Shipment> = {}): Shipment {
  const counts = Map.groupBy(
    bins.flatMap((bin) => bin.items),
    ({ id }) => id,
  )
  return shipmentOf({
    version: 2,
    dimensions: 3,
    units: { length: 'cm', weight: 'kg' },
    binTypes: [CONTAINER],
    items: items.flatMap((item) => (counts.has(item.id) ? { ...item, quantity: counts.get(item.id)?.length } : [])),
    ...parts,
  })
}

/** Like pieces from a corner, a wall at a time. */
export function blockOf(item: Item, corner: Omit<Placement, 'id'>, [across, high, deep]: number[]): Placement[] {
  const [width, length, height] = extentsOf(item, corner)
  const { x = 0, y = 0, z = 0 } = corner
  return Array.from({ length: across * high * deep }, (_, at) => ({
    ...corner,
    id: item.id,
    x: x + width * (at % across),
    y: y + length * Math.floor(at / (across * high)),
    z: z + (height - (item.nesting ?? 0)) * (Math.floor(at / across) % high),
  }))
}

/** Containers of fully supported blocks. */
export function cartonLoads(
  seed: number,
  kinds: number,
  containers: number,
  longestBlock: number = 5,
  size: number = 55,
) {
  const random = new Random(seed)
  const side = () => Math.round(random.between(0.4 * size, size))
  const items = Array.from({ length: kinds }, (_, at): Item => ({
    id: `C-${at}`,
    width: side(),
    length: side(),
    height: side(),
    weight: 5,
    up: [...SIDES],
  }))
  const bins = Array.from({ length: containers }, (): PlanBin => {
    const placements: Placement[] = []
    const fill = (x: number, y: number, z: number, room: number[]): void => {
      for (let attempt = 0; attempt < 8; attempt++) {
        const item = random.pick(items)
        const way = { up: random.pick(SIDES), rotated: random.chance(0.5) }
        const sizes = extentsOf(item, way)
        const counts = sizes.map((one, axis) =>
          Math.min(Math.floor(room[axis] / one), Math.ceil(random.between(longestBlock / 3, longestBlock))),
        )
        if (counts.includes(0)) continue
        const [width, length, height] = sizes.map((one, axis) => one * counts[axis])
        placements.push(...blockOf(item, { x, y, z, ...way }, [counts[0], counts[2], counts[1]]))
        fill(x, y, z + height, [width, length, room[2] - height])
        fill(x + width, y, z, [room[0] - width, length, room[2]])
        return fill(x, y + length, z, [room[0], room[1] - length, room[2]])
      }
    }
    fill(0, 0, 0, [CONTAINER.width, CONTAINER.length, CONTAINER.height])
    return { type: CONTAINER.id, items: placements }
  })
  return { shipment: stackedShipment(items, bins), bins }
}
