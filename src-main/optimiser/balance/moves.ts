import { mirror, settle } from '../packing/arrange'
import type { Bin } from '../packing/bin'
import type { Recreator } from '../search/recreate'
import { ruinBin } from '../search/ruin'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'

/** Changes the plan around the bin at `index`, and returns false if the change cannot be made. */
export type BalanceMove = (workspace: Workspace, recreator: Recreator, index: number) => boolean

/** Claims the bin's place in the fleet, and says whether it is a valid bin there. */
function keepIfAllowed(workspace: Workspace, bin: Bin): boolean {
  const { fleet, gate } = workspace
  const allowed =
    fleet.canOpen(bin.type) && bin.due >= fleet.earliestDue(bin.type, fleet.nextPosition()) && gate.passes(bin)
  if (allowed) workspace.keep(bin)
  else workspace.recycle(bin)
  return allowed
}

/** The bin at `index`, and sometimes another to swap with. */
function takeOneOrTwo(workspace: Workspace, index: number): Bin[] {
  const { random, bins } = workspace
  const first = workspace.take(index)
  return bins.length && random.chance(0.3) ? [first, workspace.take(random.below(bins.length))] : [first]
}

/** Every bin is kept or recycled, even after one has been refused. */
function keepAfterSwap(workspace: Workspace, touched: Bin[]): boolean {
  let allowed = true
  for (const bin of touched) {
    bin.recount()
    allowed = keepIfAllowed(workspace, bin) && allowed
  }
  return allowed
}

/** Two pieces of one footprint change places, within a bin or between two. */
const swapEquals: BalanceMove = (workspace, _, index) => {
  const { random, problem } = workspace
  const { width, length, rotatable, weight, order } = problem
  const suits = (piece: number, { boxes, pieces }: Bin, entry: number): boolean => {
    const across = boxes[4 * entry + 2]
    const along = boxes[4 * entry + 3]
    if (problem.stacking) return problem.footprint[piece] === problem.footprint[pieces[entry]]
    if (width[piece] === across && length[piece] === along) return true
    return rotatable[piece] === 1 && length[piece] === across && width[piece] === along
  }
  const touched = takeOneOrTwo(workspace, index)
  const [first, second = first] = touched
  const entry = random.below(first.size)
  const piece = first.pieces[entry]
  let swapped = false
  for (let tried = 0, start = random.below(second.size); tried < second.size && !swapped; tried++) {
    const otherEntry = (start + tried) % second.size
    const other = second.pieces[otherEntry]
    const isTwin = weight[other] === weight[piece] && order[other] === order[piece]
    if (isTwin || !suits(other, first, entry) || !suits(piece, second, otherEntry)) continue
    first.pieces[entry] = other
    second.pieces[otherEntry] = piece
    swapped = true
  }
  return keepAfterSwap(workspace, touched) && swapped
}

/** The entry in `bin` whose footprint is most like `across` by `along`, turned or not, among a random half. */
function lookalike({ random }: Workspace, { boxes, size }: Bin, across: number, along: number, except: number): number {
  let nearest = -1
  let least = Infinity
  for (let entry = 0; entry < size; entry++) {
    const otherAcross = boxes[4 * entry + 2]
    const otherAlong = boxes[4 * entry + 3]
    const difference = Math.min(
      Math.abs(otherAcross - across) + Math.abs(otherAlong - along),
      Math.abs(otherAlong - across) + Math.abs(otherAcross - along),
    )
    if (difference >= least || entry === except || random.chance(0.5)) continue
    least = difference
    nearest = entry
  }
  return nearest
}

/** Two pieces of nearly one footprint change places, and their neighbours give way. A tight load seldom survives more. */
const swapLookalikes: BalanceMove = (workspace, _, index) => {
  const { random, problem } = workspace
  const { width, length, rotatable } = problem
  const touched = takeOneOrTwo(workspace, index)
  const [first, second = first] = touched
  const entry = random.below(first.size)
  const [across, along] = [first.boxes[4 * entry + 2], first.boxes[4 * entry + 3]]
  const otherEntry = lookalike(workspace, second, across, along, second === first ? entry : -1)
  let fits = otherEntry >= 0 && !problem.stacking && Math.max(first.size, second.size) <= TUNING.mostPiecesToSlide
  if (fits) {
    const arrivals = [
      { bin: first, entry, piece: second.pieces[otherEntry] },
      { bin: second, entry: otherEntry, piece: first.pieces[entry] },
    ].map(({ bin, entry, piece }) => {
      const lying = bin.boxes[4 * entry + 2] > bin.boxes[4 * entry + 3]
      const turned = rotatable[piece] === 1 && lying !== width[piece] > length[piece]
      bin.pieces[entry] = piece
      return { bin, entry, sides: turned ? [length[piece], width[piece]] : [width[piece], length[piece]] }
    })
    for (let axis = random.below(2), done = 0; fits && done < 2; axis = 1 - axis, done++) {
      for (const { bin, entry, sides } of arrivals) bin.boxes[4 * entry + 2 + axis] = sides[axis]
      fits = touched.every((bin) => settle(bin, axis) <= problem.types[bin.type][axis ? 'length' : 'width'])
    }
  }
  return keepAfterSwap(workspace, touched) && fits
}

