import { LoadfrontError } from '@shared/basics/errors'
import type { TableChoices, TablePreview, TableRole } from '@shared/api/import'
import { readWords } from '@shared/cells/words'
import { isStacking, ofRule, RULE_KEYS, type RuleKey } from '@shared/fields/field'
import {
  LATENESS_MEASURES,
  type Dimensions,
  type LatenessMeasure,
  type Shipment,
  type ShipmentDraft,
} from '@shared/model/shipment'
import {
  idleStackingFields,
  withDimensions,
  withLowestVersion,
  withMeasure,
  withRulesOn,
} from '@shared/fields/versions'
import { dormantNotes, shipmentNotes } from '@shared/validation/shipment-notes'
import { parseShipment } from '@shared/validation/shipment-problems'
import { plural } from '@shared/presentation/wording'
import { readSourceFile } from '../files/read-source'
import { importFiles } from '../import/import-files'
import { usageError, type Flag, type Flags } from './flags'
import { describeDoubt, MAP_FLAG, problemsOf, SHEET_FLAG, summaryLines } from './input-messages'
import { PALLET_FLAGS, palletWishes, withAskedPallets } from './pallet-flags'
import { PRODUCT_FLAGS, productChoices } from './product-flags'
import { RATE_FLAGS, withRateCards } from './rate-cards'

export const INPUT_FLAGS: Record<string, Flag> = {
  items: { value: 'FILE', help: 'The items, as CSV or XLSX' },
  bins: { value: 'FILE', help: 'The fleet, as CSV or XLSX. It may be the same workbook' },
  map: { value: 'FIELD=HEADER', repeats: true, help: 'Read an item field from this column. FIELD= reads it from none' },
  'map-bins': { value: 'FIELD=HEADER', repeats: true, help: 'The same for the fleet' },
  rules: { help: 'Read the columns of loading rules: order, lane, stop, axles, penalty, deadline and so on' },
  lateness: {
    choices: LATENESS_MEASURES,
    help: "What late means: the worst delay, late orders or total delay (default: the shipment's own, else worst)",
  },
  priority: {
    choices: ['1-highest', '1-lowest', 'ignore'],
    help: 'Read a column of priorities as penalties, and say which end is the most urgent',
  },
  dimensions: {
    choices: ['1', '2', '3'],
    help: '1 packs by weight and space, 2 on the floor, and 3 stacks pieces and reads the columns of stacking',
  },
  apart: { value: 'CLASS,CLASS', repeats: true, help: 'These classes of goods never share a vehicle' },
  sheet: { value: 'NAME', help: 'The sheet with the items' },
  'bins-sheet': { value: 'NAME', help: 'The sheet with the fleet' },
  'header-row': { value: 'N', help: "The row with the items' headers, or 0 for none" },
  'bins-header-row': { value: 'N', help: "The row with the fleet's headers, or 0 for none" },
  encoding: { value: 'NAME', help: "The CSV files' encoding, such as windows-1251" },
  decimal: { choices: ['point', 'comma'], help: 'The decimal mark, where 1,200 could mean either' },
  'date-order': { choices: ['day-first', 'month-first'], help: 'Where 03/04/2026 could mean either' },
  times: { choices: ['dates', 'numbers'], help: 'Whether times like 46087 are Excel dates' },
  day: { value: 'YYYY-MM-DD', help: 'The date of times that have none' },
  counts: {
    choices: ['unlimited', 'one', 'rows'],
    help: 'For a fleet without counts: as many of each vehicle as needed, one of each, or one for each row',
  },
  'last-row': { choices: ['sums', 'cargo'], help: "Where the items' last row could be either" },
  ...PRODUCT_FLAGS,
  ...PALLET_FLAGS,
  ...RATE_FLAGS,
}

const MOST_NOTES = 10
const HEADER_FLAG: Record<TableRole, string> = {
  items: 'header-row',
  binTypes: 'bins-header-row',
  products: 'products-header-row',
}

