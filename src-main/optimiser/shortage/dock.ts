import { exceeds, minOf } from '@shared/basics/numbers'
import { addToTime, timeBetween, type Time } from '@shared/basics/time'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { earliestArrival } from '@shared/pricing/terms'
import { deadline } from '@shared/rules/deadline'
import type { Rule } from '@shared/rules/rule'

/** What the dock's loading time does to deadlines. Positions count from 1, behind the locked bins. */
export class Dock {
  readonly lockedBins: number
  private readonly loadingTime: number

  constructor({ loadingTime = 0, locked = [] }: Shipment) {
    this.loadingTime = loadingTime
    this.lockedBins = locked.length
  }

  /** The last position from which a bin of this type meets the deadlines of all the items. */
  lastPosition(items: Item[], type: BinType): number {
    if (!this.loadingTime) return Infinity
    return minOf(items, (item) => {
      if (item.deadline === undefined) return Infinity
      const last =
        Math.floor(timeBetween(earliestArrival(type, item), item.deadline) / this.loadingTime) - this.lockedBins
      return this.misses(item, type, last + 1) ? last : last + 1
    })
  }

  /** The rule for deadlines, with the least time that a bin spends at the dock. */
  readonly deadlines: Rule = {
    ...deadline,
    obstacle: (item, type, dimensions) => {
      const limit = item.deadline
      if (!this.loadingTime) return deadline.obstacle?.(item, type, dimensions)
      if (limit === undefined || !this.misses(item, type, 1)) return undefined
      const behind = this.lockedBins ? ` after ${plural(this.lockedBins, 'locked vehicle')}` : ''
      return (words) =>
        `its deadline is ${words.time(limit)}, and this vehicle arrives at ${words.time(this.arrivalAt(item, type, 1))} if it is loaded first${behind}`
    },
  }

  private arrivalAt(item: Item, type: BinType, position: number): Time {
    return addToTime(earliestArrival(type, item), (this.lockedBins + position) * this.loadingTime)
  }

  private misses(item: Item, type: BinType, position: number): boolean {
    return exceeds(timeBetween(item.deadline!, this.arrivalAt(item, type, position)), 0)
  }
}
