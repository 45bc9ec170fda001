import type { Bin } from '../packing/bin'
import { PieceList } from '../packing/piece-list'
import type { Workspace } from '../search/workspace'

/** Finds places for exactly a given list of pieces in one bin. */
export class Reloader {
  private readonly wanted: Uint8Array
  private readonly arrivals: PieceList
  private readonly value: Float64Array

  constructor(private readonly workspace: Workspace) {
    const { pieceCount } = workspace.problem
    this.wanted = new Uint8Array(pieceCount)
    this.arrivals = new PieceList(pieceCount)
    this.value = new Float64Array(pieceCount)
  }

  /** It starts from the `old` layout, where it can. Undefined if it finds no legal load. */
  reload(old: Bin, type: number, pieces: readonly number[]): Bin | undefined {
    const { workspace } = this
    const bin = workspace.newBin(type)
    if (old.type === type && old.size && this.exchange(bin.copy(old), pieces)) return bin
    this.arrivals.size = 0
    for (const piece of pieces) this.arrivals.push(piece)
    if (this.complete(bin.reset(type), pieces.length)) return bin
    workspace.recycle(bin)
    return undefined
  }

  /** An arrival takes the place of a leaver with its footprint. The others are packed into what is free. */
  private exchange(bin: Bin, pieces: readonly number[]): boolean {
    const { wanted, arrivals } = this
    const { footprint, stop, stacking, shipment } = this.workspace.problem
    for (const piece of pieces) wanted[piece] = 1
    const leavers: number[] = []
    for (let entry = bin.size - 1; entry >= 0; entry--) {
      if (wanted[bin.pieces[entry]]) wanted[bin.pieces[entry]] = 0
      else leavers.push(entry)
    }
    arrivals.size = 0
    for (const piece of pieces) {
      if (!wanted[piece]) continue
      wanted[piece] = 0
      const twin = leavers.findIndex(
        (entry) => footprint[bin.pieces[entry]] === footprint[piece] && stop[bin.pieces[entry]] === stop[piece],
      )
      if (twin < 0) arrivals.push(piece)
      else bin.pieces[leavers.splice(twin, 1)[0]] = piece
    }
    for (const entry of leavers) bin.removeAt(entry)
    bin.recount()
    const weightsMatter = stacking?.hasLimits || shipment.binTypes[bin.type].axles
    if (!leavers.length && !arrivals.size && !weightsMatter) return true
    return this.complete(bin, pieces.length)
  }

  private complete(bin: Bin, size: number): boolean {
    const { arrivals, value } = this
    const { problem, random, packer, gate } = this.workspace
    for (let rank = 0; rank < arrivals.size; rank++) {
      const piece = arrivals.pieces[rank]
      value[piece] = (1 + problem.bulk[piece]) * (1 + random.next())
    }
    arrivals.sortBy(value)
    if (arrivals.size) packer.fill(bin, arrivals, value)
    return (
      bin.size === size &&
      gate.mend(bin, undefined, () => false) &&
      bin.size === size &&
      (!problem.stacking || gate.passes(bin))
    )
  }
}
