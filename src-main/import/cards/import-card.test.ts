import type { CardChoices } from '@shared/api/card-import'
import { describe, expect, test } from 'vitest'
import { tablesToWorkbook } from '../../files/tables'
import { importFiles } from '../import-files'
import { workbookOf } from '../testing/workbooks'
import { importCard } from './import-card'

const preview = (texts: string | string[], choices: CardChoices = {}) =>
  importCard(
    [texts].flat().map((text, at) => ({ name: `card${at || ''}.csv`, bytes: Buffer.from(text) })),
    { choices },
  )

const open = async (text: string | string[], choices?: CardChoices) =>
  (await preview(text, choices)).questions.filter(({ given }) => given === undefined).map(({ choice }) => choice)

/** Each zone as "lanes | minimum | days | bands", after checking that nothing was left open or unread. */
async function zones(text: string | string[], choices?: CardChoices) {
  const { card, questions, problems, warnings } = await preview(text, choices)
  expect([
    ...problems,
    ...warnings,
    ...questions.filter(({ given }) => given === undefined).map(({ message }) => message),
  ]).toEqual([])
  return card?.rates.map(({ lanePatterns = ['(all)'], minimum, transitDays, bands }) =>
    [
      lanePatterns.join(' '),
      minimum && `min ${minimum}`,
      transitDays && `${transitDays} d`,
      bands.map(({ upTo = '', price, each }) => `${upTo}:${price ?? ''}${each ? `x${each}` : ''}`).join(' '),
    ]
      .filter(Boolean)
      .join(' | '),
  )
}

describe('one card in every layout', () => {
  const wanted = ['Ayr | min 25 | 1 d | 100:30 500:x0.2', 'Oban | min 35 | 2 d | 100:40 500:x0.3']
  test.each(
    Object.entries({
      'zones down': 'Lane,Minimum,up to 100 kg,up to 500 kg per 100 kg,Transit days\nAyr,25,30,20,1\nOban,35,40,30,2',
      'zones across': 'Weight (kg),Ayr,Oban\nMinimum,25,35\n0-100,30,40\n101-500 per 100 kg,20,30\nTransit,24h,48h',
      'from and to':
        'From kg,To kg,Ayr,Oban\n0,100,30,40\nPer 100 kg\n101,500,20,30\nMinimum,,25,35\nTransit days,,1,2',
      'a row for each rate':
        'Destination,From (kg),To (kg),Price,Price per kg,Min charge,Days\nOban,101,500,,0.3,35,2\nAyr,0,100,30,,25,1\nOban,0,100,40,,35,2\nAyr,101,500,,0.2,25,1',
      'a column for the basis':
        'Lane,Max weight kg,Rate,Basis,Minimum,Lead time\nAyr,100,30,flat,25,1\nAyr,500,20,per 100 kg,25,1\nOban,100,40,flat,35,2\nOban,500,30,per 100 kg,35,2',
      'two rows of headings':
        'Tariff 2026\n\n,,Flat,Per 100 kg,\nLane,Min,-100 kg,-500 kg,Days\nAyr,25,30,20,1\nOban,35,40,30,2',
      'two tables': 'Lane,Min,Days,to 100 kg\nAyr,25,1,30\nOban,35,2,40\n\nLane,to 500 kg per 100 kg\nAyr,20\nOban,30',
      'the lane last': 'Days,up to 100 kg,up to 500 kg per 100 kg,Minimum,Lane\n1,30,20,25,Ayr\n2,40,30,35,Oban',
      German:
        'Zielort;Mindestpreis;bis 100 kg;bis 500 kg je 100 kg;Laufzeit\nAyr;25,00 €;30,00 €;20,00 €;24 Std\nOban;35,00 €;40,00 €;30,00 €;48 Std',
      French:
        'Destination\tMinimum de perception\tde 0 à 100 kg\tde 101 à 500 kg (les 100 kg)\tDélai\nAyr\t25\t30\t20\tJ+1\nOban\t35\t40\t30\tJ+2',
      Spanish: 'Destino;Mínimo;Hasta 100 kg;Hasta 500 kg;Plazo (días)\nAyr;25;30;0,20 €/kg;1\nOban;35;40;0,30 €/kg;2',
      Dutch: 'Gewicht t/m (kg);Ayr;Oban\n100;30,-;40,-\n500;20 per 100 kg;30 per 100 kg\nMinimum;25;35\nLevertijd;1;2',
    }),
  )('%s', async (_, text) => expect((await zones(text))?.sort()).toEqual(wanted))
})

