import { describe, expect, test } from 'vitest'
import { importCard } from './cards/import-card'
import { splitHeader } from './header-text'
import { wordingOf } from './header-words'
import { readTables } from './testing/read-tables'

const FLEET = 'Vehicle,Payload (kg),Volume (m3),Cost\nTrailer,24000,85,900'
const FLOOR = 'Vehicle,Length (cm),Width (cm),Height (cm),Payload (kg),Cost\nTrailer,1360,245,270,24000,900'
const TIMED = 'Vehicle,Payload (kg),Cost,Arrives\nTrailer,24000,900,2026-03-06 07:00'
const STACKED = { dimensions: 3 } as const

const warningsOf = ({ tables }: Awaited<ReturnType<typeof readTables>>) =>
  tables.flatMap(({ warnings }) => warnings).join('\n')
const valuesOf = (rows: object[], key: string) => rows.map((row) => Reflect.get(row, key))
const boxes = (header: string, ...cells: string[]) =>
  [`id,length,width,height,${header}`, ...cells.map((cell, at) => `B${at},60,40,30,${cell}`)].join('\n')

describe('packages beside articles', () => {
  test.each(['Cartons', 'Anzahl Packstücke', 'Nb colis', '包数', '件数'])('%s share the totals', async (header) => {
    const { items } = await readTables(`Item,Qty,${header},Total weight (kg)\nA,100,4,80\nB,30,6,90`, FLEET)
    expect(items).toMatchObject([
      { quantity: 4, weight: 20 },
      { quantity: 6, weight: 15 },
    ])
  })

  test('the sizes show that they are those of a package', async () => {
    const list = 'Item,Qty,Cartons,L (cm),W (cm),H (cm),CBM\nA,100,4,50,50,40,0.4\nB,30,6,100,50,40,1.2'
    expect((await readTables(list, FLOOR)).items).toMatchObject([{ quantity: 4, space: 0.1 }, { quantity: 6 }])
  })

  test('the weight of an article keeps its quantity, with a warning', async () => {
    const read = await readTables('Item,Qty,Cartons,Unit weight (kg)\nA,100,4,0.8\nB,30,6,3', FLEET)
    expect(valuesOf(read.items, 'quantity')).toEqual([100, 30])
    expect(warningsOf(read)).toContain('"Cartons" seems to count packages')
  })

  test('what a carton holds is no count, and a remembered quantity stays', async () => {
    const list = (header: string) => `Item,Qty,${header},Total weight (kg)\nA,100,4,80\nB,30,6,90`
    const remembered = (kind: string) => (kind === 'items' ? { id: 0, quantity: 1, totalWeight: 3 } : undefined)
    for (const { items } of [
      await readTables(list('Pcs/ctn'), FLEET),
      await readTables(list('Cartons'), FLEET, {}, remembered),
    ])
      expect(valuesOf(items, 'quantity')).toEqual([100, 30])
  })
})

describe('line totals that the sizes settle', () => {
  test('in inches and cubic feet that no header names, with a density', async () => {
    const list = 'Qty,Length,Width,Height,Cube,Weight,Dens\n2,48,36,24,48,480,10\n3,24,24,36,36,180,5'
    const read = await readTables(list, 'Vehicle,Payload,Volume (ft3),Cost\nVan,9000,900,1')
    expect(read.items).toMatchObject([
      { space: 24, weight: 240 },
      { space: 12, weight: 60 },
    ])
    expect(read.units).toMatchObject({ length: 'in', space: 'ft³' })
  })

  test.each([
    [[20, 210, 390, 820], 20],
    [[20, 21, 19.5, 20.5], 20],
  ])('weights of %j beside the volumes of the lines', async (weights, each) => {
    const rows = [1, 10, 20, 40].map((count, at) => `A${at},${count},50,50,40,${count / 10},${weights[at]}`)
    const { items } = await readTables(['Item,Qty,L (cm),W (cm),H (cm),CBM,Weight (kg)', ...rows].join('\n'), FLOOR)
    for (const { weight = 0 } of items) expect(Math.abs(weight - each)).toBeLessThanOrEqual(1)
  })

  test('pieces that would be denser than lead', async () => {
    const list = 'Item,Qty,L (cm),W (cm),H (cm),Weight (kg)\nA,100,20,20,10,200\nB,50,30,20,10,150'
    expect(valuesOf((await readTables(list, FLOOR)).items, 'weight')).toEqual([2, 3])
  })
})

test.each(['Measurement (cm)', 'Volumen (cm)', 'Carton (cm)', '体积(cm)'])('sizes under %s', async (header) => {
  const { items, trouble } = await readTables(`Item,${header}\nA,120*80*95`, FLOOR)
  expect([items, trouble]).toEqual([[{ id: 'A', length: 120, width: 80, height: 95 }], []])
})

