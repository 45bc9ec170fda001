import { PLAN_FORMATS, type Api } from '@shared/api/api'
import { CARD_ANSWERS } from '@shared/api/card-import'
import { RULE_KEYS } from '@shared/fields/field'
import { LIMITS } from '@shared/model/limits'
import { SIDES } from '@shared/model/plan'
import { MOST_PRODUCTS } from '@shared/products/product'
import { BILLING_UNITS } from '@shared/rate-cards/card'
import { runSettingsSchema } from '@shared/runs/settings-schema'
import { z } from 'zod'

const id = z.int()
const text = z.string().max(LIMITS.textLength)
const table = z.enum(['items', 'binTypes'])
const role = z.enum([...table.options, 'products'])
const dimensions = z.literal([1, 2, 3])
const units = z.record(z.string(), text).optional()
const rows = (most: number): z.ZodType => z.array(z.record(z.string(), z.unknown())).max(most)
const file = z.object({ name: text, base64: z.string().max(1.4 * LIMITS.fileBytes) })

/** Only its outline is checked: a draft may hold mistakes, which are shown to the user and not refused. */
const draft = z.looseObject({
  format: z.literal('loadfront-shipment'),
  version: z.literal([1, 2, 3]),
  name: text,
  dimensions,
  binTypes: rows(10 * LIMITS.binTypes),
  items: rows(2 * LIMITS.pieces),
  units,
})

const products = z
  .array(z.looseObject({ id: text.min(1) }))
  .max(MOST_PRODUCTS)
  .optional()

const per = z.enum(['piece', 'line', 'package']).optional()

const choices = z.strictObject({
  sheet: text.optional(),
  headerRow: z.int().min(0).optional(),
  encoding: text.optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  times: z.enum(['dates', 'numbers']).optional(),
  day: z.iso.date().optional(),
  weightPer: per,
  spacePer: per,
  quantityIn: z.enum(['units', 'cartons']).optional(),
  missingProducts: z.literal('skip').optional(),
  lastRow: z.enum(['sums', 'cargo']).optional(),
  sizes: z.literal('ignore').optional(),
  spaces: z.enum(['compare', 'ignore']).optional(),
  priority: z.enum(['1-highest', '1-lowest', 'ignore']).optional(),
  counts: z.enum(['unlimited', 'one', 'rows']).optional(),
  costs: z.literal('vehicles').optional(),
  mapping: z.record(text, z.union([z.int(), text, z.null()])).optional(),
})

const importRequest = z.strictObject({
  files: z.array(file).min(1).max(20),
  sources: z.partialRecord(role, z.int().min(0).nullable()).optional(),
  choices: z.partialRecord(role, choices).optional(),
  filledIn: products,
  rules: z.array(z.enum(RULE_KEYS)).optional(),
  dimensions: dimensions.optional(),
  buildPallets: z.boolean().optional(),
  pallets: z
    .strictObject({
      type: text,
      types: z.array(z.looseObject({ id: text })).max(LIMITS.binTypes),
      maxHeight: z.number().positive(),
      maxWeight: z.number().positive(),
    })
    .partial()
    .optional(),
  units,
})

const cardRequest = z.strictObject({
  files: z.array(file).min(1).max(5),
  choices: z
    .strictObject({
      ...Object.fromEntries(Object.entries(CARD_ANSWERS).map(([choice, answers]) => [choice, z.enum(answers)])),
      encoding: text,
      table: text,
      unit: z.enum(BILLING_UNITS),
      prices: text,
      surcharge: text,
    })
    .partial()
    .optional(),
  currency: text.optional(),
})

const acceptedTable = z.object({
  kind: role,
  columns: z.array(z.object({ header: text })),
  fields: z.array(z.object({ key: text, column: z.int().min(0).nullable() })),
  doubts: z.array(z.object({ choice: text, reading: text, settled: z.boolean() })).optional(),
})

const pdfOptions = z.strictObject({
  paper: z.enum(['A4', 'Letter']),
  bins: z.array(z.int()).max(LIMITS.pieces).optional(),
  company: text.optional(),
  notes: z.string().max(5000).optional(),
  dockCopy: z.boolean().optional(),
})

const placement = z.object({
  id: text,
  x: z.number().optional(),
  y: z.number().optional(),
  z: z.number().optional(),
  up: z.enum(SIDES).optional(),
  rotated: z.boolean().optional(),
})
const bin = z.object({ type: text, items: z.array(placement).max(LIMITS.pieces) })

/** The window is not trusted. A method that is missing here does not compile. */
export const ARGUMENTS: Record<keyof Api, z.ZodType> = {
  listShipments: z.tuple([]),
  getShipment: z.tuple([id]),
  createShipment: z.tuple([draft]),
  saveShipment: z.tuple([id, draft, z.int()]),
  deleteShipment: z.tuple([id]),
  restoreShipment: z.tuple([id]),
  listSamples: z.tuple([]),
  openSample: z.tuple([text]),
  listFleets: z.tuple([]),
  saveFleet: z.tuple([z.strictObject({ name: text.min(1), binTypes: rows(LIMITS.binTypes), units })]),
  deleteFleet: z.tuple([id]),
  restoreFleet: z.tuple([id]),
  previewImport: z.tuple([importRequest]),
  previewCard: z.tuple([cardRequest]),
  rememberMappings: z.tuple([z.array(acceptedTable).max(3)]),
  getProducts: z.tuple([]),
  editProducts: z.tuple([z.strictObject({ put: products, remove: z.array(text).optional(), units })]),
  importProducts: z.tuple([importRequest]),
  chooseFiles: z.tuple([]),
  saveTemplate: z.tuple([table, dimensions, z.enum(['csv', 'xlsx']), z.boolean().optional()]),
  startRun: z.tuple([id, runSettingsSchema]),
  stopRun: z.tuple([id]),
  listRuns: z.tuple([id]),
  getRun: z.tuple([id]),
  getAnalysis: z.tuple([id]),
  getPlan: z.tuple([id, id]),
  choosePlan: z.tuple([id, id]),
  previewPallets: z.tuple([id]),
  moveCartons: z.tuple([id, z.strictObject({ item: text, count: z.int().min(1), from: text, to: text.nullable() })]),
  savePalletEdits: z.tuple([id, z.array(bin.extend({ id: text.min(1) })).max(LIMITS.pieces)]),
  saveEdit: z.tuple([id, z.array(bin).max(LIMITS.pieces), id.nullable()]),
  deleteEdit: z.tuple([id, id]),
  repackBin: z.tuple([id, bin]),
  previewPlan: z.tuple([id, id, z.enum(['pdf', 'labels']), pdfOptions]),
  exportPlan: z.tuple([id, id, z.enum(PLAN_FORMATS), pdfOptions]),
  exportResult: z.tuple([id]),
  exportRunShipment: z.tuple([id]),
  exportShipment: z.tuple([id]),
  backUp: z.tuple([]),
  restoreBackup: z.tuple([file.nullable()]),
}
