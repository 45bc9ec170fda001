import { sumOf } from '@shared/basics/numbers'
import { plural } from '@shared/presentation/wording'
import { valuesOf } from './column-values'
import { raiseDoubt } from './doubts'
import { FIELDS } from './fields'
import { isMadeUp, plainHeader } from './header-text'
import { hasAny, wordingOf } from './header-words'
import { cellText } from './sheet'
import { isFilled, listOf, noteRows, type Table } from './table'
import type { DataRow } from './sheet'

const PLATE = /plate|registration|regno|kennzeichen|immatric|matric|kenteken|targa|pla[ck]a|rejestr|车牌/
/** A header like "Truck id" names single vehicles, where "Vehicle" may name types. */
const NUMBERED = /^id.|.id$|ident|(no|nr|number|nummer)$/
const TYPE = /typ|tipo|class|model|categor|kind/

/** What each row of the fleet gets for the columns that the file lacks. */
export type FleetDefaults = { cost?: number; count?: number }[]

const idHeader = ({ columns, headers }: Table): string => headers[columns.get('id') ?? -1] ?? ''

function namesSingleVehicles(table: Table): boolean {
  const header = plainHeader(idHeader(table))
  return (PLATE.test(header) || NUMBERED.test(header)) && !TYPE.test(header) && !isMadeUp(idHeader(table))
}

function unreadColumn({ headers, columns, rows }: Table, suits: (header: string) => boolean): number | undefined {
  const read = new Set(columns.values())
  return [...headers.keys()].find(
    (column) => !read.has(column) && suits(headers[column]) && rows.every(({ cells }) => isFilled(cells[column])),
  )
}

/** The column that tells the vehicles of one type apart, as "Truck id" does beside "Truck type". */
function columnOfSingles(table: Table): number | undefined {
  const namesOne = (header: string): boolean => {
    const wording = wordingOf(header)
    const isOfVehicle = hasAny(wording, ['vehicle']) && hasAny(wording, ['id', 'number']) && !wording.unknown
    const saysMore = [...wording.meanings].some((meaning) => !['vehicle', 'id', 'number'].includes(meaning))
    return PLATE.test(plainHeader(header)) || (isOfVehicle && !saysMore)
  }
  return namesSingleVehicles(table) ? undefined : unreadColumn(table, namesOne)
}

/** Rows are single vehicles if they have number plates, or ids of their own beside types that repeat. */
function listsSingles(table: Table): boolean {
  if (PLATE.test(plainHeader(idHeader(table)))) return true
  const wording = wordingOf(idHeader(table))
  const types = unreadColumn(table, (header) => hasAny(wordingOf(header), ['type']))
  if (types === undefined || !hasAny(wording, ['id', 'number']) || hasAny(wording, ['type'])) return false
  const limits = ['capacity', 'spaceCapacity', 'length'].flatMap((key) => table.columns.get(key) ?? [])
  const kinds = table.rows.map(({ cells }) => String([types, ...limits].map((column) => cellText(cells[column]))))
  return new Set(kinds).size < kinds.length
}

function lacks({ columns, rows, problems }: Table, key: string): boolean {
  const column = columns.get(key)
  return column === undefined
    ? !problems.some(({ field }) => field === key)
    : !rows.some(({ cells }) => isFilled(cells[column]))
}

