import type { RuleKey } from '../fields/field'
import type { TableKind } from '../fields/table-fields'
import type { PalletType } from '../model/pallet'
import type { Dimensions, ShipmentDraft, Units } from '../model/shipment'
import type { SummaryLine } from '../presentation/shipment-summary'
import type { Product } from '../products/product'

export type { TableKind }

/** A product list is read like a table of items, and joined to them. */
export type TableRole = TableKind | 'products'

/** Base64, because bytes do not cross a JSON WebSocket. */
export interface FileData {
  name: string
  base64: string
}

/** The answers to a table's doubts. */
export interface DoubtAnswers {
  /** Whether a weight beside a quantity is that of one piece, of the whole line, or of a package that another column counts. In a product list, a piece is a unit and a package its carton. */
  weightPer?: 'piece' | 'line' | 'package'
  spacePer?: 'piece' | 'line' | 'package'
  /** What order lines count, where their products come in cartons of several units. */
  quantityIn?: 'units' | 'cartons'
  /** A last row that may be the sums of those above it. */
  lastRow?: 'sums' | 'cargo'
  /** Only the other table has floor sizes. */
  sizes?: 'ignore'
  /** The items' space and the fleet's seem to measure different things, such as volume and loading metres. */
  spaces?: 'compare' | 'ignore'
  /** The fleet does not say how many there are of each vehicle. */
  counts?: 'unlimited' | 'one' | 'rows'
  /** The fleet has no costs, so each vehicle costs 1. */
  costs?: 'vehicles'
  /** Which end of a column of priorities is the most urgent. Where they are letters, A stands for 1. */
  priority?: '1-highest' | '1-lowest' | 'ignore'
}

/** The user's decisions about one table. Whatever is absent is worked out from the file. */
export interface TableChoices extends DoubtAnswers {
  sheet?: string
  /** The row of the headers, from 1 as in the spreadsheet, or 0 for a table that has none. */
  headerRow?: number
  encoding?: string
  decimal?: 'point' | 'comma'
  dateOrder?: 'day-first' | 'month-first'
  /** Whether numbers like 45100 or 20230622 in a time column are dates. */
  times?: 'dates' | 'numbers'
  /** The date of times that have none, as YYYY-MM-DD. */
  day?: string
  /** Leaves out the order lines whose product is not known. */
  missingProducts?: 'skip'
  /** From a field's key to a column's index or header, or to null for a field that must not be read. */
  mapping?: Record<string, number | string | null>
}

/** How pallets are built, where they are asked for. Amounts are in the units of the shipment that is read. */
export interface PalletWishes {
  /** For rows that name none: an id in `types`, or a name of a preset. Without it, the first of `types`, or Euro. */
  type?: string
  /** Those of the shipment that the rows are added to. They come before the presets. */
  types?: PalletType[]
  /** In place of those of a preset. */
  maxHeight?: number
  maxWeight?: number
}

export interface ImportRequest {
  /** One shipment file, or tables: items, a fleet and a product list, or some of them. */
  files: FileData[]
  /** Which of the files holds each table, by index, or null for none. Guessed where absent. */
  sources?: Partial<Record<TableRole, number | null>>
  choices?: Partial<Record<TableRole, TableChoices>>
  /** Products that the user filled in, in the product list's units. They overrule it. */
  filledIn?: Product[]
  /** The units of the shipment that the tables are added to. */
  units?: Units
  /** The loading rules whose columns are found by their headers. A column of any other is read only where it is mapped. */
  rules?: RuleKey[]
  /** With 3, the columns of stacking are found by their headers too. Without it, 2 if all tables have floor sizes, else 1. */
  dimensions?: Dimensions
  /** The items are cartons, so the columns of pallets and of stacking are found by their headers too. */
  buildPallets?: boolean
  pallets?: PalletWishes
  /** For the times that are added to one of Baldi's instances. */
  seed?: number
}

/** Something that the file leaves open. The answer goes into `TableChoices[choice]`. */
export interface ImportQuestion {
  choice: Exclude<keyof TableChoices, 'mapping' | 'headerRow' | 'missingProducts' | keyof DoubtAnswers>
  message: string
  answers: { value: string; label: string }[]
}

/**
 * A question that has a reading to go on with. Until it is settled, the app asks and the command line warns.
 * The answer goes into `TableChoices[choice]`, and the doubt stays in the preview, so that it can be changed.
 */
export interface ImportDoubt {
  choice: keyof DoubtAnswers
  /** What was found, as a statement. */
  message: string
  question: string
  /** `outcome` is what the answer gives, such as "2,110 kg in all", and `column` the one that it would read. */
  answers: { value: string; label: string; outcome: string; column?: number }[]
  /** The answer that the draft follows. */
  reading: string
  /** By the user, now or the last time, or by the file itself. */
  settled: boolean
  /** The column that it is about. */
  column?: number
  /** The fields that have no column. Choosing theirs ends the doubt too. */
  lacks?: string[]
}

/** Rows count from 1, as in the user's spreadsheet. */
export interface ImportProblem {
  message: string
  row?: number
  column?: string
  value?: string
  /** The field whose column the user must choose. */
  field?: string
  /** The article whose product the user must fill in. */
  article?: string
}

export interface TablePreview<Role extends TableRole = TableRole> {
  kind: Role
  fileIndex: number
  sheets: string[]
  sheet?: string
  /** The row that the headers were read from, or the first of two. 0 if there is none. */
  headerRow: number
  /** The top of the sheet as it stands, without its empty rows, for choosing the header row. */
  firstRows: { number: number; cells: string[] }[]
  /** Each with its first few different values, as they stand in the file. */
  columns: { header: string; samples: string[] }[]
  /** Every field that this kind of table can have, and the column that it is read from. */
  fields: { key: string; label: string; column: number | null; rule?: RuleKey }[]
  /** The columns that seem to hold a loading rule or a limit on stacking which is not read, the surest first. */
  passedOver: { field: string; column: number }[]
  rowCount: number
  /** What was assumed and what was skipped. */
  notes: string[]
  /** What is probably wrong, and does not stop the import. */
  warnings: string[]
  questions: ImportQuestion[]
  doubts: ImportDoubt[]
  problems: ImportProblem[]
}

/** An article of the order lines that is unknown, repeated or incomplete in the product list. */
export interface MissingProduct {
  article: string
  rows: number[]
  /** The rest of a sentence that begins with the article. */
  reason: string
  /** What the list has for it. */
  versions: { label: string; product: Product }[]
}

/** What an imported list does to the stored one, in numbers of products. */
export interface ProductChanges {
  added: number
  changed: number
  unchanged: number
  /** Stored, and not in the file. */
  kept: number
  /** The first of the changes, and of the articles that are added. */
  details: string[]
  newArticles: string[]
}

export interface ProductsPreview {
  /** Absent where the stored list alone serves the order lines. */
  table?: TablePreview<'products'>
  changes?: ProductChanges
  units: Units
  missing: MissingProduct[]
}

export interface ImportPreview {
  /** Empty for a shipment file, and for a product list on its own. */
  tables: TablePreview<TableKind>[]
  products?: ProductsPreview
  notes: string[]
  /** What is implausible in the shipment as a whole, each with its likely cause. */
  warnings: string[]
  /** The shipment in a few figures, to compare with the file. */
  summary: SummaryLine[]
  /** What was understood. A cell that could not be read keeps its text, and a table that was not given is empty. */
  draft: ShipmentDraft
}
