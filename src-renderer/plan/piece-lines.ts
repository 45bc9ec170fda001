import type { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation } from '@shared/model/reports'
import { lateItems, tiersOf } from '@shared/model/plan-facts'
import type { Item } from '@shared/model/shipment'
import { describeStance, type Wording } from '@shared/presentation/wording'
import type { PieceLine } from './PieceList.vue'

type PickPiece = (bin: number, entry: number) => void

const namesOf = ({ id, name, order, stop }: Item): Pick<PieceLine, 'id' | 'name' | 'order' | 'stop'> => ({
  id,
  name: name === id ? undefined : name,
  order,
  stop,
})

function detailOf(bin: BinReport, entry: number, words: Wording): string {
  const piece = bin.pieces[entry]
  const { item, placement } = piece
  const stance = piece.box ? describeStance(piece, tiersOf(bin)[entry]) : []
  const due = item.due === undefined ? [] : [`due ${words.time(item.due)}`]
  return [...stance, ...due, ...words.measuresOf(item), ...(placement.rotated ? ['turned'] : [])].join(' · ')
}

/** Texts are written only for the lines that scroll into view. */
function lineOf(
  bin: BinReport,
  entry: number,
  badge: string,
  prefix: string,
  words: Wording,
  pick: PickPiece,
): PieceLine {
  const piece = bin.pieces[entry]
  return {
    badge,
    ...namesOf(piece.item),
    piece,
    pick: () => pick(bin.number - 1, entry),
    get detail() {
      return prefix + detailOf(bin, entry, words)
    },
    get warning() {
      return piece.lateness ? words.lateness(piece.lateness) : undefined
    },
  }
}

export function binLines(bin: BinReport, words: Wording, pick: PickPiece): PieceLine[] {
  return bin.pieces.map((_, entry) => lineOf(bin, entry, String(entry + 1), '', words, pick))
}

/** One line for each late item in each vehicle, the latest first. */
export function lateLines({ bins }: Evaluation, words: Wording, pick: PickPiece): PieceLine[] {
  return lateItems(bins).map(({ bin, entry, count }) =>
    lineOf(bin, entry, `${count}×`, `vehicle ${bin.number} · `, words, pick),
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
