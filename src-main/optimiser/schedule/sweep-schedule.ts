import type { CostJob } from '../methods/methods'
import type { Stretch } from '../methods/sweep'
import { TUNING } from '../tuning'
import type { Staircase, Step } from './staircase'

/** What is left for the search. A counted run has Infinity milliseconds. */
export interface TimeLeft {
  milliseconds: number
  workers: number
  /** Which of them is asking. */
  worker?: number
}

/** Covers the front with sweeps. Each pass gives the steps that are still open more effort than the last. */
export class SweepSchedule {
  private passes = 0
  /** The ranges of levels that this pass has still to hand out. */
  private ranges: [top: number, bottom: number][] = []

  constructor(private readonly staircase: Staircase) {}

  stop(): void {
    this.passes = TUNING.sweepPasses
    this.ranges = []
  }

  next(steps: Step[], timeLeft: TimeLeft): CostJob | undefined {
    const { archive, levels } = this.staircase
    // The cheapest plan says how far the front reaches.
    if (!this.passes && this.staircase.stationAt(Infinity).workers) return undefined
    while (archive.entries.length) {
      if (!this.ranges.length && !this.beginPass(timeLeft.workers)) return undefined
      const [[top, bottom]] = this.ranges.splice(0, 1)
      const within = steps.filter((step) => step.top >= bottom && (step.plan?.lateness ?? 0) <= top)
      const stretches = within.flatMap((step): Stretch[] => {
        const from = step.top <= top ? step.top : levels.atMost(top)
        const to = Math.max(bottom, step.plan?.lateness ?? 0)
        const knownCost = step.plan?.cost ?? Infinity
        return from < to ? [] : [{ top: from, bottom: to, knownCost, costBound: this.staircase.boundAt(from) }]
      })
      if (!stretches.length) continue
      const [{ top: level, knownCost, costBound }] = stretches
      const turns = Math.ceil((this.ranges.length + 1) / timeLeft.workers)
      const milliseconds = Math.min(TUNING.longestSweep, timeLeft.milliseconds / turns)
      const effort = TUNING.effortGrowth ** (this.passes - 1)
      const start = within[0].plan ?? within[0].later
      return { method: 'sweep', level, knownCost, costBound, start, stretches, effort, milliseconds }
    }
    return undefined
  }

  private beginPass(workers: number): boolean {
    if (this.passes >= TUNING.sweepPasses) return false
    this.passes++
    const { archive, levels } = this.staircase
    const sweepRanges = TUNING.sweepsPerWorker * workers
    const span = archive.entries[0].lateness - levels.tightest
    const edge = (range: number): number => levels.tightest + Math.ceil((span * range) / sweepRanges)
    for (let range = sweepRanges; range > 0; range--)
      this.ranges.push([range === sweepRanges ? Infinity : edge(range) - 1, edge(range - 1)])
    return true
  }
}