describe('lists of zones', () => {
  const prices = 'kg,Zone 1,Zone 2\n100,30,40\n500,90,120'
  test.each(
    Object.entries({
      'lines above': [`zone1:01*,26*\nzone2:75*\n\n${prices}`],
      'a row for each prefix': [prices, 'Postcode,Zone\n01,1\n26,1\n75,2'],
      'a row for each zone': [`${prices}\n\nZone,Postcodes\n1,"01, 26"\n2,75`],
      'an unquoted list': [`${prices}\nZone,Postcodes\nZone 1,01,26\nZone 2,75`],
      ranges: [prices, 'PLZ von;PLZ bis;Zone\n01000;01999;1\n26000;26999;1\n75000;75999;2'],
      'a column for each zone': [prices, 'Zone 1,Zone 2\n01xxx,75xxx\n26xxx,'],
      'no header': [prices, '01*,Zone 1\n26*,Zone 1\n75*,Zone 2'],
      'in the table': ['Zone,Postcodes,100 kg,500 kg\nA,01 26,30,90\nB,75,40,120'],
      'in each rate': [
        'Zone,Postcode,Up to kg,Price\nA,01,100,30\nA,01,500,90\nA,26,100,30\nA,26,500,90\nB,75,100,40\nB,75,500,120',
      ],
    }),
  )('%s', async (_, texts) => expect(await zones(texts)).toEqual(['01* 26* | 100:30 500:90', '75* | 100:40 500:120']))

  test('a workbook has its list on another sheet', async () => {
    const bytes = await tablesToWorkbook([
      {
        name: 'Zones',
        rows: [
          ['PLZ', 'Zone', 'Laufzeit (Werktage)'],
          [1, 1, 1],
          [26, 1, 1],
          [75, 2, 3],
        ],
      },
      {
        name: 'Preise',
        rows: [
          ['Dieselzuschlag', 0.08],
          ['Zone', 100, 500],
          [1, 30, 90],
          [2, 40, 120],
        ],
      },
    ])
    const read = (choices: CardChoices) => importCard([{ name: 'card.xlsx', bytes }], { choices })
    expect((await read({})).questions.map(({ choice }) => choice)).toEqual(['surcharge', 'unit', 'zeros'])
    expect((await read({ unit: 'kg', zeros: 'restore', surcharge: '8' })).card).toMatchObject({
      surcharge: 0.08,
      transitCalendar: 'working',
      rates: [
        { lanePatterns: ['01*', '26*'], transitDays: 1 },
        { lanePatterns: ['75*'], transitDays: 3 },
      ],
    })
  })

  test('zones without a list are a question', async () => expect(await open(prices)).toEqual(['zones']))
})

describe('what a file leaves open', () => {
  test('prices that fall may be for each 100 kg, and a last band may have no end', async () => {
    const text = '// DO NOT USE "," HERE\n// FUEL is in %\nFUEL : 9.5\nkg,Ayr\n49,20\n100,50\n499,48\n999,40\n1000,36'
    expect(await open(text)).toEqual(['prices', 'lastBand'])
    expect(await zones(text, { prices: 'per-100-above-100', lastBand: 'open' })).toEqual([
      '(all) | 49:20 100:50 499:x0.48 999:x0.4 :x0.36',
    ])
    expect((await preview(text)).card?.surcharge).toBe(0.095)
  })

  test('light bands may be for parcels, and a huge price may mean none', async () => {
    const text = 'poids,tarif\n1,6.50\n2,7\n3, 99999.99'
    expect(await open(text)).toEqual(['lastBand', 'per'])
    expect(await zones(text, { lastBand: 'drop', per: 'piece' })).toEqual(['(all) | 1:6.5 2:7'])
  })

  test('codes may be prefixes, and a lane may have two rows', async () => {
    const text =
      'departement,tarif_1_palette,tarif_2_palette\n04\tALPES\t,100\t,150\n04\tAltitude\t,200\t,300\n05\tHAUTES\t,90\t,140'
    expect(await open(text)).toEqual(['lanes', 'repeats'])
    expect(await zones(text, { lanes: 'exact', repeats: 'first' })).toEqual([
      '04 | 1:100 2:150',
      '04 Altitude | 1:200 2:300',
      '05 | 1:90 2:140',
    ])
    expect((await zones(text, { lanes: 'prefixes', repeats: 'dearest' }))?.[1]).toBe('04* | 1:200 2:300')
  })

  test('numbers on both sides, several services and 1.250', async () => {
    expect(await open(',1,2\n1,10,20\n2,30,40')).toEqual(['layout'])
    const services =
      'Service,Lane,Pallets,Price\nEconomy,Ayr,1,40\nEconomy,Ayr,2,70\nExpress,Ayr,1,60\nExpress,Ayr,2,110'
    expect(await open(services)).toEqual(['table'])
    expect(await zones(services, { table: '2' })).toEqual(['Ayr | 1:60 2:110'])
    expect(await open('Lane;Price\nAyr;1.250\nOban;900')).toEqual(['decimal'])
  })
})

