import { Evaluator } from '../evaluation/evaluate'
import type { BinReport } from '../model/reports'
import type { BinType } from '../model/shipment'
import { shipmentOf } from './shipments'

/** Its axles stand at 200 and 800, so that the lever rule can be checked by hand. */
export const RIGID: BinType = {
  id: 'Rigid',
  cost: 1,
  width: 200,
  length: 1000,
  capacity: 9000,
  axles: [
    { id: 'front', position: 200, empty: 2000, max: 6000, minShare: 0.2 },
    { id: 'rear', position: 800, empty: 2000, max: 8000 },
  ],
}

/** A vehicle with a square piece of side 100 centred at each given place. */
export function loadedWith(
  type: BinType,
  ...pieces: { weight: number; y: number; x?: number; stop?: number }[]
): BinReport {
  const items = pieces.map(({ weight, stop }, at) => ({ id: `P${at}`, width: 100, length: 100, weight, stop }))
  const placements = pieces.map(({ x = 100, y }, at) => ({ id: `P${at}`, x: x - 50, y: y - 50 }))
  return new Evaluator(shipmentOf([type], items, { version: 2 })).evaluate([{ type: type.id, items: placements }])
    .bins[0]
}
