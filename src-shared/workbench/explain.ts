import { LoadfrontError } from '../basics/errors'
import type { Evaluator } from '../evaluation/evaluate'
import type { Evaluation } from '../model/reports'
import { exceeds, minOf } from '../basics/numbers'
import type { ObjectiveValues, PlanBin } from '../model/plan'
import { lateItems } from '../model/plan-facts'
import { timeBetween } from '../basics/time'
import { plural, Wording } from '../presentation/wording'
import { PlanEditor } from './edits'

const MOST_NAMED = 3
const MOST_BINS_TRIED = 40

/** Which items set a plan's lateness, and what the next step towards on time would cost. */
export function explainLateness(evaluation: Evaluation, front: readonly ObjectiveValues[], words: Wording): string {
  const { lateness, bins } = evaluation
  if (!lateness) return 'Everything is on time.'
  const setters = lateItems(bins).filter((late) => late.lateness === lateness)
  const ids = [...new Set(setters.map(({ item }) => item.id))]
  const named = `${ids.slice(0, MOST_NAMED).join(', ')}${ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ''}`
  const { item, bin } = setters[0]
  const cause = `${named} ${ids.length > 1 ? 'set' : 'sets'} the lateness: due ${words.time(item.due ?? 0)}, but vehicle ${bin.number} arrives ${words.time(bin.arrival)}.`
  const [next] = front.filter((plan) => plan.lateness < lateness).sort((a, b) => a.cost - b.cost)
  return `${cause} ${next ? `The next step: ${words.step(evaluation, next, ['cost', 'lateness'])}.` : 'No plan that is less late was found.'}`
}

/** Why an optional item stays behind, found by trying to load one piece of it into the plan as it stands. */
export function explainLeftBehind(evaluator: Evaluator, bins: PlanBin[], id: string): string {
  const { shipment, items } = evaluator
  const words = new Wording(shipment)
  const item = items.get(id)
  if (!item?.optional) return 'It must go. Load it into a vehicle to complete the plan.'
  const before = evaluator.evaluate(bins)
  const tryLoading = (base: PlanBin[], target: number | { type: string }): Evaluation[] => {
    try {
      return [evaluator.evaluate(new PlanEditor(evaluator, base).move({ id }, target).bins)]
    } catch (error) {
      if (error instanceof LoadfrontError && error.kind === 'input') return []
      throw error
    }
  }
  const later = ({ lateness }: Evaluation): string => `would make the plan ${words.lateness(lateness)}`
  const roomy = before.bins.filter(
    ({ type, weight, space }) =>
      !exceeds(weight + (item.weight ?? 0), type.capacity) && !exceeds(space + (item.space ?? 0), type.spaceCapacity),
  )
  // The first to arrive, so that no vehicle that goes untried would be less late.
  const inside = roomy
    .toSorted((a, b) => timeBetween(b.arrival, a.arrival))
    .slice(0, MOST_BINS_TRIED)
    .flatMap(({ number }) => tryLoading(bins, number - 1).map((after) => ({ number, after })))
  const [earliest] = inside.sort((a, b) => a.after.lateness - b.after.lateness)
  if (earliest && earliest.after.lateness > before.lateness)
    return `Vehicle ${earliest.number} has room, but taking it there ${later(earliest.after)}.`
  if (earliest)
    return `Vehicle ${earliest.number} has room for it. ${item.profit ? 'Loading it would lower the cost.' : 'It earns no profit, so it changes no cost.'}`

  const all = bins.length === 1 ? 'the vehicle' : `the ${plural(bins.length, 'vehicle')}`
  const full =
    roomy.length > MOST_BINS_TRIED
      ? `No free place was found in the first ${MOST_BINS_TRIED} of the ${plural(roomy.length, 'vehicle')} with capacity to spare (the rest were not tried)`
      : `No free place was found in ${all} of this plan`
  const extras = shipment.binTypes.flatMap((type) =>
    tryLoading(bins, { type: type.id }).map((after) => ({ type, after })),
  )
  if (!extras.length) return `${full}, and no further vehicle is available that could carry it.`
  const lateness = Math.max(
    before.lateness,
    minOf(extras, ({ after }) => after.lateness),
  )
  const [{ type, after }] = extras
    .filter((extra) => extra.after.lateness <= lateness)
    .sort((a, b) => a.type.cost - b.type.cost)
  const earnings = `A piece earns ${words.money(item.profit ?? 0)}, and all that stays behind ${words.money(before.forgoneProfit)}.`
  return `${full}. One more ${type.id} costs ${words.money(type.cost)}${lateness > before.lateness ? ` and ${later(after)}` : ''}. ${earnings}`
}
