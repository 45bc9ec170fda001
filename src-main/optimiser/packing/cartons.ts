import { maxOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Stacking } from '../model/stacking'

/** A trailer's floor has the area of about 69 half pallets. */
const MOST_PALLETS = 75

/** 1 for each piece that is better loaded in blocks than in columns: it has no code, and is small or may be tipped. */
export function cartonsOf({ types, itemOf, width, length }: Problem, { code, ways }: Stacking): Uint8Array {
  const floor = maxOf(types, (type) => type.width * type.length, 0)
  const mayTip = ways.map((all) => all.some(({ up }) => up !== 'height'))
  return Uint8Array.from(itemOf, (item, piece) =>
    Number(code[piece] < 0 && (mayTip[item] || MOST_PALLETS * width[piece] * length[piece] < floor)),
  )
}
