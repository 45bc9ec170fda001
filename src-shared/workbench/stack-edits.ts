import { exceeds } from '../basics/numbers'
import type { Evaluator } from '../evaluation/evaluate'
import { orientationsOf, type Box, type Orientation } from '../model/boxes'
import { isSameBin } from '../model/locks'
import { orderOf } from '../model/orders'
import type { Placement, PlanBin } from '../model/plan'
import type { Point } from '../model/shipment'
import { plural } from '../presentation/wording'
import { loadSpace } from '../rules/load-space'
import type { Breach } from '../rules/rule'
import { PlanEditor, type Edited, type Loaded, type PieceRef, type Target } from './edits'
import { Refusal } from './refusal'
import { withNewTurns } from './sequence'
import { alignments, snap } from './spots'
import { entersBy, landingsAt, landingsNear, likeliest, StackStowage, type Landing } from './stack-stowage'
import { mayTurn, reoriented, stacksAmong, turned, type Stack } from './stacks'

/** An edit that has not been tried yet. */
type Attempt = () => Edited

/** The first attempt that is accepted. Failing that, it throws the first refusal. */
function firstAccepted(attempts: Iterable<Attempt>, otherwise: string = 'There is no place for it.'): Edited {
  let first: Refusal | undefined
  for (const attempt of attempts) {
    try {
      return attempt()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      first ??= error
    }
  }
  throw first ?? new Refusal(otherwise)
}

function withNotes(edited: Edited, notes: string[]): Edited {
  return { ...edited, notes: [...notes, ...edited.notes] }
}

function lifting(entries: readonly number[]): Map<number, Placement | undefined> {
  return new Map(entries.map((entry) => [entry, undefined]))
}

/** Edits by hand in 3D. A piece lands on what is beneath it, and what stood on it comes along or settles. */
export class StackEditor extends PlanEditor {
  private readonly stacks: StackStowage

  constructor(evaluator: Evaluator, bins: readonly PlanBin[], locked: readonly PlanBin[] = []) {
    const stacks = new StackStowage(evaluator)
    super(evaluator, bins, locked, stacks)
    this.stacks = stacks
  }

  /** The entries of all that rests on a piece, directly or not. */
  ridersOf({ bin, entry }: Loaded): number[] {
    return this.stacks.cargoOf(this.bins[bin]).ridersOf([entry])
  }

  /** The piece's own entry, followed by those of its stack if that goes with it. */
  heldEntries(piece: Loaded): number[] {
    return [piece.entry, ...(piece.withStack ? this.ridersOf(piece) : [])]
  }

  /** For a drag: a corner, snapped to the walls and edges within `reach`, and where the held pieces would then land. */
  carry(piece: PieceRef, bin: number): (at: Point, reach: number) => { at: Point; boxes: Box[] } {
    const stack = this.stackOf(piece)
    const cargo = this.stacks.cargoOf('bin' in piece && piece.bin === bin ? this.lifted(piece) : this.bins[bin])
    const others = cargo.solids.map(({ box }) => box)
    return (at, reach) => {
      const spot = reach > 0 ? snap({ ...stack[0].box, ...at }, others, cargo.type, reach) : at
      return { at: spot, boxes: cargo.setDown(stack, spot).map(({ box }) => box) }
    }
  }

  override move(piece: PieceRef, target: Target, at?: Point): Edited {
    if ('bin' in piece && piece.bin === target) return this.place(piece, target, at ?? this.stackOf(piece)[0].box)
    const edited = super.move(piece, target, at)
    const held = this.stackOf(piece)
    const arrived = edited.piece
    const ridersNow = ({ bin, entry }: Loaded): number => this.stacks.cargoOf(edited.bins[bin]).ridersOf([entry]).length
    const isParted = held.length > 1 && arrived && 'bin' in arrived && ridersNow(arrived) < held.length - 1
    return withNotes(edited, [
      ...(isParted ? ['The stack had no place as a whole, so its pieces were loaded one by one.'] : []),
      ...this.noteOnTakingOut(piece),
    ])
  }

