import type { Group } from './groups'

/** One bin's load, as pairs of a group and a number of its pieces. */
export type GroupCounts = [group: number, count: number][]

export interface PricingTask {
  groups: Group[]
  /** The groups that may go into the bin and have a price above 0. */
  offered: number[]
  prices: Float64Array
  demands: Int32Array
  room: number[]
  /** Loads that are worth no more than this are of no use. */
  threshold: number
}

export interface Priced {
  /** No load is worth more. */
  ceiling: number
  loads: GroupCounts[]
  work: number
}

/** The most pieces of a group that one bin can take. */
export function mostCopies({ groups, demands, room }: PricingTask, group: number): number {
  const { sizes } = groups[group]
  let most = demands[group]
  for (let resource = 0; resource < sizes.length; resource++) {
    if (sizes[resource]) most = Math.min(most, Math.floor(room[resource] / sizes[resource]))
  }
  return most
}
