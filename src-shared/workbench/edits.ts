import type { Evaluator } from '../evaluation/evaluate'
import { isSameBin } from '../model/locks'
import { orderOf, wholeOrders } from '../model/orders'
import type { Placement, PlanBin } from '../model/plan'
import type { BinReport } from '../model/reports'
import { quantityOf, type Item, type Point } from '../model/shipment'
import { binName } from '../presentation/carriage'
import { plural, Wording } from '../presentation/wording'
import { deadline } from '../rules/deadline'
import { door } from '../rules/door'
import { floorPlan } from '../rules/floor-plan'
import { loadingOrder } from '../rules/loading-order'
import type { Breach } from '../rules/rule'
import { FloorStowage, type Obstacles } from './floor-stowage'
import { Refusal, type Repacking } from './refusal'
import { Settler } from './settler'
import { LIST_STOWAGE, type Stowage } from './stowage'

/** A piece in a bin, by both indexes. */
export interface Loaded {
  bin: number
  entry: number
  /** In 3D, whether all that rests on it goes with it. */
  withStack?: boolean
}

/** A loaded piece, or one of an item's pieces that have no bin. */
export type PieceRef = Loaded | { id: string }

/** A bin by its index, or a new one of a type. */
export type Target = number | { type: string }

/** A plan after an edit, and where the piece that was handled now is. */
export interface Edited {
  bins: PlanBin[]
  piece?: PieceRef
  /** What was done beyond what was asked, in order to keep the rules. */
  notes: string[]
}

/** Pieces on their way into a bin. */
interface Arrival {
  bin: number
  pieces: Placement[]
  near?: Point
}

/**
 * Edits by hand. Each returns new bins that keep every rule, or throws a `Refusal`. A compulsory piece may be put
 * aside for a while, since a full plan could not be rearranged otherwise.
 */
export class PlanEditor {
  private readonly floor: FloorStowage
  private readonly stowage: Stowage
  private readonly settler: Settler
  protected readonly wholeOrders: Map<string, Item[]>

  /** `locked` are those of the bins that the planner has locked since the plan was made. */
  constructor(
    readonly evaluator: Evaluator,
    readonly bins: readonly PlanBin[],
    private readonly locked: readonly PlanBin[] = [],
    stowage?: Stowage,
  ) {
    this.floor = new FloorStowage(evaluator)
    this.stowage = stowage ?? (evaluator.shipment.dimensions === 2 ? this.floor : LIST_STOWAGE)
    this.settler = new Settler(evaluator, this.stowage)
    this.wholeOrders = wholeOrders(evaluator.shipment.items)
  }

  /** Within its bin a piece goes exactly to `at`. In another, it takes the nearest place that the rules allow. */
  move(piece: PieceRef, target: Target, at?: Point): Edited {
    if ('bin' in piece && piece.bin === target) return this.replace(piece, { ...this.placementOf(piece), ...at })
    const [bins, bin] = this.withTarget(this.without(piece), target)
    return this.load(bins, [{ bin, pieces: this.partyOf(piece), near: at }])
  }

  /** Two pieces change places. Between two bins, orders that are kept together do so whole. */
  swap(a: Loaded, b: Loaded): Edited {
    const [first, second] = [this.placementOf(a), this.placementOf(b)]
    const exchanged = [...this.bins]
    const put = (moved: Placement, place: Placement, { bin, entry }: Loaded): void => {
      const items = exchanged[bin].items.with(entry, this.stowage.inPlaceOf(moved, place))
      exchanged[bin] = { ...exchanged[bin], items }
    }
    put(second, first, a)
    put(first, second, b)
    if (a.bin === b.bin) return this.checked(exchanged, b)
    const fits = ({ bin }: Loaded): boolean => !this.settler.settle(exchanged[bin]).breach
    const areAlone = this.partyOf(a).length + this.partyOf(b).length === 2
    return areAlone && fits(a) && fits(b) ? this.checked(exchanged, b) : this.exchange(a, b)
  }

