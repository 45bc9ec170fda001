import { exceeds, sumOf } from '../basics/numbers'
import { boxOf, isRaised, restingOf, type Box } from '../model/boxes'
import type { Item } from '../model/shipment'
import { formatPercent } from '../presentation/wording'
import type { Rule } from './rule'

function isSquareOn(a: Box, b: Box): boolean {
  return [a.x - b.x, a.y - b.y, a.width - b.width, a.length - b.length].every((gap) => !exceeds(Math.abs(gap), 0))
}

function codeFault(upper: Item, lower: Item, isSquare: boolean): string | undefined {
  if (upper.stack === lower.stack)
    return upper.stack === undefined || isSquare
      ? undefined
      : `${upper.id} must stand squarely on one piece of its own footprint`
  if (upper.stack === undefined)
    return `${lower.id} carries only pieces with the stack code ${lower.stack}, and ${upper.id} has none`
  return `${upper.id} stands only on the floor or on the stack code ${upper.stack}, and not on ${lower.id}`
}

/** What may rest on what. */
export const stacking: Rule = {
  name: 'stacking',
  dependsOnLayout: true,
  isUsed: ({ dimensions }) => dimensions === 3,

  *loadFaults({ pieces }, words, { support = 1 }) {
    const boxes = pieces.map(({ item, placement, box }) => box ?? boxOf(item, placement))
    const resting = restingOf(
      boxes,
      pieces.map(({ item }) => item.weight ?? 0),
    )
    for (const [index, { item }] of pieces.entries()) {
      const box = boxes[index]
      const { under, carried, tier, above } = resting[index]
      const { id, maxLoad, maxStack = Infinity } = item
      if (maxLoad === 0 && above) yield `nothing may stand on ${id}`
      else if (exceeds(carried, maxLoad))
        yield `${id} would carry ${words.weight(carried)}, and bears at most ${words.weight(maxLoad ?? 0)}`
      if (tier + above > maxStack)
        yield `${id} would be in a stack of ${tier + above}, and goes at most ${maxStack} high`
      if (!isRaised(box)) continue
      if (item.floorOnly) yield `${id} must stand on the floor`
      for (const { index: lower } of under) {
        const fault = codeFault(item, pieces[lower].item, isSquareOn(box, boxes[lower]))
        if (fault) yield fault
      }
      const share = sumOf(under, ({ area }) => area) / (box.width * box.length)
      if (!under.length) yield `${id} stands on nothing`
      else if (share < support * (1 - 5e-10))
        yield `only ${formatPercent(share)} of the base of ${id} is supported, and it needs ${formatPercent(support)}`
    }
  },
}
