import type { ImportRequest } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { isStacking } from '@shared/fields/field'
import { emptyShipment, type Dimensions, type ShipmentDraft, type Units } from '@shared/model/shipment'
import { withLowestVersion } from '@shared/fields/versions'
import { shipmentProblems, sizeProblems } from '@shared/validation/shipment-problems'
import { AmountReader } from './amounts'
import { pointToCardImport } from './cards/recognise'
import { checkCommonLimits, hasFloor } from './common-limits'
import { inPlainValues, settleFragile, settleOrientations } from './conventions'
import type { FleetDefaults } from './fleet-gaps'
import { FIELDS, ruleFields } from './fields'
import { splitWords } from './header-text'
import { wordingOf } from './header-words'
import { splitHeader } from './headers'
import { readTimesOfPair, setTimesAside } from './idle-times'
import { asksForPallets } from './pallet-columns'
import { withPalletsWaiting, withPalletTypes } from './pallet-types'
import { LINE_MEASURES } from './per-line'
import { readRecords } from './records'
import { warnOfFirstRowsOnly } from './first-rows-only'
import { cellText } from './sheet'
import { noteStatedUnit } from './stated-units'
import { cellProblem, type Table } from './table'

/** A column that is absent is one problem, and not one for each row. */
function missingColumns(table: Table, dimensions: Dimensions, isChosen: boolean, hasCartons: boolean): void {
  const { kind, columns } = table
  const lacks = (...keys: string[]): boolean =>
    !keys.some((key) => columns.has(key) || table.problems.some(({ field }) => field === key))
  const need = (field: string, what: string): void =>
    void table.problems.push({ message: `No column was found for ${what}.`, field })
  if (!table.rows.length) table.problems.push({ message: 'The table has no rows.' })
  const sizes = { 1: [], 2: ['length', 'width'], 3: ['length', 'width', 'height'] }[hasCartons ? 3 : dimensions]
  const who = hasCartons ? 'building pallets' : `${dimensions}D`
  for (const size of sizes) if (lacks(size, 'size')) need(size, `the ${size}, which ${who} needs`)
  if (sizes.length) return
  const why = isChosen ? 'which 1D needs' : 'and the tables do not both have floor sizes'
  if (kind === 'items' && lacks('weight', 'totalWeight', 'space', 'totalSpace'))
    need('weight', `the weight or the space, ${why}`)
  if (kind === 'binTypes' && lacks('capacity', 'spaceCapacity')) need('capacity', `the payload or the space, ${why}`)
}

/** The column that gives a field which has none of its own. */
const STAND_INS: Record<string, string | undefined> = {
  length: 'size',
  width: 'size',
  height: 'size',
  doorWidth: 'doorSize',
  doorHeight: 'doorSize',
  penalty: 'priority',
}

/** The columns whose unread text a field keeps. */
const SAID_BY: Record<string, string[] | undefined> = {
  maxLoad: ['stackable', 'unstackable', 'fragile'],
  perPallet: ['perLayer', 'palletLayers', 'tiHi'],
}

/** Points each problem of the shipment at its cell in the file, unless that cell has been reported. */
function locateProblems(tables: Table[], draft: ShipmentDraft): void {
  const reported = new Map(
    tables.map((table) => [table, new Set(table.problems.map(({ row, column }) => `${row} ${column}`))]),
  )
  const lacking = new Map(tables.map((table) => [table, new Set(table.problems.map(({ field }) => field))]))
  const open = tables.some(({ questions }) => questions.length)
  for (const { path = [], message, fault = message, found, unread } of shipmentProblems(draft)) {
    const table = tables.find(({ kind }) => kind === path[0])
    const row = table?.rows[Number(path[1])]
    const field = String(path[2])
    if (!table || !row || lacking.get(table)?.has(field)) continue
    const standIn = STAND_INS[field] ?? LINE_MEASURES.find(({ key }) => key === field)?.totalKey
    const column = table.columns.get(field) ?? table.columns.get(standIn ?? field)
    const awaitsAnswer = open && column !== undefined && unread
    if (awaitsAnswer || reported.get(table)?.has(`${row.number} ${table.headers[column ?? -1]}`)) continue
    const saidBy = (SAID_BY[field] ?? []).flatMap((key) => table.columns.get(key) ?? [])
    if (unread && saidBy.some((other) => reported.get(table)?.has(`${row.number} ${table.headers[other]}`))) continue
    const showsValue = found === undefined || cellText(row.cells[column ?? -1])
    cellProblem(table, row, column, showsValue ? fault : `${fault}, not ${found}`)
  }
  for (const table of tables) table.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
}