  nudge(piece: Loaded, axis: 'x' | 'y', direction: 1 | -1): Edited {
    const nudged = this.floor.nudged(this.placementOf(piece), this.restOf(piece.bin, piece), axis, direction)
    if (!nudged) throw new Refusal('There is no free place in that direction.')
    return this.replace(piece, nudged)
  }

  rotate(piece: Loaded): Edited {
    const placement = this.placementOf(piece)
    if (this.itemOf(placement).rotatable === false) throw new Refusal(`${placement.id} may not be turned.`)
    this.checkDoor(piece.bin, [{ ...placement, rotated: !placement.rotated }], 'Turned')
    const turned = this.floor.turned(placement, this.restOf(piece.bin, piece))
    if (!turned) throw new Refusal(`Turned, ${placement.id} fits nowhere on this floor.`)
    return this.replace(piece, turned)
  }

  leaveBehind(piece: PieceRef): Edited {
    const { bins, notes } = this.replaceAll(this.without(piece))
    const party = this.partyOf(piece)
    return { bins, piece: { id: party[0].id }, notes: [...this.noteOnParty(party, 'stay behind'), ...notes] }
  }

  replaceBin(index: number, bin: PlanBin): Edited {
    return this.replaceAll(this.bins.with(index, bin))
  }

  /** Where only a changed bin's layout breaks a rule, the refusal offers to repack it. */
  replaceAll(bins: PlanBin[]): Edited {
    this.checkLocks(bins)
    const indexes = this.changedIn(bins)
    this.checkCompany(bins, indexes)
    return this.checked(bins, undefined, true)
  }

  /** To another place at the dock. */
  reorder(from: number, to: number): Edited {
    if (!this.bins[to]) throw new Refusal(`Vehicle ${from + 1} is ${to < 0 ? 'first' : 'last'} already.`)
    return this.checked(this.bins.toSpliced(from, 1).toSpliced(to, 0, this.bins[from]))
  }

  /** The piece, followed by the rest of its order if that is kept together. */
  partyOf(piece: PieceRef): Placement[] {
    const placement = this.placementOf(piece)
    const order = orderOf(this.itemOf(placement))
    const members = this.wholeOrders.get(order)
    if (!members) return [placement]
    if ('bin' in piece)
      return [
        placement,
        ...this.restOf(piece.bin, piece).items.filter((other) => orderOf(this.itemOf(other)) === order),
      ]
    const others = members.flatMap((item) =>
      Array.from({ length: quantityOf(item) - Number(item.id === placement.id) }, () => ({ id: item.id })),
    )
    return [placement, ...others]
  }

  /** Why a piece cannot join another bin, wherever it would stand. It is quick, as it tries no places. */
  objection(piece: PieceRef, target: Target): Refusal | undefined {
    const [bins, index] = this.withTarget([...this.bins], target)
    const party = this.partyOf(piece)
    if ('bin' in piece && party.length === bins[piece.bin].items.length)
      bins[piece.bin] = { ...bins[piece.bin], items: [] }
    bins[index] = { ...bins[index], items: [...bins[index].items, ...party] }
    return this.objectionTo(bins, index)
  }

  obstacles(bin: number, moving: Loaded): Obstacles {
    return this.floor.obstacles(this.placementOf(moving), this.restOf(bin, moving))
  }

  /** Throws if these bins lack one that is locked. */
  checkLocks(bins: readonly PlanBin[]): void {
    const kept = new Set(bins)
    const locked = [...this.bins.slice(0, this.evaluator.shipment.locked?.length ?? 0), ...this.locked]
    const lost = locked.find((bin) => !kept.has(bin))
    if (lost) throw new Refusal(`Vehicle ${this.bins.indexOf(lost) + 1} is locked, and must stay as it is.`)
  }

  /** Pieces of two bins go to the places nearest to each other's. */
  protected exchange(a: Loaded, b: Loaded): Edited {
    const arrival = (piece: Loaded, to: Loaded): Arrival => {
      const { x = 0, y = 0 } = this.placementOf(to)
      return { bin: to.bin, pieces: this.partyOf(piece), near: { x, y } }
    }
    return this.load(this.without(a).with(b.bin, this.without(b)[b.bin]), [arrival(a, b), arrival(b, a)])
  }

