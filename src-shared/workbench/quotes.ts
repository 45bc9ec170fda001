import { sumOf, tidy } from '../basics/numbers'
import { addToTime, timeBetween } from '../basics/time'
import type { Placement } from '../model/plan'
import type { BinType, Item } from '../model/shipment'
import { describeAmount } from '../presentation/price-wording'
import type { Wording } from '../presentation/wording'
import { termsOf, type Terms } from '../pricing/terms'
import type { PieceRef, PlanEditor, Target } from './edits'

/** What a move would do, if the pieces find room. */
export interface Quote {
  /** Of the bin that takes them. */
  type: BinType
  terms: Terms
  /** To the plan's cost. Infinite where the carrier has no price. */
  change: number
  /** Of the latest piece that moves. */
  lateness: number
}

/** A function that prices the move of a piece, with all that goes with it, to any bin. It tries no places, so it is quick. */
export function quoter(editor: PlanEditor, piece: PieceRef): (target: Target) => Quote {
  const { evaluator, bins } = editor
  const itemsOf = (placements: Placement[]): Item[] => placements.flatMap(({ id }) => evaluator.items.get(id) ?? [])
  const typeOf = (id: string): BinType => evaluator.binTypes.get(id) ?? { id, cost: 0 }
  const costOf = (type: string, load: Placement[]): number =>
    load.length ? termsOf(typeOf(type), itemsOf(load)).cost : 0

  const party = editor.partyOf(piece)
  const moving = new Set(party)
  const home = 'bin' in piece ? bins[piece.bin] : undefined
  const staying = home?.items.filter((placement) => !moving.has(placement)) ?? []
  const saved = home
    ? costOf(home.type, home.items) - costOf(home.type, staying)
    : sumOf(itemsOf(party), ({ optional, profit = 0 }) => (optional ? profit : 0))

  return (target) => {
    const [index, bin] = typeof target === 'number' ? [target, bins[target]] : [bins.length, { ...target, items: [] }]
    const type = typeOf(bin.type)
    const terms = termsOf(type, itemsOf([...bin.items, ...party]))
    const place = index + ('bin' in piece && piece.bin < index && !staying.length ? 0 : 1)
    const arrival = addToTime(terms.arrival, place * (evaluator.shipment.loadingTime ?? 0))
    const lateness = itemsOf(party).reduce(
      (most, { due }) => (due === undefined ? most : Math.max(most, tidy(timeBetween(due, arrival)))),
      0,
    )
    const after = terms.cost - saved
    const before = costOf(bin.type, bin.items)
    return { type, terms, change: Math.abs(after - before) <= 1e-9 * before ? 0 : after - before, lateness }
  }
}

/** "€45 more", "same cost". */
export function describeCostChange(change: number, words: Wording): string {
  return change ? `${words.money(Math.abs(change))} ${change > 0 ? 'more' : 'less'}` : 'same cost'
}

/** Why a load has no price, in a few words. Undefined where it has one. */
export function missingPrice({ tariff }: BinType, { cost, rate, lane }: Terms, words: Wording): string | undefined {
  if (!tariff || cost < Infinity) return undefined
  if (!rate) return lane === undefined ? 'no rate without a lane' : `no rate for lane ${lane}`
  return `no band above ${describeAmount(tariff, rate.bands.at(-1)?.upTo ?? 0, words)}`
}
