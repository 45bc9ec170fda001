import { groupBy } from '@shared/basics/group-by'
import type { Pallet } from '@shared/model/pallet'
import type { Shipment } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { palletised, type PalletisedShipment } from '@shared/pallets/palletised'
import { likePallets } from '@shared/presentation/pallet-wording'

export interface PalletVerdict {
  /** Sentences. */
  faults: string[]
  /** What the plans are checked against. Absent where some pallet cannot even be measured. */
  shipment?: PalletisedShipment
}

/** Checks a result's pallets, which all its plans share. */
export function checkPallets(shipment: Shipment, pallets: Pallet[] = []): PalletVerdict {
  if (!cartonItems(shipment).length)
    return { shipment, faults: pallets.length ? ['The result has pallets, and the shipment has no cartons.'] : [] }
  if (!pallets.length) return { faults: ['The shipment has cartons, and the result has no pallets.'] }
  // The checker passes over a list of cartons that it has seen.
  const lists = new Map(likePallets(pallets).flatMap((like) => like.map((pallet) => [pallet, like[0].items])))
  const checker = new PalletChecker(shipment)
  const faults = checker.faults(
    pallets.map((pallet) => ({ ...pallet, items: lists.get(pallet)! })),
    true,
  )
  const byId = groupBy(pallets, ({ id }) => id)
  for (const own of shipment.pallets ?? []) {
    const found = byId.get(own.id)?.[0]
    if (!found || likePallets([own, found]).length > 1)
      faults.push(`Pallet ${own.id}: the shipment lists it as built, and the result ${found ? 'changes' : 'lacks'} it.`)
  }
  const isMeasurable = ({ type, items }: Pallet): boolean =>
    checker.types.has(type) &&
    items.length > 0 &&
    items.every(({ id, x, y }) => checker.cartons.has(id) && x !== undefined && y !== undefined)
  return { faults, shipment: pallets.every(isMeasurable) ? palletised(shipment, pallets) : undefined }
}
