import { readFlag } from '@shared/cells/flags'
import { isOfPallets } from '@shared/fields/field'
import { isBlank, shareFitting, valuesOf } from './column-fit'
import { ruleFields } from './fields'
import { wordingOf } from './header-words'
import { BY_WORDS, fieldRanks, plainHeader, stackedRanks } from './headers'
import { palletMatches } from './pallet-columns'
import { readPriority } from './priorities'
import type { HeaderMatch, Table } from './table'

export { isBlank }

/** The columns that seem to hold a loading rule, the surest first. A rule changes plans, so no mere resemblance counts. */
export function ruleMatches(table: Table): HeaderMatch[] {
  const { kind, headers, headerParts } = table
  const fields = ruleFields(kind).filter((field) => !isOfPallets(field))
  const matches = headers.flatMap((header, column) =>
    stackedRanks((text) => fieldRanks(kind, fields, text), header, headerParts[column]).flatMap((rank, at) =>
      rank < Infinity ? [{ rank, column, field: fields[at] }] : [],
    ),
  )
  const suitsCells = ({ field, column, rank }: HeaderMatch): boolean => {
    const values = valuesOf(table, column)
    const areFlags = values.every((text) => readFlag(text) !== undefined)
    if (!values.length) return false
    // "Axles" is often just their number, and "Stack" may hold codes, or yes and no.
    if (field.kind === 'axles' && values.every((text) => /^\d+(\s*x\s*\d)?$/i.test(text))) return false
    if (plainHeader(headers[column]) === 'stack') return (field.kind === 'flag') === areFlags
    // "Door" may say where it is, or which dock.
    if (field.kind === 'size') return shareFitting(table, column, field) > 0
    if (field.key === 'priority') return 2 * values.filter(readPriority).length >= values.length
    // An invoice is an order only where it groups rows.
    if (field.key === 'order' && rank >= BY_WORDS && wordingOf(headers[column]).meanings.has('document'))
      return new Set(values).size > 1 && new Set(values).size < values.length
    // "Penalty" may only say whether there is one.
    if (rank < BY_WORDS && field.key !== 'penalty' && field.key !== 'fragile') return true
    return field.kind === 'words' ? !areFlags : shareFitting(table, column, field) >= 0.5
  }
  return [...palletMatches(table), ...matches.filter(suitsCells)].sort((a, b) => a.rank - b.rank)
}