  /** Sets a piece down with its corner at `at`, in any bin, and looks for no other place. */
  place(piece: PieceRef, bin: number, at: Point, stack: Stack = this.stackOf(piece)): Edited {
    if ('bin' in piece && piece.bin === bin)
      return this.relocate(piece, this.stacks.cargoOf(this.lifted(piece)).setDown(stack, at))
    this.checkLocks(this.bins.map((other, index) => (index === bin ? { ...other } : other)))
    const objection = this.objection(piece, bin)
    if (objection) throw objection
    const target = this.bins[bin]
    const landed = this.stacks.cargoOf(target).setDown(stack, at)
    const bins = this.without(piece).with(bin, {
      ...target,
      items: [...target.items, ...landed.map((solid) => solid.placement)],
    })
    const party = this.partyOf(piece)
    const followers = party.slice(stack.length)
    if (followers.length) {
      const wanted = bins.with(bin, { ...target, items: [...target.items, ...party] })
      bins[bin] = this.stow(bins[bin], { bin, pieces: followers, near: at }, { bins: wanted, indexes: [bin] })
    }
    const edited = this.checked(bins, { bin, entry: target.items.length }, true)
    return withNotes(edited, [...this.noteOnParty(party, 'have moved'), ...this.noteOnTakingOut(piece)])
  }

  /** On top of another piece, or of what stands on that already. */
  putOn(piece: PieceRef, base: Loaded): Edited {
    if ('bin' in piece && piece.bin === base.bin && this.heldEntries(piece).includes(base.entry))
      throw new Refusal('A piece cannot be put on itself, or on its own stack.')
    const [{ box }] = this.stackOf({ ...base, withStack: false })
    const linedUp = this.stacks.linedUp(this.stackOf(piece), box)
    const attempts = [linedUp, ...(mayTurn(linedUp) ? [turned(linedUp)] : [])].flatMap((stack) => {
      const { width, length } = stack[0].box
      const xs = [...new Set([box.x, box.x + box.width - width])]
      const ys = [...new Set([box.y, box.y + box.length - length])]
      return ys.flatMap((y) => xs.map((x) => () => this.place(piece, base.bin, { x, y }, stack)))
    })
    return firstAccepted(attempts)
  }

  /** With `a.withStack`, both pieces take their stacks along, unless they stand in the same one. */
  override swap(a: Loaded, other: Loaded): Edited {
    if (a.bin === other.bin && a.entry === other.entry) throw new Refusal('Pick another piece to swap it with.')
    const held = [a, other].flatMap((piece) => this.heldEntries({ ...piece, withStack: a.withStack }))
    const withStack = a.withStack && (a.bin !== other.bin || new Set(held).size === held.length)
    const [first, second] = [a, other].map((piece) => ({ ...piece, withStack }))
    const inPlace = (): Edited => (withStack ? this.swapStacks(first, second) : this.swapPieces(first, second))
    if (a.bin === other.bin) return inPlace()
    const anywhere = (): Edited =>
      withNotes(this.exchange(first, second), [...this.noteOnTakingOut(first), ...this.noteOnTakingOut(second)])
    const hasFollowers = [first, second].some((piece) => this.partyOf(piece).length > this.heldEntries(piece).length)
    return firstAccepted(hasFollowers ? [anywhere] : [inPlace, anywhere])
  }

  /** To the next place in a direction where it can stand, which may be on top of other pieces. */
  override nudge(piece: Loaded, axis: 'x' | 'y', direction: 1 | -1): Edited {
    const stack = this.stackOf(piece)
    const [{ box }] = stack
    const cargo = this.stacks.cargoOf(this.lifted(piece))
    const others = cargo.solids.map((solid) => solid.box)
    const points = alignments(box, others, cargo.type)
      [axis === 'x' ? 'xs' : 'ys'].filter((at) => exceeds(direction * (at - box[axis]), 0))
      .sort((a, b) => direction * (a - b))
      .map((at) => ({ x: box.x, y: box.y, [axis]: at }))
    return firstAccepted(
      this.relocations(piece, landingsAt(cargo, stack, points)),
      'There is no place for it in that direction.',
    )
  }

  override rotate(piece: Loaded): Edited {
    const stack = this.stackOf(piece)
    const rigid = stack.find(({ item }) => item.rotatable === false)
    if (rigid) throw new Refusal(`${rigid.item.id} may not be turned.`)
    return this.reorient(piece, [turned(stack)], 'Turned')
  }

  /** Onto the next side that may be upright and for which there is a place. A stack is never tipped. */
  tip(held: Loaded): Edited {
    const piece = { ...held, withStack: false }
    const [solid] = this.stackOf(piece)
    const ways = orientationsOf(solid.item)
    const isCurrent = ({ up }: Orientation): boolean => up === (solid.placement.up ?? 'height')
    const next = [...ways.slice(ways.findLastIndex(isCurrent) + 1), ...ways.slice(0, ways.findIndex(isCurrent))]
    const stances = next.map((way) => [reoriented(solid, way)])
    if (!stances.length) throw new Refusal(`${solid.item.id} may not be tipped.`)
    return this.reorient(piece, stances, 'Tipped')
  }

