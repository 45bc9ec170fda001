import { LoadfrontError } from '@shared/basics/errors'
import type { ImportPreview, ImportRequest, TableChoices, TableKind, TablePreview } from '@shared/api/import'
import { checkFileSize, LIMITS } from '@shared/model/limits'
import type { Shipment, ShipmentDraft } from '@shared/model/shipment'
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
import { firstRowsOf, samplesOf } from './samples'
import type { Sheet, SourceFile } from './sheet'
import { dropStrayRows } from './stray-rows'
import { isFilled, listOf, openTable, type Table } from './table'
import { refuseUnreadFormat } from './unread-formats'
import { noteUnusedColumns } from './unused-columns'

export type Wishes = Omit<ImportRequest, 'files'>
export type RememberedMapping = (kind: TableKind, headers: string[]) => TableChoices['mapping']

const KINDS = ['items', 'binTypes'] as const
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
  const encodings = KINDS.filter((kind) => (sources?.[kind] ?? fileIndex) === fileIndex).map(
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

function previewOf(table: Table, sheets: Sheet[]): TablePreview {
  const { kind, sheet, headers, rows, columns } = table
  return {
    kind,
    fileIndex: sheet.fileIndex,
    sheets: sheets.flatMap(({ fileIndex, name }) => (fileIndex === sheet.fileIndex ? (name ?? []) : [])),
    sheet: sheet.name,
    columns: headers.map((header, column) => ({ header, samples: samplesOf(table, column) })),
    headerRow: table.headerRow,
    firstRows: firstRowsOf(table),
    fields: FIELDS[kind].map(({ key, label, rule }) => ({ key, label, column: columns.get(key) ?? null, rule })),
    passedOver: table.passedOver.map(({ field, column }) => ({ field: field.key, column })),
    rowCount: rows.length,
    notes: [...table.notes],
    warnings: [...table.warnings],
    questions: table.questions,
    doubts: table.doubts,
    problems: table.problems,
  }
}

/** Reads a shipment file, or tables of items and vehicles. It throws only where there is nothing to preview. */
export async function importFiles(
  files: SourceFile[],
  wishes: Wishes = {},
  remembered?: RememberedMapping,
): Promise<ImportPreview> {
  if (files.length > 2) throw new LoadfrontError('input', 'Import at most two files at once: the items and the fleet.')
  const sheets: Sheet[] = []
  for (const [index, file] of files.entries()) {
    const content = await readFile(file, index, wishes)
    if (!Array.isArray(content) && files.length > 1)
      throw new LoadfrontError('input', `${file.name} is a whole shipment. Open it on its own.`)
    if (!Array.isArray(content)) return content
    const filled = content.filter(({ rows }) => rows.some((row) => row.some(isFilled)))
    if (!filled.length) throw new LoadfrontError('input', `${file.name} is empty.`)
    sheets.push(...filled.slice(0, 100))
  }

  const rules = [...(wishes.rules ?? []), ...(wishes.dimensions === 3 ? (['stacking'] as const) : [])]
  let fleetDefaults: FleetDefaults = []
  const tables = chooseSheets(sheets, wishes).map(([kind, sheet]) => {
    const table = openTable(sheet, kind, wishes.choices?.[kind] ?? {})
    const most = kind === 'items' ? LIMITS.pieces : LIMITS.binTypes
    table.remembered = rememberedFor(table, (headers) => remembered?.(kind, headers))
    mapColumns(table, table.remembered, rules)
    const statedTotals = dropStrayRows(table)
    if (kind === 'items') settlePerLine(table, statedTotals)
    else fleetDefaults = settleFleet(table)
    if (table.rows.length > most) {
      throw new LoadfrontError(
        'input',
        `${sheet.fileName} has ${formatNumber(table.rows.length)} rows, and the limit is ${formatNumber(most)} ${kind === 'items' ? 'pieces' : 'vehicle types'}.`,
      )
    }
    if (sheet.name && sheets.filter(({ fileIndex }) => fileIndex === sheet.fileIndex).length > 1)
      table.notes.add(`Read from the sheet "${sheet.name}".`)
    return table
  })
  if (tables.length === 2) settleSpaces(tables[0], tables[1])
  for (const table of tables) noteUnusedColumns(table)
  const { draft, notes } = assemble(tables, stemOf(tables[0]?.sheet.fileName ?? 'Shipment'), wishes, fleetDefaults)
  return { ...previewOfDraft(draft, notes), tables: tables.map((table) => previewOf(table, sheets)) }
}
