import type { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation } from '@shared/model/reports'
import { tiersOf, type LateOrder } from '@shared/model/plan-facts'
import type { Item } from '@shared/model/shipment'
import { ranges } from '@shared/presentation/captions'
import { isPartLoad } from '@shared/presentation/carriage'
import { describeStance, listed, type Wording } from '@shared/presentation/wording'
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
  const stance = piece.box && !isPartLoad(bin) ? describeStance(piece, tiersOf(bin)[entry]) : []
  const due = item.due === undefined ? [] : [`due ${words.time(item.due)}`]
  return [
    ...stance,
    ...due,
    ...words.measuresOf(item),
    ...(placement.rotated && !isPartLoad(bin) ? ['turned'] : []),
  ].join(' · ')
}

/** Texts are written only for the lines that scroll into view. */
function lineOf(bin: BinReport, entry: number, words: Wording, pick: PickPiece): PieceLine {
  const piece = bin.pieces[entry]
  return {
    badge: String(entry + 1),
    ...namesOf(piece.item),
    piece,
    pick: () => pick(bin.number - 1, entry),
    get detail() {
      return detailOf(bin, entry, words)
    },
    get warning() {
      return piece.lateness ? words.lateness(piece.lateness) : undefined
    },
  }
}

export function binLines(bin: BinReport, words: Wording, pick: PickPiece): PieceLine[] {
  return bin.pieces.map((_, entry) => lineOf(bin, entry, words, pick))
}

/** One line for each late order, drawn as its latest piece. */
export function lateLines(orders: LateOrder[], words: Wording, pick: (order: LateOrder) => void): PieceLine[] {
  return orders.map((order) => {
    const [{ bin, entry, item, lateness }] = order.items
    return {
      badge: `${order.pieces}×`,
      id: order.name,
      name:
        item.order === undefined ? namesOf(item).name : listed([...new Set(order.items.map((late) => late.item.id))]),
      piece: bin.pieces[entry],
      pick: () => pick(order),
      get detail() {
        const numbers = [...new Set(order.items.map((late) => late.bin.number))].sort((a, b) => a - b)
        const noun = order.items.some((late) => isPartLoad(late.bin)) ? 'load' : 'vehicle'
        return `${noun}${numbers.length > 1 ? 's' : ''} ${ranges(numbers)} · due ${words.time(item.due ?? 0)}`
      },
      get warning() {
        return words.lateness(lateness)
      },
    }
  })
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
