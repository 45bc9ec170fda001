import { costOf } from '../model/terms'
import type { Bin } from '../packing/bin'
import { TUNING } from '../tuning'
import type { Recreator } from './recreate'
import { Trials } from './trials'
import type { Valuation } from './valuation'
import type { Workspace } from './workspace'

/**
 * Packs every piece that has no bin, the most urgent first, a bin at a time. Each bin chooses from a window of the
 * queue, which keeps the time linear in the number of pieces. `thrift` is 1 to open the bins that give most for their
 * price, and 0 for those that carry most, which is what a short supply or a busy dock needs. `sequence`
 * proposes the types to open. With `wantsAll`, optional pieces are treated like the others.
 */
export function construct(
  workspace: Workspace,
  recreator: Recreator,
  valuation: Valuation,
  thrift: number,
  { sequence = [], wantsAll = false }: { sequence?: number[]; wantsAll?: boolean } = {},
): void {
  const { problem, random, loose, missing, leftBehind } = workspace
  const { worth, urgency, piecesPerBin } = valuation
  const { profit, order, orders, stop } = problem
  const { value } = recreator
  // Optional pieces that cannot pay their way come last, where they only fill gaps.
  const rankOf = (piece: number): number =>
    !wantsAll && (profit[piece] < worth[piece] || (thrift < 1 && profit[piece] < Infinity)) ? 1 : 0
  const waiting = [...missing.pieces.subarray(0, missing.size), ...leftBehind.pieces.subarray(0, leftBehind.size)]
  // Stops and orders queue together, so that a bin makes few stops and few orders are split.
  const turns = random.shuffle(new Int32Array(orders.length).map((_, turn) => turn))
  const queue = waiting.filter((piece) => worth[piece] > 0)
  queue.sort(
    (a, b) =>
      rankOf(a) - rankOf(b) || urgency[a] - urgency[b] || stop[b] - stop[a] || turns[order[a]] - turns[order[b]],
  )
  for (const piece of queue)
    value[piece] = Math.min(worth[piece], profit[piece] + 1e-6 * worth[piece]) * (rankOf(piece) ? 0.5 : 1)

  const window = Math.ceil(
    Math.max(80, Math.min(TUNING.windowBins * piecesPerBin, 2 * piecesPerBin + TUNING.windowPieces)),
  )
  const refused: number[] = []
  let next = 0
  const replenish = (): void => {
    while (loose.size < window && next < queue.length) workspace.borrowPiece(queue[next++])
    loose.sortBy(value)
  }
  const seedRank = (): number => {
    let best = 0
    for (let rank = 1; rank < loose.size; rank++) {
      const [piece, leader] = [loose.pieces[rank], loose.pieces[best]]
      if ((rankOf(piece) - rankOf(leader) || urgency[piece] - urgency[leader]) < 0) best = rank
    }
    return best
  }

  const merit = (bin: Bin): number => {
    const cost = costOf(problem, bin)
    if (recreator.earnings(bin) <= cost) return -1
    let carried = 0
    for (let entry = 0; entry < bin.size; entry++) carried += value[bin.pieces[entry]]
    return carried / (cost + 1e-6 * problem.costUnit) ** thrift
  }
  const maker = new Trials(workspace, recreator, valuation, (piece) => rankOf(piece) > 0, thrift, sequence)
  const bestBinFor = (rank: number): Bin | undefined => {
    const trials = maker.around(rank)
    let best: Bin | undefined
    for (const bin of trials) if (merit(bin) > (best ? merit(best) : -1)) best = bin
    for (const bin of trials) if (bin !== best) workspace.recycle(bin)
    return best
  }

  const { packer } = workspace
  const { beamWidth = 0 } = packer
  packer.beamWidth = Math.ceil(beamWidth * TUNING.constructBeam)
  for (replenish(); loose.size; replenish()) {
    const rank = seedRank()
    const bin = bestBinFor(rank)
    if (bin) {
      recreator.adopt(bin)
      recreator.downsize(bin)
      continue
    }
    // Optional pieces that do not pay for a bin are dropped a few at a time, or large bins would be tried for each.
    const count = profit[loose.pieces[rank]] < Infinity && rankOf(loose.pieces[rank]) ? Math.ceil(loose.size / 4) : 1
    for (let dropped = 0; dropped < count; dropped++) {
      const at = dropped ? loose.size - 1 : rank
      refused.push(loose.pieces[at])
      loose.pieces[at] = loose.pieces[--loose.size]
    }
  }
  packer.beamWidth = beamWidth
  for (const piece of refused) loose.push(piece)
  workspace.commit()
}
