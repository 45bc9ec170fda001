import { describe, expect, test } from 'vitest'
import { answersToRemember } from './doubts'
import type { RememberedMapping } from './import-files'
import { readTables } from './testing/read-tables'

const FLEET = 'Vehicle,Available,Payload (kg),Cost\nTruck,9,24000,900'
const FLOORS = 'Vehicle,Available,Length (cm),Width (cm),Payload (kg),Cost\nTruck,9,1360,245,24000,900'
const BOXES = 'id,weight\nA,5'

async function read(items: string, fleet = FLEET, wishes: object = {}, remembered?: RememberedMapping) {
  const reading = await readTables(items, fleet, wishes, remembered)
  const doubts = reading.tables.flatMap((table) => table.doubts)
  const total = (key: 'weight' | 'space') =>
    reading.items.reduce((sum, item) => sum + Number(item[key] ?? 0) * Number(item.quantity ?? 1), 0)
  return {
    ...reading,
    doubts,
    asks: doubts.filter(({ settled }) => !settled).map(({ choice }) => choice),
    warnings: reading.tables.flatMap((table) => table.warnings),
    weight: Number(total('weight').toFixed(6)),
    space: Number(total('space').toFixed(6)),
  }
}

describe('per piece or per line', () => {
  const OPEN = 'SKU,Qty,Weight (kg)\nA,10,50\nB,4,30'

  test('with nothing to go by, both totals are offered', async () => {
    const { doubts, weight } = await read(OPEN)
    expect(weight).toBe(620)
    expect(doubts).toMatchObject([
      { settled: false, reading: 'piece', answers: [{ outcome: '620 kg in all' }, { outcome: '80 kg in all' }] },
    ])
  })

  test.each([{ weightPer: 'line' }, { mapping: { totalWeight: 'Weight (kg)' } }])(
    '%j reads it per line',
    async (items) => expect(await read(OPEN, FLEET, { choices: { items } })).toMatchObject({ weight: 80, asks: [] }),
  )

  test.each([
    ['line', 80],
    ['piece', 620],
  ])('the answer "%s" is remembered, and can be changed', async (weightPer, weight) => {
    const [{ fields, doubts }] = (await read(OPEN, FLEET, { choices: { items: { weightPer } } })).tables
    const stored = {
      ...Object.fromEntries(fields.map(({ key, column }) => [key, column])),
      ...answersToRemember(doubts),
    }
    const remembered = (kind: string) => (kind === 'items' ? stored : undefined)
    expect(await read(OPEN, FLEET, {}, remembered)).toMatchObject({ weight, asks: [] })
    const choices = { items: { weightPer: weightPer === 'line' ? 'piece' : 'line' } }
    expect((await read(OPEN, FLEET, { choices }, remembered)).weight).toBe(700 - weight)
  })

  test.each([
    ['single pieces', 'SKU,Qty,Weight\nA,1,50\nB,1,30', 80],
    ['the header', 'SKU,Qty,Unit weight\nA,10,50\nB,4,30', 620],
    ['the names of the fields', 'id,quantity,weight\nA,10,50\nB,4,30', 620],
    ['a total in another unit', 'SKU,Qty,Weight (kg),Total weight (t)\nA,10,50,0.5\nB,4,30,0.12', 620],
    ['a total that fills a gap', 'SKU,Qty,Weight,Total weight\nA,10,50,500\nB,4,,120', 620],
    ['a total that is the same', 'SKU,Qty,Weight,Total weight\nA,10,50,50\nB,4,30,30', 80],
    ['a product under any header', 'SKU,Qty,Weight,Yht\nA,10,50,500\nB,4,30,120', 620],
    ['a factor under any header', 'SKU,Qty,Weight,Kpl\nA,10,50,5\nB,4,30,7.5', 80],
    ['a row of sums', 'SKU,Qty,Weight\nA,10,50\nB,4,30\nTotal,14,620', 620],
    ['an article that repeats', 'SKU,Qty,Weight\nA,1,5\nA,2,10\nA,4,20\nA,9,45', 80],
  ])('%s settles it', async (_, items, weight) =>
    expect(await read(items)).toMatchObject({ weight, asks: [], warnings: [], trouble: [] }),
  )

  test('a weight of cartons is multiplied by the cartons', async () => {
    const items = 'SKU,Qty,Weight,Total weight,Kartonit\nA,500,8,40,5\nB,60,11,33,3'
    expect(await read(items)).toMatchObject({
      weight: 73,
      items: [{ quantity: 5 }, { quantity: 3 }],
      asks: ['weightPer'],
    })
  })

  test('a weight per carton is asked about where the quantity counts something else', async () => {
    const choices = { items: { mapping: { quantity: 'Qty' } } }
    const { doubts } = await read('SKU,Qty,Weight per carton,Cartons\nA,500,8,5\nB,60,11,3', FLEET, { choices })
    expect(doubts[0].answers.map(({ outcome }) => outcome)).toEqual(['4,660 in all', '19 in all', '73 in all'])
  })

  test('totals that disagree are asked about, and a stray one is named', async () => {
    const head = 'SKU,Qty,Unit weight,Total weight\n'
    expect((await read(`${head}A,10,50,7\nB,4,30,900`)).asks).toEqual(['weightPer'])
    expect((await read(`${head}A,10,50,500\nB,4,30,120\nC,2,5,100`)).warnings).toEqual([
      expect.stringContaining('row 4'),
    ])
  })
})