test('a haulier has one price for each lane', async () => {
  expect(await zones('Destination,Price (EUR)\nAyr,620\nOban,810\nAll others,990')).toEqual([
    'Ayr | :620',
    'Oban | :810',
    '(all) | :990',
  ])
})

test('each additional pallet comes on top of the last band', async () => {
  expect(await zones('Lane,1 plt,2 plt,each additional pallet\nAyr,50,90,35')).toEqual(['Ayr | 1:50 2:90 3:125 :20x35'])
})

test('lanes of one zone keep their own transit days', async () => {
  expect(await zones('Pallets,Zone A,Zone B\n1,50,60\n2,90,99\n\nLane,Zone,Days\nAyr,A,1\nOban,A,2\nWick,B,3')).toEqual(
    ['Ayr | 1 d | 1:50 2:90', 'Oban | 2 d | 1:50 2:90', 'Wick | 3 d | 1:60 2:99'],
  )
})

test('under unknown headings a list is known by its shape, and no row of prices passes for bands', async () => {
  const list = 'Зона,Вес,Цена\nA,100,30\nA,500,90\nB,100,40\nB,500,120'
  expect(await zones(list, { unit: 'kg', zones: 'lanes' })).toEqual(['A | 100:30 500:90', 'B | 100:40 500:120'])
  await expect(preview('Postcode,Quarter,Half,Full\nAB,40,50,60\nB,30,40,50')).rejects.toThrow('No table of prices')
})

test('the bands may be in the last column, and a column of remarks is no zone', async () => {
  expect(await zones('Ayr,Oban,Remarks,Pallets\n50,60,,1\n90,99,new,2')).toEqual([
    'Ayr | 1:50 2:90',
    'Oban | 1:60 2:99',
  ])
})

test('a list with two kinds of price may repeat its bands for each lane of a zone', async () => {
  const text =
    'Zone,Lane,Up to kg,Base price,Per kg\nA,Ayr,500,10,0.2\nA,Oban,500,10,0.2\nA,Ayr,900,5,0.1\nA,Oban,900,5,0.1'
  expect(await zones(text)).toEqual(['Ayr Oban | 500:10x0.2 900:5x0.1'])
  expect((await preview(text.replace('Oban,500,10,0.2', 'Oban,500,10,0.3'))).problems).toEqual([
    expect.stringContaining('has two prices'),
  ])
})

test('one pallet does not get the price that is meant for each of two', async () => {
  expect(await zones('Lane,1 pallet,2-3 pallets,4+ pallets\nAyr,60,50,45', { prices: 'per-1' })).toEqual([
    'Ayr | 1:60 2:100 3:150 4:180 :x45',
  ])
})

test('bands that say where they begin', async () => {
  expect(
    await zones('Rates per kg\nDestination,Min,-45,+45,+100\nJFK,80,5,4,3', {
      prices: 'per-1',
      unit: 'kg',
      per: 'consignment',
    }),
  ).toEqual(['JFK | min 80 | 45:x5 100:x4 :x3'])
  expect(await zones('ab kg;Preis\n0;20\n250;50\n1.000;90,50')).toEqual(['(all) | 249.999:20 999.999:50 :90.5'])
})

