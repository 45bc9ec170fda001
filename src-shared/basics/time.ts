/** A plain number, or a wall-clock `YYYY-MM-DDTHH:mm[:ss]` with no zone. */
export type Time = number | string

const DATE_TIME = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/
const HOUR = 3_600_000

/** Read as UTC, which has no daylight saving, so the computer's zone changes nothing. */
export function wallClockMilliseconds(dateTime: string): number {
  return Date.parse(`${dateTime}Z`)
}

export function toDateTime(milliseconds: number): string {
  return new Date(Math.round(milliseconds / 1000) * 1000).toISOString().replace(/(:00)?\.000Z$/, '')
}

/** Date.parse would turn 30 February into 2 March. */
export function isDateTime(text: string): boolean {
  if (!DATE_TIME.test(text)) return false
  const day = Number(text.slice(8, 10))
  // Day 0 is the last of the month before. The calendar repeats every 400 years, and Date.UTC takes 26 for 1926.
  return day < 29 || day <= new Date(Date.UTC(400 + Number(text.slice(0, 4)), Number(text.slice(5, 7)), 0)).getUTCDate()
}

/** `later − earlier`: in hours for date-times, else in the shipment's own unit. */
export function timeBetween(earlier: Time, later: Time): number {
  if (typeof earlier === 'number' && typeof later === 'number') return later - earlier
  return (wallClockMilliseconds(String(later)) - wallClockMilliseconds(String(earlier))) / HOUR
}

export function addToTime(time: Time, duration: number): Time {
  return typeof time === 'number' ? time + duration : toDateTime(wallClockMilliseconds(time) + duration * HOUR)
}
