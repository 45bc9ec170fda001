import { expect, it } from 'vitest'
import { loadedWith, RIGID } from '../testing/axles'
import { shipmentOf } from '../testing/shipments'
import { balanceWarning } from './balance-warning'
import { Wording } from './wording'

const PLAIN = { ...RIGID, axles: undefined }
const warning = (type, load, weight = 'kg') =>
  balanceWarning(loadedWith(type, load), new Wording(shipmentOf([], [], { units: { length: 'cm', weight } })))

it.each([
  [{ weight: 9000, y: 400 }, '100 cm ahead of the'],
  [{ weight: 4500, y: 700 }, '200 cm behind the'],
  [{ weight: 9000, y: 500, x: 50 }, 'centred 50 cm left of the'],
  [{ weight: 9000, y: 50, x: 150 }, '450 cm ahead of and 50 cm right of the'],
])('warns of %o', (load, text) => {
  expect(warning(PLAIN, load)).toContain(text)
})

it('is silent on a light load, one near its balance point, and one whose axles are known', () => {
  expect(warning(PLAIN, { weight: 2900, y: 50 })).toBeUndefined()
  expect(warning(PLAIN, { weight: 4500, y: 400 })).toBeUndefined()
  expect(warning({ ...PLAIN, balancePoint: { x: 100, y: 350 } }, { weight: 9000, y: 300 })).toBeUndefined()
  expect(warning(RIGID, { weight: 9000, y: 50 })).toBeUndefined()
})

it('goes by the unit of weight where there is no payload', () => {
  const type = { ...PLAIN, capacity: undefined }
  expect(warning(type, { weight: 12, y: 200 }, 't')).toContain('300 cm ahead')
  expect(warning(type, { weight: 12, y: 200 }, 'kg')).toBeUndefined()
  expect(warning(type, { weight: 12000, y: 200 }, 'units')).toBeUndefined()
})