test('terms beside the table hold for the whole card, and what is not read is named', async () => {
  const { card, warnings } = await preview(
    'Lane,100 kg,500 kg,Toll\nAyr,30,90,4\nFuel surcharge,12.5%\n1 m³ = 333 kg; 1 ldm = 1,750 kg\nMinimum charge 28\nTail lift 15',
  )
  expect(card).toMatchObject({
    surcharge: 0.125,
    billing: { volumetric: 333, perLoadingMetre: 1750 },
    rates: [{ minimum: 28 }],
  })
  expect(warnings).toEqual([
    'card.csv, row 1, column D: the column "Toll" was not read.',
    'card.csv, row 6 was not read: "Tail lift 15".',
  ])
})

test.each([
  ['kg,Ayr\n100,30\n500,-9', 'row 3, column B: a price must not be negative'],
  ['kg,Ayr,Oban\n100,30,40\n500,9O,100', 'row 3, column B: "9O" is not a price'],
  ['kg,Ayr\n100,30\n200,abc\n500,90', 'row 3, column B: "abc" is not a price'],
  ['kg,Ayr,Oban\n100,30,40\n50,20,30\n500,90,99', '"50" comes after "100"'],
  ['Lane,kg,Price\nAyr,100,30\nAyr,100,35', 'row 3: the band "100" has two prices'],
  ['Lane,100 kg,500 kg\nAyr,30,50,90,50', 'more cells than the header'],
  ['Lane,100 kg,500 kg\nAyr,30,90\n,40,99', 'row 3 has prices, but names no zone'],
  ['kg,Price\n#REF!,5\n200,7\n300,9', '"#REF!" is not a band'],
  ['Lane,100 kg,500 kg,Days\nAyr,30,90,soon', '"soon" is not a number of days'],
])('a mistake is refused with its place: %j', async (text, message) => {
  const { card, problems } = await preview(text)
  expect([card, problems]).toEqual([undefined, [expect.stringContaining(message)]])
})

test('3,000 zones of 40 bands are read, and more than the limit is refused', async () => {
  const card = (count: number, bands: number) =>
    Array.from({ length: count + 1 }, (_, zone) =>
      [
        zone ? `L${zone}x` : 'Lane',
        ...Array.from({ length: bands }, (_, band) => (zone ? `${20 + 9 * band}.50` : `${50 * band + 50} kg`)),
      ].join(),
    ).join('\n')
  const { rates = [] } = (await preview(card(3000, 40))).card ?? {}
  expect([rates.length, rates[2999].bands[39]]).toEqual([3000, { upTo: 2000, price: 371.5 }])
  await expect(preview(card(5001, 2))).rejects.toThrow('has 5,001 zones, and the limit is 5,000')
  await expect(preview('Dear customer,\nour prices follow.')).rejects.toThrow('No table of prices')
})

test('hidden sheets and rows are not read, and are named', async () => {
  const rows = (...prices: number[][]) => [['Up to kg', 'Price'], ...prices]
  const bytes = workbookOf([
    { name: 'Last year', state: 'hidden', rows: rows([10, 1], [30, 2]) },
    { rows: rows([10, 5], [20, 6], [30, 9]), rowAttributes: { 3: 'hidden="1"' } },
  ])
  const { card, warnings } = await importCard([{ name: 'card.xlsx', bytes }])
  expect(card?.rates.map(({ bands }) => bands.map(({ price }) => price))).toEqual([[5, 9]])
  expect(warnings).toEqual([expect.stringContaining('"Last year" is hidden'), expect.stringContaining('row 3')])
})

test.each(['kg,Zone 1,Zone 2\n10,5.5,6.5\n20,7.5,8.5\n30,9.5,11.5', 'poids,tarif\n1,5.5\n2,7.5\n3,9.5'])(
  'a card with a quotation mark in a comment is recognised when it is given as items',
  async (prices) => {
    const bytes = Buffer.from(`// No "," in names\n${prices}`)
    const { tables } = await importFiles([{ name: 'card.csv', bytes }], { sources: { items: 0 } })
    expect(tables[0].problems[0]?.message ?? tables[0].warnings.join()).toContain('rate card')
  },
)
