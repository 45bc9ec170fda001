import { generateLineInstance } from '@shared/instances/line-classes'
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import { nsga2Schema } from '@shared/runs/settings-schema'
import { expect, test } from 'vitest'
import { Flags } from './flags'
import { readSettings, SEARCH_FLAGS } from './settings'

const shipment = generateLineInstance({ class: 0, items: 25, seed: 1 })
const read = (line: string) => readSettings(new Flags(line.split(' '), SEARCH_FLAGS), shipment).nsga2

test('the crossover flags become valid settings, and settings without them stay valid', () => {
  const settings = nsga2Schema.parse(read('--engine nsga2 --crossover-rate 0.8 --falling-crossover'))
  expect(settings).toMatchObject({ crossoverRate: 0.8, fallingCrossover: true })
  expect(nsga2Schema.parse(NSGA2_DEFAULTS)).toEqual(NSGA2_DEFAULTS)
})

test('the crossover flags need nsga2 and a probability', () => {
  expect(() => read('--falling-crossover')).toThrow('--falling-crossover goes with --engine nsga2.')
  expect(() => read('--engine nsga2 --crossover-rate 1.5')).toThrow('--crossover-rate')
})
