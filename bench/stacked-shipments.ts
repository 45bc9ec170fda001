import { Random } from '@shared/basics/random'
import { emptyShipment, type BinType, type Item, type Shipment } from '@shared/model/shipment'

function stacked(name: string, binTypes: BinType[], items: Item[]): Shipment {
  return { ...emptyShipment(name, 2), version: 2, dimensions: 3, binTypes, items }
}

/** Cartons into containers, in centimetres. Each kind has a due time, and a third of them must stay upright. */
export function cartonShipment(pieces: number, kinds: number): Shipment {
  const random = new Random(pieces + kinds)
  const items = Array.from({ length: kinds }, (_, index): Item => ({
    id: `K${index + 1}`,
    quantity: Math.floor((pieces + index) / kinds),
    width: 25 + random.below(36),
    length: 30 + random.below(51),
    height: 20 + random.below(36),
    weight: 4 + random.below(20),
    due: 10 + random.below(31),
    up: index % 3 ? ['height', 'width', 'length'] : ['height'],
  }))
  const [short, long] = [589, 1203].map((length) => ({ width: 235, length, height: 239, capacity: 26_000 }))
  const binTypes = [
    { id: '40 ft, rail', ...long, cost: 5200, arrival: 10 },
    { id: '20 ft, rail', ...short, cost: 3100, arrival: 10 },
    { id: '40 ft, sea', ...long, cost: 2600, arrival: 40 },
    { id: '20 ft, sea', ...short, cost: 1500, arrival: 40 },
  ]
  return stacked(`3D, ${pieces} cartons of ${kinds} kinds`, binTypes, items)
}

/** More boxes than a van takes, all different, for eight stops. They may overhang, and each earns its volume in litres. */
export function vanShipment(seed: number): Shipment {
  const random = new Random(seed)
  const items = Array.from({ length: 40 }, (_, index): Item => {
    const [width, length, height] = [0, 1, 2].map(() => 35 + random.below(70))
    const profit = Math.round((width * length * height) / 1000)
    return { id: `B${index + 1}`, width, length, height, stop: 1 + random.below(8), optional: true, profit }
  })
  const van = { id: 'Van', width: 170, length: 330, height: 190, cost: 100, count: 1 }
  return { ...stacked('3D, 40 boxes for a van', [van], items), support: 0.75 }
}

/** Nesting racks of four codes on trailers, in millimetres. */
export function rackShipment(pieces: number): Shipment {
  const random = new Random(pieces)
  const bases = [
    [1000, 1200],
    [800, 1200],
    [1200, 1600],
    [600, 800],
  ]
  const items = Array.from({ length: pieces / 5 }, (_, index): Item => {
    const code = random.below(bases.length)
    const [width, length] = bases[code]
    return {
      id: `R${index + 1}`,
      quantity: 5,
      width,
      length,
      height: random.pick([500, 750, 975, 1200]),
      weight: 60 + random.below(340),
      due: 1 + random.below(72),
      stack: `Rack ${code + 1}`,
      nesting: 45,
    }
  })
  const trailer = { width: 2440, length: 13_600, height: 2900, capacity: 24_000 }
  const binTypes = [
    { id: 'Express', ...trailer, cost: 2100, arrival: 1 },
    { id: 'Rigid', width: 2440, length: 7200, height: 2400, capacity: 9000, cost: 900, arrival: 30 },
    { id: 'Economy', ...trailer, cost: 1300, arrival: 72 },
  ]
  return stacked(`3D, ${pieces} racks`, binTypes, items)
}
