import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Rectangle } from '@shared/model/floor'
import type { Objective, Plan } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { NoPlanError } from '../shortage/shortage'
import { TUNING } from '../tuning'
import { solve } from './in-process'
import { bruteForce, compareMarks, type Marks } from './oracle'
import { noiseAt } from './time-oracle'

/** A load with axles stops at a round number, so it may lose this share of the floor's length. */
const FORWARD_SLACK = 0.0011

function rests(piece: Rectangle, all: Rectangle[]): boolean {
  const touches = ({ x, y, width, length }: Rectangle): boolean =>
    Math.abs(y + length - piece.y) < 1e-6 && x < piece.x + piece.width - 1e-9 && piece.x < x + width - 1e-9
  return piece.y < 1e-6 || all.some(touches)
}

/** Loose pieces, and loads with axles that could stand further forward. For plans that do not trade for balance. */
export function stanceFaults(shipment: Shipment, plan: Plan): string[] {
  const evaluator = new Evaluator(shipment)
  const { bins } = evaluator.evaluate(plan.bins)
  return bins.slice(shipment.locked?.length).flatMap(({ number, type, pieces }) => {
    const footprints = pieces.flatMap(({ footprint }) => footprint ?? [])
    if (!type.axles) return footprints.every((one) => rests(one, footprints)) ? [] : `Bin ${number} has a loose piece.`
    const step = FORWARD_SLACK * type.length!
    const items = pieces.map(({ placement }) => ({ ...placement, y: placement.y! - step }))
    const { faults } = evaluator.evaluate(plan.bins.with(number - 1, { type: type.id, items }))
    return faults.length ? [] : `Bin ${number} could stand ${step} further forward.`
  })
}

/** Objectives for a seed: each choice that the shipment allows. */
function drawnObjectives(random: Random, { dimensions }: Shipment): Objective[] {
  const objectives: Objective[] = random.chance(0.3) ? ['cost'] : ['cost', 'lateness']
  return dimensions === 2 && random.chance(0.2) ? [...objectives, 'imbalance'] : objectives
}

/** Runs with the parted engine where the shipment has parts, in one case of two. */
async function plansOf(
  shipment: Shipment,
  random: Random,
  objectives: Objective[],
  iterations: number,
): Promise<Plan[]> {
  const usual = { ...TUNING }
  // A run that cannot prove its plan would spend ever longer tasks on it.
  TUNING.longestTask = 15
  if (random.chance(0.5)) TUNING.mostPiecesUndivided = 0
  try {
    return (await solve(shipment, { objectives, iterations, seed: random.below(1000) })).plans
  } catch (error) {
    if (error instanceof NoPlanError) return []
    throw error
  } finally {
    Object.assign(TUNING, usual)
  }
}

/** Where a run on up to five pieces falls short of brute force: in its front, or in the tidiness of a plan. */
export async function shortfalls(shipment: Shipment, seed: number): Promise<string[]> {
  const random = new Random(seed + 2 ** 32)
  const objectives = drawnObjectives(random, shipment)
  const timed = objectives.includes('lateness')
  const truth: [lateness: number, marks: Marks][] = []
  for (const [lateness, marks] of [...bruteForce(shipment)].sort(([a], [b]) => a - b)) {
    const last = truth.at(-1)?.[1]
    if (timed && (!last || marks[0] < last[0])) truth.push([lateness, marks])
    if (!timed && (!last || compareMarks(marks, last) < 0)) truth[0] = [Infinity, marks]
  }
  const plans = await plansOf(shipment, random, objectives, !truth.length ? 4 : shipment.dimensions === 1 ? 80 : 24)
  if (!truth.length) return plans.length ? ['There is a plan, and brute force has none.'] : []

  const tradesBalance = objectives.includes('imbalance')
  return truth.flatMap(([lateness, marks]) => {
    const where = `For ${objectives} at lateness ${lateness}`
    // Brute force rounds to six decimals.
    const plan = plans.find((one) => one.lateness <= lateness + 5e-7 + noiseAt(lateness))
    if (plan?.cost !== marks[0]) return `${where}, the cost is ${plan?.cost}, and not ${marks[0]}.`
    if (tradesBalance) return []
    const { latePieces, splits } = new Evaluator(shipment).evaluate(plan.bins)
    const own: Marks = [plan.cost, latePieces, plan.bins.length, splits]
    const untidy = `${where}, the cost, late pieces, bins and splits are ${own}, and not ${marks}.`
    return [...(compareMarks(own, marks) ? [untidy] : []), ...stanceFaults(shipment, plan)]
  })
}

/** What is wrong with a short run on a larger shipment, and with a second one that has some of its bins locked. */
export async function faultsOfRuns(shipment: Shipment, seed: number): Promise<string[]> {
  const random = new Random(seed + 2 ** 32)
  const objectives = drawnObjectives(random, shipment)
  const faultsOf = (given: Shipment, plans: Plan[]): string[] =>
    objectives.includes('imbalance') ? [] : plans.flatMap((plan) => stanceFaults(given, plan))
  const plans = await plansOf(shipment, random, objectives, 8)
  if (!plans.length) return ['No plan was found.']
  if (random.chance(0.6)) return faultsOf(shipment, plans)
  const withLocks = { ...shipment, locked: random.pick(plans).bins.filter(() => random.chance(0.3)) }
  const again = await plansOf(withLocks, random, objectives, 4)
  return again.length ? [...faultsOf(shipment, plans), ...faultsOf(withLocks, again)] : ['The locks left no plan.']
}
