import { exceeds, OVERLAP, tidy } from '../basics/numbers'
import { footprintOf, liesOnFloor, overlappingPairs } from '../model/floor'
import { fillOf } from '../model/plan-facts'
import { formatNumber } from '../presentation/wording'
import type { Rule } from './rule'

/** One layer of pieces, inside the walls and without overlap. */
export const floorPlan: Rule = {
  name: 'the floor',
  dependsOnLayout: true,
  isAboutRoom: true,
  isUsed: ({ dimensions }) => dimensions === 2,

  obstacle({ width = 0, length = 0, height = 0, rotatable }, type) {
    if (exceeds(height, type.height))
      return (words) => `its height is ${words.length(height)}, over ${words.length(type.height ?? 0)}`
    // A piece may reach into both walls.
    const lies = (across: number, along: number): boolean =>
      !exceeds(across - OVERLAP, type.width) && !exceeds(along - OVERLAP, type.length)
    if (lies(width, length)) return undefined
    if (lies(length, width)) return rotatable === false ? () => 'it would fit turned, but may not be turned' : undefined
    return (words) => {
      const floor = `${formatNumber(type.width ?? 0)} × ${words.length(type.length ?? 0)}`
      return `it is ${formatNumber(width)} × ${words.length(length)}, and the floor is ${floor}`
    }
  },

  shortage(bin) {
    const { floor = 0 } = fillOf(bin)
    // The tolerance on lengths adds up over the joints, so a closer case is left to the layout.
    if (floor <= 1 + 1e-5) return undefined
    return `its floor is too small, as the pieces would cover ${formatNumber(Math.ceil(tidy(100 * floor)))}% of it`
  },

  *loadFaults({ type, pieces }) {
    const footprints = pieces.map(({ item, placement, footprint }) => footprint ?? footprintOf(item, placement))
    for (const [index, { item, placement }] of pieces.entries()) {
      if (placement.rotated && item.rotatable === false) yield `${item.id} may not be turned`
      if (placement.z || (placement.up ?? 'height') !== 'height') yield `${item.id} must stand upright on the floor`
      if (exceeds(item.height ?? 0, type.height)) yield `${item.id} is too tall (${item.height} of ${type.height})`
      if (!liesOnFloor(footprints[index], type)) yield `${item.id} is not inside the walls`
    }
    for (const [a, b] of overlappingPairs(footprints)) yield `${pieces[a].item.id} overlaps ${pieces[b].item.id}`
  },
}
