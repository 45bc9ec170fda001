import { isLongDock } from '../bounds/dock-blocks'
import type { WholeFleet } from '../bounds/fleet-programme'
import { portion } from '../model/budget'
import { isDocked } from '../model/levels'
import { justCheaper, type Problem } from '../model/problem'
import { needsBeam } from '../packing/beam/suitability'
import { goesInRows } from '../packing/pallets/suitability'
import { TUNING } from '../tuning'
import { descend } from './descend'
import type { Findings, LevelJob, LevelMethod } from './method'
import type { Toolkit } from './toolkit'

function descends(problem: Problem): boolean {
  return !problem.dockTime && needsBeam(problem)
}

/** The share of each bin to leave empty. The beam needs little, and less still once the plan is good. */
function drawSpare({ problem, random }: Toolkit, { round, knownCost, costBound }: LevelJob): number {
  if (!descends(problem)) return round ? TUNING.greedySpareRoom * random.next() ** 2 : 0
  return TUNING.spareRoom * (round ? random.between(0, costBound < 0.85 * knownCost ? 1.5 : 0.7) : 1)
}

/**
 * Takes the fleet model's bound, and fills the fleet that it proposes. Crowded floors are filled at the tightest level
 * where that fleet still has room, so that one plan serves a whole step.
 */
export const fleet: LevelMethod = {
  appliesTo: ({ prices }) => !prices?.hasTariffs,
  opens: true,
  isReady: (problem, { round, notes }) =>
    !round || problem.types.length > 1 || descends(problem) || notes?.isFleetCutShort === true,
  sketch(problem, { later }, early) {
    if (later && descends(problem)) return TUNING.descentTime
    // Annealing cannot find the right mix of types for hundreds of places at a dock.
    return !early && problem.pieceCount > 1000 && isLongDock(problem, later) && 2
  },
  async run(toolkit, job, budget) {
    const { problem, random } = toolkit
    const { level, knownCost, round, spent = 0, notes } = job
    const improves = (fleet?: WholeFleet): fleet is WholeFleet =>
      fleet !== undefined && fleet.cost <= justCheaper(problem, knownCost)
    const isThorough = notes?.isFleetCutShort && spent > TUNING.thoroughFleetAfter
    const full = await toolkit.estimate(job, budget, { effort: isThorough ? 10 : round ? 0.5 : 1 })
    const isFleetCutShort = round ? notes?.isFleetCutShort && !isThorough : full.cutShort
    const findings: Findings = { bound: full.bound, notes: { isFleetCutShort } }
    const docked = isDocked(problem, level)
    // In 1D the patterns that come next do this better, and a large fleet is never filled in so short a time.
    const onlyOpens =
      !round && !docked && !descends(problem) && (!problem.hasFloor || problem.pieceCount > 1000 || goesInRows(problem))
    if (!improves(full.fleet) || onlyOpens) return findings

    const side = docked ? 'restricted' : 'relaxed'
    const spare = drawSpare(toolkit, job)
    let chosen = { level, fleet: full.fleet }
    let usable = 1
    for (const share of spare ? [1 - spare, 1 - spare / 2] : []) {
      const roomy = usable < 1 ? undefined : await toolkit.estimate(job, budget, { usable: share, side, effort: 0.2 })
      if (improves(roomy?.fleet)) [chosen, usable] = [{ level, fleet: roomy.fleet }, share]
    }
    let start = round && random.chance(0.7) ? job.start : undefined
    if (descends(problem)) {
      const fleetAt = async (level: number, atMost: number): Promise<WholeFleet | undefined> =>
        (await toolkit.estimate({ ...job, level }, budget, { usable, effort: 0.2, atMost })).fleet
      chosen = await descend(problem, chosen, fleetAt, budget)
      start = random.chance(TUNING.descentStartChance) ? job.later : undefined
      toolkit.useBeam(job.milliseconds)
    }
    const search = toolkit.search({ level: chosen.level, knownCost, costBound: full.bound })
    if (docked)
      search.followFleet(
        chosen.fleet.slots.map(({ type }) => type),
        portion(budget, round ? 0.8 : 0.5),
      )
    else search.fillFleet(start, chosen.fleet, round || descends(problem) ? budget : portion(budget, 0.5))
    return { ...findings, ...search.findings() }
  },
}
