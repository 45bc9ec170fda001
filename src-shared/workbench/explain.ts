import { minOf, sumOf, tidy } from '../basics/numbers'
import { timeBetween } from '../basics/time'
import { orderOf } from '../model/orders'
import { lateItems, lateOrdersOf, totalDelayOf } from '../model/plan-facts'
import type { BinReport, Evaluation } from '../model/reports'
import type { BinType, Item } from '../model/shipment'
import { binName, isPartLoad } from '../presentation/carriage'
import { listed, plural, Wording } from '../presentation/wording'
import { earliestArrival, hasPrices } from '../pricing/terms'
import type { Rule } from '../rules/rule'
import { stacking } from '../rules/stacking'
import type { Loaded, PieceRef, PlanEditor, Target } from './edits'
import { describeCostChange } from './quotes'
import { Refusal } from './refusal'
import { StackEditor } from './stack-edits'

const MOST_NAMED = 3
/** An explanation is worked out on each click, so its search for a place is limited. */
const MOST_BINS_TRIED = 40
const MOST_PIECES_SEARCHED = 1500

/** The plan after a piece was moved, and how late the piece then is. */
interface Outcome {
  after: Evaluation
  pieceLateness: number
}

/** What came of offering a piece to some vehicles, each known by its number. */
interface Trials {
  /** The first to arrive that takes it. */
  taken?: Outcome & { name: string }
  refused: { number: number; refusal: Refusal }[]
  untried: number
  /** What to call them together. */
  noun: 'vehicle' | 'load'
}