  /** Throws if these pieces, which have been turned or tipped, do not pass the door of their bin. */
  protected checkDoor(bin: number, items: Placement[], how: string): void {
    const { evaluator } = this
    const breach = evaluator.rules.breach(evaluator.report({ type: this.bins[bin].type, items }, bin + 1), [door])
    if (breach) throw new Refusal(`${how}, ${breach.fault}. A piece goes through the door as it will stand.`, door)
  }

  /** For an edit that changed nothing: where rolling the load has only undone it, the axles are the answer. */
  protected checkNotUndone(wanted: PlanBin, index: number): void {
    const { breach } = this.settler.list(wanted)
    if (breach) throw this.refusalOf(breach, this.bins, index)
  }

  private replace(piece: Loaded, placed: Placement): Edited {
    const bin = this.bins[piece.bin]
    const wanted = { ...bin, items: bin.items.with(piece.entry, placed) }
    const edited = this.checked(this.bins.with(piece.bin, wanted), piece)
    if (isSameBin(bin, edited.bins[piece.bin])) this.checkNotUndone(wanted, piece.bin)
    return edited
  }

  private load(bins: PlanBin[], arrivals: Arrival[]): Edited {
    const wanted = [...bins]
    for (const { bin, pieces } of arrivals) wanted[bin] = { ...bins[bin], items: [...bins[bin].items, ...pieces] }
    const repacking = { bins: wanted, indexes: arrivals.map(({ bin }) => bin) }
    this.checkLocks(wanted)
    this.checkCompany(wanted, repacking.indexes)

    const loaded = [...bins]
    const notes = arrivals.flatMap(({ pieces }) => this.noteOnParty(pieces, 'have moved'))
    for (const arrival of arrivals) {
      const { bin } = arrival
      loaded[bin] = this.stow(bins[bin], arrival, repacking)
      if (!isSameBin(bins[bin], { ...loaded[bin], items: loaded[bin].items.slice(0, bins[bin].items.length) }))
        notes.push('Other pieces were pushed along the floor to make room.')
    }
    const edited = this.checked(loaded, { bin: arrivals[0].bin, entry: bins[arrivals[0].bin].items.length }, true)
    return { ...edited, notes: [...new Set([...notes, ...edited.notes])] }
  }

  /** The first way of adding the pieces that keeps every rule. */
  protected stow(before: PlanBin, { bin: index, pieces, near }: Arrival, repacking: Repacking): PlanBin {
    let first: Breach | undefined
    for (const items of this.stowage.waysToAdd(before, pieces, near)) {
      const { breach } = this.settler.settle({ ...before, items })
      if (!breach) return { ...before, items }
      first ??= breach
    }
    throw this.refusalOf(first ?? this.noPlace(before, pieces), repacking.bins, index, repacking)
  }

  protected noPlace(bin: PlanBin, pieces: Placement[]): Breach {
    const what = pieces.length > 1 ? `the ${pieces.length} pieces of ${this.orderName(pieces[0])}` : pieces[0].id
    return this.stowage.fitsButForStops(bin, pieces)
      ? { rule: loadingOrder, fault: `its floor has no free place for ${what} that keeps the order of stops` }
      : { rule: floorPlan, fault: `there is no free place on its floor for ${what}` }
  }

