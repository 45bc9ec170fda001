import { expect, test } from 'vitest'
import { readTables } from './testing/read-tables'

const FLEET = 'Vehicle,Available,Payload (kg),Cost\nTruck,9,24000,900'
const BOXES = 'id,weight (kg)\nA,5'
const warnings = async (items: string, fleet = FLEET) =>
  (await readTables(items, fleet)).tables.flatMap((table) => table.warnings)

test.each([
  ['Weight (gm)', 'g'],
  ['单重t', 't'],
  ['重量吨', 't'],
  ['重量千克', 'kg'],
  ['weight_tons', 't'],
  ['Weight (short tons)', 'short tons'],
])('"%s" is in %s', async (header, unit) => {
  expect((await readTables(`id,${header}\nA,2`, FLEET)).units?.weight).toBe(unit)
})

test('tons are metric, with a warning', async () => {
  const fleet = 'Vehicle,Available,capacity_tons,Cost\nVan,2,1.5,80'
  expect((await readTables(BOXES, fleet)).binTypes[0].capacity).toBe(1500)
  expect(await warnings(BOXES, fleet)).toEqual([expect.stringContaining('1,000 kg')])
})

test('a unit that is not known gets a warning, and a known word in brackets none', async () => {
  expect(await warnings('id,Weight (qtl)\nA,2')).toEqual([expect.stringContaining('"qtl" in "Weight (qtl)"')])
  expect(await warnings('id,Weight (gross)\nA,2')).toEqual([])
})

test.each(['lat,lng', 'Latitud,Longitud', 'lat,long'])('%s is a place, not a size', async (headers) => {
  expect((await readTables(`id,weight,${headers}\nA,2,48.1,11.5`, FLEET)).items).toEqual([{ id: 'A', weight: 2 }])
})

test('a weight beside both articles and cartons may be that of a carton', async () => {
  const list = 'Description,Qty,Cartons,G.W. (kg)\nLamps,600,50,7\nRugs,90,30,20'
  const [{ answers }] = (await readTables(list, FLEET)).tables[0].doubts
  expect(answers.map(({ outcome }) => outcome)).toEqual(['6,000 kg in all', '27 kg in all', '950 kg in all'])
  const { items } = await readTables(list, FLEET, { choices: { items: { weightPer: 'package' } } })
  expect(items).toMatchObject([
    { quantity: 50, weight: 7 },
    { quantity: 30, weight: 20 },
  ])
})

test('a quantity beside carton numbers may be their contents', async () => {
  expect(await warnings('Carton No,Qty,Weight\n1/2,48,6\n2/2,36,5')).toEqual([expect.stringContaining('inside them')])
  expect(await warnings('Item No,Qty,Weight\nA,48,6\nB,36,5')).toEqual([])
})

test.each(['costo_fijo', 'Fixed cost', 'Fixkosten', '单次成本_元'])(
  '"%s" is the cost, and that per km is not',
  async (header) => {
    const { binTypes } = await readTables(BOXES, `id,capacity,cost per km,${header}\nT,900,2,250`)
    expect(binTypes[0].cost).toBe(250)
  },
)

test('a comment between the rows is no piece', async () => {
  const { items } = await readTables('id,weight\nA,2\n# checked twice\n# B,3', FLEET)
  expect(items.map(({ id }) => id)).toEqual(['A', '# B'])
})
