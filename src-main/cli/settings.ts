import { OBJECTIVES, type Objective } from '@shared/plan'
import { defaultSettings, ENGINES, type RunSettings } from '@shared/settings'
import type { Shipment } from '@shared/shipment'
import { usageError, type Flag, type Flags } from './flags'

export const SEARCH_FLAGS: Record<string, Flag> = {
  objectives: {
    value: 'LIST',
    help: 'cost, with lateness, imbalance or both (default cost,lateness if items have due times)',
  },
  'time-limit': { value: 'SECONDS', help: 'How long to search at most (default 10)' },
  seed: { value: 'N', help: 'The seed of all random choices (default 1)' },
  workers: { value: 'N', help: 'How many processes search (default one for each core)' },
  iterations: { value: 'N', help: 'End after N tasks, which makes the run repeatable' },
  engine: { choices: ENGINES, help: 'The search method (default auto)' },
}

/** An iteration limit is not cut short by a time limit that nobody asked for. */
const UNTIMED = 86_400

function objectivesIn(list: string): Objective[] {
  const names = list.split(',').map((name) => name.trim())
  const unknown = names.find((name) => !OBJECTIVES.includes(name as Objective))
  if (unknown !== undefined) throw usageError(`--objectives takes ${OBJECTIVES.join(', ')}, not "${unknown}".`)
  if (!names.includes('cost')) throw usageError('--objectives must include cost.')
  return OBJECTIVES.filter((objective) => names.includes(objective))
}

export function readSettings(flags: Flags, shipment: Shipment): RunSettings {
  const defaults = defaultSettings(shipment)
  const objectives = flags.text('objectives')
  const iterations = flags.whole('iterations', 1)
  return {
    objectives: objectives === undefined ? defaults.objectives : objectivesIn(objectives),
    engine: flags.text('engine') ?? defaults.engine,
    timeLimit: flags.number('time-limit', 0.001, UNTIMED) ?? (iterations ? UNTIMED : defaults.timeLimit),
    seed: flags.whole('seed', 0) ?? defaults.seed,
    workers: flags.whole('workers', 1, 64),
    iterations,
  }
}
