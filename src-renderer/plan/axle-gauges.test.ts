import { Wording } from '@shared/presentation/wording'
import { loadedWith, RIGID } from '@shared/testing/axles'
import { shipmentOf } from '@shared/testing/shipments'
import { expect, it } from 'vitest'
import { gaugesOf, tightestGauges } from './axle-gauges'

const words = new Wording(shipmentOf([], [], { units: { weight: 'kg' } }))

it('reads each axle on each leg, and finds the leg that is tightest', () => {
  // The piece behind the rear axle lifts 500 off the front one, until it is unloaded.
  const bin = loadedWith(RIGID, { weight: 4200, y: 200, stop: 2 }, { weight: 3000, y: 900, stop: 1 })
  expect(gaugesOf(bin, words).map((leg) => leg.map(({ reading, isBroken }) => [reading, isBroken]))).toEqual([
    [
      ['5,700 of 6,000 kg', false],
      ['5,500 of 8,000 kg', false],
    ],
    [
      ['6,200 of 6,000 kg', true],
      ['2,000 of 8,000 kg', false],
    ],
  ])
  expect(tightestGauges(bin, words).map(({ reading }) => reading)).toEqual(['6,200 of 6,000 kg', '5,500 of 8,000 kg'])
})

it("shows a container's supports as shares, never rounded up to their limit", () => {
  const axles = [0, 1000].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))
  const [[front]] = gaugesOf(loadedWith({ ...RIGID, axles }, { weight: 1000, y: 550.1 }), words)
  expect(front).toMatchObject({ share: '44.9% of the weight, at least 45%', least: 0.45, isBroken: true })
})
