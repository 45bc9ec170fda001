import { setImmediate as pause } from 'node:timers/promises'
import { Random } from '@shared/basics/random'
import { addToTime } from '@shared/basics/time'
import { Evaluator } from '@shared/evaluation/evaluate'
import { binsByOrder, wholeOrders } from '@shared/model/orders'
import type { PlanBin } from '@shared/model/plan'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { Wording } from '@shared/presentation/wording'
import { apart } from '@shared/rules/apart'
import { axles } from '@shared/rules/axles'
import { deadline } from '@shared/rules/deadline'
import { door } from '@shared/rules/door'
import { lanes } from '@shared/rules/lanes'
import { loadingOrder } from '@shared/rules/loading-order'
import { mostStops } from '@shared/rules/most-stops'
import { needs } from '@shared/rules/needs'
import { rates } from '@shared/rules/rates'
import { ready } from '@shared/rules/ready'
import type { Rule } from '@shared/rules/rule'
import { stacking } from '@shared/rules/stacking'
import { together } from '@shared/rules/together'
import { countedBudget } from '../model/budget'
import { compileProblem } from '../model/compile'
import { binWriter } from '../model/plan-bins'
import type { Problem } from '../model/problem'
import { LevelSearch } from '../search/level-search'
import { Recreator } from '../search/recreate'
import { Workspace } from '../search/workspace'
import { evidentInfeasibility } from './evident'
import { idsOf, listed, namesOf, theRules, type Shortage } from './shortage'

const STACKING_LIMITS: (keyof Item)[] = ['maxLoad', 'maxStack', 'floorOnly']

/** The fields without which each rule does not apply. Stack codes stay, since racks nest by them. */
const SWITCHES = new Map<Rule, { item?: (keyof Item)[]; type?: (keyof BinType)[] }>([
  [together, { item: ['together'] }],
  [lanes, { item: ['lane'] }],
  [apart, { item: ['class'] }],
  [needs, { item: ['needs'] }],
  [ready, { item: ['ready'] }],
  [deadline, { item: ['deadline'] }],
  [mostStops, { type: ['maxStops'] }],
  [rates, {}],
  [door, { type: ['doorWidth', 'doorHeight'] }],
  [axles, { type: ['axles'] }],
  [loadingOrder, { item: ['stop'] }],
  [stacking, { item: STACKING_LIMITS }],
])

/** Each attempt's counted work, in milliseconds. It runs in the main process, so very large shipments get none. */
const ATTEMPT = 30
const MOST_PIECES = 5000
const MOST_EXAMPLES = 3

export const SWITCHABLE_RULES = [...SWITCHES.keys()]

/** Its rates carry any amount, and arrive as they did. */
function withoutLastBand({ tariff, ...type }: BinType): BinType {
  return tariff
    ? { ...type, tariff: { ...tariff, rates: tariff.rates.map((rate) => ({ ...rate, bands: [{}] })) } }
    : type
}

export function withoutRules(shipment: Shipment, rules: Rule[]): Shipment {
  const cleared = (side: 'item' | 'type'): object =>
    Object.fromEntries(rules.flatMap((rule) => SWITCHES.get(rule)?.[side] ?? []).map((field) => [field, undefined]))
  const [item, type] = [cleared('item'), cleared('type')]
  return {
    ...shipment,
    items: shipment.items.map((row) => ({ ...row, ...item })),
    binTypes: shipment.binTypes.map((row) => ({ ...(rules.includes(rates) ? withoutLastBand(row) : row), ...type })),
  }
}

/** What is still to plan waits for the locked bins at the dock, which only deadlines can mind. */
function behindLocks({ shipment, locked }: Problem): Shipment {
  const wait = locked.bins * (shipment.loadingTime ?? 0)
  if (!wait || !deadline.isUsed(shipment)) return shipment
  const binTypes = shipment.binTypes.map(({ arrival = 0, departure = arrival, ...type }) => ({
    ...type,
    departure,
    arrival: addToTime(arrival, wait),
    tariff: type.tariff && {
      ...type.tariff,
      rates: type.tariff.rates.map((rate) => ({ ...rate, arrival: addToTime(rate.arrival ?? arrival, wait) })),
    },
  }))
  return { ...shipment, binTypes }
}

/** A feasible plan at any cost and lateness, if a quick search finds one. */
function quickPlan(shipment: Shipment): PlanBin[] | undefined {
  if (evidentInfeasibility(shipment)) return undefined
  // With its deadlines for due times, a plan that is not late meets them.
  const isTimed = deadline.isUsed(shipment)
  const items = isTimed
    ? shipment.items.map((item) => ({ ...item, due: item.deadline, deadline: undefined }))
    : shipment.items
  const problem = compileProblem({ ...shipment, items, lateness: undefined })
  const workspace = new Workspace(problem, new Random(1))
  const search = new LevelSearch(
    workspace,
    new Recreator(workspace),
    isTimed ? 0 : Infinity,
    Infinity,
    problem.costCeiling,
  )
  search.anneal(undefined, countedBudget(ATTEMPT))
  const packing = search.best()
  const bins = packing && binWriter(problem)(packing)
  return bins && !new Evaluator(shipment).evaluate(bins).faults.length ? bins : undefined
}