  override leaveBehind(piece: PieceRef): Edited {
    const riders = this.stackOf(piece).length - 1
    return withNotes(super.leaveBehind(piece), [
      ...(riders ? [`The whole stack of ${riders + 1} pieces stays behind.`] : []),
      ...this.noteOnTakingOut(piece),
    ])
  }

  /** The held pieces, followed by the rest of each of their orders that is kept together. */
  override partyOf(piece: PieceRef): Placement[] {
    if ('id' in piece) return super.partyOf(piece)
    return this.partyEntries(piece).map((entry) => this.bins[piece.bin].items[entry])
  }

  protected override without(piece: PieceRef): PlanBin[] {
    return 'id' in piece ? [...this.bins] : this.bins.with(piece.bin, this.less(piece.bin, this.partyEntries(piece)))
  }

  protected override noteOnParty(party: Placement[], fate: string): string[] {
    const orders = new Set(
      party.map((piece) => orderOf(this.itemOf(piece))).filter((order) => this.wholeOrders.has(order)),
    )
    return [...orders].flatMap((order) =>
      super.noteOnParty(
        party.filter((piece) => orderOf(this.itemOf(piece)) === order),
        fate,
      ),
    )
  }

  protected override noPlace(_: PlanBin, pieces: Placement[]): Breach {
    const isStack = stacksAmong(this.stacks.solidsOf(pieces)).length === 1
    const what = pieces.length > 1 ? `${isStack ? 'the stack of' : 'all'} ${pieces.length} pieces` : pieces[0].id
    return { rule: loadSpace, fault: `no place was found for ${what}, on its floor or on top of its load` }
  }

  private partyEntries(piece: Loaded): number[] {
    const { items } = this.bins[piece.bin]
    const held = this.heldEntries(piece)
    const order = (entry: number): string => orderOf(this.itemOf(items[entry]))
    const whole = new Set(held.map(order).filter((name) => this.wholeOrders.has(name)))
    return whole.size ? [...new Set([...held, ...[...items.keys()].filter((entry) => whole.has(order(entry)))])] : held
  }

  private stackOf(piece: PieceRef): Stack {
    if ('bin' in piece) {
      const { solids } = this.stacks.cargoOf(this.bins[piece.bin])
      return this.heldEntries(piece).map((entry) => solids[entry])
    }
    const [solid] = this.stacks.solidsOf([{ id: piece.id }])
    return [reoriented(solid, orientationsOf(solid.item)[0])]
  }

  private less(index: number, entries: readonly number[]): PlanBin {
    const bin = this.bins[index]
    return { ...bin, items: this.stacks.restack(bin, lifting(entries)).filter((piece) => piece !== undefined) }
  }

  /** The piece's bin while it is held. */
  private lifted(piece: Loaded): PlanBin {
    return this.less(piece.bin, this.heldEntries(piece))
  }

  private reorient(piece: Loaded, wanted: Stack[], how: string): Edited {
    const { type } = this.stacks.cargoOf(this.bins[piece.bin])
    const stances = wanted.filter((stack) => entersBy(type, stack))
    if (!stances.length)
      this.checkDoor(
        piece.bin,
        wanted[0].map(({ placement }) => placement),
        how,
      )
    try {
      return firstAccepted(this.reorientations(piece, stances))
    } catch (error) {
      if (!(error instanceof Refusal) || error.rule !== loadSpace) throw error
      // It has landed on its neighbours, so the roof is not what the planner needs to hear of.
      const what = `${stances[0].length > 1 ? 'the stack on ' : ''}${stances[0][0].item.id}`
      throw new Refusal(`${how}, ${what} has no room where it stands, and no other place was found.`, loadSpace)
    }
  }

  /** Where it stands if it can, and otherwise at the nearest place. */
  private *reorientations(piece: Loaded, stances: Stack[]): Iterable<Attempt> {
    const cargo = this.stacks.cargoOf(this.lifted(piece))
    for (const stack of stances) {
      const landed = cargo.land(stack, cargo.inside(stack, stack[0].box))
      if (stack.length > 1) yield () => this.relocate(piece, landed)
      else yield () => this.rearrange(piece, new Map([[piece.entry, landed[0].placement]]))
    }
    for (const attempt of this.relocations(piece, landingsNear(cargo, stances, stances[0][0].box)))
      yield () =>
        withNotes(attempt(), ['It could not stand so where it was, and went to the nearest place where it can.'])
  }

