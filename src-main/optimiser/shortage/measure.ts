import type { BinType, Item } from '@shared/model/shipment'
import type { Rule } from '@shared/rules/rule'

/** Something that pieces add up to, and of which a bin holds only so much. */
export interface Measure {
  name: string
  rule: Rule
  need: (item: Item) => number
  room: (type: BinType) => number
  /** The most that the evaluator's tolerance saves for each piece, where that is more than on a plain sum. */
  give?: number
  say: (amount: number) => string
  /** What goes into the need, where that is not every piece in full. */
  counted?: string
}
