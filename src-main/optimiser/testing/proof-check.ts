import { Random } from '@shared/basics/random'
import type { Objective } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { hasPrices } from '@shared/pricing/terms'
import type { LevelJob, Tree } from '../methods/method'
import { LEVEL_METHODS, type LevelMethodName, type Report } from '../methods/methods'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { isSummed, needsTimetables } from '../model/lateness'
import { Levels } from '../model/levels'
import type { Packing } from '../model/packing'
import { partsOf } from '../model/parts'
import { goesByTotals, justCheaper, type Problem } from '../model/problem'
import { FrontPublisher } from '../pool/front-publisher'
import { optimise } from '../pool/pool'
import { inProcessWorker } from '../processes/in-process-worker'
import { evidentInfeasibility } from '../shortage/evident'
import { NoPlanError } from '../shortage/shortage'
import { TUNING } from '../tuning'
import { falseShortages } from './shortage-check'
import { cheapestWithin, exactFront, type Point } from './subset-oracle'
import { noiseAt } from './time-oracle'

/** By the shipment's version. */
const WHOLE_RUN_SHARE = { 1: 0.025, 2: 0.2, 3: 0.04 }

/** What has been compared with the oracle. A `tight` bound meets the optimum, so any excess would show. */
export const emptyTally = () => ({
  shipments: 0,
  infeasible: 0,
  fleetBounds: 0,
  tightFleetBounds: 0,
  patternBounds: 0,
  tightPatternBounds: 0,
  priceBounds: 0,
  tightPriceBounds: 0,
  sweepBounds: 0,
  shortages: 0,
  wholeRuns: 0,
  partedRuns: 0,
  publishedBounds: 0,
  stepBounds: 0,
  provedFronts: 0,
  provedRefusals: 0,
  suspectedRules: 0,
})
export type Tally = ReturnType<typeof emptyTally>

const TIGHT = { fleet: 'tightFleetBounds', pattern: 'tightPatternBounds', price: 'tightPriceBounds' } as const

interface Trial {
  shipment: Shipment
  truth: Point[]
  random: Random
  tally: Tally
  faults: string[]
}

/** Two in three shipments get about half of the thresholds lowered, so that approximations also meet one another. */
function loweredThresholds(random: Random, shipment: Shipment): Partial<typeof TUNING> {
  const lowered: Partial<typeof TUNING>[] = [
    { mostGroups: 3 + random.below(6), gridCells: [40, 17, 12, 8, 5, 3] },
    { dockStretches: 1 + random.below(4) },
    { mostWholeSlots: 0 },
    { mostLots: 1 + random.below(2) },
    { mostClassRows: random.below(3) },
    { mostFleetNodes: random.below(2) },
    { mostLeavingColumns: 1 },
    { mostTableCells: 0 },
    { mostPricingNodes: 1 + random.below(12) },
    { mostTreeNodes: 2 + random.below(3) },
    { mostBottlenecks: 1 + random.below(2), longDockSlots: 0 },
    { sparePatterns: 0, patternsPerRow: 1 },
    { bulkPieces: 0 },
  ]
  if (shipment.version > 2)
    lowered.push(
      { mostTiers: 1 + random.below(3) },
      { mostLateLots: random.below(3) },
      { mostLateChoices: 1 + random.below(2) },
      { mostWholeDelays: 0 },
    )
  if (hasPrices(shipment))
    lowered.push(
      { mostPriceLots: 1 + random.below(3), mostProposalLots: 1 + random.below(3) },
      { mostLinkedStops: 0 },
      { mostItemsJoined: 0 },
      { mostRoutings: 0, mostMixedRoutings: random.below(5) },
      { priceNodes: 1, priceGap: 0.2 },
      { combiningWork: 0, plentyOfBins: 0.2 },
    )
  return random.chance(1 / 3) ? {} : Object.assign({}, ...lowered.filter(() => random.chance(0.5)))
}

/** Allows only for the order in which a few doubles were added. */
const isAbove = (cost: number, other: number): boolean => cost > other * (1 + 1e-14)
/** A published cost is rounded to nine decimals or twelve digits. */
const isVisiblyAbove = (cost: number, other: number): boolean => cost > other * (1 + 1e-11) + 1e-9

/** Sums in a huge bin are rounded, so a plan may cost less than the optimum there, as far as the evaluator passes it. */
function isTooCheap({ shipment, truth }: Trial, cost: number, lateness: number): boolean {
  const beats = (front: Point[]): boolean => isVisiblyAbove(cheapestWithin(front, lateness), cost)
  return beats(truth) && beats(exactFront(shipment, { uncapped: true }))
}

