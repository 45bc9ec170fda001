import { Evaluator } from '@shared/evaluation/evaluate'
import { minOf } from '@shared/basics/numbers'
import { quantityOf, type Item, type Shipment } from '@shared/model/shipment'
import type * as maxrects from 'maxrects-packer'

// The package's main file is a UMD bundle marked as a module, from which Node can import nothing.
const ES_BUILD = 'maxrects-packer/dist/maxrects-packer.mjs'
const { MaxRectsPacker }: typeof maxrects = await import(ES_BUILD)

interface Piece {
  x: number
  y: number
  width: number
  height: number
  rot?: boolean
  data: Item
}

/**
 * The cheapest feasible plan that `maxrects-packer` gives with any one bin type. It knows neither prices, weights nor
 * due times, so the evaluator sorts out what it gets wrong. Infinity if nothing is left.
 */
export function maxrectsBaseline(shipment: Shipment): number {
  const evaluator = new Evaluator(shipment)
  const allowRotation = shipment.items.every(({ rotatable }) => rotatable !== false)
  return minOf(shipment.binTypes, (type) => {
    const packer = new MaxRectsPacker<Piece>(type.width, type.length, 0, {
      smart: false,
      pot: false,
      square: false,
      allowRotation,
    })
    const pieces = shipment.items.flatMap((item) =>
      Array.from({ length: quantityOf(item) }, () => ({
        x: 0,
        y: 0,
        width: item.width ?? 0,
        height: item.length ?? 0,
        data: item,
      })),
    )
    packer.addArray(pieces)
    const bins = packer.bins.map(({ rects }: { rects: Piece[] }) => ({
      type: type.id,
      items: rects.map(({ data, x, y, rot }) => ({ id: data.id, x, y, rotated: Boolean(rot) })),
    }))
    const { cost, faults } = evaluator.evaluate(bins)
    return faults.length ? Infinity : cost
  })
}
