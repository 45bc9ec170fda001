import { withPalletsOn } from '@shared/fields/pallet-switch'
import { describe, expect, test } from 'vitest'
import { importFiles, readImport, type Wishes } from './import-files'
import { readTables } from './testing/read-tables'

const FLEET = 'Vehicle,Cost,Length (cm),Width (cm),Height (cm),Payload (kg)\nTruck,500,1360,245,270,24000'
const SIZES = 'Length (cm),Width (cm),Height (cm),Weight (kg)'
const BUILD: Wishes = { rules: ['pallets'] }

const table = (headers: string, ...rows: string[]) =>
  [`Item,Qty,${SIZES},${headers}`, ...rows.map((row, at) => `A${at},90,40,30,25,8,${row}`)].join('\n')
const fileOf = (text: string) => ({ name: 'list.csv', bytes: Buffer.from(text) })

describe.each([
  ['Pallet type,Cartons per pallet', 'EPAL,40'],
  ['Pallet,Ti,Hi', 'Euro,8,5'],
  ['Pallet size,Ti x Hi', '120x80,8 x 5'],
  ['Cases/Layer,Layers', '8,5'],
  ['Qty/Pallet', '40'],
  ['Palettentyp,Kartons pro Lage,Lagen pro Palette', 'Europalette,8,5'],
  ['Type de palette,Colis par couche,Nombre de couches', 'Palette Europe,8,5'],
  ['Pallettype,Dozen per laag,Lagen per pallet', 'Europallet,8,5'],
  ['Tipo de palé,Cajas por capa,Capas por palet', 'Europeo,8,5'],
])('%s', (headers, cells) => {
  test('makes cartons when pallets are asked for', async () => {
    const { items, palletTypes, trouble, version } = await readTables(table(headers, cells), FLEET, BUILD)
    expect([trouble, version]).toEqual([[], 3])
    expect(items).toMatchObject([{ quantity: 90, pallet: 'EUR', perPallet: 40 }])
    expect(palletTypes).toMatchObject([{ id: 'EUR', length: 120, width: 80, height: 14.4, weight: 25 }])
  })

  test('is otherwise only offered', async () => {
    const { items, palletTypes, passedOver } = await readTables(table(headers, cells), FLEET, { dimensions: 3 })
    expect([palletTypes, items[0].pallet, items[0].perPallet]).toEqual([undefined, undefined, undefined])
    expect(passedOver).not.toEqual([])
  })
})

test.each([
  ['Pallet', '1', '2'],
  ['Pallet', 'P-1', 'P-2'],
  ['Pallet', 'yes', 'no'],
  ['Pallet no', '1', '2'],
  ['Units per pallet,Units per carton', '480,12', '240,6'],
])('"%s" over %s says nothing about building pallets', async (headers, ...rows) => {
  expect((await readTables(table(headers, ...rows), FLEET)).passedOver).toEqual([])
  const { items } = await readTables(table(headers, ...rows), FLEET, BUILD)
  expect(items.map(({ pallet, perPallet }) => `${pallet} ${perPallet}`)).toEqual(['EUR undefined', 'EUR undefined'])
})

test('"Layers" alone stays a limit on stacking, which cartons keep in 2D', async () => {
  const { items, dimensions } = await readTables(table('Layers', '4'), FLEET, BUILD)
  expect([dimensions, items[0].maxStack, items[0].perPallet]).toEqual([2, 4, undefined])
})

test('an unknown type is named, and rows without one and ready pallets are loaded as they are', async () => {
  const rows = `${table('Pallet type', 'GMA', '', 'loose', 'CP3')}\nB,2,120,80,150,400,EUR`
  const { items, trouble } = await readTables(rows, FLEET, BUILD)
  expect(items.map(({ pallet }) => pallet)).toEqual(['48x40', undefined, undefined, 'CP3', undefined])
  expect(trouble).toEqual([expect.stringMatching(/^Row 5.*"CP3".*Those known are EUR, Industrial, Half, 48x40/)])
})

test("the shipment's own types come first, and presets take the limits that are given", async () => {
  const types = [{ id: 'CP3', length: 114, width: 114, maxHeight: 150 }]
  const wishes = { ...BUILD, pallets: { types, maxHeight: 110 } }
  const { palletTypes } = await readTables(table('Pallet type', 'cp3', 'half'), FLEET, wishes)
  expect(palletTypes).toMatchObject([types[0], { id: 'Half', maxHeight: 110 }])
})

test('a bad count is one problem, and counts that disagree get a warning', async () => {
  const rows = table('Ti,Hi,Cases per pallet', '8,5,48', '8,many,', '2.5,4,', '0,0,0')
  const { items, trouble, tables } = await readTables(rows, FLEET, BUILD)
  expect([items[0].perPallet, items[3].perPallet]).toEqual([48, undefined])
  expect(trouble).toEqual([
    expect.stringContaining('Row 3, column "Hi"'),
    expect.stringContaining('Row 4, column "Ti"'),
  ])
  expect(tables[0].warnings.join()).toContain('"Cases per pallet" differs from "Ti" × "Hi": row 2')
})

test('a product list gives order lines their pallets', async () => {
  const list = `Article,${SIZES},Palettenart,Kartons pro Lage,Lagen\nTEA,40,30,25,8,Industrie,10,4`
  const files = ['Article,Qty\nTEA,90', FLEET, list].map(fileOf)
  const { draft } = await importFiles(files, { ...BUILD, sources: { items: 0, binTypes: 1, products: 2 } })
  expect(draft.items).toMatchObject([{ quantity: 90, pallet: 'Industrial', perPallet: 40 }])
})

test('the pallets of saved products wait for the switch', async () => {
  const products = [{ id: 'TEA', length: 40, width: 30, height: 25, pallet: 'half', perPallet: 12 }]
  const files = ['Article,Qty\nTEA,90', FLEET].map(fileOf)
  const { draft } = (await readImport(files, {}, undefined, () => ({ units: { length: 'cm' }, products }))).preview
  expect([draft.version, draft.items[0].pallet]).toEqual([1, undefined])
  const bare = { ...draft, 'x-off-palletTypes': undefined }
  for (const off of [draft, bare])
    expect(withPalletsOn(off)).toMatchObject({
      palletTypes: [{ id: 'Half' }],
      items: [{ pallet: 'Half', perPallet: 12 }],
    })
})

test.each([
  ['Door width,Door height', '234,227.4'],
  ['Türbreite (mm),Türhöhe (mm)', '2340,2274'],
  ['Largeur de porte (m),Hauteur de porte (m)', '2.34,2.274'],
  ['Door opening (W x H)', '234 x 227.4'],
  ['Door H x W (mm)', '2274 x 2340'],
])('%s is the door, once its rule is asked for', async (headers, cells) => {
  const fleet = FLEET.replace('\n', `,${headers}\n`) + `,${cells}`
  const { binTypes, trouble } = await readTables(table('Note', 'x'), fleet, { rules: ['doors'] })
  expect([trouble, binTypes]).toMatchObject([[], [{ width: 245, height: 270, doorWidth: 234, doorHeight: 227.4 }]])
  const plain = await readTables(table('Note', 'x'), fleet)
  expect([plain.version, plain.passedOver[0]]).toEqual([1, expect.stringContaining('door')])
})