/** A level that admits every plan of this lateness, however its times and penalties were rounded. */
function levelFor({ latenessUnit, latenessError }: Problem, lateness: number): number {
  return Math.round((lateness + (latenessError && noiseAt(lateness))) / latenessUnit) + Math.ceil(latenessError)
}

function isLevel(problem: Problem, level: number): boolean {
  const nearest = new Levels(problem).atMost(level)
  return problem.latenessError ? nearest >= 0 : nearest === level
}

/** What a task says beside its own bound: its bounds at other levels, and how late its packing is. */
function checkAsides(trial: Trial, problem: Problem, { visits = [], packing }: Report): void {
  const { latenessUnit, latenessError, locked } = problem
  for (const { level, bound } of visits) {
    // A rounded level speaks only of plans that are surely within it, and the oracle's own allowance must not add others.
    const surely = (level - latenessError) * latenessUnit
    const least = cheapestWithin(trial.truth, surely - (latenessError && 2 * noiseAt(surely))) - locked.cost
    if (Number.isNaN(bound) || isVisiblyAbove(bound, least))
      trial.faults.push(`A visit's bound at lateness ${level * latenessUnit} is ${bound}, and a plan costs ${least}.`)
  }
  if (packing && isTooCheap(trial, packing.cost + locked.cost, (packing.lateness + latenessError) * latenessUnit))
    trial.faults.push(
      `No plan costs ${packing.cost} at lateness ${packing.lateness * latenessUnit}, as a packing does.`,
    )
}

function checkPacking({ shipment, faults }: Trial, problem: Problem, packing: Packing): void {
  const publisher = new FrontPublisher(shipment, problem, [], (fault) => faults.push(fault))
  if (packing.cost < Infinity) publisher.passes(packing)
}

/** Under a timetable every method reports the fleet model's bound, and none may pass off its own as one. */
function drawnMethod(random: Random, problem: Problem, job: LevelJob): LevelMethodName {
  const ready = Object.entries(LEVEL_METHODS).filter(
    ([, method]) => method.appliesTo(problem) && (method.isReady?.(problem, job) ?? true),
  )
  return random.pick(ready)[0] as LevelMethodName
}

/** One programme serves many levels there, and each level's bound is the start of the next. */
async function checkSweep(trial: Trial, problem: Problem, runner: TaskRunner): Promise<void> {
  const { truth, random, tally } = trial
  const top = new Levels(problem).atMost(levelFor(problem, truth[0].lateness))
  const known = { knownCost: Infinity, costBound: 0 }
  const stretches = [{ top, bottom: 0, ...known }]
  const job = { ...known, level: top, stretches, effort: random.pick([0.1, 1]), milliseconds: 5 }
  const report = await runner.run({ ...job, method: 'sweep', seed: random.below(2 ** 30) })
  tally.sweepBounds += report.visits?.length ?? 0
  checkAsides(trial, problem, report)
}

