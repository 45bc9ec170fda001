import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Placement } from '@shared/model/plan'
import type { Cargo } from './cargo'
import { areaOf, outlineOf } from './layer-patterns'
import type { Block } from './stack'

/** The cartons of so many like pallets. */
export interface Load {
  cartons: Placement[]
  copies: number
}

export function palletCount(loads: Load[]): number {
  return sumOf(loads, ({ copies }) => copies)
}

export function cartonsIn({ places, tiers }: Block): number {
  return places.length * tiers
}

/** How many cartons of each kind these blocks have. */
export function countsOf({ kinds }: Cargo, blocks: Block[]): Int32Array {
  const counts = new Int32Array(kinds.length)
  for (const block of blocks) counts[block.kind.index] += cartonsIn(block)
  return counts
}

export function shareOf(blocks: Block[]): number {
  return sumOf(blocks, (block) => cartonsIn(block) * block.kind.share)
}

/** Where nothing has a weight, volume stands in for it. */
function centreOf(blocks: Block[]): { x: number; y: number; z: number } {
  const isWeighed = blocks.some(({ kind }) => kind.weight)
  const massOf = ({ kind, tiers }: Block): number => tiers * (isWeighed ? kind.weight : kind.volume)
  const mass = sumOf(blocks, (block) => block.places.length * massOf(block))
  const mean = (of: (block: Block) => number): number => sumOf(blocks, (block) => massOf(block) * of(block)) / mass
  return {
    x: mean(({ places }) => sumOf(places, ({ x, right }) => (x + right) / 2)),
    y: mean(({ places }) => sumOf(places, ({ y, far }) => (y + far) / 2)),
    z: mean(({ places, seat, top }) => (places.length * (seat + top)) / 2),
  }
}

/** The shift that takes the centre of gravity towards the middle of the deck, and no carton further over its edge. */
function centring({ deck }: Cargo, blocks: Block[]): { x: number; y: number } {
  const outline = outlineOf(blocks)
  const centre = centreOf(blocks)
  const shift = (wanted: number, back: number, forth: number): number =>
    back > 0 || forth < 0 ? 0 : Math.min(forth, Math.max(back, Math.round(wanted)))
  return {
    x: shift((deck.x + deck.right) / 2 - centre.x, deck.x - outline.x, deck.right - outline.right),
    y: shift((deck.y + deck.far) / 2 - centre.y, deck.y - outline.y, deck.far - outline.far),
  }
}

/** From 0, and higher for a load whose centre of gravity is high or off the middle, or that is spread out or has few whole layers. */
export function unsteadinessOf(cargo: Cargo, blocks: Block[]): number {
  const { room, height } = cargo
  const [centre, shift] = [centreOf(blocks), centring(cargo, blocks)]
  const lean = Math.hypot((centre.x + shift.x) / room.right - 0.5, (centre.y + shift.y) / room.far - 0.5)
  const peak = maxOf(blocks, ({ top }) => top)
  const spread = areaOf(outlineOf(blocks)) / areaOf(room)
  const loose = shareOf(blocks.filter(({ isLayer }) => !isLayer))
  return centre.z / height + (0.5 * peak) / height + lean + 0.3 * loose + 0.15 * spread
}

/** Centred, and listed from the deck up. */
export function loadOf(cargo: Cargo, blocks: Block[], copies: number = 1): Load {
  const shift = centring(cargo, blocks)
  const cartons = blocks.flatMap(({ kind, places, tiers, seat }) =>
    places.flatMap(({ x, y, way }) =>
      Array.from({ length: tiers }, (_, tier) => ({
        kind,
        way,
        x,
        y,
        z: (seat && seat - kind.nesting) + tier * (way.height - kind.nesting),
      })),
    ),
  )
  cartons.sort((a, b) => a.z - b.z || a.kind.index - b.kind.index || a.y - b.y || a.x - b.x)
  return {
    copies,
    cartons: cartons.map(({ kind, way: { up, rotated }, x, y, z }) => ({
      id: kind.item.id,
      x: cargo.restore(x + shift.x - cargo.deck.x),
      y: cargo.restore(y + shift.y - cargo.deck.y),
      z: cargo.restore(z),
      ...(up === 'height' ? {} : { up }),
      rotated,
    })),
  }
}
