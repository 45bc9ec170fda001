import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { SIDES, type PlanBin } from '@shared/model/plan'
import { quantityOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { numbered, whole } from './draws'
import { blank, itemsOf, smallFleet, withRules } from './ruled-shipments'
import { placementsOf, placesFor, type Placed } from './stack-oracle'

/** Draws boxes with sides up to `largest`. Each shipment has its own mix of the stacking fields. */
function boxMaker(random: Random, largest: number): () => Partial<Item> {
  const [coded, tipped, limited, layered, grounded] = [0.9, 0.7, 0.9, 0.8, 0.3].map((most) =>
    random.pick([0, most / 2, most]),
  )
  const base = (): Partial<Item> => ({ width: whole(random, 1, largest - 1), length: whole(random, 1, largest) })
  const [pallet, onPallets] = [base(), random.pick([0, 0.6, 1])]
  return () => {
    const height = whole(random, 1, largest)
    const isCoded = random.chance(coded)
    const up = random.chance(tipped) ? random.shuffle([...SIDES]).slice(0, whole(random, 1, 3)) : undefined
    const sides = random.chance(isCoded ? 0.8 : onPallets) ? pallet : base()
    const lowest = up ? Math.min(height, sides.width!, sides.length!) : height
    return {
      ...sides,
      height,
      weight: whole(random, 0, 6),
      rotatable: random.chance(0.75),
      ...(up && { up }),
      ...(isCoded && { stack: random.pick(['rack', 'rack', 'cage']), nesting: random.below(lowest) }),
      ...(random.chance(limited) && { maxLoad: random.pick([0, 0, 1, 2, 3, 5, 9]) }),
      ...(random.chance(layered) && { maxStack: random.pick([1, 2, 2, 3]) }),
      ...(random.chance(grounded) && { floorOnly: true }),
    }
  }
}

/** A 3D shipment that is small enough for the oracle. */
export function stackedShipment(seed: number): Shipment {
  const random = new Random(seed)
  const binTypes = smallFleet(random, () => {
    const [width, length] = random.pick([
      [1, 3],
      [1, 4],
      [2, 2],
      [2, 3],
      [2, 3],
    ])
    return { width, length, height: whole(random, 3, 5), capacity: whole(random, 12, 30) }
  })
  const items = itemsOf(random, whole(random, 3, 5), boxMaker(random, 3))
  const shipment = { ...blank('stacks', 3, binTypes, items), support: random.pick([1, 1, 0.75, 0.7]) }
  return withRules(random, shipment, random.pick([0, 0.15, 0.5]))
}

/** Fills a bin at random, mostly from the floor up, until no piece has a place. */
function randomLoad(random: Random, { items, support = 1 }: Shipment, type: BinType): PlanBin {
  const load: Placed[] = []
  const step = random.pick([1, 1, 0.5])
  const offered = random.shuffle([...items]).slice(0, whole(random, 1, items.length))
  for (;;) {
    const places = offered
      .filter((item) => sumOf(load, (piece) => Number(piece.item === item)) < quantityOf(item))
      .flatMap((item) => {
        const [first, second, third] = placesFor(item, load, type, support, step)
        return (random.chance(0.8) ? [first] : [first, second, third]).filter(Boolean)
      })
    if (!places.length) return { type: type.id, items: placementsOf(load)! }
    const lowest = Math.min(...places.map(({ seat }) => seat))
    load.push(random.pick(places.filter(({ seat }) => seat === lowest)))
  }
}

/** A 3D shipment of some dozens of pieces, with full, legal loads of them. */
export function shipmentWithLoads(seed: number): { shipment: Shipment; loads: PlanBin[] } {
  const random = new Random(seed)
  const largest = random.pick([3, 4, 5])
  const side = (): number => whole(random, largest, 2 * largest)
  const binTypes = numbered('B', whole(random, 1, 3), () => ({
    cost: 1,
    width: side(),
    length: side(),
    height: side(),
  }))
  const box = boxMaker(random, largest)
  const items = numbered('I', random.pick([1, 2, 3, 5, 12, 40]), () => ({
    ...box(),
    quantity: random.pick([1, 3, 30]),
  }))
  const shipment = { ...blank('stacked loads', 3, binTypes, items), support: random.pick([1, 1, 0.75, 0.7]) }
  const loads = binTypes.flatMap((type) => [1, 2, 3].map(() => randomLoad(random, shipment, type)))
  return { shipment, loads }
}
