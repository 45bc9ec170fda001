import type { Random } from '@shared/basics/random'
import type { Problem } from '../../model/problem'
import { usableFloors } from '../../model/usable-span'
import type { Bin } from '../bin'
import { Columns } from './columns'
import { RowPacker, type RowStyle } from './row-packer'
import { Stacker } from './stacker'

/** Within a stop, which columns go in first. */
export type Sequence = 'largest' | 'lightest' | 'heaviest' | 'by order' | 'any'

export interface PalletStyle extends RowStyle {
  sequence: Sequence
  /** What a stack may be. */
  licence: number
  /** The share of the free floor that is spent on stacking less. */
  spread: number
}

/** Loads exactly a given list of upright pieces, as a dispatcher would: stacks first, then rows from the front wall back. */
export class PalletPacker {
  readonly stacker?: Stacker
  /** For each type, the floor that rows can cover. */
  readonly floors: number[]
  private readonly columns?: Columns
  private readonly rows: RowPacker
  private readonly keys: Float64Array

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { stacking } = problem
    this.stacker = stacking && new Stacker(problem, stacking)
    this.columns = stacking && new Columns(problem, stacking)
    this.rows = new RowPacker(this.columns?.floorProblem ?? problem)
    this.floors = usableFloors(problem).map(([width, length]) => width * length)
    this.keys = new Float64Array(problem.pieceCount)
  }

  takeWork(): number {
    const { work } = this.rows
    this.rows.work = 0
    return work
  }

  /** Makes the bin hold these pieces, axles aside, and returns 0. If it cannot, it returns about the floor that is short. */
  lay(bin: Bin, pieces: readonly number[], style: PalletStyle): number {
    const { stacker, columns, problem } = this
    if (!stacker || !columns) return this.rows.lay(bin, this.inSequence(problem, [...pieces], style.sequence), style)
    const free = this.floors[bin.type] - stacker.stack(pieces, problem.types[bin.type], style.licence)
    this.rows.work += 2 * pieces.length
    if (free < 0) return -free
    if (style.spread) stacker.spread(style.spread * free, this.random)
    for (const column of stacker.columns) {
      columns.start(column)
      for (let piece = stacker.above[column]; piece >= 0; piece = stacker.above[piece]) columns.put(column, piece)
    }
    const list = this.inSequence(columns.floorProblem, stacker.columns, style.sequence)
    const short = this.rows.lay(columns.floor.reset(bin.type), list, style)
    if (!short) columns.write(bin)
    return short
  }

  private inSequence({ stop, columns, bulk, weight, order }: Problem, list: number[], sequence: Sequence): number[] {
    const { keys, random } = this
    const firstStop = columns?.firstStop ?? stop
    const turn = random.next()
    for (const piece of list) {
      if (sequence === 'by order') keys[piece] = (order[piece] * (1 + turn)) % 1
      else if (sequence === 'any') keys[piece] = -bulk[piece] * (1 + 2 * turn * random.next())
      else keys[piece] = { largest: 0, lightest: 1, heaviest: -1 }[sequence] * (weight[piece] / bulk[piece])
    }
    return list.sort(
      (a, b) =>
        stop[b] - stop[a] ||
        firstStop[b] - firstStop[a] ||
        keys[a] - keys[b] ||
        bulk[b] - bulk[a] ||
        order[a] - order[b] ||
        a - b,
    )
  }
}
