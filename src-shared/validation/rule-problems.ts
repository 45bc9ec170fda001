import * as check from '../fields/checks'
import { AXLE_FIELDS } from '../fields/vehicle-fields'
import type { Axle } from '../model/shipment'
import { fieldProblems } from './field-problems'
import { findingAt, shown, type Finding, type Place, type Row } from './places'

/** Each axle's own values. They are reported at the cell that holds all the axles. */
function axleValueProblems(vehicle: Place, axles: Row[]): Finding[] {
  return axles.flatMap((row, index) => {
    const name = check.id(row.id) ? `number ${index + 1}` : shown(row.id)
    return fieldProblems([{ ...vehicle, row }], AXLE_FIELDS, { version: 2, dimensions: 2 }).map(({ fault, found }) =>
      findingAt(vehicle, 'axles', `has a mistake in axle ${name}: ${fault}`, { found }),
    )
  })
}

function layoutProblems(vehicle: Place, axles: Axle[]): Finding[] {
  const { kingpin } = vehicle.row
  if (kingpin === undefined && axles.length === 3)
    return [
      findingAt(vehicle, 'kingpin', 'is missing: three axles need one. On a rigid truck, give a group of axles as one'),
    ]
  if (axles.length !== (kingpin === undefined ? 2 : 3)) {
    const wanted = kingpin === undefined ? 'two, or three with a kingpin' : 'three, since there is a kingpin'
    return [
      findingAt(vehicle, 'axles', `must be ${wanted} (a group of axles counts as one)`, { found: `${axles.length}` }),
    ]
  }
  const placed = ({ id, position }: Axle): string => `${shown(id)} at ${position}`
  const misplaced = axles.findIndex(({ position }, index) => index > 0 && position <= axles[index - 1].position)
  if (misplaced > 0) {
    const [ahead, behind] = axles.slice(misplaced - 1).map(placed)
    return [findingAt(vehicle, 'axles', `must go from front to rear, but ${behind} is not behind ${ahead}`)]
  }
  return typeof kingpin === 'number' && kingpin >= axles[2].position
    ? [findingAt(vehicle, 'kingpin', `must be ahead of the last axle, ${placed(axles[2])}`, { found: `${kingpin}` })]
    : []
}

export function axleProblems(vehicle: Place, dimensions: number): Finding[] {
  const { axles, kingpin } = vehicle.row
  if (dimensions === 1) {
    const fault =
      'cannot be used without floor sizes, since pieces then have no places. Clear it, or pack by floor sizes'
    return ['axles', 'kingpin']
      .filter((key) => vehicle.row[key] !== undefined)
      .map((key) => findingAt(vehicle, key, fault))
  }
  if (axles === undefined)
    return kingpin === undefined ? [] : [findingAt(vehicle, 'axles', 'is missing: a kingpin goes with three axles')]
  if (check.axles(axles)) return []
  const problems = axleValueProblems(vehicle, axles as Row[])
  return problems.length ? problems : layoutProblems(vehicle, axles as Axle[])
}

export function apartProblems({ row: { apart } }: Place): Finding[] {
  if (check.pairs(apart)) return []
  return (apart as string[][]).flatMap(([first, second], index) => {
    const message = `Shipment: apart pairs ${shown(first)} with itself. A pair needs two different classes.`
    return first === second ? [{ message, path: ['apart', index] }] : []
  })
}
