import { sumOf } from '../basics/numbers'
import type { PalletisedShipment } from '../pallets/palletised'
import { PalletWording } from '../presentation/pallet-wording'
import type { PalletBuild } from './run'

export function summariseBuild(shipment: PalletisedShipment): PalletBuild {
  const { pallets = [] } = shipment
  const words = new PalletWording(shipment)
  const kinds = pallets.map((pallet) => words.kindOf(pallet))
  return {
    cartons: sumOf(pallets, ({ items }) => items.length),
    pallets: pallets.length,
    full: kinds.filter((kind) => kind === 'full').length,
    mixed: kinds.filter((kind) => kind === 'mixed').length,
    text: words.build(),
  }
}
