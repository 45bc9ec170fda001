import type { Complaint } from '../basics/errors'
import * as check from '../fields/checks'
import { isStackedLoad } from '../model/locks'
import type { PlanBin, Side } from '../model/plan'
import type { Shipment } from '../model/shipment'
import { findingAt, shown, type Finding, type Place } from './places'

function heightProblems(place: Place, need: string = 'stacking needs every height'): Finding[] {
  const { height } = place.row
  if (height === undefined) return [findingAt(place, 'height', `is missing: ${need}`)]
  return height === 0 && place.path[0] === 'items'
    ? [findingAt(place, 'height', 'must be more than 0 when pieces are stacked')]
    : []
}

/** A piece that sank in by its whole height would take no room. */
function nestingProblems(item: Place): Finding[] {
  const { nesting, up } = item.row
  if (check.size(nesting)) return []
  const upright: Side[] = check.sides(up) ? ['height'] : (up as Side[])
  const side = upright.find((key) => !check.size(item.row[key]) && Number(nesting) >= Number(item.row[key]))
  if (!side) return []
  return [findingAt(item, 'nesting', `must be less than the ${side} of ${item.row[side]}`, { found: shown(nesting) })]
}

function placementProblems(top: Place): Finding[] {
  if (check.bins(top.row.locked)) return []
  return (top.row.locked as PlanBin[]).flatMap(({ items }, index) =>
    items.flatMap(({ id, z = 0, up = 'height' }) =>
      Object.entries({ z: check.number(z), up: check.side(up) }).flatMap(([key, fault]) =>
        fault ? findingAt(top, 'locked', `has a mistake in vehicle ${index + 1}: ${key} of ${shown(id)} ${fault}`) : [],
      ),
    ),
  )
}

/** What 3D asks for beyond the descriptions of its fields. */
export function stackingProblems(top: Place, binTypes: Place[], items: Place[]): Finding[] {
  return [
    ...(top.row.version === 1 ? [findingAt(top, 'version', 'must be 2 when dimensions is 3')] : []),
    ...[...binTypes, ...items].flatMap((place) => heightProblems(place)),
    ...items.flatMap(nestingProblems),
    ...placementProblems(top),
  ]
}

/** Cartons are stacked on their pallets, whatever the shipment's dimensions. */
export function cartonStackingProblems(cartons: Place[]): Finding[] {
  return cartons.flatMap((carton) => [
    ...heightProblems(carton, 'a carton needs all three sizes'),
    ...nestingProblems(carton),
  ])
}

/** A load that was locked in 3D is kept when stacking is switched off, but cannot be planned with. */
export function stackedLockProblems({ dimensions, locked = [] }: Shipment): Complaint[] {
  if (dimensions === 3) return []
  return locked.flatMap((bin, index) => {
    const message = `Locked vehicle ${index + 1} (${shown(bin.type)}) has stacked or tipped pieces. Stack pieces again (3D), or unlock it.`
    return isStackedLoad(bin) ? [{ message, path: ['locked'] }] : []
  })
}
