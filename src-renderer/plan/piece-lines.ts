import type { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation, PieceReport } from '@shared/model/reports'
import { lateItems } from '@shared/model/plan-facts'
import type { Item } from '@shared/model/shipment'
import type { Wording } from '@shared/presentation/wording'
import type { PieceLine } from './PieceList.vue'

type Pick = (bin: number, entry: number) => void

const titleOf = ({ id, name }: Item): string => (name && name !== id ? `${id} ${name}` : id)

function detailOf({ item, placement }: PieceReport, words: Wording): string {
  const due = item.due === undefined ? [] : [`due ${words.time(item.due)}`]
  return [...due, ...words.measuresOf(item), ...(placement.rotated ? ['turned'] : [])].join(' · ')
}

/** Texts are written only for the lines that scroll into view. */
function lineOf(piece: PieceReport, badge: string, prefix: string, words: Wording, pick: () => void): PieceLine {
  return {
    badge,
    title: titleOf(piece.item),
    pick,
    get detail() {
      return prefix + detailOf(piece, words)
    },
    get warning() {
      return piece.lateness ? words.lateness(piece.lateness) : undefined
    },
  }
}

export function binLines({ pieces, number }: BinReport, words: Wording, pick: Pick): PieceLine[] {
  return pieces.map((piece, entry) => lineOf(piece, String(entry + 1), '', words, () => pick(number - 1, entry)))
}

/** One line for each late item in each vehicle, the latest first. */
export function lateLines({ bins }: Evaluation, words: Wording, pick: Pick): PieceLine[] {
  return lateItems(bins).map(({ bin, entry, count }) =>
    lineOf(bin.pieces[entry], `${count}×`, `vehicle ${bin.number} · `, words, () => pick(bin.number - 1, entry)),
  )
}

export function behindLines(
  { unpacked }: Evaluation,
  { items }: Evaluator,
  words: Wording,
  pick: (id: string) => void,
): PieceLine[] {
  return unpacked.map(({ id, quantity }) => {
    const item = items.get(id) ?? { id }
    return {
      badge: `${quantity}×`,
      title: titleOf(item),
      warning: item.optional ? undefined : 'must go',
      pick: () => pick(id),
      get detail() {
        return [
          ...(item.optional ? [`forgoes ${words.money(quantity * (item.profit ?? 0))}`] : []),
          ...words.measuresOf(item),
        ].join(' · ')
      },
    }
  })
}
