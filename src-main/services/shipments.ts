import type { FleetApi, ShipmentApi } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { defaultSettings } from '@shared/runs/settings'
import { SAMPLES } from '../samples/samples'
import type { Store } from '../store/store'

export function shipmentService({ shipments, fleets }: Store): ShipmentApi & FleetApi {
  return {
    listShipments: async () => shipments.list(),
    getShipment: async (id) => shipments.get(id),
    createShipment: async (draft) => shipments.create(draft),
    saveShipment: async (id, draft, revision) => shipments.save(id, draft, revision),
    deleteShipment: async (id) => shipments.setDeleted(id, true),
    restoreShipment: async (id) => shipments.setDeleted(id, false),
    listSamples: async () => SAMPLES.map(({ key, name, description }) => ({ key, name, description })),
    async openSample(key) {
      const sample = SAMPLES.find((other) => other.key === key)
      if (!sample) throw new LoadfrontError('not-found', `There is no sample "${key}".`)
      return {
        ...shipments.create(sample.shipment),
        settings: { ...defaultSettings(sample.shipment), objectives: sample.objectives },
      }
    },
    listFleets: async () => fleets.list(),
    saveFleet: async (fleet) => fleets.save(fleet),
    deleteFleet: async (id) => fleets.setDeleted(id, true),
    restoreFleet: async (id) => fleets.setDeleted(id, false),
  }
}
