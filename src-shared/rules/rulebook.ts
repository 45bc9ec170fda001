import type { Unpacked } from '../model/plan'
import type { BinReport } from '../model/reports'
import type { BinType, Item, Shipment } from '../model/shipment'
import { Wording } from '../presentation/wording'
import { apart } from './apart'
import { axles } from './axles'
import { capacity } from './capacity'
import { deadline } from './deadline'
import { door } from './door'
import { floorPlan } from './floor-plan'
import { lanes } from './lanes'
import { loadSpace } from './load-space'
import { loadingOrder } from './loading-order'
import { mostStops } from './most-stops'
import { needs } from './needs'
import { rates } from './rates'
import { ready } from './ready'
import type { Breach, Obstacle, Rule } from './rule'
import { stacking } from './stacking'
import { together } from './together'

const RULES: Rule[] = [
  capacity,
  floorPlan,
  loadSpace,
  stacking,
  door,
  lanes,
  apart,
  needs,
  ready,
  deadline,
  mostStops,
  rates,
  loadingOrder,
  axles,
  together,
]

/** The rules that one shipment uses. Give it a shipment that `inForce` has passed. */
export class Rulebook {
  readonly used: Rule[]
  /** Some rule looks at all bins together. */
  readonly spansBins: boolean
  private readonly words: Wording

  constructor(private readonly shipment: Shipment) {
    this.used = RULES.filter((rule) => rule.isUsed(shipment))
    this.spansBins = this.used.some((rule) => rule.planFaults ?? rule.omissions)
    this.words = new Wording(shipment)
  }

  /** Why an item goes into no bin of this type, or undefined if it may. */
  obstacle(item: Item, type: BinType): Obstacle | undefined {
    for (const rule of this.used) {
      const obstacle = rule.obstacle?.(item, type, this.shipment.dimensions)
      if (obstacle) return obstacle
    }
    return undefined
  }

  loadFaults(bin: BinReport): string[] {
    const faults: string[] = []
    for (const rule of this.used)
      for (const fault of rule.loadFaults?.(bin, this.words, this.shipment) ?? []) faults.push(fault)
    return faults.length > 1 ? [...new Set(faults)] : faults
  }

  /** The first rule that a load breaks as it stands. */
  breach(bin: BinReport, rules: readonly Rule[] = this.used): Breach | undefined {
    for (const rule of rules) {
      const [fault] = rule.loadFaults?.(bin, this.words, this.shipment) ?? []
      if (fault) return { rule, fault }
    }
    return undefined
  }

  /** The first rule that these pieces would break however they stood. A lack of room comes last, as it says least. */
  breachInAnyLayout(bin: BinReport): Breach | undefined {
    const items = new Set(bin.pieces.map(({ item }) => item))
    for (const rule of this.used.toSorted((a, b) => Number(a.isAboutRoom ?? 0) - Number(b.isAboutRoom ?? 0))) {
      for (const item of items) {
        const obstacle = rule.obstacle?.(item, bin.type, this.shipment.dimensions)
        if (obstacle) return { rule, fault: `${item.id} cannot go in, as ${obstacle(this.words)}` }
      }
      const fault = rule.dependsOnLayout ? rule.shortage?.(bin) : this.breach(bin, [rule])?.fault
      if (fault) return { rule, fault }
    }
    return undefined
  }

  planFaults(bins: readonly BinReport[]): string[] {
    return this.used.flatMap((rule) => [...(rule.planFaults?.(bins, this.shipment) ?? [])])
  }

  omissions(bins: readonly BinReport[], unpacked: readonly Unpacked[]): string[] {
    return this.used.flatMap((rule) => [...(rule.omissions?.(bins, unpacked, this.shipment) ?? [])])
  }
}
