import { z } from 'zod'
import { OBJECTIVES } from '../model/plan'
import { ENGINES, NSGA2_CHOICES } from './engines'

// Apart from the settings, because zod takes a tenth of a second to load, and neither `solve` nor a worker needs it.

export const nsga2Schema = z.strictObject({
  population: z.int().min(2).max(2000),
  generations: z.int().min(1).max(100_000),
  mutationRate: z.number().min(0).max(1),
  start: z.enum(['lp', 'random']),
  /** The chance that two parents are crossed, and not copied. `CROSSOVER_RATE` when absent. */
  crossoverRate: z.number().min(0).max(1).optional(),
  without: z.array(z.enum(NSGA2_CHOICES)).optional(),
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

export const runSettingsSchema = z.strictObject({
  objectives: z
    .array(z.enum(OBJECTIVES))
    .refine((objectives) => objectives.includes('cost'), 'must include cost')
    .refine((objectives) => new Set(objectives).size === objectives.length, 'must not repeat an objective'),
  engine: z.enum(ENGINES),
  /** In seconds. */
  timeLimit: z.number().positive().max(86_400),
  seed: z.int().min(0),
  /** One for each core when absent. */
  workers: z.int().min(1).max(64).optional(),
  /** Ends the run after this many tasks, which makes it repeatable unless the time limit comes first. */
  iterations: z.int().min(1).optional(),
  /** The published values when absent. */
  nsga2: nsga2Schema.optional(),
})
