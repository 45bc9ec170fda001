import type { Unpacked } from '../model/plan'
import type { BinReport } from '../model/reports'
import type { BinType, Dimensions, Item, Shipment } from '../model/shipment'
import type { Wording } from '../presentation/wording'

/** A clause about an item, such as "it needs a tail lift". It is worded only when somebody wants to read it. */
export type Obstacle = (words: Wording) => string

/** What a rule means, in the planner's words. The optimiser has a file of its own for each rule that it must search. */
export interface Rule {
  /** As in "the rule for lanes". */
  name: string
  /** Whether another layout of the same pieces might mend its load faults. */
  dependsOnLayout?: boolean
  /** Whether breaking it only means that the vehicle is full. */
  isAboutRoom?: boolean
  /** A rule that a shipment does not use is never asked. */
  isUsed(shipment: Shipment): boolean
  /** Why the item goes into no bin of this type, whatever else is on board. */
  obstacle?(item: Item, type: BinType, dimensions: Dimensions): Obstacle | undefined
  /** What is wrong with one load, as clauses that follow the vehicle's name. */
  loadFaults?(bin: BinReport, words: Wording, shipment: Shipment): Iterable<string>
  /** For a rule that depends on the layout: why no layout of this load can keep it. */
  shortage?(bin: BinReport): string | undefined
  /** What is wrong with the loads taken together, as sentences. */
  planFaults?(bins: readonly BinReport[], shipment: Shipment): Iterable<string>
  /** What is wrong with the pieces that stay behind, which loading them would mend. */
  omissions?(bins: readonly BinReport[], unpacked: readonly Unpacked[], shipment: Shipment): Iterable<string>
}

/** A rule that one load breaks, with a clause that follows the vehicle's name. */
export interface Breach {
  rule: Rule
  fault: string
}
