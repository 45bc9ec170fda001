import { exceeds, maxOf, minOf, toleranceAt } from '@shared/basics/numbers'
import { nestingOf, orientationsOf } from '@shared/model/boxes'
import { extentsOf } from '@shared/model/floor'
import { quantityOf, type Item, type Shipment } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import { leastVolume, loadSpace } from '@shared/rules/load-space'
import { stacking } from '@shared/rules/stacking'
import type { Measure } from './measure'

/** One way for a piece to stand. `rise` is its height less its nesting. */
interface Stance {
  area: number
  height: number
  rise: number
}

function stancesOf(item: Item): Stance[] {
  return orientationsOf(item).map((orientation) => {
    const [across, along, height] = extentsOf(item, orientation)
    return { area: across * along, height, rise: height - nestingOf(item) }
  })
}

const carriesNothing = ({ maxLoad, maxStack }: Item): boolean => maxLoad === 0 || maxStack === 1

/** Volume, and then the floor area of pieces that cannot share their floor, the plainest reason first. */
export function stackedMeasures(shipment: Shipment, floorArea: Measure, longest: number): Measure[] {
  const { binTypes, support = 1, units } = shipment
  const items = shipment.items.filter(quantityOf)
  const roof = maxOf(binTypes, ({ height = 0, count }) => (count === 0 ? 0 : height))
  const stances = new Map(items.map((item) => [item, stancesOf(item)]))
  // For each stack code, and for the pieces that have none.
  const [leastRise, bearing] = [new Map<string | undefined, number>(), new Set<string | undefined>()]
  for (const [item, ways] of stances) {
    leastRise.set(
      item.stack,
      minOf(ways, ({ rise }) => rise - toleranceAt(roof), leastRise.get(item.stack)),
    )
    if (!carriesNothing(item)) bearing.add(item.stack)
  }
  const isGrounded = (item: Item): boolean => !!item.floorOnly || item.maxStack === 1 || !bearing.has(item.stack)
  // With overhangs, the pieces above a point need not rest on one another.
  const isInColumn = ({ stack }: Item): boolean => (stack !== undefined || support === 1) && leastRise.get(stack)! > 0
  const mostLayers = (item: Item, { height }: Stance): number => {
    const least = leastRise.get(item.stack)!
    const others = Math.floor((roof * (1 + 1e-9) + 1e-6 - height + nestingOf(item)) / least)
    const byHeight = Math.min(1 + others, Math.floor((roof * (1 + 1e-9) + 1e-6) / least))
    return bearing.has(item.stack) ? Math.max(1, Math.min(byHeight, item.maxStack ?? Infinity)) : 1
  }
  const onFloor = (counted: string, shareOf: (item: Item, stance: Stance) => number | boolean): Measure => ({
    ...floorArea,
    rule: stacking,
    need: (item) =>
      minOf(stances.get(item) ?? stancesOf(item), (stance) => stance.area * Number(shareOf(item, stance))),
    counted,
  })
  return [
    {
      name: 'volume',
      rule: loadSpace,
      need: leastVolume,
      room: ({ width = 0, length = 0, height = 0 }) => width * length * height,
      give: 6 * longest ** 2 * toleranceAt(longest),
      say: (volume) => `${formatNumber(volume)}${units?.length ? ` ${units.length}³` : ''}`,
    },
    onFloor('only the pieces that can stand on no other', isGrounded),
    onFloor('only the pieces on which nothing may go', (item) => carriesNothing(item) && isInColumn(item)),
    onFloor('only the pieces that are over half as high as the load space', (_, { rise }) =>
      exceeds(2 * rise - 1e-6, roof),
    ),
    onFloor(
      'each stack once, built as high as it may go',
      (item, stance) => isInColumn(item) && 1 / mostLayers(item, stance),
    ),
  ]
}
