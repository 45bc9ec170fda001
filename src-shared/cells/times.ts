import { isDateTime, toDateTime, wallClockMilliseconds } from '../basics/time'

export type DateOrder = 'day-first' | 'month-first'

/** A date, a time of day or both, as written. */
export interface WrittenTime {
  /** Year, month and day. With `swappable`, the file's order of the last two, which may be the other way round. */
  date?: [number, number, number]
  swappable?: boolean
  /** Points between the numbers, as in 03.04.2026, where the day always comes first. */
  dotted?: boolean
  seconds?: number
  zone?: string
}

const END_OF_DAY = 23 * 3600 + 59 * 60
const MONTHS = [
  'jan|januar|january|janv|janvier|ene|enero|januari',
  'feb|februar|february|fev|fevr|fevrier|febrero|februari',
  'mar|march|marz|maerz|mrz|mars|marzo|mrt|maart',
  'apr|april|avr|avril|abr|abril',
  'may|mai|mayo|mei',
  'jun|june|juni|juin|junio',
  'jul|july|juli|juil|juillet|julio',
  'aug|august|aout|ago|agosto|augustus',
  'sep|sept|september|septembre|septiembre',
  'oct|october|okt|oktober|octobre|octubre',
  'nov|november|novembre|noviembre',
  'dec|december|dez|dezember|decembre|dic|diciembre',
].map((names) => names.split('|'))
const WEEKDAY =
  /^(mon|tue|wed|thu|fri|sat|sun|mo|di|mi|do|fr|sa|so|lun|mardi|martes|mer|jeu|ven|sam|dim|jue|vie|ma|wo|vr|za|zo)[a-z]*$/
const FILLER = /^(de|del|of|at|um|a|om|las|le|st|nd|rd|th|er)$/
const CLOCK =
  /(?:^|[\st,@])(\d{1,2})(?:(?::|\s?h\s?)(\d{2})(?::(\d{2})(?:[.,]\d+)?)?|(?=\s?(?:[ap]\.?\s?m|h$|uhr|uur)))\s*([ap]\.?\s?m\.?|h|uhr|uur)?\s*(z|utc|gmt|(?:utc|gmt)?[+-]\d{2}:?\d{2}|(?:utc|gmt)[+-]\d{1,2}|\+\d{2}|(?<=:\d\d:[\d.]+)-\d{2})?$/

function secondsOf([, hours, minutes = '0', seconds = '0', suffix = '']: RegExpExecArray): number | undefined {
  const twelve = /^[ap]/.test(suffix)
  if (Number(minutes) > 59 || Number(seconds) > 59 || (twelve && (Number(hours) < 1 || Number(hours) > 12)))
    return undefined
  const hour = twelve ? (Number(hours) % 12) + (suffix[0] === 'p' ? 12 : 0) : Number(hours)
  const total = 3600 * hour + 60 * Number(minutes) + Number(seconds)
  return total <= 86_400 ? total : undefined
}

const fullYear = (digits: string): number => (digits.length <= 2 ? 2000 + Number(digits) : Number(digits))

function namedDate(text: string): WrittenTime | undefined {
  const numbers = text.match(/\d+/g) ?? []
  const words = text.match(/[a-z]+/g) ?? []
  const monthOf = (word: string): number => MONTHS.findIndex((names) => names.includes(word)) + 1
  const name = words.findLast(monthOf)
  if (!name || numbers.length !== 2 || !words.every((word) => monthOf(word) || WEEKDAY.test(word) || FILLER.test(word)))
    return undefined
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers
  return year.length % 2 ? undefined : { date: [fullYear(year), monthOf(name), Number(day)] }
}

function writtenDate(text: string): WrittenTime | undefined {
  const numeric = /^(?:([a-z]+)\.?,?\s+)?(\d{1,4})([-/.])\s?(\d{1,2})\3\s?(\d{1,4})\.?$/.exec(text)
  if (!numeric) return namedDate(text)
  const [, weekday, first, separator, second, third] = numeric
  if (weekday && !WEEKDAY.test(weekday)) return undefined
  if (first.length === 4) return { date: [Number(first), Number(second), Number(third)] }
  if (third.length % 2) return undefined
  return { date: [fullYear(third), Number(second), Number(first)], swappable: true, dotted: separator === '.' }
}

/** 20230622, 202306221700 and 20230622T170000. */
function compactTime(text: string): WrittenTime | undefined {
  const match = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-2]\d|3[01])(?:[t ]?([01]\d|2[0-4])([0-5]\d)([0-5]\d)?)?$/.exec(text)
  if (!match) return undefined
  const [year, month, day, hours, minutes, seconds] = match.slice(1).map((part) => Number(part ?? 0))
  return { date: [year, month, day], seconds: match[4] ? 3600 * hours + 60 * minutes + seconds : undefined }
}

export function splitTime(written: string): WrittenTime | undefined {
  if (written.length > 60) return undefined
  const text = written
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/(\d{4}\s+\d{1,2})\.(\d{2})(?=$|\s)/, '$1:$2')
  const clock = CLOCK.exec(text)
  if (!clock) return compactTime(text) ?? writtenDate(text)
  const seconds = secondsOf(clock)
  const before = text.slice(0, clock.index).replace(/[\s,]+$/, '')
  const date = before ? (compactTime(before) ?? writtenDate(before)) : {}
  return date && seconds !== undefined ? { ...date, seconds, zone: clock[5] } : undefined
}

/** How many seconds a zone such as +05:30 or Z is ahead of UTC. */
export function zoneOffset(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d{1,2}):?(\d{2})?$/.exec(zone) ?? []
  return (sign === '-' ? -1 : 1) * (3600 * Number(hours) + 60 * Number(minutes))
}

/** The order that a set of dates shows, by a number above 12. */
export function orderShownBy(times: Iterable<WrittenTime | undefined>): DateOrder | 'both' | undefined {
  const shown = new Set<DateOrder>()
  for (const time of times) {
    if (!time?.date || !time.swappable) continue
    const [, second, first] = time.date
    if (first > 12 && second <= 12) shown.add('day-first')
    if (second > 12 && first <= 12) shown.add('month-first')
  }
  return shown.size > 1 ? 'both' : [...shown].at(0)
}

export function needsOrder({ date, swappable }: WrittenTime): boolean {
  return Boolean(swappable && date && date[1] !== date[2])
}

/** The date-time meant, or undefined if the calendar has no such day. A due date with no time means the end of that day. */
export function settleTime(
  { date, swappable, seconds }: WrittenTime,
  order: DateOrder,
  isDue: boolean,
): string | undefined {
  if (!date) return undefined
  const [year, month, day] = swappable && order === 'month-first' ? [date[0], date[2], date[1]] : date
  const midnight = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}T00:00`
  if (!isDateTime(midnight)) return undefined
  return toDateTime(wallClockMilliseconds(midnight) + 1000 * (seconds ?? (isDue ? END_OF_DAY : 0)))
}

/** A date-time that needs no context but, at most, the order of day and month. */
export function readLoneTime(text: string, isDue: boolean, order?: DateOrder): string | undefined {
  const time = splitTime(text)
  if (!time || time.zone) return undefined
  const decided = orderShownBy([time]) ?? order ?? (time.dotted || !needsOrder(time) ? 'day-first' : undefined)
  return decided === 'day-first' || decided === 'month-first' ? settleTime(time, decided, isDue) : undefined
}
