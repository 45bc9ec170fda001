import { NSGA2_DEFAULTS, type Nsga2Settings } from '@shared/runs/nsga2-settings'
import { OBJECTIVES, type Objective } from '@shared/model/plan'
import { ENGINES } from '@shared/runs/engines'
import { defaultSettings, type RunSettings } from '@shared/runs/settings'
import type { Shipment } from '@shared/model/shipment'
import { usageError, type Flag, type Flags } from './flags'

const NSGA2_FLAGS: Record<string, Flag> = {
  population: { value: 'N', help: 'nsga2: individuals (default 200)' },
  generations: { value: 'N', help: 'nsga2: generations (default 500)' },
  'mutation-rate': { value: 'P', help: 'nsga2: the chance that a child mutates (default 0.3)' },
  'crossover-rate': { value: 'P', help: 'nsga2: the chance that two parents are crossed (default 0.5)' },
  start: { choices: ['lp', 'random'], help: 'nsga2: the first population (default lp)' },
  stall: { value: 'N', help: 'nsga2: stop after N generations without change' },
  'falling-mutation': { help: 'nsga2: let the mutation rate fall over the run' },
  'falling-crossover': { help: 'nsga2: let the crossover rate fall over the run' },
  allowance: { value: 'N', help: 'nsga2: overlook this much violation at first' },
  immigrants: { value: 'SHARE', help: 'nsga2: the share of children that are fresh individuals' },
  archive: { help: 'nsga2: keep every non-dominated plan' },
  'cost-weight': { value: 'W', help: 'nsga2: rank by a weighted sum, with this weight on cost' },
  runs: { value: 'N', help: 'nsga2: merge N independent runs, made in parallel' },
  packer: { choices: ['skyline', 'centred'], help: 'nsga2: the 2D packer (default skyline)' },
}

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
  ...NSGA2_FLAGS,
}

/** A limit on iterations or generations is not cut short by a time limit that nobody asked for. */
const UNTIMED = 86_400

function objectivesIn(list: string): Objective[] {
  const names = list.split(',').map((name) => name.trim())
  const unknown = names.find((name) => !OBJECTIVES.includes(name as Objective))
  if (unknown !== undefined) throw usageError(`--objectives takes ${OBJECTIVES.join(', ')}, not "${unknown}".`)
  if (!names.includes('cost')) throw usageError('--objectives must include cost.')
  return OBJECTIVES.filter((objective) => names.includes(objective))
}

function readNsga2(flags: Flags): Nsga2Settings | undefined {
  if (flags.text('engine') !== 'nsga2') {
    const stray = Object.keys(NSGA2_FLAGS).find((name) => flags.has(name))
    if (stray) throw usageError(`--${stray} goes with --engine nsga2.`)
    return undefined
  }
  return {
    population: flags.whole('population', 2, 2000) ?? NSGA2_DEFAULTS.population,
    generations: flags.whole('generations', 1, 100_000) ?? NSGA2_DEFAULTS.generations,
    mutationRate: flags.number('mutation-rate', 0, 1) ?? NSGA2_DEFAULTS.mutationRate,
    crossoverRate: flags.number('crossover-rate', 0, 1),
    start: flags.text('start') ?? NSGA2_DEFAULTS.start,
    stall: flags.whole('stall', 1),
    fallingMutation: flags.has('falling-mutation'),
    fallingCrossover: flags.has('falling-crossover'),
    allowance: flags.number('allowance', 0, 1e9),
    immigrants: flags.number('immigrants', 0, 1),
    archive: flags.has('archive'),
    costWeight: flags.number('cost-weight', 0, 1),
    runs: flags.whole('runs', 1, 64),
    packer: flags.text('packer'),
  }
}

export function readSettings(flags: Flags, shipment: Shipment): RunSettings {
  const defaults = defaultSettings(shipment)
  const objectives = flags.text('objectives')
  const iterations = flags.whole('iterations', 1)
  const nsga2 = readNsga2(flags)
  return {
    objectives: objectives === undefined ? defaults.objectives : objectivesIn(objectives),
    engine: flags.text('engine') ?? defaults.engine,
    timeLimit: flags.number('time-limit', 0.001, UNTIMED) ?? (iterations || nsga2 ? UNTIMED : defaults.timeLimit),
    seed: flags.whole('seed', 0) ?? defaults.seed,
    workers: flags.whole('workers', 1, 64),
    iterations,
    nsga2,
  }
}
