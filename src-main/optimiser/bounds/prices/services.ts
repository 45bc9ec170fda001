import { groupBy } from '@shared/basics/group-by'
import type { Rate } from '@shared/model/tariff'
import { NO_LANE, amountOf, priceAt } from '../../model/prices'
import type { Problem } from '../../model/problem'
import { apart } from '../../rules/apart'
import { companyRulesOf } from '../../rules/gate'
import { keepCompany } from '../../rules/rule'
import type { PriceLot } from './price-lots'

const MOST_CLASS_SETS = 8

/** Bins of one type that go by one rate, with the lots that may share them. */
export interface Service {
  type: number
  rate?: Rate
  lots: PriceLot[]
}

/** A free bin of parcels can be divided at no cost, so each stop may as well have its own. */
export function isFreeParcelBin({ prices, shipment }: Problem, type: number): boolean {
  return Boolean(prices!.cards[type]?.perPiece) && !shipment.binTypes[type].cost && !prices!.stopCosts[type]
}

/** Every legal load lies within one of these, once the bins of parcels that are not `scarce` are divided by stop. */
export function servicesOf(problem: Problem, lots: PriceLot[], scarce: ReadonlySet<number>): Service[] {
  const { prices, types, fits, fitClass, shipment } = problem
  const rules = companyRulesOf(problem)
  const classes = apart(problem)
  const lanes = [...new Set(lots.map(({ lane }) => lane))]
  return [...types.keys()].flatMap((type) => {
    const card = prices!.cards[type]
    const suited = lots.filter(({ sample }) => fits[fitClass[sample[0]]][type] && keepCompany(rules, type, sample))
    const byClass = classes?.companies(type, MOST_CLASS_SETS) ?? [() => true]
    const divide = (own: PriceLot[]): PriceLot[][] => {
      if (isFreeParcelBin(problem, type) && !scarce.has(type))
        return [...groupBy(own, ({ stops }) => stops.join()).values()]
      const byStop = groupBy(own, ({ stops }) => stops.find(Number.isFinite))
      const anywhere = byStop.get(undefined) ?? []
      byStop.delete(undefined)
      if (shipment.binTypes[type].maxStops !== 1 || !byStop.size) return [own]
      return [...byStop.values()].map((ofStop) => [...ofStop, ...anywhere])
    }
    return lanes.flatMap((lane) => {
      const rate = prices!.rateFor(type, lane)
      // Without a tariff, a load that has no lane is a load of any lane.
      if (card ? !rate : lane === NO_LANE && lanes.length > 1) return []
      const ofLane = suited.filter((lot) => lot.lane === lane || lot.lane === NO_LANE)
      const sets = byClass.flatMap((includes) => divide(ofLane.filter(({ sample }) => sample.every(includes))))
      const distinct = new Map(sets.map((own) => [own.map(({ sample }) => sample[0]).join(), own]))
      return [...distinct.values()].filter(({ length }) => length).map((own) => ({ type, rate, lots: own }))
    })
  })
}

/** What the tariff bills one unit as, for each basis. Parcels have a `chargePerUnit` instead. */
export function amountsOf({ prices }: Problem, { type }: Service, lot: PriceLot): number[] {
  const card = prices!.cards[type]
  return card && !card.perPiece ? card.amounts.map((amounts) => lot.figure((piece) => amounts[piece])) : []
}

export function chargePerUnit({ prices }: Problem, { type, rate }: Service, lot: PriceLot): number {
  const card = prices!.cards[type]
  return card?.perPiece ? card.uplift * lot.figure((piece) => priceAt(rate!, amountOf(card, piece))) : 0
}
