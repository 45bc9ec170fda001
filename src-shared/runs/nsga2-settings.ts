import type { z } from 'zod'
import type { nsga2Schema } from './settings-schema'

/** The dissertation gives none. At 1, crossover reopens bins as fast as selection closes them. */
export const CROSSOVER_RATE = 0.5

export type Nsga2Settings = z.infer<typeof nsga2Schema>

/** As published. */
export const NSGA2_DEFAULTS: Nsga2Settings = { population: 200, generations: 500, mutationRate: 0.3, start: 'lp' }
