import type { PdfOptions } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import type { Result } from '@shared/model/plan'
import type { BinReport, Evaluation } from '@shared/model/reports'
import type { PalletisedShipment } from '@shared/pallets/palletised'

/** These matter only where pallets are built from cartons. */
export interface PalletOptions {
  /** Whether the PDF has the pallets' build sheets, as it does by default, or nothing else. */
  buildSheets?: 'with' | 'without' | 'only'
  /** The CSV has a row for each carton, and not for each piece. */
  byCarton?: boolean
}

export interface PlanExport {
  shipment: PalletisedShipment
  result: Result
  /** From 0. */
  planIndex: number
  /** The plan was adjusted by hand, and stands after the front in `result`. */
  edited?: boolean
  /** The plan left the front after it was opened, and stands after it too. */
  replaced?: boolean
  /** How many plans the front had, if it was thinned. */
  thinnedFrom?: number
  /** The booking lists go into one CSV table, and not into a workbook. */
  asCsv?: boolean
  options: PdfOptions & PalletOptions
}

export interface Exported {
  bytes: Uint8Array
  warnings: string[]
}

/** The bins with these numbers, in dock order, or all of them. */
export function chosenBins({ bins }: Evaluation, numbers: number[] | undefined): BinReport[] {
  const stray = numbers?.find((number) => !bins[number - 1])
  if (stray !== undefined)
    throw new LoadfrontError('input', `There is no vehicle ${stray}: the plan has ${bins.length}.`)
  const wanted = numbers && new Set(numbers)
  return bins.filter(({ number }) => wanted?.has(number) ?? true)
}
