import { LoadfrontError } from '@shared/basics/errors'
import type { ImportPreview, ImportRequest, TableChoices, TableKind, TablePreview, TableRole } from '@shared/api/import'
import { checkFileSize, LIMITS } from '@shared/model/limits'
import type { Shipment, ShipmentDraft } from '@shared/model/shipment'
import type { ProductEdit, ProductList } from '@shared/products/product'
import { withCardsAsEntered } from '@shared/rate-cards/resolve'
import { implausibilities } from '@shared/validation/plausibility'
import { unknownFields } from '@shared/validation/shipment-notes'
import { parseShipment } from '@shared/validation/shipment-problems'
import { summarise } from '@shared/presentation/shipment-summary'
import { formatNumber } from '@shared/presentation/wording'
import { assemble } from './assemble'
import { isBaldi, parseBaldi } from './baldi'
import { chooseSheets } from './choose-sheets'
import { settleSpaces } from './common-limits'
import { parseCsv } from './csv'
import { decodeText } from './decode'
import { FIELDS } from './fields'
import { settleFleet, type FleetDefaults } from './fleet-gaps'
import { parseJson } from './json'
import { mapColumns, rememberedFor } from './mapping'
import { settlePerLine } from './per-line'
import { findProductList, type FoundList } from './products/find-list'
import { ProductJoin } from './products/product-join'
import { productColumnFields } from './products/read-list'
import { firstRowsOf, samplesOf } from './samples'
import type { Sheet, SourceFile } from './sheet'
import { dropStrayRows } from './stray-rows'
import { isFilled, listOf, openTable, type Table } from './table'
import { refuseUnreadFormat } from './unread-formats'
import { noteUnusedColumns } from './unused-columns'

export type Wishes = Omit<ImportRequest, 'files'>
export type RememberedMapping = (kind: TableRole, headers: string[]) => TableChoices['mapping']

export interface Import {
  preview: ImportPreview
  /** What accepting it does to the stored product list. */
  productEdit?: ProductEdit
}

const TOO_MANY = 'Import at most two files at once, the items and the fleet, or three with a product list.'
const ROLES = ['items', 'binTypes', 'products'] as const
const stemOf = (name: string): string => name.replace(/\.\w{1,5}$/, '').slice(0, 200)

