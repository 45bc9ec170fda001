import type { Random } from '@shared/basics/random'
import type { Budget } from '../model/budget'
import type { ProposedBin } from '../model/packing'
import { TUNING } from '../tuning'
import type { Master } from './master'

/** Gives real pieces to patterns. What a pattern asks beyond a group's pieces is dropped. */
function realise(master: Master, fixed: Map<number, number>): ProposedBin[] {
  const { groups } = master.grouping
  // Several groups may stand for the same pieces.
  const handedOut = new Map<number[], number>()
  const take = (pieces: number[], count: number): number[] => {
    const from = handedOut.get(pieces) ?? 0
    handedOut.set(pieces, from + count)
    return pieces.slice(from, from + count)
  }
  const bins: ProposedBin[] = []
  for (const [pattern, times] of [...fixed].sort(([a], [b]) => master.patterns[a].slot - master.patterns[b].slot)) {
    const { slot, load } = master.patterns[pattern]
    for (let copy = 0; copy < times; copy++) {
      const pieces = load.flatMap(([group, count]) => take(groups[group].pieces, count))
      if (pieces.length) bins.push({ type: master.slots.slots[slot].type, pieces })
    }
  }
  return bins
}

/**
 * Rounds the master's solution to whole bins, a few at a time, and prices again for what is left. It stops where the
 * programme costs more than `cutoff` or time is up, and leaves the rest to the local search.
 */
export function dive(
  master: Master,
  cutoff: number,
  random: Random,
  budget: Budget,
  mayGoOn: () => boolean,
): ProposedBin[] {
  const demands = master.fullDemands()
  const goBack = master.bookmark()
  const fixed = new Map<number, number>()
  const fix = (pattern: number, more: number): void => {
    const times = (fixed.get(pattern) ?? 0) + more
    fixed.set(pattern, times)
    master.fix(pattern, times)
    for (const [group, count] of master.patterns[pattern].load)
      demands[group] = Math.max(0, demands[group] - more * count)
  }
  const isNeeded = (pattern: number): boolean =>
    master.patterns[pattern].load.every(([group, count]) => count <= demands[group])
  const noise = random.next() * 0.3

  for (;;) {
    const fractions: { pattern: number; appeal: number }[] = []
    master.patternValues.forEach((value, pattern) => {
      const free = value - (fixed.get(pattern) ?? 0)
      if (free < 1e-6) return
      const whole = Math.floor(free + 1e-6)
      if (whole) fix(pattern, whole)
      if (free - whole > 1e-6) fractions.push({ pattern, appeal: free - whole + noise * random.next() })
    })
    if (!fractions.length || !mayGoOn()) break
    fractions.sort((a, b) => b.appeal - a.appeal)
    const candidates = fractions.map(({ pattern }) => pattern)
    const first = candidates.find(isNeeded) ?? candidates[0]
    fix(first, 1)
    // While much is still open, the programme absorbs several roundings at once.
    for (const pattern of candidates.slice(0, Math.floor(candidates.length / TUNING.diveBatch))) {
      if (pattern !== first && isNeeded(pattern)) fix(pattern, 1)
    }
    if (master.optimise(demands, Infinity, budget, (round) => round < TUNING.divePricingRounds).cost > cutoff) break
  }
  for (const pattern of fixed.keys()) master.fix(pattern, 0)
  goBack()
  return realise(master, fixed)
}
