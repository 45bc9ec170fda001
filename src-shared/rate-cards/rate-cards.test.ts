import { describe, expect, test } from 'vitest'
import type { ShipmentDraft } from '../model/shipment'
import { termsOf } from '../pricing/terms'
import { shipmentNotes } from '../validation/shipment-notes'
import { parseShipment, shipmentProblems } from '../validation/shipment-problems'
import { readLanePatterns, zoneFinder } from './lanes'
import { billingOf } from './measure'
import { withCardsAsEntered } from './resolve'
import { movedToDay } from './transit'

const bands = [{ upTo: 100, price: 50 }, { each: 0.4 }]

const draftWith = (tariff: unknown, more: object = {}, vehicle: object = { capacity: 1000 }) =>
  ({
    format: 'loadfront-shipment',
    version: 3,
    name: 'Day',
    dimensions: 1,
    units: { weight: 'kg' },
    binTypes: [{ id: 'Groupage', cost: 0, tariff, ...vehicle }],
    items: [{ id: 'A', weight: 200, lane: '01' }],
    ...more,
  }) as ShipmentDraft

const file = (rate: object, more: object = {}) => ({ measure: { weight: 1 }, rates: [{ bands, ...rate }], ...more })
const messages = (found: { message: string }[]) => found.map(({ message }) => message)

test.each([
  ['text', 'tariff must be an object'],
  [file({}, { measure: {} }), 'measure needs a factor above 0'],
  [file({}, { measure: { kg: 1 } }), 'measure has "kg", which is not one of'],
  [file({}, { surchage: 0.1 }), 'Did you mean surcharge?'],
  [file({}, { rates: [] }), 'rates must hold at least one zone'],
  [file({}, { rates: [null] }), 'rate 1: rates must hold objects'],
  [file({ lanes: [1] }), 'lanes must be a list of lanes as text'],
  [file({ bands: [{ upTo: 9 }, { upTo: 5 }] }), 'rate 1, band 2: upTo must be more than the 9 of the band before'],
  [file({ bands: [{ price: 1 }, { upTo: 5 }] }), 'band 1: upTo is missing'],
  [file({ bands: [{ price: -1 }] }), 'price must not be negative, not -1'],
  [file({ arrival: '2026-03-06T10:00' }), 'arrival is a date, but'],
  [file({}, { rates: Array(5001).fill({ bands }) }), 'has 5,001 zones, and the limit is 5,000'],
  [{ billing: { unit: 'ldm' }, rates: [{ bands }] }, 'needs a length and a width'],
])('a mistake in a tariff is named: %#', (tariff, message) => {
  expect(shipmentProblems(draftWith(tariff))).toMatchObject([
    { message: expect.stringContaining(message), path: ['binTypes', 0, 'tariff'] },
  ])
})

test.each([
  [
    file(
      {},
      {
        rates: [
          { lanes: ['01'], bands },
          { lanes: ['01'], bands },
        ],
      },
    ),
    'already in Zone 1. The first applies',
  ],
  [file({}, { measure: { weight: 1, space: 333 } }), 'needs a space, which no item has'],
  [file({ lanes: ['1'] }), 'has "1", which is not the lane "01"'],
  [file({}, { surcharge: 10.5 }), 'adds 1,050% to every price'],
])('what the file format allows gets a note: %#', (tariff, message) => {
  expect(shipmentProblems(draftWith(tariff))).toEqual([])
  expect(messages(shipmentNotes(draftWith(tariff)))).toEqual([expect.stringContaining(message)])
})

test('a lane finds the zone that names it, or else its longest prefix', () => {
  const find = zoneFinder(
    ['7*', '75*', '75001, 01', 'B*', 'paris'].map((text) => ({ lanePatterns: readLanePatterns(text), bands })),
  )
  expect(['76000', '75002', '75001', '1', 'b1 2aa', 'BA1', 'Paris', '8'].map(find)).toEqual([
    0,
    1,
    2,
    2,
    3,
    undefined,
    4,
    undefined,
  ])
  expect(readLanePatterns('01 02; 08-10, 20000 - 21499, 75xxx, 00-950, Saint-Denis').join()).toBe(
    '01,02,08,09,10,20*,210*,211*,212*,213*,214*,75*,00-950,Saint-Denis',
  )
})

describe('a card that is entered once', () => {
  const card = {
    billing: { unit: 'kg', volumetric: 333, perLoadingMetre: 1750 },
    transitCalendar: 'working',
    rates: [{ lanePatterns: ['75*'], transitDays: 2, bands }],
  }
  const day = (lane: string, units: object, item: object, tariff: object = card) =>
    draftWith(tariff, { dimensions: 2, units, items: [{ id: 'A', lane, ...item }] }, { departure: '2026-03-05T16:00' })
  const thursday = day('75001', { length: 'cm', weight: 'kg' }, { length: 120, width: 80, height: 100, weight: 200 })
  const termsIn = (draft: ShipmentDraft) => {
    const { binTypes, items } = parseShipment(draft)
    return termsOf(binTypes[0], items)
  }

  test('needs no size, and follows other lanes, units and dates', () => {
    expect(termsIn(thursday)).toMatchObject({ cost: expect.closeTo(280), arrival: '2026-03-09T16:00' })
    const other = day('75020', { length: 'mm', weight: 't' }, { length: 1000, width: 1000, height: 2500, weight: 0.2 })
    expect(termsIn({ ...other, binTypes: movedToDay(other.binTypes, '2026-03-09') })).toMatchObject({
      cost: expect.closeTo(333),
      arrival: '2026-03-11T16:00',
    })
  })

  test('comes back from a file as it was entered, unless the file was edited', () => {
    const saved = JSON.parse(JSON.stringify(parseShipment(thursday)))
    expect(saved.binTypes[0].tariff.rates[0]).toMatchObject({ lanes: ['75001'], arrival: '2026-03-09T16:00' })
    expect(billingOf(saved.binTypes[0].tariff.measure, saved)).toEqual(card.billing)
    expect(withCardsAsEntered(saved).binTypes[0].tariff).toEqual(card)
    saved.binTypes[0].tariff.rates[0].arrival = '2026-03-20T08:00'
    expect(termsIn(withCardsAsEntered(saved)).arrival).toBe('2026-03-20T08:00')
  })

  test('asks what a day is when the kind of time changes', () => {
    const numbers = (tariff: object) =>
      draftWith(tariff, { items: [{ id: 'A', weight: 1, lane: '75', due: 50 }] }, { departure: 6 })
    expect(messages(shipmentProblems(numbers(card)))).toEqual([expect.stringContaining('how long a transit day is')])
    expect(termsIn(numbers({ ...card, dayLength: 24 })).arrival).toBe(54)
  })
})