/** Reflects the slab between two cuts that cross no piece. It works even in a bin too full to repack. */
const reflectSlab: BalanceMove = (workspace, _, index) => {
  const { random } = workspace
  const bin = workspace.take(index)
  const { boxes } = bin
  const axis = random.below(2)
  const cutAfter = (position: number): number => {
    for (let at = axis; at < 4 * bin.size; at += 4) {
      if (boxes[at] >= position || boxes[at] + boxes[at + 2] <= position) continue
      position = boxes[at] + boxes[at + 2]
      at = axis - 4
    }
    return position
  }
  const from = cutAfter(boxes[4 * random.below(bin.size) + axis])
  const to = cutAfter(from + 1 + random.below(bin.extent(axis) - from))
  const flipped = random.chance(0.7) ? axis : 1 - axis
  const span = flipped === axis ? from + to : bin.extent(flipped)
  for (let at = 0; at < 4 * bin.size; at += 4) {
    if (boxes[at + axis] >= from && boxes[at + axis] < to)
      boxes[at + flipped] = span - boxes[at + flipped] - boxes[at + flipped + 2]
  }
  // Pushing the load towards another corner closes its gaps differently.
  if (random.chance(0.3)) mirror(bin, axis, bin.extent(axis))
  return keepIfAllowed(workspace, bin)
}

function valueAtRandom({ loose, random, problem }: Workspace, { value }: Recreator): void {
  const noise = 3 * random.next()
  const size = random.chance(0.7) ? problem.bulk : problem.weight
  for (let rank = 0; rank < loose.size; rank++) {
    const piece = loose.pieces[rank]
    value[piece] = (size[piece] + 1) * (1 + noise * random.next())
  }
  loose.sortBy(value)
}

const repack: BalanceMove = (workspace, recreator, index) => {
  const { random, bins } = workspace
  ruinBin(workspace, index)
  if (bins.length && random.chance(0.5)) ruinBin(workspace, random.below(bins.length))
  if (random.chance(0.2)) workspace.borrow(workspace.leftBehind, 3)
  valueAtRandom(workspace, recreator)
  recreator.recreate(true)
  return true
}

/** Pieces leave a bin: for another bin, for a new one, or, if they are optional, to stay behind. */
const handOver: BalanceMove = (workspace, recreator, index) => {
  const { random, bins, loose } = workspace
  const bin = workspace.take(index)
  const count = random.chance(0.6) ? 1 : 1 + random.below(bin.size)
  for (let removed = 0; removed < count; removed++) loose.push(bin.removeAt(random.below(bin.size)))
  workspace.keepWhatHolds(bin)
  valueAtRandom(workspace, recreator)
  if (bins.length && random.chance(0.6)) {
    const receiver = workspace.take(random.below(bins.length))
    workspace.keep(receiver)
    recreator.topUp(receiver)
  } else if (random.chance(0.6)) recreator.openFor(0, true)
  return true
}

/** A roomier floor lets the load stand nearer to its balance point. */
const changeType: BalanceMove = (workspace, _, index) => {
  const bin = workspace.take(index)
  const type = workspace.random.below(workspace.problem.types.length)
  const changed = type !== bin.type && workspace.gate.retype(bin, type)
  return keepIfAllowed(workspace, bin) && changed
}

/** A move is listed as often as it is to be drawn. */
export const BALANCE_MOVES: BalanceMove[] = [
  ...Array<BalanceMove>(6).fill(swapEquals),
  ...Array<BalanceMove>(12).fill(swapLookalikes),
  ...Array<BalanceMove>(3).fill(reflectSlab),
  ...Array<BalanceMove>(5).fill(repack),
  ...Array<BalanceMove>(2).fill(handOver),
  changeType,
]
