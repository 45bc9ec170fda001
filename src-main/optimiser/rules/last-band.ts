import { maxOf } from '@shared/basics/numbers'
import { BILLING_BASES, type Rate } from '@shared/model/tariff'
import { reachOf } from '@shared/pricing/charge'
import { NO_LANE } from '../model/prices'
import type { CompanyRule, RuleMaker } from './rule'

/** A tariff carries no more than its rate's last band reaches. */
export const lastBand: RuleMaker<CompanyRule> = ({ prices }) => {
  if (!prices?.hasTariffs) return undefined
  const reachOfRate = (rate: Rate | undefined): number => (rate ? reachOf(rate.bands.at(-1)!) : -1)
  const longest = prices.cards.map((card) => maxOf(card?.rates ?? [], reachOfRate))
  const sums = new Float64Array(BILLING_BASES.length)
  let [type, lane] = [0, NO_LANE]
  return {
    clear(given) {
      ;[type, lane] = [given, NO_LANE]
      sums.fill(0)
    },
    admits(piece) {
      const card = prices.cards[type]
      if (!card) return true
      const own = lane === NO_LANE ? prices.lane[piece] : lane
      const reach = own === NO_LANE ? longest[type] : reachOfRate(prices.rateFor(type, own))
      return card.amounts.every((amounts, basis) => (card.perPiece ? 0 : sums[basis]) + amounts[piece] <= reach)
    },
    join(piece) {
      if (lane === NO_LANE) lane = prices.lane[piece]
      prices.cards[type]?.amounts.forEach((amounts, basis) => (sums[basis] += amounts[piece]))
    },
    companies: () => undefined,
  }
}
