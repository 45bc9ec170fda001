import { unitNamed } from '../cells/units'
import type { Units } from './shipment'

/** A unit of length in mm, or one of weight in kg. A label that names no such unit has no size. */
export function unitSize(units: Units | undefined, measure: 'length' | 'weight'): number | undefined {
  const unit = unitNamed(units?.[measure])
  return unit?.measure === measure ? unit.factor : undefined
}
