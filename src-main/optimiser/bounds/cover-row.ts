import { maxOf } from '@shared/basics/numbers'
import { greatestCommonDivisor } from '../model/scale'

/** Far coarser than HiGHS' tolerances, and a power of two, so that every multiple of a cell is exact. */
const CELLS = 2 ** 15
const LARGEST_COEFFICIENT = 1e6

/** `Σ bins[i] × (number of bins i) + Σ lots[j] × (number left behind of lot j) ≥ lower` */
export interface CoverRow {
  bins: number[]
  lots: number[]
  lower: number
}

/**
 * Says that bins with these rooms, and lots that free so much, cover a need. Where a fleet falls short by about its
 * tolerance, HiGHS can cut off the optimum or call the model infeasible. So all numbers go onto a grid, rounded to admit
 * more: a choice then either covers the need or misses it by a whole cell. Undefined where no sound row can be made.
 */
export function coverRow(need: number, rooms: number[], frees: number[]): CoverRow | undefined {
  const useful = rooms.map((room) => Math.min(room, need))
  const largest = maxOf(useful, Number, 0) || need
  const common = useful.every(Number.isSafeInteger) ? useful.reduce(greatestCommonDivisor, 0) : 0
  // Where a cell can divide every room, rounding costs the bins nothing.
  const divides = common > 0 && largest / common <= CELLS
  const parts = divides ? 2 ** Math.floor(Math.log2((CELLS * common) / largest)) : 1
  const cell = divides ? common / parts : largest / CELLS
  const bins = useful.map((room) => Math.ceil(room / cell))
  const lots = frees.map((amount) => Math.ceil(amount / cell))
  const cells = (need / cell) * (1 - 1e-14)
  // Bins are whole, so without lots the need rounds up to what they can add up to.
  const lower = lots.some(Boolean) ? Math.floor(cells + 1e-6) : parts * Math.ceil(cells / parts)
  if (maxOf(lots, Number, lower) > LARGEST_COEFFICIENT * CELLS) return undefined
  return { bins: bins.map((n) => n / CELLS), lots: lots.map((n) => n / CELLS), lower: lower / CELLS }
}
