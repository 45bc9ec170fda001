import { sumOf } from '@shared/basics/numbers'
import { RULE_KEYS, RULE_LABELS, type Field, type LoadingRule, type RuleKey } from '@shared/fields/field'
import { SHIPMENT_FIELDS } from '@shared/fields/shipment-fields'
import { TABLE_FIELDS, TABLE_KINDS } from '@shared/fields/table-fields'
import type { ShipmentDraft } from '@shared/model/shipment'
import { dormantFields } from '@shared/fields/versions'
import { withField, type Row } from './table-edits'

export const RULES = RULE_KEYS

const keysOf = (fields: Field[], rule: RuleKey): string[] =>
  fields.filter((field) => field.rule === rule).map(({ key }) => key)

/** How many values the draft holds for a rule, in force or not. */
export function valueCount(draft: ShipmentDraft, rule: RuleKey): number {
  const countIn = (rows: object[], fields: Field[]): number =>
    sumOf(keysOf(fields, rule), (key) => (rows as Row[]).filter((row) => row[key] !== undefined).length)
  return countIn([draft], SHIPMENT_FIELDS) + sumOf(TABLE_KINDS, (table) => countIn(draft[table], TABLE_FIELDS[table]))
}

export function rulesIn(draft: ShipmentDraft): LoadingRule[] {
  return RULES.filter((rule) => valueCount(draft, rule))
}

/** The rules whose fields a shipment of an earlier version holds as unknown ones, without effect. */
export function dormantRules(draft: ShipmentDraft): LoadingRule[] {
  const dormant = dormantFields(draft)
  return RULES.filter((key) => dormant.some(({ rule }) => rule === key))
}

export function namesOf(rules: LoadingRule[]): string {
  return new Intl.ListFormat('en-GB').format(rules.map((rule) => RULE_LABELS[rule].toLowerCase()))
}

export function withoutRule(draft: ShipmentDraft, rule: RuleKey): ShipmentDraft {
  const clear = <Target extends object>(target: Target, fields: Field[]): Target =>
    keysOf(fields, rule).reduce((kept, key) => (key in kept ? withField(kept, key, undefined) : kept), target)
  return {
    ...clear(draft, SHIPMENT_FIELDS),
    items: draft.items.map((item) => clear(item, TABLE_FIELDS.items)),
    binTypes: draft.binTypes.map((type) => clear(type, TABLE_FIELDS.binTypes)),
  }
}
