import { groupBy } from '@shared/basics/group-by'
import { plural } from '@shared/presentation/wording'
import { cellText, isFilled } from '../sheet'
import { daysIn } from './card-cells'
import { placeOf, type Line } from './card-sheets'
import { plainText, roleOf, WORDS, zoneKey } from './card-words'
import { cellAt, type ZoneEntry } from './price-table'
import type { Reading } from './reading'

/** A zone whose lanes are listed with different transit days becomes one zone for each number of days. */
export function splitByDays(zone: ZoneEntry): ZoneEntry[] {
  const daysOn = new Map(zone.days.map((spot) => [spot.line, daysIn(cellAt(spot), spot.heading)]))
  const groups = groupBy(zone.lanes, ({ line }) => daysOn.get(line))
  if (groups.size < 2 || groups.has(undefined)) return [zone]
  return [...groups].map(([count = 0, lanes]) => ({
    ...zone,
    name: `${zone.name}, ${plural(count, 'day')}`,
    lanes,
    days: zone.days.filter(({ line }) => daysOn.get(line) === count),
  }))
}

/** Gives the zones the lanes and transit days that other lines list for them, and returns the lines that were read. */
export function readZoneLists(lines: Line[], zones: ZoneEntry[], reading: Reading): Set<Line> {
  const byKey = new Map(zones.filter(({ name }) => name).map((zone) => [zoneKey(zone.name), zone]))
  const read = new Set<Line>()
  const unpriced = new Map<string, Line>()
  let readRow: ((line: Line) => boolean) | undefined

  function underHeader(headings: string[]): typeof readRow {
    const roles = headings.map(roleOf)
    const [name, days] = [roles.indexOf('zone'), roles.indexOf('days')]
    if (name < 0 || headings.length < 2) return undefined
    const others = headings.map((_, column) => column).filter((column) => column !== name && column !== days)
    const isEnd = (column: number): boolean => /^(from|to|von|bis|de|a|van|tot|desde|hasta)$/.test(headings[column])
    const choices = [
      others.filter((column) => WORDS.postcode.test(headings[column]) || isEnd(column)).slice(0, 2),
      others.filter((column) => roles[column] === 'lanes').slice(0, 1),
      days < 0 ? others.slice(0, 1) : [],
    ]
    const lanes = choices.find(({ length }) => length) ?? []
    const country = others.find((column) => !lanes.includes(column) && WORDS.country.test(headings[column]))
    const countries = new Set<unknown>()
    return (line) => {
      const label = cellText(line.cells[name])
      if (!label || line.cells.filter(isFilled).length < 2) return false
      const zone = byKey.get(zoneKey(label))
      if (!zone)
        return Boolean(
          roleOf(plainText(line.cells[0])) !== 'surcharge' && unpriced.set(label, unpriced.get(label) ?? line),
        )
      if (country !== undefined && countries.add(line.cells[country]).size === 2)
        reading.warn(`${line.source} lists postcodes of several countries, and they were read without the country.`)
      // An unquoted list runs on into the cells after it.
      const beyond =
        lanes.at(-1) === headings.length - 1 ? line.cells.map((_, column) => column).slice(headings.length) : []
      for (const column of [...lanes, ...beyond])
        if (isFilled(line.cells[column])) zone.lanes.push({ line, column, heading: headings[column] ?? '' })
      if (isFilled(line.cells[days])) zone.days.push({ line, column: days, heading: headings[days] })
      return true
    }
  }

  function underZones({ cells }: Line): typeof readRow {
    const heads = cells.map((cell) =>
      typeof cell === 'string' && /\p{L}/u.test(cell) ? byKey.get(zoneKey(cell)) : undefined,
    )
    if (cells.length < 2 || !heads.every(Boolean)) return undefined
    return (line) => {
      heads.forEach((zone, column) => isFilled(line.cells[column]) && zone?.lanes.push({ line, column, heading: '' }))
      return true
    }
  }

  /** "zone 1: 01, 26", a zone with its lanes in the cells after it, or a lane with its zone. */
  function alone(line: Line): boolean {
    const [, label = line.cells[0], first] = /^([^:=]+)[:=](.*)$/s.exec(cellText(line.cells[0])) ?? []
    const [leading, trailing] = [
      byKey.get(zoneKey(label)),
      line.cells.length === 2 ? byKey.get(zoneKey(line.cells[1])) : undefined,
    ]
    // Of two cells that could both be zones, the one with letters is.
    const isCode = trailing && first === undefined && !/\p{L}/u.test(cellText(label))
    if (leading && isCode && !/\p{L}/u.test(cellText(line.cells[1]))) return false
    if (leading && !isCode && (first ?? line.cells[1]) !== undefined) {
      const listed = { ...line, cells: line.cells.with(0, first?.trim() ?? '') }
      listed.cells.forEach(
        (cell, column) => isFilled(cell) && leading.lanes.push({ line: listed, column, heading: '' }),
      )
      return true
    }
    if (!trailing || roleOf(plainText(label))) return false
    return Boolean(trailing.lanes.push({ line, column: 0, heading: '' }))
  }

  lines.forEach((line, at) => {
    if (line.source !== lines[at - 1]?.source) readRow = undefined
    if (line.isComment) return
    const isZone = line.cells.some((cell) => byKey.has(zoneKey(cell)))
    const header = underZones(line) ?? (isZone ? undefined : underHeader(line.cells.map(plainText)))
    if (header) readRow = header
    if (header || readRow?.(line) || alone(line)) read.add(line)
  })
  for (const [label, line] of unpriced)
    reading.warn(`${placeOf(line)}: the zone "${label}" has no prices, so its lanes are not served.`)
  return read
}
