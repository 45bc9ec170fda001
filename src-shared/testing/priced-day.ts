import type { PlanBin } from '../model/plan'
import type { Shipment } from '../model/shipment'
import { binOf, shipmentOf } from './shipments'

/** A haulier, groupage and a parcel service. No two prices share their digits, so that a test can look for each. */
export const PRICED_DAY: Shipment = shipmentOf(
  [
    {
      id: 'Haulier',
      cost: 150,
      stopCost: 45,
      capacity: 9000,
      count: 1,
      arrival: 12,
      tariff: { measure: { pieces: 1 }, rates: [{ lanes: ['N'], bands: [{ price: 820 }] }] },
    },
    {
      id: 'Groupage',
      cost: 0,
      capacity: 9000,
      maxStops: 1,
      arrival: 72,
      tariff: {
        measure: { weight: 1 },
        surcharge: 0.105,
        rates: [
          {
            lanes: ['N'],
            arrival: 18,
            bands: [
              { upTo: 499, each: 0.4863 },
              { upTo: 1000, each: 0.4377 },
            ],
          },
          { lanes: ['S'], bands: [{ upTo: 500, each: 0.61 }] },
        ],
      },
    },
    {
      id: 'Post',
      cost: 0,
      capacity: 9000,
      arrival: 30,
      tariff: {
        per: 'piece',
        measure: { weight: 1 },
        rates: [
          {
            bands: [
              { upTo: 5, price: 7.35 },
              { upTo: 30, price: 13.9 },
            ],
          },
        ],
      },
    },
  ],
  [
    { id: 'A', order: 'SO-1', lane: 'N', stop: 1, weight: 3000 },
    { id: 'B', order: 'SO-2', lane: 'N', stop: 2, weight: 600 },
    { id: 'C', order: 'SO-3', lane: 'N', stop: 3, weight: 480, due: 20 },
    { id: 'D', order: 'SO-4', lane: 'S', stop: 1, weight: 4, quantity: 2 },
    { id: 'E', order: 'SO-5', lane: 'S', stop: 1, weight: 20, due: 20 },
  ],
  { version: 3, units: { weight: 'kg', currency: '€' } },
)

export const PRICED_BINS: PlanBin[] = [binOf('Groupage', 'C'), binOf('Haulier', 'B', 'A'), binOf('Post', 'D', 'D', 'E')]
