import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Slot } from '../bounds/slots'
import type { Packing, ProposedBin } from '../model/packing'
import type { Resource } from '../model/resource'
import { mayCarry } from '../model/terms'
import type { Workspace } from '../search/workspace'

interface Filling extends ProposedBin {
  /** The shares of its weight, space and floor that are in use. */
  used: number[]
}

/**
 * Deals the orders out to a fleet, as a start for regrouping: whole where one fits, and otherwise over the roomiest bins,
 * which may overload the last. Those with the fewest bins to choose from go first. The loads of `start` stay where they can.
 */
export function dealOrders(
  { problem, random, gate }: Workspace,
  resources: Resource[],
  level: number,
  { slots, left }: { slots: Pick<Slot, 'type' | 'company'>[]; left: number[] },
  start: Packing | undefined,
): ProposedBin[] {
  const { order, company, fitClass, due, together, profit } = problem
  const bins: Filling[] = slots.map((slot) => ({ type: slot.type, pieces: [], used: resources.map(() => 0) }))
  const isWaiting = new Uint8Array(problem.pieceCount).fill(1)
  for (const piece of left)
    for (const member of together[piece] ? problem.orders[order[piece]] : [piece]) isWaiting[member] = 0
  const allows = (index: number, piece: number): boolean =>
    mayCarry(problem, level, slots[index].type, index + 1, piece) && (slots[index].company?.(piece) ?? true)
  const fullnessWith = ({ used, type }: Pick<Filling, 'used' | 'type'>, sizes: number[]): number =>
    maxOf(used.keys(), (at) => used[at] + (sizes[at] && sizes[at] / resources[at].room[type]))
  const sizesOf = (pieces: number[]): number[] => resources.map(({ size }) => sumOf(pieces, (piece) => size[piece]))
  const put = (bin: Filling, pieces: number[]): void => {
    sizesOf(pieces).forEach((size, at) => (bin.used[at] += size && size / resources[at].room[bin.type]))
    for (const piece of pieces) isWaiting[piece] = 0
    bin.pieces.push(...pieces)
  }

  for (const index of random.shuffle([...(start?.types.keys() ?? [])])) {
    const pieces = [...start!.pieces.subarray(start!.starts[index], start!.starts[index + 1])].filter(
      (piece) => isWaiting[piece],
    )
    const at = bins.findIndex(
      (bin, at) => !bin.pieces.length && bin.type === start!.types[index] && pieces.every((piece) => allows(at, piece)),
    )
    if (at >= 0) put(bins[at], pieces)
  }

  const waiting = [...isWaiting.keys()].filter((piece) => isWaiting[piece])
  const keyOf = (piece: number): string =>
    `${order[piece]} ${together[piece] || [company[piece], fitClass[piece], due[piece]]}`
  const empty = { used: resources.map(() => 0), type: slots[0]?.type ?? 0 }
  const lots = [...groupBy(waiting, keyOf).values()].map((pieces) => {
    const choice = bins.filter((_, at) =>
      (together[pieces[0]] ? pieces : [pieces[0]]).every((piece) => allows(at, piece)),
    )
    const size = fullnessWith(empty, sizesOf(pieces)) * random.between(1, 1.5)
    return { pieces, choice, size: size * (together[pieces[0]] ? 3 : 1) * (profit[pieces[0]] < Infinity ? 0.01 : 1) }
  })
  for (const { pieces, choice } of lots.sort((a, b) => a.choice.length - b.choice.length || b.size - a.size)) {
    const open = choice.filter((bin) => gate.mayShare(bin.type, bin.pieces.concat(pieces)))
    while (pieces.length && open.length) {
      const sizes = sizesOf(pieces)
      const merits = open.map((bin) => {
        const fullness = fullnessWith(bin, sizes)
        return fullness > 1
          ? -fullness
          : fullness + Number(bin.pieces.some((piece) => company[piece] === company[pieces[0]]))
      })
      const best = maxOf(merits, Number)
      const [bin] = open.splice(merits.indexOf(best), 1)
      if (best >= 0 || together[pieces[0]] || !open.length) put(bin, pieces.splice(0))
      while (pieces.length && fullnessWith(bin, sizesOf(pieces.slice(-1))) <= 1) put(bin, pieces.splice(-1))
    }
  }
  return bins.filter(({ pieces }) => pieces.length)
}
