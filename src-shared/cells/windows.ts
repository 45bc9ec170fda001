import { splitTime, type WrittenTime } from './times'

const DAY = 86_400
const BETWEEN =
  /\s*[-–—~～/至到]\s*|\s+(?:to|until|till|and|bis|und|à|au|et|a|al|y|hasta|tot|t\/m|até|às|alle|do)\s+/giu
const OPENING = /^(?:from|between|von|zwischen|de|du|entre|desde|van|tussen|das|dalle|dal|od)\s+/i

/** A start may be a bare hour, as in "8-12 Uhr". */
function startIn(text: string, end: WrittenTime): WrittenTime | undefined {
  const isBareHour = !end.date && /(^|\s)\d{1,2}$/.test(text)
  return splitTime(text) ?? (isBareHour ? splitTime(`${text}:00`) : undefined)
}

/** The start and the end of "2026-03-06 08:00-12:00", "9am to 1pm" or "6.3.2026 – 9.3.2026". An end may be on the next day. */
export function splitWindow(written: string): [start: WrittenTime, end: WrittenTime] | undefined {
  if (written.length > 80) return undefined
  const text = written.replace(OPENING, '')
  for (const { 0: between, index } of text.matchAll(BETWEEN)) {
    const end = splitTime(text.slice(index + between.length))
    const start = end && startIn(text.slice(0, index), end)
    if (!end || !start || (!end.date && start.seconds === undefined)) continue
    if (end.date) return [start, end]
    const { seconds = 0, zone = start.zone } = end
    return [start, { ...start, zone, seconds: seconds < (start.seconds ?? 0) ? seconds + DAY : seconds }]
  }
  return undefined
}

/**
 * In "2026-03-06 08:00-10:00", the end of a window looks like an offset from UTC. It is one where a program wrote it,
 * with a T or seconds, or where all could be offsets and some would end before they start.
 */
export function endInOffsets(texts: readonly string[], times: readonly (WrittenTime | undefined)[]): boolean {
  const behind = times.flatMap((time, at) => (time?.zone?.startsWith('-') ? { time, text: texts[at] } : []))
  const hoursOf = ({ zone = '' }: WrittenTime): number => Number(zone.slice(1, 3))
  const isWritten = (text: string): boolean => /\dT\d|:\d\d:\d\d/i.test(text)
  return (
    behind.every(({ time }) => time.date && hoursOf(time) <= 11) &&
    behind.some(({ time, text }) => isWritten(text) || 3600 * hoursOf(time) <= (time.seconds ?? 0))
  )
}
