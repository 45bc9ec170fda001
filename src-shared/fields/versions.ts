import type { Time } from '../basics/time'
import { readFlag } from '../cells/flags'
import { readSides } from '../cells/sides'
import { readWords } from '../cells/words'
import * as check from './checks'
import { isKnownIn, isOfPallets, isStacking, type Field, type RuleKey } from './field'
import { SHIPMENT_FIELDS } from './shipment-fields'
import { TABLE_FIELDS, TABLE_KINDS } from './table-fields'
import { buildsPallets, isCartonIn } from '../model/cartons'
import { isStackedLoad } from '../model/locks'
import type { Placement } from '../model/plan'
import type { Dimensions, LatenessMeasure, Shipment, ShipmentDraft } from '../model/shipment'

type Version = Shipment['version']
type Row = Record<string, unknown>
/** The key and value that take a field's place, or undefined to drop it. */
type Rewrite = (field: Field, value: unknown, row: Row) => [string, unknown] | undefined

const isLater = (field: Field): boolean => !isKnownIn(field, 1)
const LATER_FIELDS = [SHIPMENT_FIELDS, TABLE_FIELDS.items, TABLE_FIELDS.binTypes].flat().filter(isLater)
const PALLET_FIELDS = LATER_FIELDS.filter(isOfPallets)

const unknownIn = (version: Version): Field[] => LATER_FIELDS.filter((field) => !isKnownIn(field, version))

function versionFor(fields: Field[], least: Version): Version {
  return fields.reduce((version, { since = 1 }) => (since > version ? since : version), least)
}

/** A "no", an empty list and the worst delay say the same as an absent field, in the fields that may hold them. */
function isRule(field: Field, value: unknown): boolean {
  if (value === undefined) return false
  // Even with no types, it says that pallets are to be built.
  if (field.key === 'palletTypes') return true
  const isDefault = value === false || (Array.isArray(value) && !value.length)
  return field.key === 'lateness' ? value !== 'worst' : !isDefault || field.check(value) !== undefined
}

