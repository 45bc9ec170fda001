import { readFlag } from '../cells/flags'
import { readSides } from '../cells/sides'
import { readWords } from '../cells/words'
import * as check from './checks'
import { isKnownIn, isStacking, type Field, type RuleKey } from './field'
import { SHIPMENT_FIELDS } from './shipment-fields'
import { TABLE_FIELDS, TABLE_KINDS } from './table-fields'
import { isStackedLoad } from '../model/locks'
import type { Placement } from '../model/plan'
import type { Dimensions, Shipment, ShipmentDraft } from '../model/shipment'

type Row = Record<string, unknown>
/** The key and value that take a field's place, or undefined to drop it. */
type Rewrite = (field: Field, value: unknown, row: Row) => [string, unknown] | undefined

const isLater = (field: Field): boolean => !isKnownIn(field, 1)
const LATER_FIELDS = [SHIPMENT_FIELDS, TABLE_FIELDS.items, TABLE_FIELDS.binTypes].flat().filter(isLater)

/** A "no" and an empty list say the same as an absent field. */
const isRule = (value: unknown): boolean =>
  value !== undefined && value !== false && !(Array.isArray(value) && !value.length)

function fieldsHeld(draft: ShipmentDraft): Field[] {
  const heldIn = (rows: object[], fields: Field[]): Field[] =>
    fields.filter((field) => isLater(field) && rows.some((row) => isRule((row as Row)[field.key])))
  return [
    ...heldIn([draft], SHIPMENT_FIELDS),
    ...TABLE_KINDS.flatMap((table) => heldIn(draft[table], TABLE_FIELDS[table])),
  ]
}

/** Rows that have none of the fields stay the same objects. */
function rewritten<Draft extends ShipmentDraft>(draft: Draft, fields: Field[], rewrite: Rewrite): Draft {
  const rewriter = (own: Field[]): (<Part extends object>(row: Part) => Part) => {
    const wanted = own.filter((field) => fields.includes(field))
    const keys = new Set<string>(wanted.map(({ key }) => key))
    return (row) => {
      if (!Object.keys(row).some((key) => keys.has(key))) return row
      const entries = Object.entries(row).map(([key, value]) => {
        const field = wanted.find((candidate) => candidate.key === key)
        return field ? rewrite(field, value, row as Row) : [key, value]
      })
      return Object.fromEntries(entries.filter((entry) => entry !== undefined))
    }
  }
  return {
    ...rewriter(SHIPMENT_FIELDS)(draft),
    items: draft.items.map(rewriter(TABLE_FIELDS.items)),
    binTypes: draft.binTypes.map(rewriter(TABLE_FIELDS.binTypes)),
  }
}

/** The shipment as the rules see it. In version 1 their fields are unknown ones, which may hold anything and mean nothing. */
export function inForce(shipment: Shipment): Shipment {
  const unknown = LATER_FIELDS.filter((field) => !isKnownIn(field, shipment.version))
  return unknown.length ? rewritten(shipment, unknown, () => undefined) : shipment
}

/** Version 1 does not know a locked piece's `z` and `up`, so whatever they hold, it stands upright on the floor. */
export function withLocksInForce<Draft extends ShipmentDraft>(draft: Draft): Draft {
  if (draft.version > 1 || check.bins(draft.locked) || !draft.locked?.some(isStackedLoad)) return draft
  const onFloor = (placement: Placement): Placement => ({ ...placement, z: undefined, up: undefined })
  return { ...draft, locked: draft.locked.map((bin) => ({ ...bin, items: bin.items.map(onFloor) })) }
}

/** The rules' fields that a draft holds, and that its version gives no effect. */
export function dormantFields(draft: ShipmentDraft): Field[] {
  return draft.version > 1 ? [] : fieldsHeld(draft)
}

/** The fields of stacking that a draft holds, and that its dimensions give no effect. */
export function idleStackingFields(draft: ShipmentDraft): Field[] {
  return draft.dimensions === 3 ? [] : fieldsHeld(draft).filter(isStacking)
}

/** `order` becomes `x-order`, which keeps its value and stays without effect in every version. Stacking waits for 3D. */
const setAside: Rewrite = (field, value, row) => {
  const { key } = field
  if (isStacking(field)) return [key, value]
  let free = `x-${key}`
  while (free in row) free = `x-${free}`
  return [free, value]
}

/** An unknown field was never checked, so an order may be a number and a list may be text. */
const asItsKind: Rewrite = ({ key, kind }, value) => {
  if (value === null || value === '') return undefined
  if (kind === 'text' && typeof value === 'number') return [key, String(value)]
  if (typeof value !== 'string') return [key, value]
  if (kind === 'number' && /^-?\d+$/.test(value)) return [key, Number(value)]
  if (kind === 'sides') return [key, readSides(value) ?? value]
  return [key, kind === 'words' ? readWords(value) : kind === 'flag' ? (readFlag(value) ?? value) : value]
}

/** Version 2 lists a load in an order in which it can be loaded: the last stop first, and from the front wall back. */
function raised(draft: ShipmentDraft): ShipmentDraft {
  if (!draft.locked || check.bins(draft.locked)) return { ...draft, version: 2 }
  const stops = new Map(draft.items.map(({ id, stop }) => [id, stop]))
  const stopOf = ({ id }: Placement): number => Number(stops.get(id) ?? Number.MAX_VALUE)
  const locked = draft.locked.map((bin) => ({
    ...bin,
    items: bin.items.toSorted((a, b) => stopOf(b) - stopOf(a) || (a.y ?? 0) - (b.y ?? 0)),
  }))
  return { ...draft, version: 2, locked }
}

/** Version 2, in which the dormant fields of these rules take effect: by default all. The others are set aside. */
export function withRulesOn(draft: ShipmentDraft, rules?: readonly RuleKey[]): ShipmentDraft {
  if (draft.version > 1) return draft
  const others = LATER_FIELDS.filter(({ rule }) => rules && !rules.some((wanted) => wanted === rule))
  return raised(rewritten(rewritten(draft, others, setAside), LATER_FIELDS, asItsKind))
}

/**
 * The draft in the lowest version that holds its rules. Give the draft from `before` an edit too: fields that were
 * dormant there stay without effect, unless the edit itself raised the version.
 */
export function withLowestVersion(draft: ShipmentDraft, before?: ShipmentDraft): ShipmentDraft {
  const dormant = before && draft.version === 1 ? dormantFields(before) : []
  const holdsStackedLoad = draft.version > 1 && !check.bins(draft.locked) && draft.locked?.some(isStackedLoad)
  if (draft.dimensions === 3 || holdsStackedLoad || fieldsHeld(draft).some((field) => !dormant.includes(field)))
    return draft.version > 1 ? draft : raised(rewritten(draft, dormant, setAside))
  return draft.version === 1 ? draft : { ...draft, version: 1 }
}

/** No value is lost on the way: what the new dimensions have no use for is kept, without effect. */
export function withDimensions(draft: ShipmentDraft, dimensions: Dimensions): ShipmentDraft {
  return { ...(dimensions === 3 ? withRulesOn(draft, ['stacking']) : draft), dimensions }
}
