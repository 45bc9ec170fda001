import { expect, test } from 'vitest'
import { buildTemplate } from './templates'
import { readTables } from './testing/read-tables'

const ITEMS = `Item;Length (cm);Width (cm);Height (mm);Weight (kg);Stackable;Max weight on top (t);This way up;Floor only;Max stackability;Stackability code;Nesting height
A;120;100;975;400;yes;1,2;yes;no;3;R1;45
B;120;80;1500;300;no;;no;yes;-;-;
C;60;40;400;9;no;0,1;height or width;;;;`
const FLEET = 'id,cost,length (cm),width (cm),height (cm),capacity (kg)\nT,1,700,240,250,9000'
const STACKED = { dimensions: 3 }
const boxWith = (header: string, ...cells: string[]) =>
  [`id;length;width;height;${header}`, ...cells.map((cell, at) => `A${at};120;80;90;${cell}`)].join('\n')

test('reads the columns of stacking by their usual headers, in the units of the shipment', async () => {
  const { version, dimensions, items, trouble, tables } = await readTables(ITEMS, FLEET, STACKED)
  expect([version, dimensions, trouble]).toEqual([2, 3, []])
  expect(items.map(({ id: _id, length: _length, width: _width, weight: _weight, ...rest }) => rest)).toEqual([
    { height: 97.5, maxLoad: 1200, floorOnly: false, maxStack: 3, stack: 'R1', nesting: 4.5 },
    { height: 150, maxLoad: 0, up: ['height', 'width', 'length'], floorOnly: true },
    { height: 40, maxLoad: 0, up: ['height', 'width'] },
  ])
  expect(tables[0].notes).toContain('Not stackable, so nothing goes on top, whatever weight is given: row 4.')
})

test('knows a header whose unit is repeated in a row of units', async () => {
  const items = 'id;length;width;height;Top load (kg)\n;cm;cm;cm;kg\nA;120;80;90;50'
  expect((await readTables(items, FLEET, STACKED)).items).toMatchObject([{ maxLoad: 50 }])
})

test('passes them over unless 3D is asked for', async () => {
  const { version, dimensions, items, passedOver } = await readTables(ITEMS, FLEET)
  expect([version, dimensions]).toEqual([1, 2])
  expect(items[1]).toEqual({ id: 'B', length: 120, width: 80, height: 150, weight: 300 })
  expect(passedOver).toEqual(['floorOnly', 'maxLoad', 'maxStack', 'nesting', 'stack', 'stackable', 'up'])
})

test('packs tables with sizes by weight alone when asked to', async () => {
  expect(await readTables(ITEMS, FLEET, { dimensions: 1 })).toMatchObject({ dimensions: 1, trouble: [] })
})

test.each([
  ['Stack', ['yes', 'no'], [{}, { maxLoad: 0 }]],
  ['Stack', ['R1', 'X'], [{ stack: 'R1' }, { stack: 'X' }]],
  ['Do not stack', ['x', ''], [{ maxLoad: 0 }, {}]],
  ['Weight on top', ['50', 'unlimited'], [{ maxLoad: 50 }, {}]],
])('reads "%s" with %j', async (header, cells, fields) => {
  const { items, trouble } = await readTables(boxWith(header, ...cells), FLEET, STACKED)
  expect(trouble).toEqual([])
  expect(items).toEqual(fields.map((more, at) => ({ id: `A${at}`, length: 120, width: 80, height: 90, ...more })))
})

test.each([
  [boxWith('Stackable', 'twice'), 'column "Stackable", value "twice": yes or no is expected'],
  [boxWith('Top load', 'none', '5'), 'value "none": this is not a number'],
  [boxWith('This side up', 'flat'), 'value "flat": yes, no or the sides'],
  [boxWith('Nesting', '90'), 'column "Nesting", value "90": nesting must be less than the height'],
  ['id,length,width\nA,1,1\nB,1,1', 'No column was found for the height, which 3D needs.'],
])('reports %j once', async (items, message) => {
  expect((await readTables(items, FLEET, STACKED)).trouble).toEqual([expect.stringContaining(message)])
})

test('reads its own templates for stacking', async () => {
  const templateOf = async (table) => Buffer.from(await buildTemplate(table, 3, 'csv')).toString()
  const { items, trouble } = await readTables(await templateOf('items'), await templateOf('binTypes'), STACKED)
  expect(trouble).toEqual([])
  expect(items).toMatchObject([{ maxLoad: 800, maxStack: 2 }, { maxLoad: 0 }])
})