/** A file is known by its content, whatever its name ends in. */
async function readFile(
  { name, bytes }: SourceFile,
  fileIndex: number,
  wishes: Wishes,
): Promise<Sheet[] | ImportPreview> {
  checkFileSize(name, bytes.length)
  const origin = { fileIndex, fileName: name, notes: [], questions: [] }
  const startsWith = (...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte)
  refuseUnreadFormat(name, bytes)
  if (startsWith(0x50, 0x4b, 3, 4)) {
    const { readWorkbook } = await import('./workbook')
    return (await readWorkbook(name, bytes)).map((sheet) => ({ ...origin, ...sheet }))
  }
  const { text, note, question } = decodeText(name, bytes, encodingOf(fileIndex, wishes))
  if (isBaldi(text)) {
    const { seed = 1 } = wishes
    return previewOfDraft(parseBaldi(name, text, seed), [
      `${name} has no times. Arrivals and due times were added, with seed ${seed}.`,
    ])
  }
  if (/^\s*\{/.test(text) || (/\.json$/i.test(name) && text.trim())) {
    if (question) throw new LoadfrontError('input', `${name} is not UTF-8, as JSON must be. Save it as UTF-8.`)
    return previewOfShipment(parseShipment(parseJson(name, text), stemOf(name)))
  }
  return [{ ...origin, ...parseCsv(name, text), notes: note ? [note] : [], questions: question ? [question] : [] }]
}

function encodingOf(fileIndex: number, { sources, choices }: Wishes): string | undefined {
  const encodings = ROLES.filter((kind) => (sources?.[kind] ?? fileIndex) === fileIndex).map(
    (kind) => choices?.[kind]?.encoding,
  )
  return encodings.find(Boolean)
}

function previewOfDraft(draft: ShipmentDraft, notes: string[]): ImportPreview {
  return { tables: [], notes, warnings: implausibilities(draft), summary: summarise(draft), draft }
}

function previewOfShipment(shipment: Shipment): ImportPreview {
  const unknown = unknownFields(shipment)
  const notes = unknown.length ? [`Fields that are not known, and have no effect: ${listOf(unknown)}.`] : []
  return previewOfDraft(withCardsAsEntered(shipment), notes)
}

function previewOf<Role extends TableRole>(kind: Role, table: Table, sheets: Sheet[]): TablePreview<Role> {
  const { sheet, headers, rows, columns } = table
  const fields = kind === 'products' ? productColumnFields() : FIELDS[table.kind]
  return {
    kind,
    fileIndex: sheet.fileIndex,
    sheets: sheets.flatMap(({ fileIndex, name }) => (fileIndex === sheet.fileIndex ? (name ?? []) : [])),
    sheet: sheet.name,
    columns: headers.map((header, column) => ({ header, samples: samplesOf(table, column) })),
    headerRow: table.headerRow,
    firstRows: firstRowsOf(table),
    fields: fields.map(({ key, label, rule }) => ({ key, label, column: columns.get(key) ?? null, rule })),
    passedOver: table.passedOver.map(({ field, column }) => ({ field: field.key, column })),
    rowCount: rows.length,
    notes: [...table.notes],
    warnings: [...table.warnings],
    questions: table.questions,
    doubts: table.doubts,
    problems: table.problems,
  }
}

/** The sheets of all files, or the shipment that a single file is. */
async function readSheets(files: SourceFile[], wishes: Wishes): Promise<Sheet[] | ImportPreview> {
  const sheets: Sheet[] = []
  for (const [index, file] of files.entries()) {
    const content = await readFile(file, index, wishes)
    if (!Array.isArray(content) && (files.length > 1 || wishes.sources?.products === index))
      throw new LoadfrontError('input', `${file.name} is a whole shipment. Open it on its own.`)
    if (!Array.isArray(content)) return content
    const filled = content.filter(({ rows }) => rows.some((row) => row.some(isFilled)))
    if (!filled.length) throw new LoadfrontError('input', `${file.name} is empty.`)
    sheets.push(...filled.slice(0, 100))
  }
  return sheets
}

/** Which sheets hold the items and the fleet, once the product list is taken out. */
function chooseBeside(list: FoundList | undefined, sheets: Sheet[], wishes: Wishes): [TableKind, Sheet][] {
  const others = sheets.filter(({ rows }) => rows !== list?.sheet.rows)
  if (new Set(others.map(({ fileIndex }) => fileIndex)).size > 2)
    throw new LoadfrontError('input', `${TOO_MANY} None of these is a product list whose articles the items name.`)
  if (list?.lines.length !== 1) return others.length ? chooseSheets(others, wishes) : []
  const [{ fileIndex, name }] = list.lines
  return chooseSheets(others, {
    sources: { ...wishes.sources, items: fileIndex },
    choices: { ...wishes.choices, items: { ...wishes.choices?.items, sheet: name } },
  })
}

function checkRowCount({ kind, rows, sheet }: Table): void {
  const most = kind === 'items' ? LIMITS.pieces : LIMITS.binTypes
  if (rows.length <= most) return
  throw new LoadfrontError(
    'input',
    `${sheet.fileName} has ${formatNumber(rows.length)} rows, and the limit is ${formatNumber(most)} ${kind === 'items' ? 'pieces' : 'vehicle types'}.`,
  )
}

/**
 * Reads a shipment file, or tables of items, vehicles and products. It throws only where there is nothing to preview.
 * The stored products are fetched only for items that may need them.
 */
export async function readImport(
  files: SourceFile[],
  wishes: Wishes = {},
  remembered?: RememberedMapping,
  storedProducts?: () => ProductList,
): Promise<Import> {
  if (files.length > 3) throw new LoadfrontError('input', TOO_MANY)
  const sheets = await readSheets(files, wishes)
  if (!Array.isArray(sheets)) return { preview: sheets }

  const open = (role: TableRole, sheet: Sheet): Table => {
    const table = openTable(sheet, role === 'products' ? 'items' : role, wishes.choices?.[role] ?? {})
    table.remembered = rememberedFor(table, (headers) => remembered?.(role, headers))
    if (sheet.name && sheets.filter(({ fileIndex }) => fileIndex === sheet.fileIndex).length > 1)
      table.notes.add(`Read from the sheet "${sheet.name}".`)
    return table
  }
  const found = findProductList(sheets, wishes)
  const products = new ProductJoin(wishes, storedProducts)
  if (found) products.readList(open('products', found.sheet), found.articles)

  const rules = [...(wishes.rules ?? []), ...(wishes.dimensions === 3 ? (['stacking'] as const) : [])]
  let fleetDefaults: FleetDefaults = []
  const tables = chooseBeside(found, sheets, wishes).map(([kind, sheet]) => {
    const table = open(kind, sheet)
    mapColumns(table, table.remembered, [...rules, ...products.rulesOfFleet()])
    if (kind === 'items') products.recognise(table)
    const statedTotals = dropStrayRows(table)
    if (kind === 'items') settlePerLine(table, statedTotals)
    else fleetDefaults = settleFleet(table)
    checkRowCount(table)
    return table
  })
  const joined = products.join(tables)
  if (joined.length === 2) settleSpaces(joined[0], joined[1])
  for (const table of tables) noteUnusedColumns(table)
  const { draft, notes } = assemble(joined, stemOf(tables[0]?.sheet.fileName ?? 'Shipment'), wishes, fleetDefaults)
  const outcome = products.finish()
  const preview: ImportPreview = {
    ...previewOfDraft(draft, notes),
    tables: tables.map((table) => previewOf(table.kind, table, sheets)),
  }
  if (!outcome) return { preview }
  const { table, edit, ...told } = outcome
  return {
    preview: { ...preview, products: { ...told, table: table && previewOf('products', table, sheets) } },
    productEdit: edit,
  }
}

export async function importFiles(
  files: SourceFile[],
  wishes?: Wishes,
  remembered?: RememberedMapping,
): Promise<ImportPreview> {
  return (await readImport(files, wishes, remembered)).preview
}
