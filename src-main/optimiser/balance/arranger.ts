import type { Budget } from '../model/budget'
import { Bin } from '../packing/bin'
import type { Cell } from '../packing/block-pattern'
import { LowPacker } from '../packing/blocks/low-packer'
import { deal } from '../packing/deal'
import { PalletPacker } from '../packing/pallets/pallet-packer'
import { CRUSHING, SQUARE, STEPPED } from '../packing/pallets/stacker'
import { goesInRows, standsUpright } from '../packing/pallets/suitability'
import { rows } from '../packing/places'
import type { Workspace } from '../search/workspace'

const MOST_ROUNDS = 6
const MOST_IN_ROWS = 300

/** Lays out one bin anew: as steady as can be, with each order's pieces side by side and like pieces turned alike. */
export class Arranger {
  private readonly pallets: PalletPacker
  private readonly low?: LowPacker
  private readonly trial: Bin
  private readonly isPalletDay: boolean
  private least = Infinity

  constructor(private readonly workspace: Workspace) {
    const { problem, random } = workspace
    this.pallets = new PalletPacker(problem, random)
    this.low = problem.stacking && new LowPacker(problem, problem.stacking, random)
    this.trial = new Bin(problem)
    this.isPalletDay = goesInRows(problem)
  }

  /** It makes one round of trials whatever the budget. */
  arrange(bin: Bin, budget: Budget): void {
    const { trial } = this
    const { problem, random } = this.workspace
    const { order, stop, footprint } = problem
    this.least = Infinity
    trial.copy(bin)
    this.consider(bin)
    const pieces = [...bin.pieces.subarray(0, bin.size)]
    const alike = pieces.every((piece) => footprint[piece] === footprint[pieces[0]])
    const patterns = alike && !problem.stacking ? this.plainPatterns(bin) : []
    // A floor of single crates has no orders to gather, and its time is better spent on balance.
    const mayGain = problem.stacking || this.isPalletDay || problem.orders.length < problem.pieceCount
    const inRows = mayGain && bin.size <= MOST_IN_ROWS && pieces.every((piece) => standsUpright(problem, piece))
    for (let round = 0; !round || (mayGain && round < MOST_ROUNDS && bin.untidiness && budget.used() < 1); round++) {
      const ranks = new Map(pieces.map((piece) => [order[piece], round ? random.next() : 0]))
      // Light orders first leave the weight over the axles, and heavy ones first keep it off the overhang.
      const lean = round === 1 ? 1 : round === 2 ? -1 : 0
      if (lean) for (const piece of pieces) ranks.set(order[piece], lean * problem.weight[piece])
      const byOrder = (a: number, b: number): number =>
        (ranks.get(order[a]) ?? 0) - (ranks.get(order[b]) ?? 0) || order[a] - order[b] || a - b
      deal(problem, trial.copy(bin), byOrder)
      this.consider(bin)
      pieces.sort((a, b) => stop[b] - stop[a] || byOrder(a, b))
      for (const cells of patterns) {
        trial.reset(bin.type)
        pieces.forEach((piece, rank) => trial.place(piece, ...cells[rank]))
        this.consider(bin)
      }
      if (inRows && !(alike && patterns.length)) this.tryRows(bin, pieces, round)
      if (this.low && (!inRows || !this.isPalletDay || this.mayTip(pieces))) this.tryLow(bin, pieces, round, this.low)
      budget.spend(3 * bin.size + this.pallets.takeWork() + (this.low?.takeWork() ?? 0))
    }
  }

  /** Makes the trial the bin's load if it is legal and tidier. Balance decides only between equally tidy layouts. */
  private consider(bin: Bin): boolean {
    const { trial } = this
    const { gate, problem } = this.workspace
    const { width, length } = problem.types[bin.type]
    if (!gate.passes(trial) && !(gate.mend(trial, undefined, () => false) && gate.passes(trial))) return false
    if (trial.size < bin.size) return false
    gate.layout.settle(trial)
    trial.untidiness = gate.untidiness(trial)
    const untidiness = trial.untidiness + Math.min(0.9, gate.stand(trial) / (width + length))
    if (untidiness <= this.least) bin.copy(Object.assign(trial, { position: bin.position }))
    this.least = Math.min(this.least, untidiness)
    return true
  }

  /** From the plainest stacks and the most pieces on the floor, to whatever it takes. */
  private tryRows(bin: Bin, pieces: number[], round: number): void {
    const { problem, random } = this.workspace
    const sequence =
      (['by order', 'largest', 'heaviest'] as const)[round] ?? random.pick(['by order', 'any', 'lightest'] as const)
    const style = { sequence, width: 8, roughness: random.between(0.05, 0.3), lean: random.between(0.05, 0.6) }
    const spreads = problem.stacking
      ? [1, 0.85, 0.6, 0.3, 0].map((share) => share * (round % 2 ? random.between(0.85, 1) : 1))
      : [0]
    for (const licence of problem.stacking ? [round % 2 ? STEPPED : SQUARE, STEPPED, CRUSHING] : [SQUARE]) {
      const fits = (spread: number): boolean =>
        !this.pallets.lay(this.trial.reset(bin.type), pieces, { ...style, licence, spread }) && this.consider(bin)
      if (spreads.some(fits)) return
    }
  }

  /** Bisects for the lowest roof under which the load goes in. */
  private tryLow(bin: Bin, pieces: number[], round: number, packer: LowPacker): void {
    const { width, length, height } = this.workspace.problem.types[bin.type]
    let [low, high] = [bin.bulk / (width * length), height]
    for (let tries = 0; tries < 7 && high > 1.05 * low; tries++) {
      const roof = tries || round % 3 ? Math.sqrt(low * high) : high
      if (packer.lay(this.trial.reset(bin.type), pieces, roof, round % 2 === 0) && this.consider(bin)) high = roof
      else low = roof
    }
  }

  private mayTip(pieces: number[]): boolean {
    const { stacking, itemOf } = this.workspace.problem
    return pieces.some((piece) => stacking!.ways[itemOf[piece]].some(({ up }) => up !== 'height'))
  }

  /** Rows that are all turned alike, or failing that, some rows one way and the rest the other. Each row starts where the last one ended. */
  private plainPatterns({ pieces, size, type }: Bin): Cell[][] {
    const { width, length, rotatable, types } = this.workspace.problem
    const floor = [types[type].width, types[type].length] as const
    const [a, b] = [width[pieces[0]], length[pieces[0]]]
    const ways = rotatable[pieces[0]]
      ? [
          [a, b],
          [b, a],
        ]
      : [[a, b]]
    const patterns = ways
      .map(([across, along]) => rows(...floor, across, along, 0, size))
      .filter((cells) => cells.length === size)
    for (let count = 1; !patterns.length && ways.length > 1 && count * b < floor[1] && count < size; count++) {
      const first = rows(floor[0], count * b, a, b, 0, size)
      const cells = [...first, ...rows(...floor, b, a, count * b, size - first.length)]
      if (cells.length === size) patterns.push(cells)
    }
    return patterns.map((cells) => {
      const turns = new Map([...new Set(cells.map(([, y]) => y))].map((y, row) => [y, row % 2 ? -1 : 1]))
      return cells.sort((p, q) => p[1] - q[1] || (turns.get(p[1]) ?? 1) * (p[0] - q[0]))
    })
  }
}
