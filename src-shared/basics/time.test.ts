import fc from 'fast-check'
import { expect, it } from 'vitest'
import { addToTime, isDateTime, timeBetween } from './time'

it.each(['2028-02-29T00:00', '2027-03-28T02:30', '2027-12-31T23:59:59', '2027-01-01T10:00:00'])(
  'accepts %s',
  (text) => {
    expect(isDateTime(text)).toBe(true)
  },
)

it.each([
  '2027-02-29T10:00',
  '2027-13-01T10:00',
  '2027-01-01T24:00',
  '2027-01-01T10:00:60',
  '2027-01-01T10:00Z',
  '2027-01-01',
])('refuses %s', (text) => {
  expect(isDateTime(text)).toBe(false)
})

it('measures the duration that it added, to the second', () => {
  const property = fc.property(fc.integer({ min: -1e8, max: 1e8 }), (seconds) => {
    const later = addToTime('2027-03-27T12:00', seconds / 3600)
    expect(isDateTime(later)).toBe(true)
    expect(timeBetween('2027-03-27T12:00', later)).toBeCloseTo(seconds / 3600, 9)
  })
  fc.assert(property, { seed: 1 })
})
