import { tiersOf } from '@shared/model/plan-facts'
import type { BinReport } from '@shared/model/reports'
import type { Colouring } from '@shared/presentation/colouring'
import { describeStance } from '@shared/presentation/wording'

/** What is said of the piece under the pointer. */
export function hintOf(bin: BinReport, entry: number | undefined, colouring: Colouring): string | undefined {
  const piece = entry === undefined ? undefined : bin.pieces.at(entry)
  if (entry === undefined || !piece) return undefined
  return [
    `${entry + 1}: ${piece.item.id}`,
    ...colouring.groupOf(piece).tags.slice(0, 1),
    ...describeStance(piece, tiersOf(bin)[entry]),
    ...(piece.lateness ? ['late'] : []),
  ].join(', ')
}
