import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { Bin } from '../packing/bin'
import { PalletPacker } from '../packing/pallets/pallet-packer'
import { CRUSHING } from '../packing/pallets/stacker'
import { numberValues } from '../rules/rule'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'

const MOST_REMEMBERED = 60_000
const MOST_ATTEMPTS = 3

/** What is known of one set of pieces in one size of bin. */
export interface Estimate {
  /** The floor that its columns cover. */
  floor: number
  layout?: Bin
  failures: number
}

/**
 * Tells the floor that a load of pallets needs without laying it out, and lays out the few loads that a search is about
 * to rely on. Both are remembered by the load's contents. A layout that fails raises the estimates for its pieces.
 */
export class FloorEstimates {
  /** Each piece's part of the floor under its column, in a usual load. Unlike the estimates, these add up. */
  readonly share: Float64Array
  /** For each type, how much of those shares it holds. */
  readonly roomForShares: number[]
  readonly packer: PalletPacker
  /** In about microseconds, since it was last set to 0. */
  work = 0
  private readonly problem: Problem
  private readonly surplus: Float64Array
  private readonly keys: Float64Array
  /** Equal for types that take the same layouts. */
  private readonly bodies: number[]
  private known = new Map<number, Estimate>()

  constructor(private readonly workspace: Workspace) {
    const problem = (this.problem = workspace.problem)
    const { pieceCount, types, shipment } = problem
    this.packer = new PalletPacker(problem, workspace.random)
    this.surplus = new Float64Array(pieceCount)
    const random = new Random(0)
    this.keys = this.surplus.map(() => random.below(2 ** 22) * 2 ** 22 + random.below(2 ** 22))
    const bodies = shipment.binTypes.map(({ width, length, height, axles, kingpin, doorWidth, doorHeight }) =>
      JSON.stringify([width, length, height, axles, kingpin, doorWidth, doorHeight]),
    )
    this.bodies = bodies.map((body) => bodies.indexOf(body))
    const shares = new Map([...new Set(this.bodies)].map((type) => [type, this.sharesIn(type)]))
    const largest = types.reduce((best, { bulk }, type) => (bulk > types[best].bulk ? type : best), 0)
    this.share = shares.get(this.bodies[largest])!
    const total = sumOf(this.share, Number)
    this.roomForShares = this.bodies.map(
      (body, type) => (this.packer.floors[type] * total) / sumOf(shares.get(body)!, Number),
    )
  }

  of(type: number, pieces: readonly number[]): Estimate {
    const { keys, problem } = this
    let key = this.bodies[type]
    for (let at = 0; at < pieces.length; at++) key += keys[pieces[at]]
    let estimate = this.known.get(key)
    if (estimate) return estimate
    if (this.known.size > MOST_REMEMBERED)
      this.known = new Map([...this.known].filter(([, { layout }]) => layout).slice(-2000))
    const floor =
      this.packer.stacker?.stack(pieces, problem.types[type]) ?? sumOf(pieces, (piece) => problem.bulk[piece])
    this.work += problem.stacking ? 0.3 * pieces.length : 0.3
    this.known.set(key, (estimate = { floor, failures: 0 }))
    return estimate
  }

  /** The share of its floor that a load seems to leave free, or below 0 to lack. */
  slack(type: number, pieces: readonly number[], { floor, layout, failures }: Estimate): number {
    for (let at = 0; at < pieces.length; at++) floor += this.surplus[pieces[at]]
    const slack = 1 - floor / this.packer.floors[type]
    return layout ? Math.max(0, slack) : failures >= MOST_ATTEMPTS ? Math.min(-0.01, slack) : slack
  }

  /** Lets the estimates fall back, since what failed in one load may do in the next. */
  relax(factor: number): void {
    for (let piece = 0; piece < this.surplus.length; piece++) this.surplus[piece] *= factor
  }

  /** Undefined if it finds no legal load. Each attempt at the same pieces tries harder. */
  layOut(type: number, pieces: readonly number[], estimate: Estimate): Bin | undefined {
    const { problem, packer } = this
    const { gate, random } = this.workspace
    // Two sets with one key are next to impossible, but must not make a wrong plan.
    const onBoard = new Set(estimate.layout?.pieces.subarray(0, estimate.layout.size))
    if (onBoard.size === pieces.length && pieces.every((piece) => onBoard.has(piece))) return estimate.layout
    estimate.layout = undefined
    const bin = new Bin(problem).reset(type)
    let [short, isOverAxles] = [Infinity, false]
    for (let round = 0; round < 3 && (!round || short < 0.1 * packer.floors[type]); round++) {
      const isFirst = !round && !estimate.failures
      const sequence = isFirst
        ? 'largest'
        : isOverAxles
          ? random.pick(['lightest', 'lightest', 'heaviest', 'any'] as const)
          : 'any'
      const width = 2 * 3 ** Math.min(3, isOverAxles ? 1 : round + estimate.failures)
      const roughness = isFirst ? 0.1 : 0.2 * random.next()
      const spread = isOverAxles ? random.next() ** 2 : 0
      const missing = packer.lay(bin, pieces, { sequence, width, roughness, spread, lean: 0, licence: CRUSHING })
      this.work += packer.takeWork() + (missing ? 0 : 3 * pieces.length)
      if (!missing && gate.mend(bin, undefined, () => false) && bin.size === pieces.length && gate.passes(bin))
        return (estimate.layout = bin)
      isOverAxles ||= !missing
      short = Math.min(short, missing)
    }
    estimate.failures++
    const unforeseen = Math.max(0, this.slack(type, pieces, estimate)) * packer.floors[type] + short
    const sizes = isOverAxles && bin.weight ? problem.weight : this.share
    const rise =
      (TUNING.surplusStep * unforeseen + 0.002 * packer.floors[type]) / (sumOf(pieces, (piece) => sizes[piece]) || 1)
    for (const piece of pieces) this.surplus[piece] += rise * sizes[piece]
    return undefined
  }

  /** Stacks the shipment in bins of one type, as the pieces come by lane and stop. */
  private sharesIn(type: number): Float64Array {
    const { bulk, stop, order, types, itemOf } = this.problem
    const { stacker, floors } = this.packer
    if (!stacker) return bulk
    const { area, above } = stacker
    const lanes = numberValues(this.problem, 'lane').numbers
    const queue = [...itemOf.keys()].sort((a, b) => lanes[a] - lanes[b] || stop[b] - stop[a] || order[a] - order[b])
    const shares = area.slice()
    for (let next = 0; next < queue.length;) {
      const load: number[] = []
      for (let covered = 0; next < queue.length && covered < floors[type] * 1.5; covered += area[queue[next++]])
        load.push(queue[next])
      if (!load.length) break
      stacker.stack(load, types[type])
      for (const column of stacker.columns) {
        const members = [column]
        while (above[members.at(-1)!] >= 0) members.push(above[members.at(-1)!])
        const total = sumOf(members, (piece) => area[piece])
        for (const piece of members) shares[piece] = (area[column] * area[piece]) / total
      }
    }
    return shares
  }
}
