import type { z } from 'zod'
import type { Objective } from '../model/plan'
import type { ShipmentDraft } from '../model/shipment'
import type { runSettingsSchema } from './settings-schema'

export type RunSettings = z.infer<typeof runSettingsSchema>

function defaultObjectives({ items }: ShipmentDraft): Objective[] {
  return items.some(({ due }) => due !== undefined) ? ['cost', 'lateness'] : ['cost']
}

export function defaultSettings(shipment: ShipmentDraft): RunSettings {
  return { objectives: defaultObjectives(shipment), engine: 'auto', timeLimit: 10, seed: 1 }
}