describe('handling', () => {
  test.each([
    ['Fragile', 'yes', 'no'],
    ['Zerbrechlich', 'x', ''],
    ['Fragility', 'Fragile', 'Non-fragile'],
    ['是否易碎', '是', '否'],
  ])('nothing goes on what %s marks', async (header, ...cells) => {
    const { items } = await readTables(boxes(header, ...cells), FLOOR, STACKED)
    expect(valuesOf(items, 'maxLoad')).toEqual([0, undefined])
    expect(items[0]).not.toHaveProperty('fragile')
  })

  test.each([
    ['Rotation', 'none', 'horizontal', 'all'],
    ['Allowed orientations', 'fixed', 'This side up', 'any side'],
    ['Ausrichtung', 'fest', 'nicht kippen', 'beliebig'],
    ['Rotations', '1', '2', '6'],
  ])('%s: %s, %s, %s', async (header, ...cells) => {
    const [stacked, flat] = [
      await readTables(boxes(header, ...cells), FLOOR, STACKED),
      await readTables(boxes(header, ...cells), FLOOR),
    ]
    for (const { items } of [stacked, flat]) expect(valuesOf(items, 'rotatable')).toEqual([false, true, true])
    expect(stacked.items.map(({ up }) => up?.length)).toEqual([undefined, undefined, 3])
    expect(flat.items[2].up).toBeUndefined()
  })

  test('a yes under "Orientation" is not guessed at', async () => {
    const read = await readTables(boxes('Orientation', 'yes', 'no'), FLOOR)
    expect(warningsOf(read)).toContain('"Orientation" seems to be about turning')
  })
})

describe('no value, and no limit', () => {
  test('0 layers, and 0 on top of a stackable piece', async () => {
    const read = await readTables(boxes('Max stack,Stackable,Top load', '0,yes,0', '2,no,0', '-1,,0'), FLOOR, STACKED)
    expect(valuesOf(read.items, 'maxStack')).toEqual([undefined, 2, undefined])
    expect(valuesOf(read.items, 'maxLoad')).toEqual([undefined, 0, 0])
    expect(warningsOf(read)).toContain('"Top load" is 0 where "Stackable" allows stacking')
  })

  test.each([
    [0, 0, [undefined, undefined]],
    [0, 30, [0, 30]],
  ])('spaces of %d and %d', async (first, second, expected) => {
    const fleet = `Vehicle,Payload,Volume,Cost\nVan,900,${first},1\nRigid,9000,${second},2`
    const read = await readTables('id,weight,volume\nA,1,1', fleet)
    expect(valuesOf(read.binTypes, 'spaceCapacity')).toEqual(expected)
    expect(warningsOf(read)).toContain('"Volume"')
  })

  test.each(['n/a', 'N.A.', 'k.A.', 'n.v.t.'])('%s is empty, but no count or floor size', async (mark) => {
    const read = await readTables(`id,length,width,height,profit\nA,60,40,${mark},${mark}`, FLOOR)
    expect([read.items, read.trouble]).toEqual([[{ id: 'A', length: 60, width: 40 }], []])
    const { trouble } = await readTables(`id,qty,length,width\nA,1,60,40\nB,${mark},${mark},40`, FLOOR)
    expect(trouble).toEqual([expect.stringContaining('"qty"'), expect.stringContaining('"length"')])
  })
})

describe('references', () => {
  test.each(['Invoice No.', 'Rechnungsnummer', 'N° facture', 'Số hóa đơn'])('%s names the rows', async (header) => {
    const { items } = await readTables(`${header},Weight\nF-1,5\nF-2,6`, FLEET)
    expect(valuesOf(items, 'id')).toEqual(['F-1', 'F-2'])
  })

  test.each(['Customer PO #', 'Kundenbestellnummer', 'Invoice number'])('%s is the order', async (header) => {
    const { items } = await readTables(`id,${header},Weight\na,71,5\nb,71,6\nc,72,6`, FLEET, { rules: ['orders'] })
    expect(valuesOf(items, 'order')).toEqual(['71', '71', '72'])
  })

  test('an order on its first row alone gets a warning', async () => {
    const read = await readTables('id,Order,Weight\na,71,5\nb,,6\nc,72,6', FLEET, { rules: ['orders'] })
    expect(warningsOf(read)).toContain('"Order" is empty in row 3')
  })
})

test.each([
  ['Truck type,Payload,Truck no\nVan,900,1\nVan,900,2\nVan,900,2\nRigid,9000,3', [2, 1]],
  ['Fahrzeugtyp,Nutzlast,Kennzeichen\nVan,900,B-A 1\nRigid,9000,B-A 2', [1, 1]],
  ['ID,Type,Payload\nV1,Van,900\nV2,Van,900', [1, 1]],
  ['ID,Type,Payload\nV1,Van,900\nV2,Rigid,9000', [undefined, undefined]],
])('a row for each truck: %j', async (fleet, counts) => {
  expect(valuesOf((await readTables('id,weight\nA,1', fleet)).binTypes, 'count')).toEqual(counts)
})

