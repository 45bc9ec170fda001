import type { Database } from 'better-sqlite3'
import { openDatabase } from './database'
import { FleetStore } from './fleets'
import { MappingStore } from './mappings'
import { PlanStore } from './plans'
import { ProductStore } from './products'
import { RunStore } from './runs'
import { ShipmentStore } from './shipments'

export interface Store {
  database: Database
  shipments: ShipmentStore
  fleets: FleetStore
  mappings: MappingStore
  products: ProductStore
  runs: RunStore
  plans: PlanStore
}

export function openStore(dataDirectory: string): Store {
  const database = openDatabase(dataDirectory)
  const plans = new PlanStore(database, (runId) => runs.evaluator(runId))
  const runs: RunStore = new RunStore(database, plans)
  return {
    database,
    shipments: new ShipmentStore(database),
    fleets: new FleetStore(database),
    mappings: new MappingStore(database),
    products: new ProductStore(database),
    runs,
    plans,
  }
}
