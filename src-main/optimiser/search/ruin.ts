import { hasShapes } from '../model/problem'
import { mayCarry } from '../model/terms'
import { mirror, slide } from '../packing/arrange'
import type { Bin } from '../packing/bin'
import { TUNING } from '../tuning'
import type { Workspace } from './workspace'

let distances = new Float64Array(64)

/** The emptiest of a few random bins. */
export function roomyBin({ bins, random }: Workspace, contestants: number): number {
  let roomiest = random.below(bins.length)
  for (let drawn = 1; drawn < contestants; drawn++) {
    const other = random.below(bins.length)
    if (bins[other].fullness() < bins[roomiest].fullness()) roomiest = other
  }
  return roomiest
}

/** Likely a bin that one of the pieces without a bin may go into. Where few are, the others matter less. */
function wantedBin(workspace: Workspace, contestants: number): number {
  const { missing, leftBehind, bins, random, problem, fleet } = workspace
  const waiting = missing.size ? missing : leftBehind
  let index = roomyBin(workspace, contestants)
  if (!waiting.size) return index
  const piece = waiting.pieces[random.below(waiting.size)]
  for (let tries = 0; tries < 12; tries++) {
    if (mayCarry(problem, fleet.level, bins[index].type, 0, piece)) break
    index = random.below(bins.length)
  }
  return index
}

export function emptyBin(workspace: Workspace, index: number): void {
  const bin = workspace.take(index)
  for (let entry = 0; entry < bin.size; entry++) workspace.loose.push(bin.pieces[entry])
  workspace.recycle(bin)
}

/** Starts a move: empties a few bins, wholly or in part. */
export function ruin(workspace: Workspace): void {
  const { random, bins } = workspace
  const count = Math.min(bins.length, 1 + random.below(TUNING.mostRuinedBins))
  // Two crowded bins give as much to choose from as four sparse ones.
  for (let drawn = 0, touched = 0; drawn < count && (drawn < 2 || touched < TUNING.mostTouchedPieces); drawn++) {
    const contestants = random.chance(TUNING.roomyBinChance * (bins.length > TUNING.manyBins ? 2 : 1))
      ? 2 + random.below(Math.min(30, bins.length >> 2))
      : 1
    const index =
      !drawn && random.chance(TUNING.wantedBinChance)
        ? wantedBin(workspace, contestants)
        : roomyBin(workspace, contestants)
    touched += bins[index].size
    ruinBin(workspace, index)
  }
}

/** Starts a move for the beam search, which needs more to choose from: clears one end of each of a few floors. */
export function ruinEnds(workspace: Workspace): void {
  const { random, bins, problem, loose } = workspace
  const count = Math.min(bins.length, 1 + random.below(2))
  for (let drawn = 0; drawn < count; drawn++) {
    const contestants = !drawn && random.chance(0.5) ? Math.min(30, 2 * bins.length) : 1
    const index = drawn ? roomyBin(workspace, contestants) : wantedBin(workspace, contestants)
    const leaving = Math.round(TUNING.beamPieces * random.between(0.3, 1.7))
    if (leaving >= bins[index].size) {
      emptyBin(workspace, index)
      continue
    }
    const bin = workspace.take(index)
    const type = problem.types[bin.type]
    const axis = random.below(2)
    if (random.chance(0.5)) mirror(bin, axis, axis ? type.length : type.width)
    const { boxes } = bin
    const starts = Float64Array.from(
      { length: bin.size },
      (_, entry) => boxes[4 * entry + axis] + boxes[4 * entry + axis + 2] / 2,
    )
    const cut = starts.toSorted()[bin.size - leaving]
    for (let entry = bin.size - 1; entry >= 0; entry--) if (starts[entry] >= cut) loose.push(bin.removeAt(entry))
    slide(bin, axis)
    workspace.keepWhatHolds(bin)
  }
}

export function ruinBin(workspace: Workspace, index: number): void {
  const { random, problem, loose } = workspace
  const { size } = workspace.bins[index]
  // In 3D it takes several columns, or a good part of a load of cartons, to make room for anything new.
  const most = problem.stacking ? Math.max(3 * TUNING.mostRuinedPieces, size >> 2) : TUNING.mostRuinedPieces
  const count = random.below(Math.min(size, most) + 1)
  if (count === size || random.chance(TUNING.emptyingChance * (hasShapes(problem) ? 1 : 2) * Math.min(1, 12 / size)))
    return emptyBin(workspace, index)
  const bin = workspace.take(index)
  if (problem.hasFloor) {
    const type = problem.types[bin.type]
    if (random.chance(0.5)) mirror(bin, 0, type.width)
    if (random.chance(0.5) && workspace.gate.layout.isFree(bin)) mirror(bin, 1, type.length)
  }
  if (workspace.gate.companyRules.length && random.chance(TUNING.companyChance)) removeCompany(workspace, bin)
  else if (problem.hasFloor && random.chance(TUNING.regionChance)) removeRegion(workspace, bin, count)
  else for (let removed = 0; removed < count; removed++) loose.push(bin.removeAt(random.below(bin.size)))
  workspace.keepWhatHolds(bin)
}

/** Removes a whole stop, class or lane, since only then can the bin take those that it kept out. */
function removeCompany({ random, problem: { company }, loose }: Workspace, bin: Bin): void {
  const leaving = company[bin.pieces[random.below(bin.size)]]
  for (let entry = bin.size - 1; entry >= 0; entry--)
    if (company[bin.pieces[entry]] === leaving) loose.push(bin.removeAt(entry))
}

/** Removes the pieces nearest to a point, in a metric that is stretched at random, so strips come out as well as patches. */
function removeRegion({ random, problem, loose }: Workspace, bin: Bin, count: number): void {
  const { boxes } = bin
  const type = problem.types[bin.type]
  const x = type.width * Math.min(1, random.between(0, 2))
  const y = type.length * Math.min(1, random.between(0, 2))
  const stretch = random.next()
  if (distances.length < bin.size) distances = new Float64Array(2 * bin.size)
  for (let entry = 0, at = 0; entry < bin.size; entry++, at += 4) {
    const across = Math.max(boxes[at] - x, x - boxes[at] - boxes[at + 2], 0)
    const along = Math.max(boxes[at + 1] - y, y - boxes[at + 1] - boxes[at + 3], 0)
    distances[entry] = Math.max(stretch * across, (1 - stretch) * along)
  }
  for (let removed = 0; removed < count; removed++) {
    let nearest = 0
    for (let entry = 1; entry < bin.size; entry++) if (distances[entry] < distances[nearest]) nearest = entry
    loose.push(bin.removeAt(nearest))
    if (problem.stacking) distances.copyWithin(nearest, nearest + 1, bin.size + 1)
    else distances[nearest] = distances[bin.size]
  }
}
