import type { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation, PieceReport } from '@shared/model/reports'
import { lateItems } from '@shared/model/plan-facts'
import type { Item } from '@shared/model/shipment'
import type { Wording } from '@shared/presentation/wording'
import type { PieceLine } from './PieceList.vue'

type PickPiece = (bin: number, entry: number) => void

const namesOf = ({ id, name, order, stop }: Item): Pick<PieceLine, 'id' | 'name' | 'order' | 'stop'> => ({
  id,
  name: name === id ? undefined : name,
  order,
  stop,
})

function detailOf({ item, placement }: PieceReport, words: Wording): string {
  const due = item.due === undefined ? [] : [`due ${words.time(item.due)}`]
  return [...due, ...words.measuresOf(item), ...(placement.rotated ? ['turned'] : [])].join(' · ')
}

/** Texts are written only for the lines that scroll into view. */
function lineOf(piece: PieceReport, badge: string, prefix: string, words: Wording, pick: () => void): PieceLine {
  return {
    badge,
    ...namesOf(piece.item),
    piece,
    pick,
    get detail() {
      return prefix + detailOf(piece, words)
    },
    get warning() {
      return piece.lateness ? words.lateness(piece.lateness) : undefined
    },
  }
}

export function binLines({ pieces, number }: BinReport, words: Wording, pick: PickPiece): PieceLine[] {
  return pieces.map((piece, entry) => lineOf(piece, String(entry + 1), '', words, () => pick(number - 1, entry)))
}

/** One line for each late item in each vehicle, the latest first. */
export function lateLines({ bins }: Evaluation, words: Wording, pick: PickPiece): PieceLine[] {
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
      ...namesOf(item),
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
