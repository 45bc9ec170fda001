import { LoadfrontError } from '../basics/errors'
import { maxOf, sumOf, tidy } from '../basics/numbers'
import { addToTime, timeBetween, type Time } from '../basics/time'
import { inForce } from '../fields/versions'
import { legsOf } from '../model/axle-loads'
import { boxOf, isRaised, topOf } from '../model/boxes'
import { centreOfGravity, footprintOf } from '../model/floor'
import { isSameBin } from '../model/locks'
import { orderPenalties } from '../model/orders'
import type { ObjectiveValues, Plan, PlanBin, Unpacked } from '../model/plan'
import type { BinReport, Evaluation, PieceReport, PlanCounts } from '../model/reports'
import { balancePointOf, measureOf, quantityOf, type BinType, type Item, type Shipment } from '../model/shipment'
import { isPriced, termsOf } from '../pricing/terms'
import { Rulebook } from '../rules/rulebook'
import { PieceCount, latenessOf, type Entry } from './piece-count'

function floorOf(type: BinType, pieces: PieceReport[]): BinReport['floor'] {
  const footprints = pieces.flatMap(({ footprint }) => footprint ?? [])
  const target = balancePointOf(type)
  const weights = pieces.map(({ item }) => item.weight ?? 0)
  const centre = pieces.length ? centreOfGravity(footprints, weights) : target
  const offset = Math.hypot(centre.x - target.x, centre.y - target.y)
  const standing = pieces.flatMap(({ footprint, box }) => (box && isRaised(box) ? [] : (footprint ?? [])))
  return { area: sumOf(standing, ({ width, length }) => width * length), centre, offset }
}

const NO_PIECES: PieceReport[] = []

/** The one definition of what a plan costs and whether it is feasible. Keep one for many plans of a shipment. */
export class Evaluator {
  /** Without the fields that its version gives no effect. */
  readonly shipment: Shipment
  readonly binTypes: ReadonlyMap<string, BinType>
  readonly rules: Rulebook
  /** Times are read once, as durations since this one. */
  private readonly origin: Time
  private readonly entries = new Map<string, Entry>()
  private itemsById?: ReadonlyMap<string, Item>

  constructor(given: Shipment) {
    const shipment = (this.shipment = inForce(given))
    this.rules = new Rulebook(shipment)
    this.binTypes = new Map(shipment.binTypes.map((type) => [type.id, type]))
    this.origin = shipment.binTypes[0]?.arrival ?? 0
    const orders = new Map<string | undefined, number>()
    const penalties = orderPenalties(shipment.items)
    shipment.items.forEach((item, index) => {
      if (item.order !== undefined && !orders.has(item.order)) orders.set(item.order, index)
      const due = item.due === undefined ? Infinity : timeBetween(this.origin, item.due)
      this.entries.set(item.id, {
        item,
        index,
        order: orders.get(item.order) ?? index,
        due,
        orderPenalty: penalties[index],
      })
    })
  }

  get items(): ReadonlyMap<string, Item> {
    return (this.itemsById ??= new Map(this.shipment.items.map((item) => [item.id, item])))
  }

  evaluate(planBins: readonly PlanBin[]): Evaluation {
    return this.check(planBins, true)
  }

  private check(planBins: readonly PlanBin[], keepsPieces: boolean): Evaluation {
    const faults: string[] = []
    const count = new PieceCount(this.shipment.items.length)
    const bins: BinReport[] = []
    const loadFaults: string[] = []
    const needsPieces = keepsPieces || this.rules.spansBins
    planBins.forEach((planBin, index) => {
      const bin = this.reportBin(planBin, index + 1, faults, count)
      if (!bin) return
      for (const fault of this.rules.loadFaults(bin))
        loadFaults.push(`Vehicle ${bin.number} (${bin.type.id}): ${fault}.`)
      // Keeping a report on every piece of a large plan takes longer than making it.
      if (!needsPieces) bin.pieces = NO_PIECES
      bins.push(bin)
    })
    for (const fault of loadFaults) faults.push(fault)
    const unpacked = this.countUnpacked(count.loaded, faults)
    this.checkSupply(bins, faults)
    for (const fault of this.rules.planFaults(bins)) faults.push(fault)
    this.shipment.locked?.forEach((bin, index) => {
      if (!isSameBin(bin, planBins[index])) faults.push(`Vehicle ${index + 1} is locked, and must stay as it is.`)
    })
    const missing = unpacked.filter(({ id }) => !this.entries.get(id)?.item.optional)
    const omissions = missing
      .map(({ id, quantity }) => `${id} must go, but ${quantity} of it would stay behind.`)
      .concat(this.rules.omissions(bins, unpacked))

    const binCost = tidy(sumOf(bins, ({ terms }) => terms.cost))
    const forgoneProfit = tidy(sumOf(unpacked, ({ id, quantity }) => quantity * this.profitOf(id)))
    const { counts } = count
    const values: ObjectiveValues = {
      cost: tidy(binCost + forgoneProfit),
      lateness: counts.latenessBy[measureOf(this.shipment)],
    }
    if (this.shipment.dimensions > 1) values.imbalance = this.imbalanceOf(bins)
    return {
      ...values,
      ...counts,
      binCost,
      forgoneProfit,
      bins,
      unpacked,
      faults: [...faults, ...omissions],
      conflicts: faults,
    }
  }

  /** The plan that these bins make. It throws unless they are feasible. */
  toPlan(bins: PlanBin[], costBound: number = 0): Plan {
    return this.toCountedPlan(bins, costBound).plan
  }

