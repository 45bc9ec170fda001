import { readFlag } from '@shared/cells/flags'
import { valuesOf } from './column-fit'
import { hasAny, wordingOf } from './header-words'
import { isFilled } from './sheet'
import type { Table } from './table'

/** What a column seems to be about, the words that show it, and what follows if it is not read. */
const RULE_SIGNS: [topic: string, meanings: string[], risk: string][] = [
  ['dangerous goods', ['hazard'], 'Plans may load them with any other goods'],
  ['temperature', ['temperature'], 'Plans may put any piece in any vehicle'],
  ['stacking', ['stack', 'layers', 'upright', 'tilt', 'fragile', 'nesting'], 'Stacked plans may break such limits'],
  ['turning', ['rotate', 'orientation'], 'Plans may turn any piece'],
  ['destinations', ['destination', 'lane'], 'Plans may mix them in one vehicle'],
]

function unusedColumns({ headers, columns, statedUnits, doubts }: Table): number[] {
  const ofUnits = Object.values(statedUnits).flatMap((stated) => ('column' in stated ? stated.column : []))
  const counted = doubts.flatMap(({ choice, column }) => (choice === 'counts' ? (column ?? []) : []))
  const read = new Set([...columns.values(), ...ofUnits, ...counted])
  return [...headers.keys()].filter((column) => !read.has(column))
}

/** Names every column that has values and is not read, and warns of each that looks like a loading rule. */
export function noteUnusedColumns(table: Table): void {
  const { headers, rows, passedOver } = table
  const unused = unusedColumns(table).filter((column) => rows.some(({ cells }) => isFilled(cells[column])))
  if (unused.length) table.notes.add(`Columns not used: ${unused.map((column) => headers[column]).join(', ')}.`)
  for (const [topic, meanings, risk] of RULE_SIGNS) {
    const isAbout = (column: number): boolean =>
      hasAny(wordingOf(headers[column]), meanings) ||
      passedOver.some((match) => match.column === column && meanings.includes(match.field.key))
    // "Stackable: no" is a rule, and "Hazardous: no" is none.
    const matters = (text: string): boolean => ['stacking', 'turning'].includes(topic) || readFlag(text) !== false
    const found = unused.filter((column) => isAbout(column) && valuesOf(table, column).some(matters))
    const named = found.map((column) => `"${headers[column]}"`).join(', ')
    const [seem, are] = found.length > 1 ? ['seem', 'are'] : ['seems', 'is']
    if (found.length) table.warnings.add(`${named} ${seem} to be about ${topic}, and ${are} not read. ${risk}.`)
  }
}
