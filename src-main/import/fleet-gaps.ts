import { sumOf } from '@shared/basics/numbers'
import { plural } from '@shared/presentation/wording'
import { valuesOf } from './column-values'
import { raiseDoubt } from './doubts'
import { FIELDS } from './fields'
import { plainHeader } from './headers'
import { cellText } from './sheet'
import { isFilled, listOf, noteRows, type Table } from './table'
import type { DataRow } from './sheet'

/** A header like "Truck id" or "Plate" names single vehicles, where "Vehicle" may name types. */
const SINGLE =
  /^id.|.id$|ident|plate|registration|regno|kennzeichen|immatric|matric|kenteken|targa|pla[ck]a|rejestr|(no|nr|number|nummer)$|车牌/
const TYPE = /typ|tipo|class|model|categor|kind/

/** What each row of the fleet gets for the columns that the file lacks. */
export type FleetDefaults = { cost?: number; count?: number }[]

function namesSingleVehicles({ columns, headers }: Table): boolean {
  const header = plainHeader(headers[columns.get('id') ?? -1] ?? '')
  return SINGLE.test(header) && !TYPE.test(header)
}

function lacks({ columns, rows, problems }: Table, key: string): boolean {
  const column = columns.get(key)
  return column === undefined
    ? !problems.some(({ field }) => field === key)
    : !rows.some(({ cells }) => isFilled(cells[column]))
}

/** Keeps the first of the rows that are equal in every column that is read. Returns how many each stands for. */
function mergeRepeats(table: Table): number[] {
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
    'Skipped as repeats of a vehicle above',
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
  return [...groups.values()].map((rows) => rows.length)
}

function settleCounts(table: Table, repeats: number[]): (number | undefined)[] {
  const rowCount = sumOf(repeats, Number)
  const isMerged = rowCount > repeats.length
  const areSingle = namesSingleVehicles(table)
  const answers = [
    { value: 'unlimited', label: 'As many of each as needed', outcome: 'a plan may use any of them again and again' },
    { value: 'one', label: 'One of each', outcome: `${plural(repeats.length, 'vehicle')} in all` },
  ]
  if (isMerged || table.choices.counts === 'rows')
    answers.push({ value: 'rows', label: 'One for each row', outcome: `${plural(rowCount, 'vehicle')} in all` })
  const header = table.headers[table.columns.get('id') ?? -1]
  const isWaived = table.choices.mapping?.count === null
  const reading = raiseDoubt(
    table,
    {
      choice: 'counts',
      message: `The fleet has no count of its vehicles${areSingle ? `, and "${header}" seems to name single ones` : ''}.`,
      question: 'How many are there?',
      answers,
      lacks: ['count'],
    },
    areSingle && isMerged && !isWaived ? 'one' : 'unlimited',
    isWaived,
  )
  return repeats.map((rows) => (reading === 'unlimited' ? undefined : reading === 'one' ? 1 : rows))
}

/** Makes one vehicle of the rows that repeat it, and decides what a fleet without counts or costs means. */
export function settleFleet(table: Table): FleetDefaults {
  const repeats = mergeRepeats(table)
  if (!repeats.length) return []
  const counts = lacks(table, 'count') ? settleCounts(table, repeats) : []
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