  toCountedPlan(bins: PlanBin[], costBound: number = 0): { plan: Plan; tidiness: PlanCounts } {
    const evaluation = this.check(bins, false)
    const { cost, lateness, imbalance, unpacked, faults } = evaluation
    if (faults.length) {
      const problems = faults.map((message) => ({ message }))
      throw new LoadfrontError('input', `The plan is not feasible. ${faults[0]}`, problems)
    }
    const plan = { cost, lateness, ...(imbalance === undefined ? {} : { imbalance }), costBound, bins, unpacked }
    const { latePieces, splits, splitOrders, latenessBy, lateOrders, loadedOrders } = evaluation
    return { plan, tidiness: { latePieces, splits, splitOrders, latenessBy, lateOrders, loadedOrders } }
  }

  /** It checks no rule, and passes over what the shipment does not have. */
  counts(bins: readonly PlanBin[]): PlanCounts {
    const count = new PieceCount(this.shipment.items.length)
    bins.forEach((bin, index) => this.reportBin(bin, index + 1, [], count))
    return count.counts
  }

  /** One bin by itself, at a place at the dock. It throws if the bin names what the shipment does not have. */
  report(bin: PlanBin, number: number): BinReport {
    const faults: string[] = []
    const report = this.reportBin(bin, number, faults)
    if (!report || faults.length) throw new LoadfrontError('input', faults[0])
    return report
  }

  private profitOf(id: string): number {
    const { optional, profit = 0 } = this.entries.get(id)?.item ?? {}
    return optional ? profit : 0
  }

  private reportBin(bin: PlanBin, number: number, faults: string[], count?: PieceCount): BinReport | undefined {
    const type = this.binTypes.get(bin.type)
    if (!type) {
      faults.push(`Vehicle ${number}: the fleet has no ${bin.type}.`)
      return undefined
    }
    const hasFloor = this.shipment.dimensions > 1
    const stacks = this.shipment.dimensions === 3
    const dockTime = number * (this.shipment.loadingTime ?? 0)
    const terms = termsOf(type, isPriced(type) ? bin.items.flatMap(({ id }) => this.entries.get(id)?.item ?? []) : [])
    const arrives = timeBetween(this.origin, terms.arrival) + dockTime
    const pieces: PieceReport[] = []
    for (const placement of bin.items) {
      const entry = this.entries.get(placement.id)
      if (!entry) {
        faults.push(`Vehicle ${number} (${type.id}): the shipment has no item ${placement.id}.`)
        continue
      }
      const { item } = entry
      const lateness = latenessOf(entry, arrives)
      count?.add(entry, number, lateness, arrives)
      const box = stacks ? boxOf(item, placement) : undefined
      pieces.push({
        item,
        placement,
        lateness,
        footprint: box ?? (hasFloor ? footprintOf(item, placement) : undefined),
        box,
      })
    }
    return {
      number,
      type,
      terms,
      arrival: addToTime(terms.arrival, dockTime),
      pieces,
      weight: compensatedSum(pieces, ({ item }) => item.weight ?? 0),
      space: compensatedSum(pieces, ({ item }) => item.space ?? 0),
      lateness: maxOf(pieces, ({ lateness }) => lateness, 0),
      volume: stacks
        ? sumOf(pieces, ({ box }) => (box ? box.width * box.length * (topOf(box) - box.seat) : 0))
        : undefined,
      floor: hasFloor ? floorOf(type, pieces) : undefined,
      legs: hasFloor && type.axles ? legsOf(type, pieces) : undefined,
    }
  }

  private countUnpacked(loaded: Int32Array, faults: string[]): Unpacked[] {
    const unpacked: Unpacked[] = []
    this.shipment.items.forEach((item, index) => {
      const left = quantityOf(item) - loaded[index]
      if (left < 0) faults.push(`${item.id} is loaded ${loaded[index]} times, but its quantity is ${quantityOf(item)}.`)
      if (left > 0) unpacked.push({ id: item.id, quantity: left })
    })
    return unpacked
  }

  private checkSupply(bins: BinReport[], faults: string[]): void {
    const used = new Map<BinType, number>()
    for (const { type } of bins) used.set(type, (used.get(type) ?? 0) + 1)
    for (const [{ id, count = Infinity }, number] of used) {
      if (number > count) faults.push(`The plan needs ${number} of ${id}, and the fleet has ${count}.`)
    }
    const { maxBins = Infinity } = this.shipment
    if (bins.length > maxBins)
      faults.push(`The plan needs ${bins.length} vehicles, and at most ${maxBins} are allowed.`)
  }

  private imbalanceOf(bins: BinReport[]): number {
    const offsetOf = ({ floor }: BinReport): number => floor?.offset ?? 0
    const { imbalance } = this.shipment
    if (imbalance === 'worst') return tidy(maxOf(bins, offsetOf, 0))
    return tidy(sumOf(bins, offsetOf) / (imbalance === 'total' ? 1 : bins.length || 1))
  }
}

/** Kahan's sum, so that thousands of decimal weights that fill a bin exactly still fit it. */
function compensatedSum(pieces: PieceReport[], amountOf: (piece: PieceReport) => number): number {
  let sum = 0
  let lost = 0
  for (const piece of pieces) {
    const amount = amountOf(piece) - lost
    const next = sum + amount
    lost = next - sum - amount
    sum = next
  }
  return sum
}
