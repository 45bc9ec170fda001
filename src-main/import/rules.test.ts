import { RULE_KEYS } from '@shared/fields/field'
import { fieldsOf, TABLE_KINDS } from '@shared/fields/table-fields'
import { shipmentNotes } from '@shared/validation/shipment-notes'
import { expect, test } from 'vitest'
import { importFiles } from './import-files'
import { buildTemplate } from './templates'
import { readTables as read } from './testing/read-tables'

const ITEMS = `Order No;Length (cm);Width (cm);Weight (kg);Ship complete;Route;Drop;Hazard class;Requires;Ready date
S1;120;80;500;yes;North;2;-;chilled, tail lift;2026-03-06
S1;120;100;300;;North;1;8;n/a;2026-03-06 09:30`
const FLEET = `Vehicle;Cost;Length (m);Width (m);Payload (t);ETA;ETD;Max drops;Equipment;Kingpin;Axles
Semi;900;13,6;2,45;24;2026-03-07 07:00;2026-03-06 18:00;3;tail lift|chilled;1,67;"steer at -1,66, empty 5,9; drive at 2140 mm, max 11500 kg, min 25%; rear at 9,3"`
const ALL = { rules: RULE_KEYS }

const truckWith = (header: string, cell: string) =>
  `id\tcost\tlength (cm)\twidth (cm)\tcapacity (kg)\t${header}\nT\t1\t700\t240\t9000\t${cell}`
const BOX = 'id,length (cm),width (cm),weight (kg)\nA,120,80,5'

test('reads every rule by a usual header, in the units of the shipment', async () => {
  const { version, items, binTypes, trouble, passedOver } = await read(ITEMS, FLEET, ALL)
  expect([version, trouble, passedOver]).toEqual([2, [], []])
  const shared = { length: 120, order: 'S1', lane: 'North' }
  expect(items).toEqual([
    {
      ...shared,
      id: 'S1',
      width: 80,
      weight: 500,
      together: true,
      stop: 2,
      needs: ['chilled', 'tail lift'],
      ready: '2026-03-06T00:00',
    },
    { ...shared, id: 'S1 (2)', width: 100, weight: 300, stop: 1, class: '8', ready: '2026-03-06T09:30' },
  ])
  expect(binTypes[0]).toMatchObject({
    length: 1360,
    departure: '2026-03-06T18:00',
    maxStops: 3,
    offers: ['tail lift', 'chilled'],
    kingpin: 167,
    axles: [
      { id: 'steer', position: -166, empty: 5900 },
      { id: 'drive', position: 214, max: 11_500, minShare: 0.25 },
      { id: 'rear', position: 930 },
    ],
  })
})

test('unasked, reads none and names them all', async () => {
  const { version, items, passedOver } = await read(ITEMS, FLEET)
  expect([version, items[0]]).toEqual([1, { id: 'S1', length: 120, width: 80, weight: 500 }])
  expect(passedOver.join(' ')).toBe(
    'axles class departure kingpin lane maxStops needs offers order ready stop together',
  )
})

test('a mapping turns one field on or off, and leaves the ids as they were', async () => {
  const one = await read(ITEMS, FLEET, { choices: { items: { mapping: { order: 'Order No' } } } })
  expect([one.version, one.items[0]]).toEqual([2, { id: 'S1', length: 120, width: 80, weight: 500, order: 'S1' }])
  const but = await read(ITEMS, FLEET, { ...ALL, choices: { items: { mapping: { lane: null } } } })
  expect([but.items[0].lane, but.items[0].stop, but.passedOver]).toEqual([undefined, 2, []])
})

test('a remembered mapping keeps its reading, with or without rules', async () => {
  const remembering = (more) => (kind) => (kind === 'items' ? { id: 0, length: 1, width: 2, ...more } : undefined)
  const before = await read(ITEMS, FLEET, {}, remembering({}))
  expect([before.version, before.items[0]]).toEqual([1, { id: 'S1', length: 120, width: 80 }])
  expect(before.passedOver).toContain('stop')
  const { items } = await read(ITEMS, FLEET, {}, remembering({ order: 0, stop: 6, lane: null }))
  expect(items[0]).toEqual({ id: 'S1', length: 120, width: 80, order: 'S1', stop: 2 })
})

test('stays version 1 where the columns hold no rule', async () => {
  const { version, trouble } = await read('id,weight,lane,together\nA,5,,no', truckWith('Axles', '3'), ALL)
  expect([version, trouble]).toEqual([1, []])
})

test('a stop that is the sum of those above makes no row of totals', async () => {
  const { items } = await read('id,weight,stop\nA,5,1\nB,6,2\n,7,3', truckWith('lane', ''), ALL)
  expect(items).toHaveLength(3)
})

test('axles take the units of their header', async () => {
  const { binTypes } = await read(BOX, truckWith('Axles (mm, t)', 'at -600, max 7.5 | at 5000'), ALL)
  expect(binTypes[0].axles).toEqual([
    { id: 'axle 1', position: -60, max: 7500 },
    { id: 'axle 2', position: 500 },
  ])
})

test('axles are left out, with a note, where pieces have no places', async () => {
  const { version, tables } = await read('id,weight\nA,5', truckWith('Axles', 'a at 0; b at 500'), ALL)
  expect([version, tables[1].notes]).toEqual([1, [expect.stringContaining('"Axles" was not read')]])
})

test.each([
  ['axles', 'front 7500, rear 11500', 'axles are expected'],
  ['axles', 'a at 500; b at 0', 'from front to rear'],
  ['axles', 'a at 0, min 25; b at 500', 'minShare must be from 0 to 1'],
  ['axles', 'a at 0 kg; b at 500', '"kg" is not a unit of length'],
  ['axles', 'a at 0, max 7,500; b at 500', 'what does 7,500 mean?'],
  ['maxStops', '1.5', 'whole number from 1'],
])('points at the cell of %s that holds %s', async (header, cell, cause) => {
  const { trouble } = await read(BOX, truckWith(header, cell), ALL)
  expect(trouble).toEqual([expect.stringContaining(cause)])
  expect(trouble[0]).toContain(`Row 2, column "${header}"`)
})

test.each([
  [1, 'xlsx'],
  [2, 'csv'],
] as const)('the %iD %s templates with rules hold every rule, and import cleanly', async (dimensions, format) => {
  const files = await Promise.all(
    TABLE_KINDS.map(async (table) => ({ name: table, bytes: await buildTemplate(table, dimensions, format, true) })),
  )
  const { draft, tables } = await importFiles(files, ALL)
  expect(tables.flatMap(({ problems, questions, notes }) => [...problems, ...questions, ...notes])).toEqual([])
  expect(shipmentNotes(draft)).toEqual([])
  for (const table of TABLE_KINDS) {
    const wanted = fieldsOf(table, { version: 3, dimensions }).flatMap(({ key, rule, kind }) =>
      rule && kind !== 'structure' ? key : [],
    )
    expect(draft[table].flatMap(Object.keys)).toEqual(expect.arrayContaining(wanted))
  }
})

test('differences that nobody can see make no other word or unit', async () => {
  const { items, binTypes } = await read(
    'id,length（m）,width（m）,lane,needs\nA,1,1,Ko\u0308ln  Ost,tail\u00a0lift',
    truckWith('lane', ''),
    ALL,
  )
  expect([items[0].lane, items[0].needs, binTypes[0].length]).toEqual(['Köln Ost', ['tail lift'], 7])
})
