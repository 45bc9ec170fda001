import type { Complaint } from '../basics/errors'
import { sumOf } from '../basics/numbers'
import { LIMITS } from '../model/limits'
import type { ShipmentDraft } from '../model/shipment'
import type { Card } from '../rate-cards/card'
import { cardFaults, priceCount, repeatedLanes, type CardFault } from '../rate-cards/card-faults'
import { cardDoubts, misfits } from '../rate-cards/card-fit'
import { soundCardOf } from '../rate-cards/resolve'
import { findingAt, placesOf, shown, type Finding, type Place } from './places'

const MOST_REPEATS = 5

/** It is reported at the cell that holds the card. */
function findingIn(vehicle: Place, { zone, band, field, fault }: CardFault): Finding {
  const name = zone === undefined ? undefined : (vehicle.row.tariff as Card).rates[zone]?.zone
  const where = [
    ...(zone === undefined ? [] : [`rate ${zone + 1}${typeof name === 'string' ? ` (${shown(name)})` : ''}`]),
    ...(band === undefined ? [] : [`band ${band + 1}`]),
  ]
  const label = [vehicle.label, 'tariff', ...where].join(', ')
  return { ...findingAt({ ...vehicle, label }, field, fault), path: [...vehicle.path, 'tariff'] }
}

export function tooManyPrices(binTypes: unknown[]): Complaint[] {
  const count = sumOf(binTypes, (vehicle) => priceCount((vehicle as { tariff?: unknown } | null)?.tariff))
  const message = `The rate cards have ${count.toLocaleString('en')} bands in all, and the limit is ${LIMITS.prices.toLocaleString('en')}.`
  return count > LIMITS.prices ? [{ message, path: ['binTypes'] }] : []
}

/** The cards are checked as they were entered. One that is no object is reported by its field. */
export function cardProblems(shipment: object): Finding[] {
  const [binTypes, items] = [placesOf(shipment, 'binTypes'), placesOf(shipment, 'items')]
  const draft = {
    ...shipment,
    binTypes: binTypes.map(({ row }) => row),
    items: items.map(({ row }) => row),
  } as ShipmentDraft
  return binTypes.flatMap((vehicle) => {
    const { tariff } = vehicle.row
    if (tariff === undefined) return []
    const faults = cardFaults(tariff)
    return (faults.length ? faults : misfits(tariff as Card, draft))
      .filter(({ field }) => field !== 'tariff')
      .map((fault) => findingIn(vehicle, fault))
  })
}

export function cardNotes(draft: ShipmentDraft): Complaint[] {
  return placesOf(draft, 'binTypes').flatMap((vehicle) => {
    const card = soundCardOf(vehicle.row)
    if (!card || misfits(card, draft).length) return []
    const repeats = repeatedLanes(card.rates)
      .slice(0, MOST_REPEATS)
      .map((repeat) => ({ ...repeat, fault: `${repeat.fault}. The first applies` }))
    return [...repeats, ...cardDoubts(card, draft)].map((fault) => findingIn(vehicle, fault))
  })
}
