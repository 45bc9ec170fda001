import { isOfPallets, isStacking, type Field, type RuleKey } from '@shared/fields/field'
import { STACKABLE } from '@shared/fields/stacking-fields'
import { fieldsOf, type TableKind } from '@shared/fields/table-fields'
import { buildsPallets, sizedPalletTypes } from '@shared/model/cartons'
import type { ShipmentDraft, Units } from '@shared/model/shipment'

export interface TableColumn extends Pick<Field, 'kind' | 'blank' | 'hint' | 'endOfDay' | 'rule'> {
  field: string
  title: string
  /** What a cell may hold, besides nothing. */
  choices?: string[]
}

export function columnOf({ key, label, unit, kind, blank, hint, endOfDay, rule }: Field, units?: Units): TableColumn {
  const unitLabel = unit && units?.[unit]
  return { field: key, title: unitLabel ? `${label} (${unitLabel})` : label, kind, blank, hint, endOfDay, rule }
}

/** The columns that take effect, or with `rules` those of the given loading rules, whether or not a row uses them yet. */
export function columnsOf(table: TableKind, draft: ShipmentDraft, rules?: ReadonlySet<RuleKey>): TableColumn[] {
  const palletTypes = buildsPallets(draft) ? draft.palletTypes : undefined
  const fields = fieldsOf(table, rules ? { ...draft, version: 3, palletTypes } : draft)
  const ofRules = fields
    .filter((field) => field.rule && !isOfPallets(field) && (isStacking(field) || (rules?.has(field.rule) ?? true)))
    .flatMap((field) => (field.key === 'maxLoad' ? [STACKABLE, field] : field))
  const plain = fields.filter(({ rule }) => !rule)
  // The columns after the time are seldom used, so they are the ones to scroll out of sight.
  const afterTime = plain.findIndex(({ kind }) => kind === 'time') + 1
  const afterWeight = plain.findIndex(({ key }) => key === 'weight') + 1
  const choices = [...sizedPalletTypes(draft).keys()].map(String)
  return plain
    .toSpliced(afterTime, 0, ...ofRules)
    .toSpliced(afterWeight, 0, ...fields.filter(isOfPallets))
    .map((field) => ({ ...columnOf(field, draft.units), ...(field.key === 'pallet' && { choices }) }))
}
