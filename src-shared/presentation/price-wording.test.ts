import { expect, test } from 'vitest'
import { emptyShipment, type BinType, type Item, type Units } from '../model/shipment'
import type { Tariff } from '../model/tariff'
import { termsOf } from '../pricing/terms'
import { describeTerms } from './price-wording'
import { Wording } from './wording'

const UNITS = { weight: 'kg', length: 'cm', space: 'pallets', currency: '€' }
const rates = [
  {
    lanes: ['N'],
    minimum: 25,
    bands: [{ upTo: 10, price: 20 }, { upTo: 100, price: 45.95 }, { upTo: 499, each: 0.4863 }, { each: 0.4377 }],
  },
]

function said(tariff: Tariff | undefined, pieces: Partial<Item>[], more: Partial<BinType> = {}, units: Units = UNITS) {
  const type = { id: 'T', cost: 0, tariff, ...more }
  const words = new Wording({ ...emptyShipment('Day', 1), units, binTypes: [type] })
  return describeTerms(
    type,
    termsOf(
      type,
      pieces.map((piece) => ({ id: 'A', lane: 'N', ...piece })),
    ),
    words,
  )
}

test.each([
  [{ weight: 480 }, '480 kg, billed as 499 kg at 0.4377'],
  [{ weight: 200 }, '200 kg at 0.4863'],
  [{ weight: 80 }, '80 kg, €45.95 for up to 100 kg'],
  [{ weight: 4 }, '4 kg, minimum charge €25'],
  [{ weight: 90, width: 80, length: 120 }, '0.4 loading metres at 1,750 kg per loading metre makes 700 kg at 0.4377'],
  [{ weight: 90, width: 10, length: 100, height: 1000 }, '1 m³ at 333 kg per m³ makes 333 kg at 0.4863'],
])('a consignment of %o reads as on the invoice', (piece, text) => {
  const measure = { weight: 1, floor: 1750 / 24_000, volume: 333 / 1e6 }
  expect(said({ measure, surcharge: 0.105, rates }, [piece])).toBe(`${text}, plus 10.5% fuel`)
})

test('pallets, hundredweights and amounts without a unit keep their own words', () => {
  const bands = [
    { upTo: 1, price: 60 },
    { price: 20, each: 43.77 },
  ]
  expect(said({ measure: { space: 1 }, rates: [{ bands }] }, [{ space: 1 }])).toBe('1 pallet, €60 for up to 1 pallet')
  expect(said({ measure: { weight: 0.01 }, rates: [{ bands }] }, [{ weight: 480 }])).toBe(
    '480 kg at 43.77 per 100 kg on top of €20',
  )
  expect(said({ measure: { weight: 1 }, rates }, [{ weight: 200 }], {}, {})).toBe('weight 200 at 0.4863')
})

test('a truck has its lane, its fixed cost and its stops', () => {
  const tariff = { measure: { pieces: 1 }, rates: [{ lanes: ['N'], bands: [{ price: 820 }] }] }
  const pieces = [{ stop: 1 }, { stop: 2 }, { stop: 3 }]
  expect(said(tariff, pieces, { cost: 150, stopCost: 45 })).toBe(
    '€820 for lane N, plus €150 fixed, plus 2 further stops at €45',
  )
  expect(said(undefined, pieces.slice(1), { cost: 900, stopCost: 45 })).toBe('€900 fixed, plus 1 further stop at €45')
  expect(said(tariff, [{ lane: 'S' }], { cost: 150 })).toBe('no rate for lane S')
})

test('parcels are billed one by one', () => {
  const tariff: Tariff = {
    per: 'piece',
    measure: { weight: 1 },
    rates: [
      {
        bands: [
          { upTo: 5, price: 7 },
          { upTo: 30, price: 12.5 },
        ],
      },
    ],
  }
  expect(said(tariff, [{ weight: 4 }, { weight: 4 }])).toBe('2 parcels, each 4 kg, €7 for up to 5 kg')
  expect(said(tariff, [{ weight: 4 }, { weight: 9 }])).toBe('2 parcels for €19.50')
  expect(said(tariff, [{ weight: 40 }])).toBe('40 kg, which is beyond the last band')
})

test('a card that states its unit is read in it, whatever the shipment’s', () => {
  const card = (billing: object, measure: Tariff['measure']) => ({
    billing,
    measure,
    rates: [{ bands: [{ each: 0.5 }] }],
  })
  expect(said(card({ unit: 'pallet' }, { pieces: 1 }), [{}, {}])).toBe('2 pallets at 0.5')
  const pounds = card({ unit: 'lb', volumetric: 10 }, { weight: 1 / 0.45359237, volume: 10 / 30.48 ** 3 })
  expect(said(pounds, [{ weight: 45.359237 }])).toBe('100 lb at 0.5')
  expect(said(pounds, [{ width: 30.48, length: 30.48, height: 60.96 }])).toBe(
    '2 ft³ at 10 lb per ft³ makes 20 lb at 0.5',
  )
})
