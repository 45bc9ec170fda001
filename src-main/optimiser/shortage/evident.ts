import { withoutLocked } from '@shared/model/locks'
import { wholeOrders } from '@shared/model/orders'
import { quantityOf, type Shipment } from '@shared/model/shipment'
import { inForce } from '@shared/fields/versions'
import { Wording } from '@shared/presentation/wording'
import { together } from '@shared/rules/together'
import { consignmentsOf, misfitOf, orderName } from './consignments'
import { demandsOf } from './demand'
import { Dock } from './dock'
import { measuresOf } from './measures'
import { roomShortages } from './room'
import { idsOf, listed, NoPlanError, type Shortage } from './shortage'
import { vehicleShortages } from './vehicles'

/** A locked bin takes nothing more, so the rest of an order that it has begun can neither go nor stay. */
function partlyLockedOrders({ locked = [] }: Shipment, { items }: Shipment): Shortage[] {
  const loaded = new Set(locked.flatMap((bin) => idsOf(bin.items)))
  return [...wholeOrders(items).values()].flatMap((members) => {
    const rest = idsOf(members.filter(quantityOf))
    if (!rest.length || !members.some(({ id }) => loaded.has(id))) return []
    const message = `${orderName(members)} must stay together, and a locked vehicle has only part of it: some of ${listed(rest)} is not on board.`
    return { kind: 'order', message, path: ['locked'], rules: [together.name], items: rest }
  })
}

function shortagesOf(whole: Shipment): Shortage[] {
  const shipment = withoutLocked(whole)
  const words = new Wording(shipment)
  const measures = measuresOf(shipment, words)
  const dock = new Dock(whole)
  const consignments = consignmentsOf(shipment, measures, dock)
  const misfits = [
    ...partlyLockedOrders(whole, shipment),
    ...consignments.flatMap((consignment) => misfitOf(consignment, shipment, words) ?? []),
  ]
  if (misfits.length || !consignments.length) return misfits
  if (shipment.maxBins === 0)
    return [
      { kind: 'vehicles', message: 'No vehicle is allowed: maxBins is 0.', path: ['maxBins'], rules: [], items: [] },
    ]

  const [overall, ...confined] = [...demandsOf(shipment, consignments, dock)]
  const checks = [
    () => roomShortages(overall, measures),
    () => confined.flatMap((demand) => roomShortages(demand, measures)),
    () => vehicleShortages(shipment, overall, measures),
    () => confined.flatMap((demand) => vehicleShortages(shipment, demand, measures)),
  ]
  for (const check of checks) {
    const shortages = check()
    if (shortages.length) return shortages
  }
  return []
}

/** The reasons for which a shipment plainly has no plan, in the planner's words. */
export function evidentInfeasibility(shipment: Shipment): NoPlanError | undefined {
  const shortages = shortagesOf(inForce(shipment))
  return shortages.length ? new NoPlanError(true, shortages) : undefined
}
