import { exceeds, sumOf } from '@shared/basics/numbers'
import type { Pallet } from '@shared/model/pallet'
import type { Placement } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { batchOf, cartonCounts } from '@shared/pallets/batches'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { formatNumber, plural, Wording } from '@shared/presentation/wording'
import type { CartonMove } from '@shared/workbench/carton-moves'
import { Refusal } from '@shared/workbench/refusal'
import { countedBudget } from '../optimiser/model/budget'
import { batchFor } from './batch-limits'
import { buildBatch } from './build-batch'
import type { Batch } from './cargo'
import { palletCount } from './loads'

/** After a picker's build, so many denser ones are tried, each with this many milliseconds of counted work. */
const ROUNDS = 4
const ATTEMPT = 100

function onOnePallet(batch: Batch): Placement[] | undefined {
  if (!batch.items.length) return []
  for (let attempt = 0; attempt <= ROUNDS; attempt++) {
    const search = attempt ? { pallets: 2, round: attempt - 1 } : { round: 0 }
    const task = { method: 'palletise' as const, batch, seed: attempt, milliseconds: ATTEMPT, ...search }
    const { loads } = buildBatch(task, countedBudget(ATTEMPT))
    if (palletCount(loads) === 1) return loads[0].cartons
  }
  return undefined
}

/** Why these cartons go on no one pallet however they are laid, as a clause. */
function excessOf({ type, items }: Batch, words: Wording): string | undefined {
  const crowded = items.find(({ quantity = 0, perPallet = Infinity }) => quantity > perPallet)
  if (crowded)
    return `${crowded.id} goes at most ${crowded.perPallet} to a pallet, and it would have ${crowded.quantity}`
  const weight = sumOf(items, ({ quantity = 0, weight = 0 }) => quantity * weight)
  return exceeds(weight, type.maxWeight)
    ? `its cartons would weigh ${words.weight(weight)}, and ${words.weight(type.maxWeight ?? 0)} are allowed`
    : undefined
}

/** A densely built pallet may not be found again. Then its highest cartons of the item are lifted off, if the rest stands. */
function liftedOff({ items }: Pallet, { item, count }: CartonMove): Placement[] {
  const taken = new Set([...items.keys()].filter((at) => items[at].id === item).slice(-count))
  return items.filter((_, at) => !taken.has(at))
}

/**
 * The two pallets of a move, each laid out anew, or a `Refusal`. The first may be empty. `shipment` has its cartons as
 * items, and `newId` is for a pallet that the move begins.
 */
export function moveCartons(
  shipment: Shipment,
  pallets: readonly Pallet[],
  move: CartonMove,
  newId: string,
): [from: Pallet, to: Pallet] {
  const { item, count } = move
  const [checker, words] = [new PalletChecker(shipment), new Wording(shipment)]
  const named = (id: string): Pallet => {
    const pallet = pallets.find((other) => other.id === id)
    if (!pallet) throw new Refusal(`There is no pallet ${id}.`)
    return pallet
  }
  const from = named(move.from)
  const to = move.to === null ? { id: newId, type: from.type, items: [] } : named(move.to)
  const held = cartonCounts([from]).get(item) ?? 0
  if (from === to) throw new Refusal(`The cartons are on ${from.id} already.`)
  if (count > held) throw new Refusal(`${from.id} holds ${held ? 'only ' : ''}${plural(held, 'carton')} of ${item}.`)
  if (to.items.length && batchOf(checker.cartons.get(item)!) !== batchOf(checker.cartons.get(to.items[0].id)!))
    throw new Refusal(
      `${item} may not go on ${to.id}: cartons share a pallet only if they agree on its type, their order and their loading rules.`,
    )

  const batchWith = (pallet: Pallet, more: number): Batch => {
    const counts = cartonCounts([pallet])
    counts.set(item, (counts.get(item) ?? 0) + more)
    const items = [...counts].map(([id, quantity]) => ({ ...checker.cartons.get(id)!, quantity }))
    return { ...batchFor(shipment, items), items: items.filter(({ quantity }) => quantity) }
  }
  const isSound = (pallet: Pallet): boolean => !pallet.items.length || !checker.faultsOf(pallet).length

  const fuller = batchWith(to, count)
  const excess = excessOf(fuller, words)
  const loaded = excess ? undefined : onOnePallet(fuller)
  if (!loaded || !isSound({ ...to, items: loaded })) {
    const what =
      move.to === null
        ? `A new pallet cannot take ${formatNumber(count)}`
        : `${to.id} cannot take ${formatNumber(count)} more`
    const reason =
      excess ?? `no way was found to stack it all within ${words.length(fuller.type.maxHeight)} and the cartons’ limits`
    throw new Refusal(`${what} of ${item}: ${reason}.`)
  }
  const rest = { ...from, items: onOnePallet(batchWith(from, -count)) ?? liftedOff(from, move) }
  if (!isSound(rest))
    throw new Refusal(`No way was found to stack the rest of ${from.id} without these cartons, on which others rest.`)
  return [rest, { ...to, items: loaded }]
}
