import type { Problem } from '../model/problem'
import type { Stacking } from '../model/stacking'
import { Bin } from './bin'
import type { PieceList } from './piece-list'

/** What rests on what in a 3D load, and whether it may. It relies on the entries being in loading order, supports first. */
export class StackCheck {
  /** After `holds`: entry e rests on `lower[firstContact[e]]` up to `lower[firstContact[e + 1]]`. */
  readonly firstContact: number[] = [0]
  readonly lower: number[] = []
  private readonly shares: number[] = []
  /** How far towards the door the entries up to each one reach, which ends a search for neighbours early. */
  private readonly reach: number[] = []
  private readonly kept: Bin
  private carried = new Float64Array(0)

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
  ) {
    this.kept = new Bin(problem)
  }

  /** The roof, the order of the list, support, codes and bearing. Overlap is the packers' business. */
  holds(bin: Bin): boolean {
    const { pieces, levels, size } = bin
    const { stop, types } = this.problem
    for (let entry = 0; entry < size; entry++) {
      if (levels[2 * entry] + levels[2 * entry + 1] > types[bin.type].height) return false
      if (entry && stop[pieces[entry]] > stop[pieces[entry - 1]]) return false
      if (!this.rests(bin, entry, true)) return false
    }
    return this.overburdened(bin) < 0
  }

  /** The weight on each entry of a legal load, where some piece has a limit. It also notes the contacts. */
  carriedBy(bin: Bin): Float64Array {
    for (let entry = 0; entry < bin.size; entry++) this.rests(bin, entry, false)
    this.overburdened(bin)
    return this.carried
  }

  /** Takes out each piece that has lost its support, and those whose weight has shifted onto a piece that cannot bear it. */
  sweep(bin: Bin, into?: PieceList): void {
    const { kept } = this
    kept.reset(bin.type)
    for (let entry = 0; entry < bin.size; entry++) {
      kept.placeAs(bin, entry)
      if (this.rests(kept, kept.size - 1, false)) continue
      kept.size--
      into?.push(bin.pieces[entry])
    }
    const crushed = this.overburdened(kept)
    if (crushed >= 0) {
      const contact = this.lower.lastIndexOf(crushed, this.firstContact[kept.size] - 1)
      const piece = kept.removeAt(this.firstContact.findIndex((_, entry) => this.firstContact[entry + 1] > contact))
      into?.push(piece)
    }
    if (kept.size === bin.size) return
    kept.recount()
    bin.copy(Object.assign(kept, { position: bin.position }))
    if (crushed >= 0) this.sweep(bin, into)
  }

  /** Puts the entries into a loading order, changing it as little as it can. False if there is none. It takes quadratic time. */
  sequence(bin: Bin): boolean {
    const { kept } = this
    const { stop } = this.problem
    const { pieces, size } = bin
    const state = new Uint8Array(size)
    const visit = (entry: number): boolean => {
      if (state[entry]) return state[entry] === 2
      state[entry] = 1
      for (let other = 0; other < size; other++) {
        if (state[other] === 2 || other === entry || !this.blocks(bin, entry, other)) continue
        if (stop[pieces[other]] < stop[pieces[entry]] || !visit(other)) return false
      }
      state[entry] = 2
      kept.placeAs(bin, entry)
      return true
    }
    kept.reset(bin.type)
    const byStop = Array.from({ length: size }, (_, entry) => entry).sort(
      (a, b) => stop[pieces[b]] - stop[pieces[a]] || 0,
    )
    if (!byStop.every(visit)) return false
    bin.copy(Object.assign(kept, { position: bin.position }))
    return true
  }

  private seatOf({ pieces, levels }: Bin, entry: number): number {
    return levels[2 * entry] && levels[2 * entry] + this.stacking.nesting[pieces[entry]]
  }

  private blocks(bin: Bin, entry: number, other: number): boolean {
    const { boxes, levels } = bin
    const at = 4 * entry
    const otherAt = 4 * other
    return (
      boxes[at + 1] + boxes[at + 3] > boxes[otherAt + 1] &&
      boxes[at] < boxes[otherAt] + boxes[otherAt + 2] &&
      boxes[otherAt] < boxes[at] + boxes[at + 2] &&
      levels[2 * entry] + levels[2 * entry + 1] > this.seatOf(bin, other)
    )
  }

  /** Whether an entry rests legally on those before it, whose contacts must be known. It notes its own. */
  private rests(bin: Bin, entry: number, checksOrder: boolean): boolean {
    const { firstContact, lower, shares, reach } = this
    const { code, floorOnly, support } = this.stacking
    const { pieces, boxes, levels } = bin
    const at = 4 * entry
    const x = boxes[at]
    const y = boxes[at + 1]
    const right = x + boxes[at + 2]
    const far = y + boxes[at + 3]
    const seat = this.seatOf(bin, entry)
    const base = boxes[at + 2] * boxes[at + 3]
    let contacts = firstContact[entry]
    let resting = 0
    for (let other = entry - 1; other >= 0 && reach[other] > y && (checksOrder || (seat && resting < base)); other--) {
      const otherAt = 4 * other
      const top = levels[2 * other] + levels[2 * other + 1]
      if (top < seat || boxes[otherAt + 1] + boxes[otherAt + 3] <= y) continue
      const across = Math.min(right, boxes[otherAt] + boxes[otherAt + 2]) - Math.max(x, boxes[otherAt])
      if (across <= 0) continue
      if (top > seat && checksOrder) return false
      const along = Math.min(far, boxes[otherAt + 1] + boxes[otherAt + 3]) - Math.max(y, boxes[otherAt + 1])
      if (top > seat || along <= 0) continue
      if (code[pieces[other]] !== code[pieces[entry]]) return false
      const isSquare = across * along === base && base === boxes[otherAt + 2] * boxes[otherAt + 3]
      if (code[pieces[entry]] >= 0 && !isSquare) return false
      lower[contacts] = other
      resting += shares[contacts++] = across * along
    }
    for (let contact = firstContact[entry]; contact < contacts; contact++) shares[contact] /= resting
    firstContact[entry + 1] = contacts
    reach[entry] = Math.max(entry ? reach[entry - 1] : 0, far)
    return !seat || (!floorOnly[pieces[entry]] && resting >= support * base * (1 - 1e-12))
  }

  /** An entry that carries too much or stands in too long a chain, or −1. It always has a piece on it. */
  private overburdened({ pieces, size }: Bin): number {
    const { firstContact, lower, shares } = this
    const { maxLoad, maxStack, hasLimits } = this.stacking
    if (!hasLimits) return -1
    const carried = (this.carried = new Float64Array(size))
    // The most pieces that a chain from the floor up through each entry may still take on.
    const spare = new Float64Array(size)
    const tiers = new Int32Array(size)
    for (let entry = 0; entry < size; entry++) {
      tiers[entry] = 1
      spare[entry] = Infinity
      for (let contact = firstContact[entry]; contact < firstContact[entry + 1]; contact++) {
        const under = lower[contact]
        tiers[entry] = Math.max(tiers[entry], tiers[under] + 1)
        spare[entry] = Math.min(spare[entry], spare[under] - 1)
        if (maxLoad[pieces[under]] < 0 || spare[entry] < 0 || tiers[entry] > maxStack[pieces[entry]]) return under
      }
      spare[entry] = Math.min(spare[entry], maxStack[pieces[entry]] - tiers[entry])
    }
    for (let entry = size - 1; entry >= 0; entry--) {
      if (carried[entry] > Math.max(0, maxLoad[pieces[entry]]) * (1 + 1e-14)) return entry
      const passed = carried[entry] + this.problem.weight[pieces[entry]]
      for (let contact = firstContact[entry]; contact < firstContact[entry + 1]; contact++)
        carried[lower[contact]] += passed * shares[contact]
    }
    return -1
  }
}
