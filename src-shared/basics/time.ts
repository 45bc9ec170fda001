/** A plain number, or a wall-clock `YYYY-MM-DDTHH:mm[:ss]` with no zone. */
export type Time = number | string

const DATE_TIME = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}(:\d{2})?$/
const HOUR = 3_600_000

/** Read as UTC, which has no daylight saving, so the computer's zone changes nothing. */
export function wallClockMilliseconds(dateTime: string): number {
  return Date.parse(`${dateTime}Z`)
}

export function toDateTime(milliseconds: number): string {
  return new Date(Math.round(milliseconds / 1000) * 1000).toISOString().replace(/(:00)?\.000Z$/, '')
}

export function isDateTime(text: string): boolean {
  if (!DATE_TIME.test(text)) return false
  const milliseconds = wallClockMilliseconds(text)
  // Date.parse turns 30 February into 2 March.
  return !Number.isNaN(milliseconds) && toDateTime(milliseconds).startsWith(text.slice(0, 16))
}

/** `later − earlier`: in hours for date-times, else in the shipment's own unit. */
export function timeBetween(earlier: Time, later: Time): number {
  if (typeof earlier === 'number' && typeof later === 'number') return later - earlier
  return (wallClockMilliseconds(String(later)) - wallClockMilliseconds(String(earlier))) / HOUR
}

export function addToTime(time: Time, duration: number): Time {
  return typeof time === 'number' ? time + duration : toDateTime(wallClockMilliseconds(time) + duration * HOUR)
}