function choicesFor(kind: TableRole, flags: Flags): TableChoices {
  const pairs = flags.list(MAP_FLAG[kind]).map((pair) => {
    const [, field, header] = /^([^=]+)=(.*)$/s.exec(pair) ?? []
    if (!field) throw usageError(`--${MAP_FLAG[kind]} takes FIELD=HEADER, not "${pair}".`)
    return [field.trim(), header.trim() || null]
  })
  if (kind === 'items' && !flags.has('priority') && pairs.some(([field, header]) => field === 'priority' && header))
    throw usageError('Priority 1 may be the highest or the lowest. Add --priority 1-highest or --priority 1-lowest.')
  return {
    mapping: Object.fromEntries(pairs),
    sheet: flags.text(SHEET_FLAG[kind]),
    headerRow: flags.whole(HEADER_FLAG[kind], 0),
    encoding: flags.text('encoding'),
    decimal: flags.text('decimal'),
    dateOrder: flags.text('date-order'),
    times: flags.text('times'),
    day: flags.text('day'),
    counts: flags.text('counts'),
    priority: kind === 'items' ? flags.text('priority') : undefined,
    lastRow: kind === 'items' ? flags.text('last-row') : undefined,
    ...productChoices(kind, flags),
  }
}

/** Every two of the classes that one --apart names. */
function pairsApart(flags: Flags): [string, string][] {
  return flags.list('apart').flatMap((text) => {
    const classes = readWords(text)
    if (classes.length < 2)
      throw usageError(`--apart takes two or more different classes, like food,chemicals, not "${text}".`)
    return classes.flatMap((first, at) => classes.slice(at + 1).map((second): [string, string] => [first, second]))
  })
}

function passedOverNotes({ kind, passedOver, columns, fields }: TablePreview): string[] {
  const ofStacking = new Set(fields.filter(isStacking).map(({ key }) => key))
  const [stacking, rules] = [true, false].map((wanted) =>
    passedOver.filter(({ field }) => ofStacking.has(field) === wanted),
  )
  const named = (found: typeof passedOver): string =>
    found
      .map(({ field, column }) => `"${columns[column].header}"${columns[column].header === field ? '' : ` (${field})`}`)
      .join(', ')
  const notes = rules.slice(0, 1).map(({ field, column }) => {
    const single =
      field === 'priority'
        ? '--priority 1-highest or --priority 1-lowest'
        : `--${MAP_FLAG[kind]} "${field}=${columns[column].header}"`
    return `Loading rules that were passed over: ${named(rules)}. Read them with --rules, or one at a time, as in ${single}.`
  })
  if (stacking.length)
    notes.push(`Columns of stacking that were passed over: ${named(stacking)}. Read them with --dimensions 3.`)
  return notes
}

/** A file's own text must not be able to drive the terminal. */
function say(line: string): void {
  console.error(line.replace(/\p{Cc}/gu, ' '))
}

function printWarnings(table: TablePreview, file: string): void {
  for (const doubt of table.doubts) say(`${doubt.settled ? '' : 'Warning: '}${file}: ${describeDoubt(doubt, table)}`)
  for (const warning of table.warnings) say(`Warning: ${file}: ${warning}`)
}

function printNotes(shipment: ShipmentDraft): void {
  const idle = idleStackingFields(shipment).map(({ key }) => key)
  if (idle.length)
    console.error(
      `Pieces are not stacked, so these have no effect: ${idle.join(', ')}. Stack them with --dimensions 3.`,
    )
  const notes = shipmentNotes(shipment)
  for (const { message, path = [] } of notes.slice(0, MOST_NOTES)) {
    const lacksPairs = path.length === 1 && path[0] === 'apart'
    if (path[2] === 'penalty') console.error(`${message} Use --lateness orders or --lateness total.`)
    else console.error(lacksPairs ? `${message} Name a pair with --apart CLASS,CLASS.` : message)
  }
  if (notes.length > MOST_NOTES)
    console.error(`And ${plural(notes.length - MOST_NOTES, 'more note')} on the loading rules.`)
}

