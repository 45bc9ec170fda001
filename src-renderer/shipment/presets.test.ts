import { permittedWeights } from '@shared/model/axle-loads'
import { emptyShipment, type BinType } from '@shared/model/shipment'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import { describe, expect, it } from 'vitest'
import { hasTypicalAxles, presetRow, PRESETS, UNIT_SYSTEMS } from './presets'

const draftIn = (system: string, dimensions: 1 | 2 = 2) => ({
  ...emptyShipment('Presets', dimensions),
  units: UNIT_SYSTEMS[system],
})
const vehicle = (name: string, draft = draftIn('Metric')) =>
  ({
    ...presetRow(
      PRESETS.binTypes.find(([id]) => id === name)!,
      draft,
    ),
    cost: 1,
  }) as BinType

describe.each(Object.keys(UNIT_SYSTEMS))('in %s units', (system) => {
  it.each(PRESETS.binTypes.map(([name]) => name))('%s is valid, and carries its payload evenly spread', (name) => {
    const draft = draftIn(system)
    const type = vehicle(name, draft)
    const items = [{ id: 'A', width: 1, length: 1 }]
    expect(shipmentProblems({ ...draft, version: 3, binTypes: [type], items })).toEqual([])
    const [least, most] = permittedWeights(type, type.length! / 2)!
    expect(least).toBe(0)
    expect(most).toBeGreaterThanOrEqual(type.capacity!)
    expect(hasTypicalAxles(type, draft.units)).toBe(true)
  })
})

it('converts positions and loads, and leaves shares alone', () => {
  const { axles, kingpin } = vehicle('Dry van, 53 ft', draftIn('Imperial'))
  expect([kingpin, axles![2].position, Math.round(axles![2].max!)]).toEqual([36, 528, 34_000])
  expect(vehicle('Container, 20 ft').axles).toEqual([
    { id: 'front end', position: 0, minShare: 0.45 },
    { id: 'door end', position: 589.8, minShare: 0.45 },
  ])
})

it('stops calling axles typical once a figure is changed', () => {
  const type = vehicle('Rigid truck, 18 t')
  const axles = type.axles!.with(0, { ...type.axles![0], max: 8000 })
  expect(hasTypicalAxles({ axles }, UNIT_SYSTEMS.Metric)).toBe(false)
})

it('gives containers their doors, in the shipment’s units', () => {
  expect(vehicle('Container, 20 ft')).toMatchObject({ doorWidth: 234, doorHeight: 227.4 })
  expect(vehicle('Container, 40 ft high cube', draftIn('Imperial')).doorHeight).toBeCloseTo(101.457)
  expect(vehicle('Container, 40 ft', draftIn('Metric', 1))).not.toHaveProperty('doorWidth')
  expect(vehicle('Van, 3.5 t')).not.toHaveProperty('doorWidth')
})

it('brings no axles without a floor plan', () => {
  expect(Object.keys(vehicle('Semi-trailer, 13.6 m', draftIn('Metric', 1)))).not.toContain('axles')
})