function tryMove(editor: PlanEditor, piece: PieceRef, target: Target): Outcome | Refusal {
  try {
    const { bins, piece: moved } = editor.move(piece, target)
    const after = editor.evaluator.evaluate(bins)
    return { after, pieceLateness: moved && 'bin' in moved ? after.bins[moved.bin].pieces[moved.entry].lateness : 0 }
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}

function tryVehicles(editor: PlanEditor, piece: PieceRef, vehicles: BinReport[]): Trials {
  const trials: Trials = { refused: [], untried: 0, noun: vehicles.some(isPartLoad) ? 'load' : 'vehicle' }
  let [tries, searched] = [0, 0]
  // The first to arrive, so that no vehicle that goes untried would be less late.
  for (const { number, type, pieces } of vehicles.toSorted((a, b) => timeBetween(b.arrival, a.arrival))) {
    const objection = editor.objection(piece, number - 1)
    if (trials.taken && !objection) continue
    const mayTry = !objection && tries++ < MOST_BINS_TRIED && searched < MOST_PIECES_SEARCHED
    if (mayTry) searched += pieces.length
    const outcome = mayTry ? tryMove(editor, piece, number - 1) : objection
    if (!outcome) trials.untried++
    else if (outcome instanceof Refusal) trials.refused.push({ number, refusal: outcome })
    else trials.taken = { name: binName({ type, number }), ...outcome }
  }
  return trials
}

/** A sentence for each rule that keeps the piece off some vehicles, with its first case, and one for those that are full. */
function reasons({ refused, untried, noun }: Trials): string[] {
  const full: number[] = []
  const groups = new Map<Rule | undefined, Trials['refused']>()
  for (const entry of refused.toSorted((a, b) => a.number - b.number)) {
    const { rule } = entry.refusal
    if (rule?.isAboutRoom) full.push(entry.number)
    else groups.set(rule, [...(groups.get(rule) ?? []), entry])
  }
  const vehicles = (numbers: number[]): string => `${noun}${numbers.length > 1 ? 's' : ''} ${listed(numbers)}`
  const sentences = [...groups].map(([rule, group]) => {
    const messages = new Set(group.map(({ refusal }) => refusal.message))
    if (!rule) return [...messages].slice(0, MOST_NAMED).join(' ')
    return `The rule for ${rule.name} keeps it off ${vehicles(group.map(({ number }) => number))}. ${[...messages][0]}`
  })
  if (full.length) sentences.push(`No room was found in ${vehicles(full)}.`)
  if (untried) sentences.push(`${plural(untried, `more ${noun}`)} with capacity to spare went untried.`)
  return sentences
}

/** For each of these types that may not carry the piece, why not. */
function obstaclesOf({ evaluator }: PlanEditor, id: string, types: readonly BinType[], words: Wording): string[] {
  const item = evaluator.items.get(id) ?? { id }
  return types.flatMap((type) => {
    const obstacle = evaluator.rules.obstacle(item, type)
    return obstacle ? `${type.id}: ${obstacle(words)}.` : []
  })
}

function tryNewVehicles(
  editor: PlanEditor,
  piece: PieceRef,
  types: readonly BinType[],
): (Outcome & { type: BinType; cost: number })[] {
  return types.flatMap((type) => {
    const outcome = tryMove(editor, piece, { type: type.id })
    return outcome instanceof Refusal ? [] : { type, cost: outcome.after.bins.at(-1)?.terms.cost ?? 0, ...outcome }
  })
}

function oneMore(type: BinType): string {
  return isPartLoad({ type }) ? `a new consignment with ${type.id}` : `one more ${type.id}`
}

/** Whether what stands on a piece could not settle without it. */
function propsUpOthers(editor: PlanEditor, piece: Loaded): boolean {
  if (!(editor instanceof StackEditor) || !editor.ridersOf(piece).length) return false
  try {
    editor.leaveBehind({ ...piece, withStack: false })
    return false
  } catch (error) {
    if (error instanceof Refusal) return error.rule === stacking
    throw error
  }
}

function explainWorstDelay({ lateness, bins }: Evaluation, words: Wording): string {
  const setters = lateItems(bins).filter((late) => late.lateness === lateness)
  const ids = [...new Set(setters.map(({ item }) => item.id))]
  const { item, bin } = setters[0]
  return `${listed(ids)} ${ids.length > 1 ? 'set' : 'sets'} the lateness: due ${words.time(item.due ?? 0)}, but ${binName(bin).toLowerCase()} arrives ${words.time(bin.arrival)}.`
}

function explainTotalDelay({ lateness, bins }: Evaluation, words: Wording): string {
  const [{ name, share }] = lateOrdersOf(bins)
    .map(({ name, items }) => ({
      name,
      share: tidy(totalDelayOf(items)),
    }))
    .sort((a, b) => b.share - a.share)
  const rule = `Every late piece adds its delay${words.hasPenalties ? ', weighted by its penalty' : ''}.`
  if (!lateness) return rule
  return `${rule} ${name} adds most: ${words.latenessFigure(share)} of ${words.latenessFigure(lateness)}.`
}

/** What makes up a plan's lateness, by the shipment's measure. */
export function explainLateness(evaluation: Evaluation, words: Wording): string {
  const { lateOrders } = evaluation
  if (!lateOrders) return 'Everything is on time.'
  if (words.measure === 'worst') return explainWorstDelay(evaluation, words)
  if (words.measure === 'total') return explainTotalDelay(evaluation, words)
  const counts = words.hasPenalties ? 'is weighted by its largest penalty' : 'counts once'
  return `${plural(lateOrders, 'order is', 'orders are')} late. An order with any late piece ${counts}, however late it is.`
}

/** Where late orders are counted, bringing one piece forward may gain nothing. */
function caveatOnOrder({ after, pieceLateness }: Outcome, item: Item, words: Wording): string {
  if (words.measure !== 'orders') return ''
  if (pieceLateness) return ' Its order would still be late.'
  const others = lateOrdersOf(after.bins).find(({ key }) => key === orderOf(item))?.pieces
  return others ? ` Its order would still be late, with ${plural(others, 'other piece')}.` : ''
}

/** What keeps a late piece off the vehicles that arrive earlier, found by trying to move it. Undefined if it is on time. */
export function explainLatePiece(editor: PlanEditor, picked: Loaded): string | undefined {
  const { evaluator, bins } = editor
  const words = new Wording(evaluator.shipment)
  const home = evaluator.report(bins[picked.bin], picked.bin + 1)
  const { item, lateness } = home.pieces[picked.entry]
  if (!lateness) return undefined
  const piece = { ...picked, withStack: propsUpOthers(editor, picked) }
  const late = `It is ${words.lateness(lateness)}${piece.withStack ? ', and can move only with what stands on it' : ''}.`
  const before = evaluator.evaluate(bins)
  const earlier = before.bins.filter(({ arrival }) => timeBetween(arrival, home.arrival) > 0)
  const trials = tryVehicles(editor, piece, earlier)
  const best = trials.taken
  const price = ({ after }: Outcome): string =>
    hasPrices(evaluator.shipment) ? ` (${describeCostChange(tidy(after.cost - before.cost), words)})` : ''
  if (best)
    return `${late} ${best.name} could take it${price(best)}, and it would be ${words.lateness(best.pieceLateness)}.${caveatOnOrder(best, item, words)}`

  const types = evaluator.shipment.binTypes.filter(
    (type) => timeBetween(earliestArrival(type, item), home.terms.arrival) > 0,
  )
  const [extra] = tryNewVehicles(editor, piece, types)
    .filter(({ pieceLateness }) => pieceLateness < lateness)
    .sort((a, b) => a.pieceLateness - b.pieceLateness || a.after.cost - b.after.cost)
  const unused = types.filter((type) => !earlier.some((bin) => bin.type === type))
  const further = extra
    ? [
        `In ${oneMore(extra.type)}, for ${words.money(extra.cost)}${price(extra)}, it would be ${words.lateness(extra.pieceLateness)}.${caveatOnOrder(extra, item, words)}`,
      ]
    : obstaclesOf(editor, item.id, unused, words).slice(0, MOST_NAMED)
  return [late, ...(earlier.length ? reasons(trials) : ['No vehicle of this plan arrives earlier.']), ...further].join(
    ' ',
  )
}

/** Why an optional item stays behind, found by trying to load one piece of it, or its whole order, into the plan as it stands. */
export function explainLeftBehind(editor: PlanEditor, id: string): string {
  const { shipment, items } = editor.evaluator
  const words = new Wording(shipment)
  const party = editor.partyOf({ id }).flatMap((piece) => items.get(piece.id) ?? [])
  if (!party.every(({ optional }) => optional)) return 'It must go. Load it into a vehicle to complete the plan.'
  const obstacles = obstaclesOf(editor, id, shipment.binTypes, words)
  if (obstacles.length === shipment.binTypes.length)
    return `No vehicle of the fleet may carry it. ${obstacles.slice(0, MOST_NAMED).join(' ')}`

  const before = editor.evaluator.evaluate(editor.bins)
  const profit = sumOf(party, (item) => item.profit ?? 0)
  const later = ({ lateness }: Evaluation): string =>
    words.measure === 'worst'
      ? `would make the plan ${words.lateness(lateness)}`
      : `would mean ${words.latenessChange(tidy(lateness - before.lateness))}`
  const trials = tryVehicles(editor, { id }, before.bins)
  const earliest = trials.taken
  if (earliest && earliest.after.lateness > before.lateness) {
    const ruledOut = trials.refused.filter(({ refusal }) => !refusal.rule?.isAboutRoom)
    const cause = `${earliest.name} has room, but taking it there ${later(earliest.after)}.`
    return [cause, ...reasons({ ...trials, refused: ruledOut })].join(' ')
  }
  const charge = earliest ? tidy(earliest.after.binCost - before.binCost) : 0
  if (earliest && charge)
    return `${earliest.name} has room for it, and would cost ${describeCostChange(charge, words)}. It earns ${words.money(profit)}.`
  if (earliest)
    return `${earliest.name} has room for it. ${profit ? 'Loading it would lower the cost.' : 'It earns no profit, so it changes no cost.'}`

  const extras = tryNewVehicles(editor, { id }, shipment.binTypes)
  if (!extras.length) return [...reasons(trials), 'No further vehicle is available that could carry it.'].join(' ')
  const lateness = Math.max(
    before.lateness,
    minOf(extras, ({ after }) => after.lateness),
  )
  const [{ type, cost, after }] = extras
    .filter((extra) => extra.after.lateness <= lateness)
    .sort((a, b) => a.cost - b.cost)
  return [
    ...reasons(trials),
    `${oneMore(type).replace(/^./, (first) => first.toUpperCase())} costs ${words.money(cost)}${lateness > before.lateness ? ` and ${later(after)}` : ''}.`,
    `${party.length > 1 ? 'Its order' : 'A piece'} earns ${words.money(profit)}, and all that stays behind ${words.money(before.forgoneProfit)}.`,
  ].join(' ')
}