function fieldsHeld(draft: ShipmentDraft): Field[] {
  const heldIn = (rows: object[], fields: Field[]): Field[] =>
    fields.filter((field) => isLater(field) && rows.some((row) => isRule(field, (row as Row)[field.key])))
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

/** The shipment as the rules see it. The fields of later versions are unknown ones, which may hold anything and mean nothing. */
export function inForce(shipment: Shipment): Shipment {
  const unknown = unknownIn(shipment.version)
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
  return fieldsHeld(draft).filter((field) => !isKnownIn(field, draft.version))
}

/** The fields of stacking that a draft holds, and that its dimensions give no effect. Cartons are always stacked. */
export function idleStackingFields(draft: ShipmentDraft): Field[] {
  if (draft.dimensions === 3) return []
  const items = draft.items.filter((item) => !isCartonIn(draft, item))
  const support = items.length < draft.items.length ? undefined : draft.support
  return fieldsHeld({ ...draft, items, support }).filter(isStacking)
}

/** The fields of pallets that a version 3 draft holds, and that have no effect since it has no pallet types. */
export function idlePalletFields(draft: ShipmentDraft): Field[] {
  return draft.version < 3 || buildsPallets(draft) ? [] : fieldsHeld(draft).filter(isOfPallets)
}

/** `order` becomes `x-order`, which keeps its value and stays without effect in every version. Stacking waits for 3D. */
const setAside: Rewrite = (field, value, row) => {
  const { key } = field
  if (isStacking(field)) return [key, value]
  let free = `x-${key}`
  while (free in row) free = `x-${free}`
  return [free, value]
}

/** So that whatever has a `pallet` is a carton. */
export function withIdlePalletsSetAside<Draft extends ShipmentDraft>(draft: Draft): Draft {
  const holds = (row: object): boolean => PALLET_FIELDS.some(({ key }) => key in row)
  const isIdle = draft.version > 2 && !buildsPallets(draft) && (holds(draft) || draft.items.some(holds))
  return isIdle
    ? rewritten(draft, PALLET_FIELDS, (...given) => (given[1] === undefined ? undefined : setAside(...given)))
    : draft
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

/** From version 2 a load is listed in an order in which it can be loaded: the last stop first, and from the front wall back. */
function raised(draft: ShipmentDraft, version: Version): ShipmentDraft {
  if (draft.version > 1 || !draft.locked || check.bins(draft.locked)) return { ...draft, version }
  const stops = new Map(draft.items.map(({ id, stop }) => [id, stop]))
  const stopOf = ({ id }: Placement): number => Number(stops.get(id) ?? Number.MAX_VALUE)
  const locked = draft.locked.map((bin) => ({
    ...bin,
    items: bin.items.toSorted((a, b) => stopOf(b) - stopOf(a) || (a.y ?? 0) - (b.y ?? 0)),
  }))
  return { ...draft, version, locked }
}

/** At least this version. Of the fields that it would wake, those that are not `wanted` are set aside. */
export function withVersion(draft: ShipmentDraft, version: Version, wanted: readonly Field[] = []): ShipmentDraft {
  if (draft.version >= version) return draft
  const woken = unknownIn(draft.version).filter((field) => isKnownIn(field, version))
  const others = woken.filter((field) => !wanted.includes(field))
  return raised(rewritten(rewritten(draft, others, setAside), woken, asItsKind), version)
}

/** Version 2 or later, in which the dormant fields of these rules take effect: by default all. No others do. */
export function withRulesOn(draft: ShipmentDraft, rules?: readonly RuleKey[]): ShipmentDraft {
  const wanted = LATER_FIELDS.filter(({ rule }) => rule && (!rules || rules.includes(rule)))
  const dormant = dormantFields(draft).filter((field) => wanted.includes(field))
  return withVersion(draft, versionFor(dormant, 2), wanted)
}

/** The dormant fields keep their values under other names, which leaves their own names free for use. */
export function withDormantSetAside(draft: ShipmentDraft): ShipmentDraft {
  return rewritten(draft, dormantFields(draft), setAside)
}

/**
 * The draft in the lowest version that holds its rules. Give the draft from `before` an edit too: fields that were
 * dormant there stay without effect, unless the edit itself raised the version to theirs.
 */
export function withLowestVersion(draft: ShipmentDraft, before?: ShipmentDraft): ShipmentDraft {
  const dormant = before ? dormantFields(before).filter((field) => !isKnownIn(field, draft.version)) : []
  const holdsStackedLoad = draft.version > 1 && !check.bins(draft.locked) && draft.locked?.some(isStackedLoad)
  const used = fieldsHeld(draft).filter((field) => !dormant.includes(field))
  const version = versionFor(used, draft.dimensions === 3 || holdsStackedLoad ? 2 : 1)
  if (version === draft.version) return draft
  if (version < draft.version) return { ...(draft.version < 3 ? draft : withoutMeasure(draft)), version }
  const woken = dormant.filter((field) => isKnownIn(field, version))
  return raised(rewritten(draft, woken, setAside), version)
}

function withoutMeasure(draft: ShipmentDraft): ShipmentDraft {
  const plain = { ...draft }
  delete plain.lateness
  return plain
}

/** The draft under this measure of lateness. The worst delay is what every version means without the field. */
export function withMeasure(draft: ShipmentDraft, measure: LatenessMeasure): ShipmentDraft {
  if (measure !== 'worst') return { ...withVersion(draft, 3), lateness: measure }
  return draft.version < 3 ? draft : withLowestVersion(withoutMeasure(draft), draft)
}

/** The draft in which these items have this deadline, or none. */
export function withDeadline(draft: ShipmentDraft, itemIds: Iterable<string>, time: Time | undefined): ShipmentDraft {
  if (time === undefined && draft.version < 3) return draft
  const ids = new Set(itemIds)
  const current = withVersion(draft, 3)
  const items = current.items.map((item) => {
    if (!ids.has(item.id as string)) return item
    const changed = { ...item, deadline: time }
    if (time === undefined) delete changed.deadline
    return changed
  })
  return withLowestVersion({ ...current, items })
}

/** No value is lost on the way: what the new dimensions have no use for is kept, without effect. */
export function withDimensions(draft: ShipmentDraft, dimensions: Dimensions): ShipmentDraft {
  return { ...(dimensions === 3 ? withRulesOn(draft, ['stacking']) : draft), dimensions }
}
