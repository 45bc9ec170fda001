import { binsByType, fullness } from '@shared/model/plan-facts'
import type { BinReport } from '@shared/model/reports'
import type { BinType } from '@shared/model/shipment'
import { binName, carriageOf, isPartLoad } from '@shared/presentation/carriage'
import { formatPercent, type Wording } from '@shared/presentation/wording'
import { hasPrices } from '@shared/pricing/terms'
import { rates } from '@shared/rules/rates'
import type { PieceRef, PlanEditor, Target } from '@shared/workbench/edits'
import { describeCostChange, missingPrice, quoter } from '@shared/workbench/quotes'

const MOST_OFFERED = 200

export interface MoveTarget {
  target: Target
  label: string
  hint: string
}

function newLabel(type: BinType): string {
  const noun = { vehicle: '', consignment: 'consignment: ', parcels: 'parcel lot: ' }[carriageOf(type)]
  return `A new ${noun}${type.id}`
}

/**
 * Where a piece may be moved, and what that would cost. Of very many vehicles, the emptiest are offered. A part load
 * that cannot take the piece is not, since most go to other customers.
 */
export function moveTargets(editor: PlanEditor, bins: BinReport[], piece: PieceRef, words: Wording): MoveTarget[] {
  const { shipment } = editor.evaluator
  const quote = hasPrices(shipment) ? quoter(editor, piece) : undefined
  const priceOf = (target: Target): string[] => {
    if (!quote) return []
    const { change, lateness } = quote(target)
    return [describeCostChange(change, words), ...(words.hasDueTimes ? [words.lateness(lateness)] : [])]
  }
  const obstacleTo = (target: Target): string | undefined => {
    const rule = editor.objection(piece, target)?.rule
    if (!rule) return undefined
    const quoted = rule === rates ? quote?.(target) : undefined
    if (quoted) return missingPrice(quoted.type, quoted.terms, words) ?? `ruled out: ${rule.name}`
    return rule.isAboutRoom ? 'no room' : `ruled out: ${rule.name}`
  }

  const existing = bins
    .filter(({ number }) => !('bin' in piece) || number - 1 !== piece.bin)
    .filter((bin) => !isPartLoad(bin) || !editor.objection(piece, bin.number - 1))
    .map((bin) => ({ bin, share: fullness(bin) }))
    .sort((a, b) => a.share - b.share)
    .slice(0, MOST_OFFERED)
    .sort((a, b) => a.bin.number - b.bin.number)
    .map(({ bin, share }) => {
      const target = bin.number - 1
      const fill = isPartLoad(bin) ? [] : [`${formatPercent(share)} full`]
      const hint = obstacleTo(target) ?? [...priceOf(target), ...fill].join(' · ')
      return { target, label: `${binName(bin)}: ${bin.type.id}`, hint }
    })
  const inUse = binsByType(bins)
  const fresh = shipment.binTypes.map((type) => {
    const target = { type: type.id }
    const isLeft = (inUse.get(type.id) ?? 0) < (type.count ?? Infinity)
    const hint = obstacleTo(target) ?? (isLeft ? priceOf(target).join(' · ') || words.money(type.cost) : 'none left')
    return { target, label: newLabel(type), hint }
  })
  return [...existing, ...fresh]
}