describe('times', () => {
  test('dates are kept without effect where the fleet has no times', async () => {
    const read = await readTables('id,weight,due\nA,1,2026-03-06\nB,1,03/04/2026', FLEET)
    expect(read.trouble).toEqual([])
    expect(valuesOf(read.items, 'due')).toEqual([undefined, undefined])
    expect(valuesOf(read.items, 'x-due').every(Boolean)).toBe(true)
    expect(warningsOf(read)).toContain('plans are made for cost')
    expect((await readTables('id,weight,due\nA,1,5', FLEET)).items[0].due).toBe(5)
  })

  test("offsets are brought to the fleet's clock", async () => {
    const list = 'id,weight,due\nA,1,2026-03-06T23:30:00-05:00\nB,1,2026-03-06 03:00-05:00\nC,1,2026-03-06 09:00:00+00'
    const { items, binTypes } = await readTables(list, `${TIMED}+01:00`)
    expect(valuesOf(items, 'due')).toEqual(['2026-03-07T05:30', '2026-03-06T09:00', '2026-03-06T10:00'])
    expect(binTypes[0].arrival).toBe('2026-03-06T07:00')
  })

  test.each([
    ['Delivery window', '2026-03-09 08:00-10:00', '2026-03-09T10:00'],
    ['Time window', '09:00-20:00', '2026-03-06T20:00'],
    ['Zeitfenster', '9.3.2026 22:00 bis 06:00', '2026-03-10T06:00'],
    ['Due', '2026-03-09 – 2026-03-11', '2026-03-11T23:59'],
    ['Delivery date,Slot', '2026-03-09,9am to 1pm', '2026-03-09T13:00'],
    ['Lieferdatum,Lieferfenster', '2026-03-09,8-12 Uhr', '2026-03-09T12:00'],
    ['Delivery date,Delivery time', '2026-03-09,14:00', '2026-03-09T14:00'],
    ['tw_start,tw_end', '08:00,11:00', '2026-03-06T11:00'],
    ['Delivery date from,Delivery date to', '2026-03-09,2026-03-10', '2026-03-10T23:59'],
  ])('%s: %s', async (headers, cells, due) => {
    const { items, trouble } = await readTables(`id,weight,${headers}\nA,1,${cells}`, TIMED)
    expect([items, trouble]).toEqual([[{ id: 'A', weight: 1, due }], []])
  })
})

test('a header with a column for each of 200 articles', async () => {
  const articles = Array.from({ length: 200 }, (_, at) => 4000 + at)
  const list = `Order,Weight (kg),${articles}\nA,900,${articles.map((code) => code % 3)}`
  expect((await readTables(list, FLEET)).items).toEqual([{ id: 'A', weight: 900 }])
})

test.each(['DL', 'DG', 'KG', 'M', 'GW'])('"Column %s" is no word and no unit', (letters) => {
  const header = `Column ${letters}`
  expect([wordingOf(header).meanings.size, splitHeader(header).unit]).toEqual([0, undefined])
})

test.each([
  'Postcode,up to 100 kg,up to 500 kg\n10,40.50,90.00\n20,45.00,99.00',
  'kg,Zone 1,Zone 2\n10,8.50,9.50\n20,11.00,12.50',
  'Zone,From kg,To kg,Price\nA,0,100,40\nA,100,500,90',
])('a rate card is pointed to its own import: %j', async (card) => {
  for (const read of [await readTables(card, FLEET), await readTables('id,weight\nA,1', card)])
    expect(read.trouble.join() + warningsOf(read)).toContain('Add carrier')
})

test('a unit under the weight on top does not make it the weight', async () => {
  const list =
    'Item,Qty,Height (cm),Weight (kg) per piece,Top load (kg),Layers\n,-,cm,-,kg,-\nA,1,9,50,800,2\nB,1,9,60,900,2'
  expect(valuesOf((await readTables(list, FLEET)).items, 'weight')).toEqual([50, 60])
})

test("a card's lanes match however their accents are stored", async () => {
  const read = (text: string) => importCard([{ name: 'card.csv', bytes: Buffer.from(text) }])
  const { card } = await read('Destination,Price\nKöln,900\nLyon,800'.normalize('NFD'))
  expect(card?.rates[0].lanePatterns).toEqual(['Köln'])
  expect((await read('Destination,Price\nKöln,#REF!\nLyon,800')).problems).toEqual([expect.stringContaining('row 2')])
})
