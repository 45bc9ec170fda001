import { addToTime, timeBetween, wallClockMilliseconds, type Time } from '../basics/time'
import * as check from '../fields/checks'
import type { ShipmentDraft } from '../model/shipment'
import type { Card } from './card'

type Vehicle = ShipmentDraft['binTypes'][number]

const HOURS_IN_A_DAY = 24

const isWeekend = (time: Time): boolean => new Date(wallClockMilliseconds(String(time))).getUTCDay() % 6 === 0

/**
 * When a load arrives that is `days` in transit from the vehicle's departure. A date keeps the time of day of the
 * vehicle's own arrival. Undefined while the vehicle's times cannot be read.
 */
export function arrivalAfter(days: number, { departure, arrival }: Vehicle, card: Card): Time | undefined {
  const start = departure ?? arrival ?? 0
  if (check.time(start)) return undefined
  if (typeof start === 'number') return start + days * (card.dayLength ?? HOURS_IN_A_DAY)
  let end: Time = start
  for (let left = days; left > 0;) {
    end = addToTime(end, HOURS_IN_A_DAY)
    if (card.transitCalendar === 'calendar' || !isWeekend(end)) left--
  }
  if (typeof arrival === 'string' && !check.time(arrival)) end = `${String(end).slice(0, 10)}${arrival.slice(10)}`
  return timeBetween(start, end) < 0 ? start : end
}

const datesOf = ({ departure, arrival }: Vehicle): string[] =>
  [departure, arrival].filter((time): time is string => typeof time === 'string' && !check.time(time))

/** The day on which the first of a fleet leaves or arrives, where its times are dates. */
export function firstDayOf(fleet: Vehicle[]): string | undefined {
  return fleet.flatMap(datesOf).sort().at(0)?.slice(0, 10)
}

/** The fleet with all its dates moved by whole days, so that its first day is `day`. */
export function movedToDay(fleet: Vehicle[], day: string): Vehicle[] {
  const first = firstDayOf(fleet)
  if (!first || first === day) return fleet
  const hours = timeBetween(`${first}T00:00`, `${day}T00:00`)
  const moved = <Row extends object>(row: Row): Row =>
    Object.fromEntries(
      Object.entries(row).map(([key, value]) => {
        const isDate = (key === 'arrival' || key === 'departure') && typeof value === 'string' && !check.time(value)
        return [key, isDate ? addToTime(value, hours) : value]
      }),
    ) as Row
  return fleet.map((vehicle) => {
    const { tariff } = vehicle
    const hasRates = typeof tariff === 'object' && Array.isArray(tariff?.rates)
    return { ...moved(vehicle), ...(hasRates && { tariff: { ...tariff, rates: tariff.rates.map(moved) } }) }
  })
}
