import type { BinReport } from '../model/reports'
import type { BinType, Item, Shipment } from '../model/shipment'
import { Wording } from '../presentation/wording'
import { capacity } from './capacity'
import { floorPlan } from './floor-plan'
import type { Obstacle, Rule } from './rule'

const RULES: Rule[] = [capacity, floorPlan]

/** The rules that one shipment uses. */
export class Rulebook {
  readonly used: Rule[]
  private readonly words: Wording

  constructor(private readonly shipment: Shipment) {
    this.used = RULES.filter((rule) => rule.isUsed(shipment))
    this.words = new Wording(shipment)
  }

  /** Why an item goes into no bin of this type, or undefined if it may. */
  obstacle(item: Item, type: BinType): Obstacle | undefined {
    for (const rule of this.used) {
      const obstacle = rule.obstacle?.(item, type)
      if (obstacle) return obstacle
    }
    return undefined
  }

  loadFaults(bin: BinReport): string[] {
    return [...new Set(this.used.flatMap((rule) => [...(rule.loadFaults?.(bin, this.words, this.shipment) ?? [])]))]
  }
}