/** The version is never lowered, since a plan must still keep the order of loading that the file's version asks for. */
function underMeasure(draft: ShipmentDraft, measure: LatenessMeasure | undefined): ShipmentDraft {
  if (!measure) return draft
  if (draft.version > 2) return { ...draft, lateness: measure }
  // Once they are set aside, no later note would name them.
  if (measure !== 'worst') for (const { message } of dormantNotes(draft)) say(message)
  return withMeasure(draft, measure)
}

/** The shipment that the arguments name. What was assumed on the way goes to standard error. */
export async function readInput(flags: Flags): Promise<Shipment> {
  const [items, bins, list] = ['items', 'bins', 'products'].map((name) => flags.text(name))
  const hasCards = flags.has('rates')
  const named = items ? [items, bins ?? items] : flags.positionals
  const paths = [...new Set(list ? [...named, list] : named)]
  if (flags.positionals.length !== (items || bins ? 0 : 1) || (items ? !bins && !hasCards : bins)) {
    throw usageError('Give one shipment file, or both --items and --bins. See --help.')
  }
  const apart = pairsApart(flags)
  const rules: RuleKey[] = flags.has('rules') ? RULE_KEYS : apart.length ? ['apart'] : []
  // A card prices by lane, so the tables' lanes are read.
  const columns: RuleKey[] = hasCards ? [...rules, 'lanes', 'prices'] : rules
  const dimensions = flags.whole('dimensions', 1, 3) as Dimensions | undefined
  const files = await Promise.all(paths.map(readSourceFile))
  const {
    tables: own,
    products,
    notes,
    warnings,
    summary,
    draft,
  } = await importFiles(files, {
    rules: flags.has('pallets') ? [...columns, 'pallets'] : columns,
    dimensions,
    pallets: palletWishes(flags),
    seed: flags.whole('seed', 0),
    sources: {
      ...(items && { items: 0, binTypes: bins ? paths.indexOf(bins) : null }),
      ...(list && { products: paths.indexOf(list) }),
    },
    choices: {
      items: choicesFor('items', flags),
      binTypes: choicesFor('binTypes', flags),
      products: choicesFor('products', flags),
    },
  })
  if (products && !own.some(({ kind }) => kind === 'items'))
    throw usageError('There is a product list, but no order lines. Give them with --items.')
  const tables: TablePreview[] = products?.table ? [products.table, ...own] : own
  if (own.length === 1 && !(hasCards && own[0].kind === 'items'))
    throw usageError(`${files[0].name} holds only one table. Give the items with --items and the fleet with --bins.`)
  for (const table of tables)
    for (const note of [...table.notes, ...passedOverNotes(table)]) say(`${files[table.fileIndex].name}: ${note}`)
  for (const note of notes) say(note)
  const problems = tables.flatMap((table) => problemsOf(table, files[table.fileIndex].name))
  // A draft with problems has holes, so its figures would mislead.
  if (tables.length && !problems.length) for (const line of summaryLines(summary)) say(line)
  for (const table of tables) printWarnings(table, files[table.fileIndex].name)
  if (tables.length && !problems.length) for (const warning of warnings) say(`Warning: ${warning}`)
  if (problems.length)
    throw new LoadfrontError('input', `The tables have ${plural(problems.length, 'problem')}.`, problems)
  // A file's penalties and deadlines wait for its own version to say 3.
  const loadingRules = rules.filter((rule) => ofRule(rule).since === 2)
  const asked = rules.length ? withRulesOn(draft, loadingRules) : draft
  const ruled = apart.length ? { ...asked, apart: [asked.apart ?? [], apart].flat() } : asked
  const lowest = rules.length ? withLowestVersion(ruled, asked) : ruled
  const sized = dimensions ? withDimensions(lowest, dimensions) : lowest
  const entered = await withRateCards(
    underMeasure(withAskedPallets(sized, flags, say), flags.text('lateness')),
    flags,
    say,
  )
  const shipment = parseShipment(entered)
  printNotes(entered)
  return shipment
}
