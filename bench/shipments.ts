import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance, type LineRecipe } from '@shared/instances/line-classes'
import { Random } from '@shared/basics/random'
import { emptyShipment, type Item, type Shipment } from '@shared/model/shipment'
import { parseShipment } from '@shared/validation/shipment-problems'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { cartonShipment, rackShipment } from './stacked-shipments'

/** Baldi's bins all cost the same per unit, which leaves little to trade. Here an earlier bin costs more per unit. */
export function tradeOffInstance(name: string, recipe: LineRecipe): Shipment {
  const shipment = generateLineInstance(recipe)
  const binTypes = shipment.binTypes.map((type, rank) => ({ ...type, cost: Math.round(type.cost * (1 + 0.3 * rank)) }))
  return { ...shipment, name, binTypes }
}

/** Every piece has a weight of its own and a due time of its own. */
export function largeLineShipment(pieces: number): Shipment {
  const shipment = tradeOffInstance(`1D, ${pieces} pieces`, {
    class: 3,
    items: pieces,
    sizes: 2,
    compulsory: 75,
    seed: pieces,
  })
  const random = new Random(pieces)
  const blur = (value: unknown): number => Number((Number(value) - random.next()).toFixed(2))
  return {
    ...shipment,
    items: shipment.items.map((item) => ({ ...item, weight: blur(item.weight), due: blur(item.due) })),
  }
}

/** About 100 bins at one dock when all are on time. The larger a bin, the more it costs for each unit. */
export function longDockShipment(seed: number): Shipment {
  const random = new Random(seed)
  const items = Array.from({ length: 300 }, (_, index): Item => ({
    id: `I${index + 1}`,
    weight: 20 + random.below(81),
    due: 100 + random.below(10_400),
  }))
  const binTypes = [
    { id: 'Small', capacity: 100, cost: 100 },
    { id: 'Medium', capacity: 160, cost: 200 },
    { id: 'Large', capacity: 260, cost: 420 },
  ]
  return { ...emptyShipment('1D, 300, one dock', 1), loadingTime: 100, binTypes, items }
}

/** Crates of all sizes on trailers, in millimetres. */
export function largeFloorShipment(pieces: number): Shipment {
  const random = new Random(pieces)
  const items = Array.from({ length: pieces }, (_, index): Item => ({
    id: `C${index + 1}`,
    width: 400 + random.below(801),
    length: 500 + random.below(1101),
    weight: 50 + random.below(600),
    due: 1 + random.below(7000) / 100,
  }))
  const trailer = { width: 2440, length: 13_600, capacity: 24_000 }
  const binTypes = [
    { id: 'Express', ...trailer, cost: 2100, arrival: 1 },
    { id: 'Rigid', width: 2440, length: 7200, capacity: 9000, cost: 900, arrival: 30 },
    { id: 'Economy', ...trailer, cost: 1300, arrival: 72 },
  ]
  return { ...emptyShipment(`2D, ${pieces} pieces`, 2), binTypes, items }
}

export function generatedShipments(): Shipment[] {
  const docked = tradeOffInstance('1D, 30, one dock', { class: 0, items: 30, sizes: 2, seed: 4 })
  return [
    tradeOffInstance('1D, 50', { class: 0, items: 50, sizes: 2, seed: 1 }),
    tradeOffInstance('1D, 100, half optional', { class: 3, items: 100, sizes: 1, seed: 2 }),
    tradeOffInstance('1D, 200, five types', { class: 0, items: 200, sizes: 2, bins: 'B', seed: 3 }),
    { ...docked, loadingTime: 50, binTypes: docked.binTypes.map((type) => ({ ...type, arrival: 0 })) },
    { ...generateFloorInstance(13, 1), name: '2D, 100' },
    { ...generateFloorInstance(17, 1), name: '2D, 200' },
    largeFloorShipment(500),
    rackShipment(1000),
    cartonShipment(1000, 12),
  ]
}

export function shipmentsIn(folder: string): Shipment[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      const content = JSON.parse(readFileSync(join(folder, name), 'utf8'))
      return content?.format === 'loadfront-shipment'
        ? [{ ...parseShipment(content), name: basename(name, '.json') }]
        : []
    })
}

/** One container that is full of 3,000 cartons for six stops. Its load is locked, so that every run draws the same. */
export function fullContainer(): Shipment {
  const size = { width: 230, length: 400, height: 230 }
  const items = Array.from({ length: 6 }, (_, index) => ({
    id: `C${index + 1}`,
    ...size,
    weight: 5,
    stop: 6 - index,
    quantity: 500,
  }))
  const placements = Array.from({ length: 3000 }, (_, index) => ({
    id: items[Math.floor(index / 500)].id,
    x: (index % 10) * size.width,
    y: Math.floor(index / 100) * size.length,
    z: (Math.floor(index / 10) % 10) * size.height,
  }))
  return {
    ...emptyShipment('3D, 3000 pieces', 2),
    version: 2,
    dimensions: 3,
    binTypes: [{ id: 'Container', cost: 2000, width: 2350, length: 12_030, height: 2390, capacity: 26_000 }],
    items,
    locked: [{ type: 'Container', items: placements }],
  }
}
