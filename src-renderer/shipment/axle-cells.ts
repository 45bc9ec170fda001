import { isRecord } from '@shared/basics/records'
import { areSupports } from '@shared/model/containers'
import type { Units } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { withField, type Row } from '../tables/table-edits'
import { hasTypicalAxles } from './presets'

export function withoutAxles(row: Row): Row {
  return withField(withField(row, 'axles', undefined), 'kingpin', undefined)
}

/** What a cell has room for. Text that could not be read shows as it is. */
export function axlesSummary(row: Row, units: Units | undefined): string {
  const { axles } = row
  if (!Array.isArray(axles)) return axles === undefined ? 'add…' : String(axles)
  const count = plural(axles.length, axles.every(isRecord) && areSupports(axles) ? 'support' : 'axle')
  return hasTypicalAxles(row, units) ? `${count}, typical` : count
}
