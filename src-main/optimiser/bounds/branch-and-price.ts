import { minOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import type { Budget } from '../model/budget'
import type { ProposedBin } from '../model/packing'
import { hasShapes, justCheaper } from '../model/problem'
import { TUNING } from '../tuning'
import { dive } from './dive'
import type { CounterRange, Master } from './master'
import { pathsTaken } from './paths'

const DEEPEST_PLUNGE = 10
/** A relaxation that is cut short gives little, so it may overdraw its budget this many times. */
const OVERDRAFT = 5

/** An open part of the search tree. It is plain data, so any worker can take the tree up again. */
export interface TreeNode {
  bound: number
  limits: CounterRange[]
  /** Every counter is whole here, so only a dive can gain more. */
  leaf?: boolean
}

export interface PlanSeeker {
  goal(): number
  /** Absent when only the bound is wanted. */
  propose?: (bins: ProposedBin[]) => void
}

export function treeBound(nodes: TreeNode[], goal: number): number {
  return minOf(nodes, ({ bound }) => bound, goal)
}

/** The first total or number of bins that is fractional, else the most fractional number of pieces left behind. */
function branchingCounter({ counterValues, counters, slots, problem }: Master): number {
  const binCounters = slots.sets.length + slots.slots.length
  const ranges = [
    0,
    1,
    Math.min(slots.sets.length, 1 + problem.types.length),
    slots.sets.length,
    binCounters,
    counters.length,
  ]
  for (let range = 1; range < ranges.length; range++) {
    let best = -1
    let bestScore = 0
    for (let counter = ranges[range - 1]; counter < ranges[range]; counter++) {
      const distance = Math.abs(counterValues[counter] - Math.round(counterValues[counter]))
      const score = distance * (counters[counter].cost || 1)
      if (distance > 1e-5 && score > bestScore && !counters[counter].profits) [best, bestScore] = [counter, score]
    }
    if (best >= 0) return best
  }
  return -1
}

/** The two halves of a node, the nearer first. */
function split(node: TreeNode, master: Master, counter: number): TreeNode[] {
  const value = master.counterValues[counter]
  const { lower, upper } = master.counters[counter]
  const others = node.limits.filter(([other]) => other !== counter)
  const halves: CounterRange[] = [
    [counter, lower, Math.floor(value)],
    [counter, Math.ceil(value), upper],
  ]
  return (value % 1 < 0.5 ? halves : halves.reverse()).map((limit) => ({
    bound: node.bound,
    limits: [...others, limit],
  }))
}

/**
 * Branches on the numbers of bins and of pieces left behind, which keeps pricing a plain knapsack. Once the numbers of
 * bins are whole, the relaxation is usually exact and a dive finds a plan at its cost. Returns the nodes still open.
 */
export function branchAndPrice(
  master: Master,
  open: TreeNode[],
  seeker: PlanSeeker,
  random: Random,
  budget: Budget,
): TreeNode[] {
  const { problem, slots } = master
  const binCounters = slots.sets.length + slots.slots.length
  const demands = master.fullDemands()
  const cutoff = (): number => Math.min(justCheaper(problem, seeker.goal()), problem.costCeiling * (1 + 1e-9))
  const mayOverdraw = (): boolean => budget.used() < (hasShapes(problem) ? 1 : OVERDRAFT)
  let nodes = open.map((node) => ({ ...node }))
  let plunging: TreeNode | undefined
  let depth = 0
  let spentDiving = 0
  let dives = 0

  do {
    nodes = nodes.filter(({ bound }) => bound <= cutoff())
    const branchable = nodes.length < TUNING.mostTreeNodes ? nodes.filter(({ leaf }) => !leaf) : []
    if (!nodes.length || (!branchable.length && !seeker.propose)) break
    const weakest = (best: TreeNode, node: TreeNode): TreeNode => (node.bound <= best.bound ? node : best)
    const node =
      plunging ?? (branchable.length ? branchable.reduce(weakest) : weakest(random.pick(nodes), random.pick(nodes)))
    depth = plunging ? depth + 1 : 0
    plunging = undefined

    master.restrict(node.limits)
    const { bound, cost, settled } = master.optimise(demands, cutoff(), budget, mayOverdraw)
    node.bound = Math.max(node.bound, bound)
    if (node.bound > cutoff()) continue
    if (cost === Infinity) break

    const counter = settled && nodes.length < TUNING.mostTreeNodes ? branchingCounter(master) : -1
    const halves = counter >= 0 ? split(node, master, counter) : []
    if (halves.length) nodes.splice(nodes.indexOf(node), 1, halves[1], halves[0])
    else node.leaf = settled
    if (halves.length) pathsTaken.branching++
    if (!settled) pathsTaken.columnsCutShort++
    if (nodes.length >= TUNING.mostTreeNodes) pathsTaken.fullTree++
    const outOfTime = budget.used() >= 1
    if (halves.length && counter < binCounters && depth < DEEPEST_PLUNGE && !outOfTime) plunging = halves[0]
    else if (seeker.propose && (!dives || !halves.length || spentDiving < 0.5 * budget.used())) {
      const before = budget.used()
      const until = Math.max(1, before + Math.min(before, 0.5), dives || hasShapes(problem) ? 0 : OVERDRAFT)
      seeker.propose(dive(master, cutoff(), random, budget, () => budget.used() < until && !budget.overdue()))
      spentDiving += budget.used() - before
      dives++
    }
  } while (!budget.overdue() && (budget.used() < 1 || (!dives && (plunging || (seeker.propose && mayOverdraw())))))
  return nodes.filter(({ bound }) => bound <= cutoff())
}
