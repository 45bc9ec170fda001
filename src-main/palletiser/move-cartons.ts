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
import { buildBatch, type BuildTask } from './build-batch'
import type { Batch } from './cargo'
import { palletCount } from './loads'

/** So many picker's builds are compared. If none holds all, as many denser ones are tried. */
const ATTEMPTS = 5
/** In milliseconds of counted work. */
const ATTEMPT = 80

/** Of these layouts, the first with the fewest levels, which is the easiest to build. */
function plainest(layouts: Placement[][]): Placement[] | undefined {
  const levelsOf = (cartons: Placement[]): number => new Set(cartons.map(({ id, z }) => `${z} ${id}`)).size
  return layouts.toSorted((a, b) => levelsOf(a) - levelsOf(b)).at(0)
}

function layoutsOf(batch: Batch): Placement[][] {
  if (!batch.items.length) return [[]]
  const attempt = (seed: number, pallets?: number): Placement[][] => {
    const task: BuildTask = { method: 'palletise', batch, pallets, round: seed, seed, milliseconds: ATTEMPT }
    const { loads } = buildBatch(task, countedBudget(ATTEMPT))
    return palletCount(loads) === 1 ? [loads[0].cartons] : []
  }
  const layouts = Array.from({ length: ATTEMPTS }, (_, seed) => attempt(seed)).flat()
  for (let round = 0; round < ATTEMPTS && !layouts.length; round++) layouts.push(...attempt(round, 2))
  return layouts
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

/** The pallet without its highest cartons of the item. The rest may not stand, but a dense build may not be found again. */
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
  const bestFor = (pallet: Pallet, layouts: Placement[][]): Placement[] | undefined =>
    plainest(layouts.filter((items) => !items.length || !checker.faultsOf({ ...pallet, items }).length))

  const fuller = batchWith(to, count)
  const excess = excessOf(fuller, words)
  const loaded = excess ? undefined : bestFor(to, layoutsOf(fuller))
  if (!loaded) {
    const what =
      move.to === null
        ? `A new pallet cannot take ${formatNumber(count)}`
        : `${to.id} cannot take ${formatNumber(count)} more`
    const reason =
      excess ?? `no way was found to stack it all within ${words.length(fuller.type.maxHeight)} and the cartons’ limits`
    throw new Refusal(`${what} of ${item}: ${reason}.`)
  }
  const rest = bestFor(from, [...layoutsOf(batchWith(from, -count)), liftedOff(from, move)])
  if (!rest)
    throw new Refusal(`No way was found to stack the rest of ${from.id} without these cartons, on which others rest.`)
  return [
    { ...from, items: rest },
    { ...to, items: loaded },
  ]
}
