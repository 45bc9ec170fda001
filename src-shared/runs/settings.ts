import { z } from 'zod'
import { nsga2Schema } from './nsga2-settings'
import { OBJECTIVES, type Objective } from '../model/plan'
import type { ShipmentDraft } from '../model/shipment'

export const ENGINES = ['auto', 'nsga2'] as const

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

export type RunSettings = z.infer<typeof runSettingsSchema>

function defaultObjectives({ items }: ShipmentDraft): Objective[] {
  return items.some(({ due }) => due !== undefined) ? ['cost', 'lateness'] : ['cost']
}

export function defaultSettings(shipment: ShipmentDraft): RunSettings {
  return { objectives: defaultObjectives(shipment), engine: 'auto', timeLimit: 10, seed: 1 }
}
