import type { PdfOptions } from '@shared/api/api'
import type { Result } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'

export interface PlanExport {
  shipment: Shipment
  result: Result
  /** From 0. */
  planIndex: number
  /** The plan was adjusted by hand, and stands after the front in `result`. */
  edited?: boolean
  /** The plan left the front after it was opened, and stands after it too. */
  replaced?: boolean
  /** How many plans the front had, if it was thinned. */
  thinnedFrom?: number
  options: PdfOptions
}

export interface Exported {
  bytes: Uint8Array
  warnings: string[]
}
