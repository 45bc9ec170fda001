import type { PalletWishes } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { readFlag } from '@shared/cells/flags'
import { coversDeck, suitsPallet, withPalletsOff } from '@shared/fields/pallet-switch'
import type { PalletType } from '@shared/model/pallet'
import { PALLET_PRESETS, palletTypeFrom, presetNamed } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { unitSize } from '@shared/model/unit-sizes'
import { describeSizes } from '@shared/presentation/shipment-summary'
import { Wording } from '@shared/presentation/wording'
import { quietCopy } from './column-values'
import { plainHeader } from './header-text'
import { remembering } from './remembering'
import { cellProblem, listOf, noteRows, type Table } from './table'

type Row = ShipmentDraft['items'][number]

const LOOSE = /^(loose|lose|los|vrac|envrac|suelto|granel|ohne|sans|sin|geen|nopallet|floorloaded)$/

function typeFinder(draft: ShipmentDraft, wishes: PalletWishes): (name: string) => PalletType | undefined {
  const { types = [], maxHeight, maxWeight } = wishes
  const known = [...types]
  const withId = (name: string): PalletType | undefined =>
    known.find(({ id }) => id === name) ?? known.find(({ id }) => plainHeader(id) === plainHeader(name))
  return remembering((name: string) => {
    const preset = presetNamed(name)
    const found = withId(name) ?? (preset && known.find(({ id }) => presetNamed(id) === preset))
    if (found || !preset) return found
    const type = palletTypeFrom(preset, draft)
    known.push({ ...type, maxHeight: maxHeight ?? type.maxHeight, maxWeight: maxWeight ?? type.maxWeight })
    return known.at(-1)
  })
}

/** A list of ready pallets names their type too. */
function isPalletItself(row: Row, type: PalletType): boolean {
  return coversDeck(row, type) && 2 * Number(row.height) > type.maxHeight - (type.height ?? 0)
}

function tellOfTypes(table: Table, draft: ShipmentDraft, types: PalletType[]): void {
  const words = new Wording(draft)
  const tell = unitSize(draft.units, 'length') ? table.notes : table.warnings
  for (const { id, length, width, maxHeight, maxWeight = 0 } of types)
    tell.add(
      `The pallet type ${id} is ${describeSizes({ length, width }, words)}, and is built up to ${words.length(maxHeight)} and ${words.weight(maxWeight)}.` +
        (tell === table.warnings ? ' The tables name no unit of length, so check that these are in theirs.' : ''),
    )
}

/** The draft in which the rows of this table that are cartons have their pallet types. */
export function withPalletTypes(draft: ShipmentDraft, table: Table, wishes: PalletWishes = {}): ShipmentDraft {
  const { types: given = [] } = wishes
  const find = typeFinder(draft, wishes)
  const choices = listOf([...new Set([...given, ...PALLET_PRESETS.map(({ type }) => type)].map(({ id }) => id))])
  const usual = find(wishes.type ?? given[0]?.id ?? PALLET_PRESETS[0].type.id)
  if (!usual) throw new LoadfrontError('input', `"${wishes.type}" is not a pallet type. Those known are ${choices}.`)
  const column = table.columns.get('pallet')
  const used = new Set<PalletType>()
  const [loose, ready]: number[][] = [[], []]
  const items = draft.items.map(({ pallet: name, ...row }, at): Row => {
    const isSeveral = Number(row.perPallet) > 1
    const isLoose =
      name === undefined
        ? !isSeveral && (column !== undefined || !suitsPallet(row, usual))
        : !find(name) && (readFlag(name) === false || LOOSE.test(plainHeader(name)))
    const type =
      name === undefined ? usual : (find(name) ?? (/^\d+$/.test(name) || !readFlag(name) ? undefined : usual))
    const isReady = type && !isSeveral && isPalletItself(row, type)
    if (isLoose || isReady) {
      ;(isReady ? ready : loose).push(table.rows[at].number)
      return row
    }
    if (type) used.add(type)
    else cellProblem(table, table.rows[at], column, `this is not a pallet type. Those known are ${choices}`)
    return { ...row, pallet: type?.id ?? name }
  })
  const added = [...used].filter((type) => !given.includes(type))
  tellOfTypes(table, draft, added)
  noteRows(table, 'Loaded as they are, since they are pallets already', ready)
  noteRows(
    table,
    `Loaded as they are, ${column === undefined ? `being too large or heavy for ${usual.id}` : 'for want of a pallet type'}`,
    loose,
  )
  if (items.length && loose.length + ready.length === items.length)
    table.warnings.add('No row was taken for cartons, so no pallets will be built.')
  const palletTypes = [...given, ...added]
  return { ...draft, version: 3, palletTypes: palletTypes.length ? palletTypes : [usual], items }
}

/** Saved products and remembered columns may name pallets that nobody has asked for. Their values wait for the switch. */
export function withPalletsWaiting(draft: ShipmentDraft, table: Table): ShipmentDraft {
  if (draft.items.every(({ pallet, perPallet }) => (pallet ?? perPallet) === undefined)) return draft
  table.notes.add('Some rows say how they go on pallets. They are loaded loose until "Build pallets" is turned on.')
  return withPalletsOff(withPalletTypes(draft, quietCopy(table)))
}
