import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readAxles, writeAxles } from './axles'
import { readWords, writeWords } from './words'

const word = fc
  .array(fc.constantFrom('a', 'at', 'max', 'min', '@', ' ', ',', ';', '|', '"', ':', '=', '1', '-', '.', 'é'), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '')
const thousandths = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 1000)

it('reads back any words that it wrote', () => {
  const property = fc.property(
    fc.uniqueArray(word),
    (words) => void expect(readWords(writeWords(words))).toEqual(words),
  )
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

it('reads back any axles that it wrote', () => {
  const weight = thousandths(0, 3e7)
  const axle = fc.record(
    { id: word, position: thousandths(-2e6, 2e7), empty: weight, max: weight, minShare: thousandths(0, 1000) },
    { requiredKeys: ['id', 'position'] },
  )
  const property = fc.property(
    fc.array(axle, { minLength: 1, maxLength: 3 }),
    (axles) => void expect(readAxles(writeAxles(axles))).toEqual(axles),
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

it('reads axles as people type them', () => {
  expect(readAxles('Front axle AT -1,2 max: 7 500 min 0.2\nrear @4.3, max=11500;')).toEqual([
    { id: 'Front axle', position: -1.2, max: 7500, minShare: 0.2 },
    { id: 'rear', position: 4.3, max: 11_500 },
  ])
})

it.each([
  '',
  '3',
  'front max 7500',
  'a at 1, max 5, max 6',
  'a at 1, limit 5',
  'a at 1, max 7,500',
  'a at 1 m',
  'a at 1, b at 2',
])('does not guess at %j', (text) => expect(readAxles(text)).toBeUndefined())
