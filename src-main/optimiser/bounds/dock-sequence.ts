import { sumOf } from '@shared/basics/numbers'
import type { Slots } from './slots'

/**
 * The types of whole bins in dock order, from a model's amount for each slot. Within a block the types take turns, and
 * fractions carry on to the next.
 */
export function dockSequence({ slots, perBlock }: Slots, amounts: ArrayLike<number>, typeCount: number): number[] {
  const sequence: number[] = []
  const owed = new Float64Array(typeCount)
  let wanted = 0
  for (let first = 0; first < slots.length; first += perBlock) {
    const own = Array.from({ length: perBlock }, (_, at) => first + at)
    const total = sumOf(own, (slot) => amounts[slot])
    const count = Math.ceil((wanted += total) - 0.05) - sequence.length
    for (let turn = 0; turn < Math.max(1, count); turn++) {
      for (const slot of own) owed[slots[slot].type] += amounts[slot] / Math.max(1, count)
      if (count > 0) owed[sequence[sequence.push(owed.indexOf(Math.max(...owed))) - 1]]--
    }
  }
  return sequence
}