/** A run caps each bound at its plan's cost, which would hide one that is too high. Here the tasks are called directly. */
async function checkBounds(trial: Trial): Promise<void> {
  const { shipment, truth, random, tally, faults } = trial
  const problem = compileProblem(shipment)
  if (!problem.pieceCount) return
  // A step's tightest level has its highest bound.
  const { cost: withLocked, lateness } = random.pick(truth)
  const cost = withLocked - problem.locked.cost
  const level = lateness === truth[0].lateness && random.chance(0.3) ? Infinity : levelFor(problem, lateness)
  if (level < Infinity && !isLevel(problem, level)) faults.push(`Lateness ${lateness} is no level.`)
  const runner = new TaskRunner(problem)
  const job = { level, costBound: 0, seed: random.below(2 ** 30) }
  const compare = (source: keyof typeof TIGHT, bound: number | undefined): void => {
    if (bound === undefined) return
    tally[`${source}Bounds`]++
    if (bound > justCheaper(problem, cost)) tally[TIGHT[source]]++
    if (Number.isNaN(bound) || isAbove(bound + problem.locked.cost, withLocked))
      faults.push(
        `The ${source} bound at lateness ${level * problem.latenessUnit} is ${bound}, and a plan costs ${cost}.`,
      )
  }
  // With nothing to beat, the task spends no time on plans.
  const thorough = random.chance(0.5) ? { round: 1, spent: Infinity, notes: { isFleetCutShort: true } } : {}
  compare('fleet', (await runner.run({ ...job, method: 'fleet', knownCost: 0, ...thorough, milliseconds: 1 })).bound)
  if (problem.prices) {
    // Each task goes on from the fronts that the last has left, at whatever level.
    const others = truth.map((point) => levelFor(problem, point.lateness))
    for (const [round, at] of [random.pick(others), level, level].entries()) {
      const aim = { ...job, level: at, round, knownCost: Infinity }
      const report = await runner.run({ ...aim, method: 'rates', milliseconds: random.pick([0.05, 1]) })
      if (at === level) compare('price', report.bound)
      checkAsides(trial, problem, report)
      if (report.packing) checkPacking(trial, problem, report.packing)
    }
    const aim = { ...job, knownCost: Infinity, round: 1 }
    const { packing } = await runner.run({ ...aim, method: drawnMethod(random, problem, aim), milliseconds: 0.3 })
    if (packing) checkPacking(trial, problem, packing)
    return
  }
  if (goesByTotals(problem) && !problem.dockTime && random.chance(0.3))
    compare('pattern', (await runner.run({ ...job, method: 'bulk', knownCost: Infinity, milliseconds: 0.3 })).bound)
  if (needsTimetables(problem)) {
    const aim = { ...job, knownCost: Infinity, round: random.below(2) }
    const report = await runner.run({ ...aim, method: drawnMethod(random, problem, aim), milliseconds: 0.3 })
    compare('fleet', report.bound)
    checkAsides(trial, problem, report)
  } else if (!problem.hasFloor && random.chance(0.3)) await checkSweep(trial, problem, runner)

  // A plan that is only just dearer tempts the tree to close.
  const justDearer = cost + Math.max(problem.costStep, 1e-9 * cost, 1e-9)
  let knownCost = random.pick([Infinity, justDearer, justDearer + problem.costUnit])
  const horizon = 1 + random.below(problem.maxBins + 1)
  let tree: Tree | undefined = random.chance(0.4) ? { nodes: [{ bound: 0, limits: [] }], horizon } : undefined
  for (const round of random.chance(0.25) ? [1, 2, 3] : [1]) {
    const milliseconds = random.pick([0.3, 2, 2, 6])
    const report = await runner.run({ ...job, method: 'patterns', round, notes: { tree }, knownCost, milliseconds })
    compare('pattern', report.bound)
    checkAsides(trial, problem, report)
    // The tree has been pruned against this plan, so the next task must know of it.
    // A timetable may give a packing beyond the budget, which counts at its own lateness.
    const isBeyond = isSummed(problem) && report.packing && report.packing.lateness > level
    if (!isBeyond) knownCost = Math.min(knownCost, report.packing?.cost ?? Infinity)
    if (isTooCheap(trial, knownCost + problem.locked.cost, (level + problem.latenessError) * problem.latenessUnit))
      faults.push(`A packing costs ${knownCost}, and the optimum is ${cost}.`)
    tree = report.notes?.tree ?? tree
    if (tree?.nodes.length === 0) break
  }
}

