import type { Complaint, Failure } from '../basics/errors'
import type { CardPreview, CardRequest } from './card-import'
import type { FileData, ImportPreview, ImportRequest, TableKind, TablePreview } from './import'
import type { Plan, PlanBin } from '../model/plan'
import type { ProductEdit, ProductList } from '../products/product'
import type { PalletBuild, Run, RunAnalysis, RunSummary } from '../runs/run'
import type { RunSettings } from '../runs/settings'
import type { Dimensions, ShipmentDraft, Units } from '../model/shipment'
import type { CartonMove, PalletEdits } from '../workbench/carton-moves'

export interface ShipmentSummary {
  id: number
  name: string
  dimensions: Dimensions
  pieceCount: number
  binTypeCount: number
  runCount: number
  /** ISO 8601, UTC. */
  updatedAt: string
}

export interface StoredShipment {
  id: number
  /** Rises with every save. */
  revision: number
  draft: ShipmentDraft
}

export interface SaveReceipt {
  revision: number
  /** Another window had changed the shipment, and its version now has this name. */
  keptAs?: string
}

export interface Sample {
  key: string
  name: string
  description: string
}

export interface SavedFleet {
  name: string
  binTypes: ShipmentDraft['binTypes']
  units?: Units
}

export interface StoredFleet extends SavedFleet {
  id: number
}

export interface PdfOptions {
  paper: 'A4' | 'Letter'
  /** The numbers of the bins to print, from 1. All of them when absent. */
  bins?: number[]
  company?: string
  notes?: string
  /** For the dock and carriers: the PDF and the workbook leave out costs, profits, bounds and the other plans. */
  dockCopy?: boolean
}

export const PLAN_FORMATS = ['pdf', 'labels', 'xlsx', 'csv', 'late-orders', 'bookings'] as const
export type PlanFormat = (typeof PLAN_FORMATS)[number]

/** Electron asks where to save and writes the file. The browser host hands it to the page to download. */
export type SaveOutcome =
  | { kind: 'saved'; path: string; warnings: string[] }
  | { kind: 'download'; file: FileData; warnings: string[] }
  | { kind: 'cancelled' }

export interface ShipmentApi {
  /** The most recently changed first. */
  listShipments(): Promise<ShipmentSummary[]>
  getShipment(id: number): Promise<StoredShipment>
  createShipment(draft: ShipmentDraft): Promise<StoredShipment>
  /** `revision` is the one that the draft was made from. */
  saveShipment(id: number, draft: ShipmentDraft, revision: number): Promise<SaveReceipt>
  deleteShipment(id: number): Promise<void>
  /** Undoes a deletion, runs included. */
  restoreShipment(id: number): Promise<void>
  listSamples(): Promise<Sample[]>
  /** Stores a copy of the sample, with the settings that show its trade-off. */
  openSample(key: string): Promise<StoredShipment & { settings: RunSettings }>
}

export interface FleetApi {
  listFleets(): Promise<StoredFleet[]>
  /** Replaces a fleet of the same name. */
  saveFleet(fleet: SavedFleet): Promise<StoredFleet>
  deleteFleet(id: number): Promise<void>
  restoreFleet(id: number): Promise<void>
}

export interface ImportApi {
  previewImport(request: ImportRequest): Promise<ImportPreview>
  previewCard(request: CardRequest): Promise<CardPreview>
  /** Says that the user accepted these tables, so their mappings serve the next files with the same headers. */
  rememberMappings(tables: TablePreview[]): Promise<void>
  /** The host's own open dialog. Null where it has none, and the page must use a file input. */
  chooseFiles(): Promise<FileData[] | null>
  saveTemplate(
    table: TableKind,
    dimensions: Dimensions,
    format: 'csv' | 'xlsx',
    withRules?: boolean,
  ): Promise<SaveOutcome>
}

export interface ProductApi {
  getProducts(): Promise<ProductList>
  editProducts(edit: ProductEdit): Promise<void>
  /** Stores the products that this import brings, and those that were filled in for it. */
  importProducts(request: ImportRequest): Promise<void>
}