/** Keeps the first of the rows that are equal in every column that is read. Returns how many each stands for. */
function mergeRepeats(table: Table, singles: number | undefined): number[] {
  const idColumn = table.columns.get('id')
  // 900 and 900.00 are one cost, but 007 and 7 are two ids.
  const read = FIELDS.binTypes.flatMap(({ key, kind }) => {
    const column = table.columns.get(key)
    return column === undefined ? [] : { column, figures: kind === 'number' ? valuesOf(table, column).figures : [] }
  })
  // Two depots may each have their three trailers.
  const mayMerge = lacks(table, 'count') || namesSingleVehicles(table)
  const groups = new Map<unknown, DataRow[]>()
  for (const [at, row] of table.rows.entries()) {
    const isNamed = idColumn !== undefined && isFilled(row.cells[idColumn])
    const key =
      mayMerge && isNamed
        ? JSON.stringify(read.map(({ column, figures }) => figures[at]?.value ?? cellText(row.cells[column])))
        : row
    if (!groups.get(key)?.push(row)) groups.set(key, [row])
  }
  const repeats = [...groups.values()].flatMap((rows) => rows.slice(1).map(({ number }) => number))
  noteRows(
    table,
    singles === undefined ? 'Skipped as repeats of a vehicle above' : 'Counted with the same type above',
    repeats.sort((a, b) => a - b),
  )
  table.rows = [...groups.values()].map(([first]) => first)
  const ids = table.rows.map(({ cells }) => cellText(cells[idColumn ?? -1]))
  const seen = new Set<string>()
  const twice = new Set(ids.filter((id) => id && seen.size === seen.add(id).size))
  if (twice.size && namesSingleVehicles(table))
    table.warnings.add(
      `These vehicles have several rows that differ, so a plan may use each of them more than once: ${listOf([...twice])}.`,
    )
  return [...groups.values()].map((rows) =>
    singles === undefined ? rows.length : new Set(rows.map(({ cells }) => cellText(cells[singles]))).size,
  )
}

function settleCounts(table: Table, repeats: number[], singles: number | undefined): (number | undefined)[] {
  const rowCount = sumOf(repeats, Number)
  const isMerged = rowCount > repeats.length
  const isListed = listsSingles(table)
  const areCounted = singles !== undefined && (isMerged || PLATE.test(plainHeader(table.headers[singles])))
  const areSingle = namesSingleVehicles(table) || isListed || areCounted
  const answers = [
    { value: 'unlimited', label: 'As many of each as needed', outcome: 'a plan may use any of them again and again' },
    { value: 'one', label: 'One of each', outcome: `${plural(repeats.length, 'vehicle')} in all` },
  ]
  if (isMerged || table.choices.counts === 'rows')
    answers.push({ value: 'rows', label: 'One for each row', outcome: `${plural(rowCount, 'vehicle')} in all` })
  const header = areCounted ? table.headers[singles] : idHeader(table)
  const likely =
    areCounted && isMerged ? 'rows' : isListed || areCounted || (areSingle && isMerged) ? 'one' : 'unlimited'
  const isWaived = table.choices.mapping?.count === null
  const reading = raiseDoubt(
    table,
    {
      choice: 'counts',
      message: `The fleet has no count of its vehicles${areSingle ? `, and "${header}" seems to name single ones` : ''}.`,
      question: 'How many are there?',
      answers,
      lacks: ['count'],
      ...(areCounted && { column: singles }),
    },
    isWaived ? 'unlimited' : likely,
    isWaived || isListed || areCounted,
  )
  return repeats.map((rows) => (reading === 'unlimited' ? undefined : reading === 'one' ? 1 : rows))
}

/** Makes one vehicle of the rows that repeat it, and decides what a fleet without counts or costs means. */
export function settleFleet(table: Table): FleetDefaults {
  const singles = lacks(table, 'count') ? columnOfSingles(table) : undefined
  const repeats = mergeRepeats(table, singles)
  if (!repeats.length) return []
  const counts = lacks(table, 'count') ? settleCounts(table, repeats, singles) : []
  const isFree = lacks(table, 'cost')
  if (isFree) {
    const answer = {
      value: 'vehicles',
      label: 'Count vehicles',
      outcome: 'each costs 1, so the cheapest plan has the fewest',
    }
    raiseDoubt(
      table,
      {
        choice: 'costs',
        message: 'The fleet has no costs.',
        question: 'What should plans save?',
        answers: [answer],
        lacks: ['cost'],
      },
      answer.value,
      table.choices.mapping?.cost === null,
    )
  }
  return repeats.map((_, at) => ({ ...(counts[at] && { count: counts[at] }), ...(isFree && { cost: 1 }) }))
}