describe('sizes beside a volume', () => {
  const head = 'SKU,Qty,Length,Width,Height,Volume (m3)\n'

  test.each([
    ['of a piece', 'A,3,1200,800,1000,0.96\nB,2,1000,500,500,0.25'],
    ['of the line', 'A,3,1200,800,1000,2.88\nB,2,1000,500,500,0.5'],
  ])('show a volume %s, and their own unit', async (_, rows) =>
    expect(await read(head + rows, FLOORS)).toMatchObject({
      space: 3.38,
      asks: [],
      units: { length: 'mm' },
      binTypes: [{ length: 13_600 }],
    }),
  )

  test('show a mistyped size', async () => {
    const { warnings } = await read(`${head}A,1,120,80,100,0.96\nB,1,100,50,50,0.25\nC,1,100,5,50,0.25`, FLOORS)
    expect(warnings).toContainEqual(expect.stringContaining('does not match the sizes in row 4'))
  })
})

describe('rows of sums', () => {
  const ROWS = 'id,quantity,weight\nA1,2,40\nA2,1,25\nA3,4,9\n'

  test.each([
    ['no label', `${ROWS},7,74`, 3, []],
    ['the weight times the quantity', `${ROWS},7,141`, 3, []],
    ['one cell', `${ROWS},,74`, 3, []],
    ['a label in any language', `${ROWS}Yhteensä,7,74`, 3, []],
    ['a label among words', `${ROWS}Total of 3 lines,7,74`, 3, []],
    ['subtotals', `${ROWS},7,74\nB1,1,10\nB2,2,20\nSubtotal,3,30\nTotal,10,104`, 5, []],
    ['labels and a signature under the table', `${ROWS}Packages:,7,\nGross weight:,,141\nSigned,,`, 3, []],
    ['no ids', 'quantity,weight\n2,40\n1,25\n4,9\n7,74', 3, ['lastRow']],
    ['cargo of which one column adds up', `${ROWS},7,30`, 4, ['lastRow']],
    ['cargo that adds up by chance', 'id,quantity,weight\nA,1,10\nB,1,10\nC,2,20', 3, []],
    ['cargo called Total', `${ROWS}Total Quartz,3,18`, 4, []],
    ['cargo described as Total', 'id,name,weight\nA1,Oil,40\nA2,Oil,25\nA3,Total,9', 3, []],
  ])('%s', async (_, items, count, asks) => {
    const reading = await read(items)
    expect([reading.items.length, reading.asks]).toEqual([count, asks])
  })

  test('the answer decides', async () =>
    expect((await read(`${ROWS},7,30`, FLEET, { choices: { items: { lastRow: 'sums' } } })).items).toHaveLength(3))

  test('a total that the rows do not give is a warning', async () =>
    expect((await read(`${ROWS}Total,7,500`)).warnings).toEqual([expect.stringContaining('Row 5 gives 500')]))
})

describe('what a table lacks', () => {
  test('a fleet without costs counts vehicles', async () =>
    expect(await read(BOXES, 'Vehicle,Available,Payload\nVan,2,900')).toMatchObject({
      binTypes: [{ cost: 1 }],
      asks: ['costs'],
      trouble: [],
    }))

  test.each([
    [undefined, undefined],
    ['one', 1],
    ['rows', 2],
  ])('a fleet without counts, answered %s', async (counts, count) => {
    const { binTypes, asks } = await read(BOXES, 'Vehicle,Payload,Cost\nVan,900,5\nVan,900,5.00', {
      choices: { binTypes: { counts } },
    })
    expect([binTypes, asks]).toEqual([[{ id: 'Van', capacity: 900, cost: 5, count }], counts ? [] : ['counts']])
  })

  test('a truck that is listed for each product is one truck, however many rows that makes', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => `P${at},T${at % 2},900,5`)
    const { binTypes } = await read(BOXES, ['Goods,Truck id,Payload,Cost', ...rows].join('\n'))
    expect(binTypes).toMatchObject([
      { id: 'T0', count: 1 },
      { id: 'T1', count: 1 },
    ])
  })

  test('sizes in one table only are asked about, unless 1D was chosen', async () => {
    expect((await read(BOXES, FLOORS)).tables[0].doubts).toMatchObject([
      { choice: 'sizes', lacks: ['length', 'width'] },
    ])
    expect((await read(BOXES, FLOORS, { dimensions: 1 })).asks).toEqual([])
  })

  test('a volume is not limited by loading metres unasked', async () => {
    const tables = [
      'id,weight,Volume\nA,5,20',
      'Vehicle,Available,Payload,Loading metres,Cost\nT,1,900,13.6,5',
    ] as const
    expect((await read(...tables)).asks).toEqual(['spaces'])
    const { binTypes } = await read(...tables, { choices: { binTypes: { spaces: 'ignore' } } })
    expect(binTypes[0].spaceCapacity).toBeUndefined()
  })
})
