import { readFlag } from '@shared/cells/flags'
import { ruleFields } from './fields'
import { exactRanks, plainHeader } from './headers'
import { cellText, type Cell } from './sheet'
import type { HeaderMatch, Table } from './table'

/** Nothing, and the usual ways of writing it. Read as a word, a dash would be a lane or an order. */
export function isBlank(cell: Cell | undefined): boolean {
  return /^([-–—]*|n\/a|#n\/a|none|null)$/i.test(cellText(cell))
}

/** The columns that seem to hold a loading rule, the surest first. A rule changes plans, so no mere resemblance counts. */
export function ruleMatches({ kind, headers, rows }: Table): HeaderMatch[] {
  const fields = ruleFields(kind)
  const matches = headers.flatMap((header, column) =>
    exactRanks(fields, header).flatMap((rank, at) => (rank < Infinity ? [{ rank, column, field: fields[at] }] : [])),
  )
  // "Axles" is often just their number.
  const holdsValue = ({ field, column }: HeaderMatch): boolean =>
    rows.some(
      ({ cells }) =>
        !isBlank(cells[column]) && (field.kind !== 'axles' || !/^\d+(\s*x\s*\d)?$/i.test(cellText(cells[column]))),
    )
  // "Stack" may hold codes, or yes and no.
  const suitsCells = ({ field, column }: HeaderMatch): boolean => {
    if (plainHeader(headers[column]) !== 'stack') return true
    const texts = rows.map(({ cells }) => cellText(cells[column])).filter((text) => !isBlank(text))
    return (field.kind === 'flag') === texts.every((text) => readFlag(text) !== undefined)
  }
  return matches.filter((match) => holdsValue(match) && suitsCells(match)).sort((a, b) => a.rank - b.rank)
}
