import type { BinReport } from '@shared/model/reports'
import type { Item } from '@shared/model/shipment'

/** Without I and O, which would be read as numbers. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ'

export type Letters = (item: Item) => string

/** A, B, … Z, AA, AB, … */
export function letterAt(index: number): string {
  const { length } = ALPHABET
  return (index >= length ? letterAt(Math.floor(index / length) - 1) : '') + ALPHABET[index % length]
}

/** A letter means the same item in all of a plan's vehicles, since several may be loaded at once. */
export function lettersOf(bins: readonly BinReport[]): Letters {
  const letters = new Map<Item, string>()
  for (const { pieces } of bins)
    for (const { item } of pieces) if (!letters.has(item)) letters.set(item, letterAt(letters.size))
  return (item) => letters.get(item) ?? ''
}