export interface RunApi {
  /** Returns at once; `run` events follow. A shipment with problems is refused, and an infeasible one gives a failed run. */
  startRun(shipmentId: number, settings: RunSettings): Promise<RunSummary>
  stopRun(runId: number): Promise<void>
  /** The newest first. */
  listRuns(shipmentId: number): Promise<RunSummary[]>
  getRun(runId: number): Promise<Run>
  getAnalysis(runId: number): Promise<RunAnalysis>
  getPlan(runId: number, planId: number): Promise<Plan>
  /** The chosen plan stays with the run even if a better one appears later. */
  choosePlan(runId: number, planId: number): Promise<void>
}

export interface WorkbenchApi {
  /** Stores bins as an edited plan of the run, in place of the edited plan `replacing`, and returns its id. They must be feasible. */
  saveEdit(runId: number, bins: PlanBin[], replacing: number | null): Promise<number>
  deleteEdit(runId: number, planId: number): Promise<void>
  repackBin(runId: number, bin: PlanBin): Promise<PlanBin>
}

export interface PalletPreview {
  /** Absent where there are no cartons, or some fit no pallet. */
  build?: PalletBuild
  /** Whether a run may still find fewer pallets. It does not where all are kept from the last run or the shipment. */
  mayShrink: boolean
  /** The cartons that fit no pallet, each with the reason and its row's path. */
  misfits: Complaint[]
}

export interface PalletApi {
  /** The pallets that a run of the stored draft would start from. A shipment with problems is refused. */
  previewPallets(shipmentId: number): Promise<PalletPreview>
  /** Stores the run's edits with one more move, and returns them. Its plans stay as they are, and the next run takes the edits. */
  moveCartons(runId: number, move: CartonMove): Promise<PalletEdits>
  /** Goes back or forth to other edits. They must leave every carton on a valid pallet. */
  savePalletEdits(runId: number, edits: PalletEdits): Promise<void>
}

export interface ExportApi {
  previewPlan(
    runId: number,
    planId: number,
    format: 'pdf' | 'labels',
    options: PdfOptions,
  ): Promise<{ file: FileData; warnings: string[] }>
  exportPlan(runId: number, planId: number, format: PlanFormat, options: PdfOptions): Promise<SaveOutcome>
  exportResult(runId: number): Promise<SaveOutcome>
  /** The shipment as it was when the run started. */
  exportRunShipment(runId: number): Promise<SaveOutcome>
  exportShipment(shipmentId: number): Promise<SaveOutcome>
}

export interface BackupApi {
  backUp(): Promise<SaveOutcome>
  /** Without a file, the host asks for one. Returns where the replaced data is kept, or null if the user cancelled. */
  restoreBackup(file: FileData | null): Promise<string | null>
}

/** All that the window can ask of the main process, the same in every host. */
export type Api = ShipmentApi &
  FleetApi &
  ImportApi &
  ProductApi &
  RunApi &
  PalletApi &
  WorkbenchApi &
  ExportApi &
  BackupApi

export type MenuCommand =
  | 'home'
  | 'new-shipment'
  | 'import'
  | 'undo'
  | 'redo'
  | 'optimise'
  | 'stop'
  | 'export-pdf'
  | 'back-up'
  | 'restore'
  | 'licences'

export type ApiEvent =
  | { type: 'run'; run: RunSummary }
  | { type: 'restored' }
  | { type: 'menu'; command: MenuCommand }
  /** Files that the system asked the app to open. */
  | { type: 'open-files'; files: FileData[] }

export type Reply = { ok: true; value: unknown } | { ok: false; failure: Failure }

/** Electron's preload exposes this as `window.loadfront`. In a browser it runs over a WebSocket. */
export interface Bridge {
  call(method: keyof Api, args: unknown[]): Promise<Reply>
  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: ApiEvent) => void): () => void
}
