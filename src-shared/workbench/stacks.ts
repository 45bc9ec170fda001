import { tidy } from '../basics/numbers'
import { boxOf, restingOf, type Box, type Orientation } from '../model/boxes'
import type { Placement } from '../model/plan'
import type { Item } from '../model/shipment'

/** A piece in 3D, with what follows from its placement. */
export interface Solid {
  item: Item
  placement: Placement
  box: Box
}

/** Pieces that move as one. The first is the one that is held. */
export type Stack = Solid[]

export function solidOf(item: Item, placement: Placement): Solid {
  const placed = placement.x === undefined ? { ...placement, x: 0, y: 0 } : placement
  return { item, placement: placed, box: boxOf(item, placed) }
}

export function shifted(stack: Stack, dx: number, dy: number, dz: number): Stack {
  return stack.map(({ item, placement, box: { x, y, z } }) =>
    solidOf(item, { ...placement, x: tidy(x + dx), y: tidy(y + dy), z: tidy(z + dz) }),
  )
}

/** A quarter turn, after which the first piece has the same corner. */
export function turned(stack: Stack): Stack {
  const held = stack[0].box
  return stack.map(({ item, placement, box }) =>
    solidOf(item, {
      ...placement,
      x: tidy(held.x + held.y + held.length - box.y - box.length),
      y: tidy(held.y + box.x - held.x),
      rotated: !placement.rotated,
    }),
  )
}

export function mayTurn(stack: Stack): boolean {
  return stack.every(({ item }) => item.rotatable !== false)
}

export function reoriented({ item, placement }: Solid, { up, rotated }: Orientation): Solid {
  const stance: Placement = { ...placement, up, rotated }
  if (up === 'height') delete stance.up
  return solidOf(item, stance)
}

/** The indexes of pieces that rest on one another, directly or not. Each group goes from the bottom up. */
export function stacksAmong(solids: readonly Solid[]): number[][] {
  const boxes = solids.map(({ box }) => box)
  const resting = restingOf(
    boxes,
    boxes.map(() => 0),
  )
  const groups = solids.map((_, index) => [index])
  resting.forEach(({ under }, upper) => {
    for (const { index } of under) {
      const [kept, joining] = [groups[index], groups[upper]]
      if (kept === joining) continue
      for (const member of joining) (groups[member] = kept).push(member)
    }
  })
  return [...new Set(groups)].map((group) => group.sort((a, b) => boxes[a].z - boxes[b].z || a - b))
}