  /** Settles each changed bin, drops those that have become empty, and lets the evaluator have the last word. */
  protected checked(all: PlanBin[], handled?: Loaded, offersRepacking: boolean = false): Edited {
    this.checkLocks(all)
    const settled = new Map(this.changedIn(all).map((index) => [index, this.settler.settle(all[index])]))
    const indexes = [...settled.keys()].filter((index) => settled.get(index)?.breach)
    const breach = settled.get(indexes[0])?.breach
    if (breach) throw this.refusalOf(breach, all, indexes[0], offersRepacking ? { bins: all, indexes } : undefined)

    const bins = all.map((bin, index) => settled.get(index)?.bin ?? bin).filter(({ items }) => items.length)
    const { conflicts, bins: reports } = this.evaluator.evaluate(bins)
    if (conflicts.length) throw this.missedDeadline(bins, reports) ?? new Refusal(conflicts[0])
    const words = new Wording(this.evaluator.shipment)
    const notes = [...settled.values()].flatMap(({ bin, rolled }) => {
      const how = `${words.length(Math.abs(rolled))} towards the ${rolled > 0 ? 'door' : 'front wall'}`
      return rolled ? `The load of vehicle ${bins.indexOf(bin) + 1} was rolled ${how}, to keep its axle limits.` : []
    })
    const home = handled && settled.get(handled.bin)
    return { bins, notes, piece: home && { bin: bins.indexOf(home.bin), entry: home.entries.indexOf(handled.entry) } }
  }

  /** A vehicle that the edit did not touch can miss one too, by waiting longer at the dock. */
  private missedDeadline(bins: PlanBin[], reports: BinReport[]): Refusal | undefined {
    for (const report of reports) {
      const breach = this.evaluator.rules.breach(report, [deadline])
      if (!breach) continue
      const before = this.bins.indexOf(bins[report.number - 1])
      if (before < 0) return this.refusalOf(breach, bins, report.number - 1)
      return this.refusalOf(
        { ...breach, fault: `in place ${report.number} at the dock ${breach.fault}` },
        this.bins,
        before,
      )
    }
    return undefined
  }

  private objectionTo(bins: PlanBin[], index: number): Refusal | undefined {
    // A vehicle that the edit empties gives up its place at the dock.
    const place = bins.slice(0, index).filter(({ items }) => items.length).length + 1
    const breach = this.evaluator.rules.breachInAnyLayout(this.evaluator.report(bins[index], place))
    return breach && this.refusalOf(breach, bins, index)
  }

  protected checkCompany(bins: PlanBin[], indexes: number[]): void {
    for (const index of indexes) {
      const objection = this.objectionTo(bins, index)
      if (objection) throw objection
    }
  }

  private refusalOf({ rule, fault }: Breach, bins: readonly PlanBin[], index: number, repacking?: Repacking): Refusal {
    const id = bins[index].type
    const name = binName({ type: this.evaluator.binTypes.get(id) ?? { id, cost: 0 }, number: index + 1 })
    return new Refusal(`${name} (${id}): ${fault}.`, rule, repacking)
  }

  private changedIn(bins: PlanBin[]): number[] {
    const unchanged = new Set(this.bins)
    return [...bins.keys()].filter((index) => !unchanged.has(bins[index]) && bins[index].items.length)
  }

  protected noteOnParty(party: Placement[], fate: string): string[] {
    if (party.length === 1) return []
    return [`All ${plural(party.length, 'piece')} of ${this.orderName(party[0])} ${fate}, as it is kept together.`]
  }

  private orderName(piece: Placement): string {
    return orderOf(this.itemOf(piece))
  }

  private withTarget(bins: PlanBin[], target: Target): [PlanBin[], number] {
    return typeof target === 'number' ? [bins, target] : [[...bins, { type: target.type, items: [] }], bins.length]
  }

  /** The plan less a piece and its party. */
  protected without(piece: PieceRef): PlanBin[] {
    if ('id' in piece) return [...this.bins]
    const rest = this.restOf(piece.bin, piece)
    const companions = new Set(this.partyOf(piece).slice(1))
    return this.bins.with(piece.bin, { ...rest, items: rest.items.filter((other) => !companions.has(other)) })
  }

  private restOf(index: number, { bin, entry }: Loaded): PlanBin {
    return bin === index ? { ...this.bins[bin], items: this.bins[bin].items.toSpliced(entry, 1) } : this.bins[index]
  }

  protected placementOf(piece: PieceRef): Placement {
    return 'id' in piece ? { id: piece.id } : this.bins[piece.bin].items[piece.entry]
  }

  protected itemOf({ id }: Placement): Item {
    return this.evaluator.items.get(id) ?? { id }
  }
}
