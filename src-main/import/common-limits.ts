import { buildsPallets } from '@shared/model/cartons'
import type { Dimensions, ShipmentDraft } from '@shared/model/shipment'
import { describeVehicles } from '@shared/presentation/shipment-summary'
import { spareNumberColumns, valuesOf } from './column-values'
import { raiseDoubt } from './doubts'
import { spaceKindOf } from './space-kinds'
import type { Table } from './table'

const FLOOR = ['length', 'width']

/** The fields by which each table may give a measure. */
const LIMITS = [
  { measure: 'weight', ofItems: ['weight', 'totalWeight'], ofFleet: 'capacity' },
  { measure: 'space', ofItems: ['space', 'totalSpace'], ofFleet: 'spaceCapacity' },
]

export const hasFloor = ({ columns }: Table): boolean => columns.has('size') || FLOOR.every((key) => columns.has(key))

/** A volume must not be limited by loading metres unasked. The answer may take the fleet's column out of use. */
export function settleSpaces(items: Table, fleet: Table): void {
  const [needed, offered] = [
    items.columns.get('space') ?? items.columns.get('totalSpace'),
    fleet.columns.get('spaceCapacity'),
  ]
  if (needed === undefined || offered === undefined) return
  const [need, offer] = [spaceKindOf(items, needed), spaceKindOf(fleet, offered)]
  if (!need || !offer || need === offer) return
  const bothNameUnits = valuesOf(items, needed).unit && valuesOf(fleet, offered).unit
  const reading = raiseDoubt(
    fleet,
    {
      choice: 'spaces',
      column: offered,
      message: `The items' "${items.headers[needed]}" measures ${need}, but the fleet's "${fleet.headers[offered]}" measures ${offer}.`,
      question: 'Should the one limit the other?',
      answers: [
        { value: 'ignore', label: 'Leave space out', outcome: 'space limits nothing' },
        {
          value: 'compare',
          label: 'Compare them all the same',
          outcome: bothNameUnits ? 'the units must be corrected first' : 'the numbers are compared as they stand',
        },
      ],
    },
    'compare',
  )
  if (reading === 'ignore') fleet.columns.delete('spaceCapacity')
}

/** Where sizes are there and go unused, far too much fits on a vehicle. */
function doubtSizes(items: Table, fleet: Table, draft: ShipmentDraft): void {
  const hasPart = ({ columns }: Table): boolean => FLOOR.some((key) => columns.has(key))
  const lacking = [items, fleet].filter((table) => !hasFloor(table))
  const table = lacking.length === 1 ? lacking[0] : lacking.find(hasPart)
  if (!table) return
  const lacks = FLOOR.filter((key) => !table.columns.has(key))
  const [own, other] = table === items ? ['items', 'fleet has'] : ['fleet', 'items have']
  const missing = `${lacks.join(' or ')} was found for the ${own}`
  const vehicles = describeVehicles(draft)
  raiseDoubt(
    table,
    {
      choice: 'sizes',
      message:
        lacking.length === 1
          ? `The ${other} floor sizes, but no ${missing}.`
          : `Only one floor size is there: no ${missing}.`,
      question: 'Pack without sizes?',
      answers: [
        {
          value: 'ignore',
          label: 'Pack by weight and space alone',
          outcome: `nothing checks that the pieces fit${vehicles ? `, and it makes ${vehicles}` : ''}`,
        },
      ],
      lacks,
    },
    'ignore',
  )
}

/** Says what only one of the tables has, and so limits nothing. Returns the notes on the pair. */
export function checkCommonLimits(
  items: Table,
  fleet: Table,
  draft: ShipmentDraft,
  chosen: Dimensions | undefined,
): string[] {
  const { dimensions } = draft
  if (dimensions === 1 && !chosen) doubtSizes(items, fleet, draft)
  const limits = LIMITS.map((limit) => ({
    ...limit,
    inItems:
      limit.ofItems.some((key) => items.columns.has(key)) ||
      // A built pallet has a space of its own.
      (limit.measure === 'space' && buildsPallets(draft) && fleet.columns.has(limit.ofFleet)),
    inFleet: fleet.columns.has(limit.ofFleet),
  }))
  const isLeftOut = fleet.doubts.some(({ choice }) => choice === 'spaces')
  const oneSided = limits.filter(
    ({ measure, inItems, inFleet }) => inItems !== inFleet && !(measure === 'space' && isLeftOut),
  )
  const notes: string[] = []
  for (const { measure, inItems } of oneSided) {
    const message = `Only the ${inItems ? 'items have' : 'fleet has'} a column for ${measure}, so ${measure} limits nothing.`
    // Floor sizes do the work of a volume, and nothing does that of a weight.
    if (measure === 'space' && dimensions > 1) notes.push(message)
    else (inItems ? fleet : items).warnings.add(message)
  }
  if (dimensions === 2 && items.columns.has('height') && !fleet.columns.has('height') && !fleet.columns.has('size'))
    notes.push('Only the items have a column for height, so height limits nothing.')
  const sharesOne = limits.some(({ inItems, inFleet }) => inItems && inFleet)
  if (dimensions === 1 && !sharesOne && !items.problems.length && !fleet.problems.length) {
    const mends = oneSided.map(({ inItems, ofItems, ofFleet }) =>
      inItems ? { table: fleet, field: ofFleet } : { table: items, field: ofItems[0] },
    )
    const { table, field } = mends.find((mend) => spareNumberColumns(mend.table).length) ??
      mends[0] ?? { table: items, field: 'weight' }
    table.problems.push({
      message: 'The items and the fleet have neither weight nor space in common, so nothing would limit a load.',
      field,
    })
  }
  return notes
}