async function checkWholeRun(trial: Trial): Promise<void> {
  const { shipment, truth: wholeTruth, random, tally, faults } = trial
  const costOnly = random.chance(0.25)
  const truth = costOnly ? wholeTruth.slice(0, 1).map(({ cost }) => ({ cost, lateness: 0 })) : wholeTruth
  const objectives: Objective[] = costOnly ? ['cost'] : ['cost', 'lateness']
  if (shipment.dimensions > 1 && random.chance(0.3)) objectives.push('imbalance')
  tally.wholeRuns++
  if (partsOf(compileProblem(shipment, objectives), objectives).length) tally.partedRuns++
  const outcome = await optimise({
    shipment,
    settings: {
      objectives,
      engine: 'auto',
      timeLimit: 3600,
      seed: random.below(1000),
      iterations: truth.length ? 8 : 3,
    },
    spawnWorker: inProcessWorker,
    onWarning: (warning) => faults.push(warning),
  }).finished.catch((error) => {
    if (!(error instanceof NoPlanError)) throw error
    if (error.shortages.some(({ kind }) => kind === 'rule')) tally.suspectedRules++
    faults.push(...falseShortages(shipment, error.shortages))
    if (!error.proved) return
    tally.provedRefusals++
    if (truth.length) faults.push(`The run proves that no plan exists, and one costs ${truth[0].cost}.`)
  })
  if (!outcome) return

  const plans = outcome.front.map(({ plan }) => (costOnly ? { ...plan, lateness: 0 } : plan))
  for (const { cost, lateness, costBound = 0, boundIfLessLate } of plans) {
    const least = cheapestWithin(truth, lateness)
    tally.publishedBounds++
    if (isVisiblyAbove(costBound, least))
      faults.push(`The costBound at lateness ${lateness} is ${costBound}, and a plan costs ${least}.`)
    if (boundIfLessLate !== undefined) {
      const sooner = cheapestWithin(truth, lateness - Math.max(1e-6, 3 * noiseAt(lateness)))
      tally.stepBounds++
      if (isVisiblyAbove(boundIfLessLate, sooner))
        faults.push(`The boundIfLessLate at lateness ${lateness} is ${boundIfLessLate}, and a plan costs ${sooner}.`)
    }
    if (isTooCheap(trial, cost, costOnly ? Infinity : lateness))
      faults.push(`A plan costs ${cost}, and the oracle's best is ${least}.`)
  }
  if (outcome.status !== 'proved') return
  tally.provedFronts++
  const missed = truth.find(({ cost, lateness }) => isVisiblyAbove(cheapestWithin(plans, lateness), cost))
  if (missed) faults.push(`The front is called proved, and lacks cost ${missed.cost} at lateness ${missed.lateness}.`)
}

/** What the optimiser claims of a shipment and the oracle refutes. The seed draws the thresholds, the level and the tasks. */
export async function falseClaims(shipment: Shipment, seed: number, tally: Tally = emptyTally()): Promise<string[]> {
  const random = new Random(seed + 2 ** 32)
  const usual = { ...TUNING }
  Object.assign(TUNING, loweredThresholds(random, shipment))
  const isRuled = shipment.version > 1
  if (isRuled && random.chance(0.7)) TUNING.mostPiecesUndivided = 0
  const isParted = isRuled && partsOf(compileProblem(shipment), []).length > 0
  const wholeRun = random.chance(WHOLE_RUN_SHARE[shipment.version]) || isParted
  const truth = exactFront(shipment)
  const trial: Trial = { shipment, truth, random, tally, faults: [] }
  tally.shipments++
  try {
    if (!truth.length) tally.infeasible++
    const evident = evidentInfeasibility(shipment)
    if (evident) {
      tally.shortages++
      if (isRuled) trial.faults.push(...falseShortages(shipment, evident.shortages))
      if (truth.length) trial.faults.push(`A shortage is reported, and a plan costs ${truth[0].cost}.`)
    } else {
      if (truth.length) await checkBounds(trial)
      if (wholeRun || !truth.length) await checkWholeRun(trial)
    }
  } catch (error) {
    trial.faults.push(String(error))
  } finally {
    Object.assign(TUNING, usual)
  }
  return trial.faults
}

const ROW_FIELDS = 'quantity due space optional count arrival spaceCapacity'.split(' ')
const RULE_FIELDS =
  'order together lane class needs ready stop offers departure maxStops axles up maxLoad maxStack floorOnly nesting penalty deadline stopCost tariff doorWidth doorHeight'.split(
    ' ',
  )

function* simpler(shipment: Shipment): Generator<Shipment> {
  const without = <Entry extends object>(entry: Entry, field: string): Entry =>
    Object.fromEntries(Object.entries(entry).filter(([key]) => key !== field)) as Entry
  for (const field of ['loadingTime', 'maxBins', 'apart', 'support', 'locked'])
    if (field in shipment) yield without(shipment, field)
  // A change to any row could make a locked bin illegal.
  if (shipment.locked) return
  for (const list of ['items', 'binTypes'] as const) {
    const entries: object[] = shipment[list]
    for (const [at, entry] of entries.entries()) {
      if (entries.length > 1) yield { ...shipment, [list]: entries.toSpliced(at, 1) }
      for (const field of [...ROW_FIELDS, ...RULE_FIELDS])
        if (field in entry) yield { ...shipment, [list]: entries.with(at, without(entry, field)) }
    }
  }
}

/** Drops items, types and fields for as long as some claim stays false. */
export async function shrink(shipment: Shipment, seed: number, check = falseClaims): Promise<Shipment> {
  for (const candidate of simpler(shipment)) {
    if ((await check(candidate, seed)).length) return shrink(candidate, seed, check)
  }
  return shipment
}
