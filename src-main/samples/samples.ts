import type { Sample } from '@shared/api/api'
import type { Objective } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { parseShipment } from '@shared/validation/shipment-problems'
import carriers from '../../resources/samples/carriers.json'
import cartons from '../../resources/samples/cartons.json'
import machinery from '../../resources/samples/machinery.json'
import multiDrop from '../../resources/samples/multi-drop.json'
import orderLines from '../../resources/samples/order-lines.json'
import pallets from '../../resources/samples/pallets.json'
import parcels from '../../resources/samples/parcels.json'
import stacked from '../../resources/samples/stacked.json'

/** `objectives` are those that show the shipment's trade-off. */
type SampleShipment = Sample & { shipment: Shipment; objectives: Objective[] }

function sample(key: string, file: unknown, objectives: Objective[], description: string): SampleShipment {
  const shipment = parseShipment(file)
  return { key, name: shipment.name, description, shipment, objectives }
}

export const SAMPLES: SampleShipment[] = [
  sample(
    'pallets',
    pallets,
    ['cost', 'lateness'],
    'Grocery pallets on express and economy trucks. What does it cost to be on time?',
  ),
  sample(
    'multi-drop',
    multiDrop,
    ['cost', 'lateness'],
    'Six stops, chilled food kept from chemicals, axle limits, and an order that is already overdue.',
  ),
  sample(
    'carriers',
    carriers,
    ['cost', 'lateness'],
    'Made-up rate cards. One more truck, the pallet network, or groupage a day later?',
  ),
  sample(
    'stacked',
    stacked,
    ['cost', 'lateness'],
    'Pallets and nesting racks, stacked up to three high, for three stops.',
  ),
  sample(
    'order-lines',
    orderLines,
    ['cost', 'lateness'],
    'Six orders of cartons, built into full and mixed pallets and then loaded, with a build sheet for each.',
  ),
  sample('cartons', cartons, ['cost', 'lateness'], '2,000 cartons for 20 and 40 ft containers. Fast ship or slow?'),
  sample(
    'parcels',
    parcels,
    ['cost', 'lateness'],
    'Parcels by weight and volume, on bikes, vans and a cheap evening truck.',
  ),
  sample(
    'machinery',
    machinery,
    ['cost', 'imbalance'],
    'Heavy machines beside light ducts. What does a well-balanced load cost?',
  ),
]
