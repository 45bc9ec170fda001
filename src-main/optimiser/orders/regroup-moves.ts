import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { costOf } from '../model/terms'
import type { Workspace } from '../search/workspace'
import { CLOSED, YARD, type Grouping, type Load } from './grouping'

const MOST_DRAFTS = 4
const MOST_TRANSFERS = 7
const MOST_SPILLS = 60
/** A larger yard is too slow to copy for every move. */
const MOST_IN_YARD = 400

/** A load while a move works on it. */
interface Draft {
  place: number
  type: number
  pieces: number[]
  weight: number
  space: number
  bulk: number
  /** The floor area that it is taken to have room for. */
  floor: number
  /** Unknown again after each change. */
  keepsCompany?: boolean
}

/** Proposes changes of the grouping. Each starts with one transfer or change of type, and passes on whatever then overflows. */
export class RegroupMoves {
  private readonly problem: Problem
  private readonly random: Random
  private readonly counts: Int32Array
  private drafts: Draft[] = []
  private movedOrders: number[] = []
  private allowance = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly grouping: Grouping,
  ) {
    this.problem = workspace.problem
    this.random = workspace.random
    this.counts = new Int32Array(this.problem.orders.length)
  }

  /** The changed loads, which cost no more than `costLimit` in all and fit, unless it `mayOverload`. Undefined if the move came to nothing. */
  propose(costLimit: number, mayOverload: boolean): Load[] | undefined {
    const { random, problem, grouping } = this
    // Locked bins may have used up `maxBins`, which leaves only the yard.
    if (grouping.loads.length === 1) return undefined
    this.allowance = costLimit - grouping.score.cost
    this.drafts = []
    this.movedOrders = []
    const draw = random.next()
    const begun =
      draw < 0.1 && problem.dockTime ? this.swapPlaces() : draw > 0.88 ? this.changeFleet() : this.transferFirst()
    if (!begun) return undefined
    const fits = this.relieve(mayOverload ? random.below(MOST_TRANSFERS + 1) : MOST_TRANSFERS)
    if (
      !fits &&
      (!mayOverload || this.drafts.some(({ place, type, pieces }) => place && type === CLOSED && pieces.length))
    )
      return undefined
    return this.drafts.map(({ place, type, pieces }) => grouping.measure(place, type, pieces))
  }

  /** Some of an order goes to a bin that has more of it, or to any other. */
  private transferFirst(): boolean {
    const { random, grouping, problem } = this
    const { placeOf, loads } = grouping
    let piece = 0
    let target = 0
    const overloaded =
      grouping.score.overloaded && random.chance(0.6) ? random.pick(loads.filter(({ excess }) => excess)) : undefined
    // A split order is the likeliest to gain, so several pieces are drawn in search of one.
    for (let tries = random.chance(overloaded ? 0.2 : 0.6) ? 6 : 0; tries >= 0; tries--) {
      piece = overloaded ? random.pick(overloaded.pieces) : random.below(problem.pieceCount)
      target = tries ? placeOf[random.pick(problem.orders[problem.order[piece]])] : this.anyPlace()
      if (target !== placeOf[piece]) break
    }
    const type =
      loads[target].type === CLOSED && target !== YARD ? random.below(problem.types.length) : loads[target].type
    if (target === placeOf[piece] || !grouping.allows(target, type, piece)) return false
    if ((target === YARD || placeOf[piece] === YARD) && loads[YARD].pieces.length > MOST_IN_YARD) return false
    const from = this.draft(placeOf[piece])
    const most = random.chance(0.7) ? Infinity : 1 + random.below(problem.orders[problem.order[piece]].length)
    const to = this.draft(target, type)
    const before = to.pieces.length
    if (!this.transfer(from, to, piece, most, overloaded !== undefined && from.place !== YARD && random.chance(0.4)))
      return false
    return !grouping.laysOutAtOnce || !from.place || !target || random.chance(0.1) || this.returnTwins(to, from, before)
  }

  /** For each piece from `arrivals` on, one that can take its place goes back. That needs no new layout, which is slow and often fails. */
  private returnTwins(from: Draft, to: Draft, arrivals: number): boolean {
    const { footprint, stop, order, together } = this.problem
    const { counts } = this
    const { pieces } = from
    for (const piece of [...pieces, ...to.pieces]) counts[order[piece]] = 0
    for (const piece of pieces) counts[order[piece]]++
    // An order that is already there costs no split, and a small fragment is soon gone altogether.
    for (const piece of to.pieces) counts[order[piece]] = Math.min(counts[order[piece]], 0)
    for (const arrival of pieces.slice(arrivals)) {
      let [twin, least] = [-1, Infinity]
      for (let at = 0; at < pieces.length; at++) {
        const piece = pieces[at]
        if (footprint[piece] !== footprint[arrival] || stop[piece] !== stop[arrival] || together[piece]) continue
        if (order[piece] === order[arrival] || !this.grouping.allows(to.place, to.type, piece)) continue
        const reluctance = counts[order[piece]] + 3 * this.random.next()
        if (reluctance < least) [twin, least] = [at, reluctance]
      }
      if (twin < 0) return false
      const [piece] = pieces.splice(twin, 1)
      counts[order[piece]] = -3
      to.pieces.push(piece)
      this.weigh(from, piece, -1)
      this.weigh(to, piece, 1)
    }
    return true
  }

  /** One or two bins change their types, open or close, for the same money. */
  private changeFleet(): boolean {
    const { random, grouping } = this
    const { types } = this.problem
    const { loads } = grouping
    const [first, second] = [1 + random.below(loads.length - 1), 1 + random.below(loads.length - 1)]
    const firstType = random.below(types.length + 1) - 1
    const secondType = random.chance(0.5) ? loads[second].type : random.below(types.length)
    if ((first === second && !this.problem.prices) || loads[first].type === CLOSED || firstType === loads[first].type)
      return false
    if (this.problem.prices && (first === second || random.chance(0.4))) return this.retype(first, firstType)
    const saving =
      this.allowance +
      loads[first].cost +
      loads[second].cost -
      (types[firstType]?.cost ?? 0) -
      (types[secondType]?.cost ?? 0)
    // Any other saving would have been found by the search for cheaper plans.
    if (saving < -loads[YARD].cost - 1e-9 * this.problem.costUnit) return false
    if (saving < 0 && loads[YARD].pieces.length > MOST_IN_YARD) return false
    const pair = [this.draft(first, firstType), this.draft(second, secondType)]
    if (saving < 0) this.draft(YARD)
    const suited = pair.every((from, index) => {
      for (
        let piece;
        from.type !== CLOSED &&
        (piece = from.pieces.find((one) => !grouping.allows(from.place, from.type, one))) !== undefined;
      ) {
        if (!this.transfer(from, pair[1 - index], piece, Infinity, false)) return false
      }
      return true
    })
    if (suited && random.chance(0.6)) for (const from of pair) this.spill(from)
    return suited
  }

  /** With prices, what another type would save depends on the load, and shows only once it is measured. */
  private retype(place: number, type: number): boolean {
    return type !== CLOSED && this.draft(place, type).pieces.every((piece) => this.grouping.allows(place, type, piece))
  }

  /** Spreads what overflows over the free room of many bins, which a smaller type needs and no short chain can do. */
  private spill(from: Draft): void {
    const { random, grouping } = this
    const { loads } = grouping
    const first = random.below(loads.length)
    for (let step = 0; step < Math.min(loads.length, MOST_SPILLS) && this.overflows(from); step++) {
      const { place, type, pieces } = loads[(first + step) % loads.length]
      if (type === CLOSED || place === from.place || pieces.length >= this.workspace.gate.places.count(type)) continue
      const to = this.draft(place)
      for (let at = from.pieces.length - 1; at >= 0 && this.overflows(from); at--) {
        const piece = from.pieces[at]
        if (this.problem.together[piece] || !grouping.allows(place, to.type, piece)) continue
        this.weigh(to, piece, 1)
        if (this.overflows(to)) this.weigh(to, piece, -1)
        else {
          this.weigh(from, piece, -1)
          to.pieces.push(...from.pieces.splice(at, 1))
        }
      }
      if (to === this.drafts.at(-1) && to.type === type && to.pieces.length === pieces.length && this.drafts.length > 3)
        this.drafts.pop()
    }
  }

  private swapPlaces(): boolean {
    const { random, grouping } = this
    const [first, second] = [1 + random.below(grouping.loads.length - 1), 1 + random.below(grouping.loads.length - 1)]
    if (first === second) return false
    const pair = [this.draft(first), this.draft(second)]
    pair[0].place = second
    pair[1].place = first
    return pair.every(({ place, type, pieces }) => pieces.every((piece) => grouping.allows(place, type, piece)))
  }

  private relieve(mostTransfers: number): boolean {
    const { random, drafts, grouping } = this
    for (let transfers = 0; ; transfers++) {
      const from = drafts.find((draft) => this.overflows(draft) || !this.keepsCompany(draft))
      if (!from) return true
      if (transfers === mostTransfers || !from.pieces.length) return false
      let to = random.pick(drafts)
      if (to === from) to = drafts[(drafts.indexOf(from) + 1) % drafts.length]
      if (drafts.length < MOST_DRAFTS && (random.chance(0.25) || (to.type === CLOSED && to.place !== YARD))) {
        const place = random.chance(0.5)
          ? this.anyPlace()
          : grouping.placeOf[random.pick(this.problem.orders[this.problem.order[random.pick(from.pieces)]])]
        const isOpen =
          place === YARD ? grouping.loads[YARD].pieces.length <= MOST_IN_YARD : grouping.loads[place].type !== CLOSED
        if (isOpen && place !== from.place) to = this.draft(place)
      }
      const piece = this.pieceFor(from, to)
      if (piece >= 0) this.transfer(from, to, piece, Infinity, random.chance(0.5))
    }
  }

  /** A piece whose order has not moved yet, and for choice one that has mates where it is going. */
  private pieceFor(from: Draft, to: Draft): number {
    const { random, grouping, movedOrders } = this
    const { order } = this.problem
    let chosen = -1
    for (let tries = 1 + random.below(6); tries > 0 || (chosen < 0 && tries > -6); tries--) {
      const piece = random.pick(from.pieces)
      if (movedOrders.includes(order[piece]) || !grouping.allows(to.place, to.type, piece)) continue
      if (to.pieces.some((other) => order[other] === order[piece])) return piece
      chosen = piece
    }
    return chosen
  }

  /** Moves up to `most` pieces of an item, or of its whole order. An order that is kept together moves all at once. */
  private transfer(from: Draft, to: Draft, piece: number, most: number, untilRelieved: boolean): boolean {
    const { order, itemOf, together, company } = this.problem
    // Only when a whole stop or class has left can a bin take those that it kept out.
    const byCompany =
      !together[piece] &&
      from.place !== YARD &&
      this.workspace.gate.companyRules.length > 0 &&
      (!this.keepsCompany(from) || this.random.chance(0.15))
    const kind = byCompany ? company : together[piece] || this.random.chance(0.7) ? order : itemOf
    if (!this.grouping.allows(to.place, to.type, piece)) return false
    this.movedOrders.push(order[piece])
    const { pieces } = from
    for (let at = pieces.length - 1; at >= 0; at--) {
      const other = pieces[at]
      if (
        kind[other] !== kind[piece] ||
        together[other] !== together[piece] ||
        (!together[piece] && !this.grouping.allows(to.place, to.type, other))
      )
        continue
      pieces[at] = pieces[pieces.length - 1]
      pieces.pop()
      to.pieces.push(other)
      this.weigh(from, other, -1)
      this.weigh(to, other, 1)
      if (!together[piece] && (--most === 0 || (untilRelieved && !byCompany && !this.overflows(from)))) break
    }
    return true
  }

  private keepsCompany(draft: Draft): boolean {
    return (draft.keepsCompany ??= draft.type === CLOSED || this.workspace.gate.mayShare(draft.type, draft.pieces))
  }

  private overflows({ place, type, pieces, weight, space, bulk, floor }: Draft): boolean {
    if (place === YARD) return this.extraCost() > this.allowance + 1e-9 * this.problem.costUnit
    if (type === CLOSED) return pieces.length > 0
    const { capacity, spaceCapacity } = this.problem.types[type]
    return weight > capacity || space > spaceCapacity || bulk > floor
  }

  private extraCost(): number {
    const { profit } = this.problem
    let extra = 0
    for (const { place, type, pieces } of this.drafts) {
      extra -= this.grouping.loads[place].cost
      if (place === YARD) for (const piece of pieces) extra += profit[piece] < Infinity ? profit[piece] : 0
      else if (pieces.length && type !== CLOSED) extra += costOf(this.problem, { type, pieces })
    }
    return extra
  }

  private anyPlace(): number {
    const { random, grouping } = this
    return random.chance(0.3)
      ? random.below(grouping.loads.length)
      : grouping.placeOf[random.below(this.problem.pieceCount)]
  }

  private draft(place: number, type: number = this.grouping.loads[place].type): Draft {
    const known = this.drafts.find((draft) => draft.place === place)
    if (known) return known
    const load = this.grouping.loads[place]
    const draft: Draft = {
      place,
      type,
      pieces: load.pieces.slice(),
      weight: 0,
      space: 0,
      bulk: 0,
      floor: Infinity,
      keepsCompany: undefined,
    }
    for (const piece of load.pieces) this.weigh(draft, piece, 1)
    if (type === load.type) draft.keepsCompany = true
    if (type !== CLOSED) draft.floor = this.floorFor(draft, load)
    this.drafts.push(draft)
    return draft
  }

  private floorFor({ type, bulk }: Draft, load: Load): number {
    const room = this.grouping.floor.room[type]
    if (type === load.type && load.slack !== undefined) return bulk + (load.slack + 1e-9) * room
    if (!this.grouping.laysOutAtOnce) return room
    // Mixed pieces seldom cover a floor, so the move aims somewhere between what it holds now and all of it.
    const known = Math.max(type === load.type ? bulk : 0, 0.7 * room)
    return known + this.random.next() ** 2 * (room - known)
  }

  private weigh(draft: Draft, piece: number, sign: number): void {
    const { weight, space } = this.problem
    draft.keepsCompany = undefined
    draft.weight += sign * weight[piece]
    draft.space += sign * space[piece]
    draft.bulk += sign * this.grouping.floor.size[piece]
  }
}