/** Brackets may hold a unit that is not known, and a ton is of two sizes. */
function warnOfUnclearUnit({ warnings }: Table, header: string, assumed: string | undefined): void {
  const bracketed = /[([（]([^()[\]（）]{1,12})[)\]）]/.exec(header)?.[1]
  if (assumed && bracketed && wordingOf(bracketed).unknown)
    warnings.add(
      `"${bracketed}" in "${header}" is not a unit that Loadfront knows. The numbers were taken as ${assumed}.`,
    )
  const saysTons = splitWords(header).some((word) => /^tons$/i.test(word)) && !/metric/i.test(header)
  if (saysTons && splitHeader(header).unit?.label === 't')
    warnings.add(`"${header}" was read as tons of 1,000 kg. For those of 2,000 lb, end the header with "(short tons)".`)
}

function noteBareUnits(table: Table, units: Units): void {
  for (const field of FIELDS[table.kind].filter((one) => !one.rule || isStacking(one))) {
    const { key, unit: measure } = field
    const column = table.columns.get(key)
    if (column === undefined || !measure || measure === 'currency' || !units[measure]) continue
    const header = table.headers[column]
    const hasUnit =
      splitHeader(header).unit ||
      table.shownUnits?.has(column) ||
      table.rows.some(({ cells }) => /[^\d\s.,x×*+-]/i.test(cellText(cells[column])))
    const source = isStacking(field)
      ? `its row's ${measure === 'length' ? 'height' : 'weight'}`
      : `the other columns: ${units[measure]}`
    if (!hasUnit && !noteStatedUnit(table, measure))
      table.notes.add(`"${header}" names no unit, and was taken to have the unit of ${source}.`)
    warnOfUnclearUnit(table, header, hasUnit ? undefined : units[measure])
  }
}

/** Axles limit nothing where pieces have no places. Only a column that the user chose is then a problem. */
function dropInapplicable(table: Table, dimensions: Dimensions): void {
  for (const { key, fromDimensions = 1 } of ruleFields(table.kind).filter((field) => !isStacking(field))) {
    const column = table.columns.get(key)
    if (fromDimensions <= dimensions) continue
    table.passedOver = table.passedOver.filter(({ field }) => field.key !== key)
    if (column === undefined || table.choices.mapping?.[key] !== undefined) continue
    table.columns.delete(key)
    table.notes.add(`"${table.headers[column]}" was not read: it needs floor sizes in both tables.`)
  }
}

/** The shipment that mapped tables describe. What is wrong goes to the tables' problems. */
export function assemble(
  tables: Table[],
  name: string,
  wishes: Pick<ImportRequest, 'units' | 'dimensions' | 'rules' | 'choices' | 'pallets'>,
  fleetDefaults: FleetDefaults,
): { draft: ShipmentDraft; notes: string[] } {
  const { units: knownUnits, dimensions: chosen, rules, choices } = wishes
  const hasCartons = [choices?.items, choices?.products].some((own) => asksForPallets(rules, own))
  const dimensions = chosen ?? (tables.every(hasFloor) ? 2 : 1)
  const read: ShipmentDraft = emptyShipment(name, dimensions)
  const amounts = new AmountReader(knownUnits)
  const { times, areIdle } = readTimesOfPair(tables)
  for (const table of tables) {
    missingColumns(table, dimensions, chosen !== undefined, hasCartons && table.kind === 'items')
    dropInapplicable(table, dimensions)
    const records = readRecords(inPlainValues(table), amounts, times.get(table))
    read[table.kind] = records
    if (table.kind !== 'items') continue
    settleOrientations(table, records, dimensions === 3 || hasCartons)
    settleFragile(table, records)
    warnOfFirstRowsOnly(table, records)
    if (areIdle) setTimesAside(table, records)
  }
  read.binTypes = read.binTypes.map((type, at) => ({ ...type, ...fleetDefaults[at] }))
  const [items, fleet] = ['items', 'binTypes'].map((wanted) => tables.find(({ kind }) => kind === wanted))
  if (Object.keys(amounts.units).length) read.units = amounts.units
  const draft = withLowestVersion(
    !items ? read : hasCartons ? withPalletTypes(read, items, wishes.pallets) : withPalletsWaiting(read, items),
  )
  const oversize = sizeProblems(draft)
  if (oversize.length) {
    const header = items?.headers[items.columns.get('quantity') ?? -1]
    const message = `${oversize[0].message} "${header}" may count articles, and not the packages that are loaded.`
    if (!items || !header) throw new LoadfrontError('input', oversize[0].message)
    items.problems.push({ message, field: 'quantity' })
  }
  for (const table of tables) noteBareUnits(table, amounts.units)
  locateProblems(tables, draft)
  const notes = items && fleet ? checkCommonLimits(items, fleet, draft, chosen) : []
  tables.forEach(pointToCardImport)
  return { draft, notes }
}