  private *relocations(piece: Loaded, landings: Iterable<Landing>): Iterable<Attempt> {
    for (const { stack } of likeliest(landings)) yield () => this.relocate(piece, stack)
  }

  /** The held pieces go to where `landed` is, in their own bin. */
  private relocate(piece: Loaded, landed: Stack): Edited {
    const held = this.heldEntries(piece)
    const items = this.stacks.restack(this.bins[piece.bin], lifting(held))
    held.forEach((entry, at) => (items[entry] = landed[at].placement))
    return this.relisted(piece, items, held)
  }

  private rearrange(piece: Loaded, changes: Map<number, Placement>): Edited {
    return this.relisted(piece, this.stacks.restack(this.bins[piece.bin], changes), [...changes.keys()])
  }

  /** Takes a bin's own pieces in new places. Where turns in the list must change, those of the handled ones do. */
  private relisted(piece: Loaded, placed: (Placement | undefined)[], handled: number[]): Edited {
    const bin = this.bins[piece.bin]
    const items = placed.filter((placement) => placement !== undefined)
    const boxes = this.stacks.solidsOf(items).map(({ box }) => box)
    const entries = withNewTurns(handled, boxes)
    const wanted = { ...bin, items: entries.map((entry) => items[entry]) }
    const edited = this.checked(this.bins.with(piece.bin, wanted), {
      bin: piece.bin,
      entry: entries.indexOf(piece.entry),
    })
    if (isSameBin(bin, edited.bins[piece.bin])) this.checkNotUndone(wanted, piece.bin)
    return withNotes(edited, this.noteOnSettling(piece.bin, placed, handled))
  }

  private swapPieces(a: Loaded, b: Loaded): Edited {
    const [first, second] = [this.placementOf(a), this.placementOf(b)]
    const intoA: [number, Placement] = [a.entry, this.stacks.inPlaceOf(second, first)]
    const intoB: [number, Placement] = [b.entry, this.stacks.inPlaceOf(first, second)]
    if (a.bin === b.bin) return this.rearrange(b, new Map([intoA, intoB]))
    const bins = [...this.bins]
    const notes = (
      [
        [a.bin, intoA],
        [b.bin, intoB],
      ] as const
    ).flatMap(([index, change]) => {
      const items = this.stacks.restack(bins[index], new Map([change]))
      bins[index] = { ...bins[index], items: items.filter((piece) => piece !== undefined) }
      return this.noteOnSettling(index, items, [change[0]])
    })
    this.checkCompany(bins, [a.bin, b.bin])
    return withNotes(this.checked(bins, b, true), notes)
  }

  private swapStacks(a: Loaded, b: Loaded): Edited {
    const bins = [...this.bins]
    for (const { bin } of [a, b])
      bins[bin] = this.less(
        bin,
        [a, b].flatMap((piece) => (piece.bin === bin ? this.heldEntries(piece) : [])),
      )
    const entry = bins[b.bin].items.length
    for (const [from, to] of [
      [a, b],
      [b, a],
    ]) {
      const [{ box }] = this.stackOf(to)
      const bin = bins[to.bin]
      const landed = this.stacks.cargoOf(bin).setDown(this.stacks.linedUp(this.stackOf(from), box), box)
      bins[to.bin] = { ...bin, items: [...bin.items, ...landed.map(({ placement }) => placement)] }
    }
    this.checkCompany(bins, [a.bin, b.bin])
    return this.checked(bins, { bin: b.bin, entry }, a.bin !== b.bin)
  }

  private noteOnTakingOut(piece: PieceRef): string[] {
    if ('id' in piece) return []
    const party = this.partyEntries(piece)
    return this.noteOnSettling(piece.bin, this.stacks.restack(this.bins[piece.bin], lifting(party)), party)
  }

  private noteOnSettling(bin: number, placed: (Placement | undefined)[], handled: number[]): string[] {
    const asked = new Set(handled)
    const { length } = this.bins[bin].items.filter((before, entry) => !asked.has(entry) && placed[entry] !== before)
    return length ? [`${plural(length, 'piece')} that stood on it ${length > 1 ? 'have' : 'has'} settled.`] : []
  }
}

/** The editor that suits a shipment. */
export function editorFor(evaluator: Evaluator, bins: readonly PlanBin[], locked?: readonly PlanBin[]): PlanEditor {
  return new (evaluator.shipment.dimensions === 3 ? StackEditor : PlanEditor)(evaluator, bins, locked)
}
