import { z } from 'zod'

/** Parts of the method that the study turns off one at a time, to measure them. docs/study.md describes each. */
const CHOICES = [
  'surcharge',
  'compulsory-draw-bins',
  'optional-may-stay',
  'few-turns',
  'merge-into-cheaper',
  'repeats-last',
  'children-first',
] as const
export type Nsga2Choice = (typeof CHOICES)[number]

/** The dissertation gives none. At 1, crossover reopens bins as fast as selection closes them. */
export const CROSSOVER_RATE = 0.5

export const nsga2Schema = z.strictObject({
  population: z.int().min(2).max(2000),
  generations: z.int().min(1).max(100_000),
  mutationRate: z.number().min(0).max(1),
  start: z.enum(['lp', 'random']),
  /** The chance that two parents are crossed, and not copied. `CROSSOVER_RATE` when absent. */
  crossoverRate: z.number().min(0).max(1).optional(),
  without: z.array(z.enum(CHOICES)).optional(),
  // The rest is the dissertation's future work, and is off unless it is given.
  /** Stop after this many generations in which the front has not changed. */
  stall: z.int().min(1).optional(),
  /** The mutation rate falls from twice its value to 0. */
  fallingMutation: z.boolean().optional(),
  /** The crossover rate falls evenly over the run, and keeps its mean. */
  fallingCrossover: z.boolean().optional(),
  /** So much violation is overlooked at first. It shrinks to 0 over the first half of the run. */
  allowance: z.number().min(0).optional(),
  /** The share of each generation's children that are fresh individuals. */
  immigrants: z.number().min(0).max(1).optional(),
  /** Keep every non-dominated plan, even one that the population has lost. */
  archive: z.boolean().optional(),
  /** Rank by one weighted sum, in which cost has this weight, and not by dominance. */
  costWeight: z.number().min(0).max(1).optional(),
  /** Independent runs, in parallel, whose fronts are merged. */
  runs: z.int().min(1).max(64).optional(),
  packer: z.enum(['skyline', 'centred']).optional(),
})

export type Nsga2Settings = z.infer<typeof nsga2Schema>

/** As published. */
export const NSGA2_DEFAULTS: Nsga2Settings = { population: 200, generations: 500, mutationRate: 0.3, start: 'lp' }