interface Breach {
  rule: Rule
  sentence: string
  items: string[]
}

/** Where a plan that was made without some rules breaks the shipment's own. */
function breachesOf(shipment: Shipment, planBins: PlanBin[]): Breach[] {
  const evaluator = new Evaluator(shipment)
  const { bins, unpacked } = evaluator.evaluate(planBins)
  const words = new Wording(shipment)
  const inLoads = evaluator.rules.used.flatMap((rule) =>
    bins.flatMap((bin): Breach[] => {
      const [fault] = rule.loadFaults?.(bin, words, shipment) ?? []
      if (!fault) return []
      const items = idsOf(bin.pieces.map(({ item }) => item))
      return [{ rule, items, sentence: `${bin.type.id} with ${listed(items)}: ${fault}.` }]
    }),
  )
  const [carriers, left] = [binsByOrder(bins), new Set(idsOf(unpacked))]
  const inOrders = [...wholeOrders(shipment.items)].flatMap(([order, members]): Breach[] => {
    const loads = carriers.get(order)?.length ?? 0
    if (!loads || (loads === 1 && !members.some(({ id }) => left.has(id)))) return []
    const items = idsOf(members)
    const name = members[0].order === undefined ? order : `${order} (${listed(items)})`
    return [{ rule: together, items, sentence: `It splits ${name}.` }]
  })
  return [...inLoads, ...inOrders]
}

function shortageOf(breaches: Breach[], proved: boolean): Shortage {
  const rules = namesOf(breaches.map(({ rule }) => rule))
  const firsts = breaches.filter((breach) => breach === breaches.find(({ rule }) => rule === breach.rule))
  const examples = [...new Set([...firsts, ...breaches])].slice(0, Math.max(MOST_EXAMPLES, firsts.length))
  const shown = examples.map(({ sentence }) => sentence).join(' ')
  const verdict = proved ? 'In the way' : 'Probably in the way'
  const them = rules.length > 1 ? 'them' : 'it'
  return {
    kind: 'rule',
    message: `${verdict}: ${theRules(rules)}. A trial plan that ignores ${them} loads all that must go. ${shown}`,
    ofOneLoad: `A layout was found only by breaking ${theRules(rules)}. ${shown}`,
    path: ['items'],
    rules,
    items: [...new Set(breaches.flatMap(({ items }) => items))],
  }
}

/**
 * For a run that found no plan: the rules without which a quick search does find one. That plan is checked, so each
 * finding is true. A rule that is not named may still be in the way.
 */
export async function suspectRules(
  problem: Problem,
  proved: boolean,
  millisecondsLeft: () => number,
): Promise<Shortage[]> {
  const shipment = behindLocks(problem)
  const hasStops = shipment.dimensions > 1 && shipment.items.some(({ stop }) => stop !== undefined)
  const hasLimits = shipment.items.some((item) => STACKING_LIMITS.some((field) => item[field] !== undefined))
  // Without its lane, a piece would go by another rate or by none.
  const pricesLanes = shipment.binTypes.some(({ tariff }) => tariff?.rates.some((rate) => rate.lanes))
  const used = SWITCHABLE_RULES.filter(
    (rule) =>
      rule.isUsed(shipment) &&
      (rule !== lanes || !pricesLanes) &&
      (rule !== loadingOrder || hasStops) &&
      (rule !== stacking || hasLimits),
  )
  if (!used.length || problem.pieceCount > MOST_PIECES) return []

  let longest = 0
  const attempt = async (ignored: Rule[]): Promise<Breach[] | undefined> => {
    await pause()
    if (millisecondsLeft() <= longest) return undefined
    const began = performance.now()
    const bins = quickPlan(withoutRules(shipment, ignored))
    longest = Math.max(longest, performance.now() - began)
    return bins && breachesOf(shipment, bins)
  }

  let all = await attempt(used)
  const findings: Breach[][] = []
  for (const rule of used.length > 1 ? used : []) {
    const breaches = await attempt([rule])
    if (breaches) findings.push(breaches)
  }
  if (all && !findings.length) {
    // No single rule is to blame, so each is put back that can be.
    let ignored = used
    for (const rule of used) {
      const rest = ignored.filter((other) => other !== rule)
      const breaches = rest.length > 1 ? await attempt(rest) : undefined
      if (breaches) [ignored, all] = [rest, breaches]
    }
    findings.push(all)
  }
  // A trial plan that breaks nothing shows that the run lacked only time.
  if (findings.some(({ length }) => !length)) return []
  const shortages = findings.map((breaches) => shortageOf(breaches, proved))
  const repeats = ({ rules }: Shortage, at: number): boolean =>
    shortages.slice(0, at).some((earlier) => earlier.rules.every((rule) => rules.includes(rule)))
  return shortages.filter((shortage, at) => !repeats(shortage, at))
}
