import { sumOf } from '@shared/basics/numbers'
import type { Cargo, Kind } from './cargo'
import { layersOf, type Layer, type Place } from './layer-patterns'
import { cartonsIn } from './loads'
import { Stack, type Block } from './stack'

/** The cartons of a top layer that is not whole go in the middle. */
function innermost({ room }: Cargo, places: Place[], count: number): Place[] {
  const distanceOf = ({ x, y, right, far }: Place): number => Math.hypot(x + right - room.right, y + far - room.far)
  return count >= places.length ? places : places.toSorted((a, b) => distanceOf(a) - distanceOf(b)).slice(0, count)
}

function inLayers(cargo: Cargo, kind: Kind, { places, bound = places }: Layer, binds: boolean, most: number): Block[] {
  const stack = new Stack(cargo, new Int32Array(cargo.kinds.length), 1)
  for (let left = most; left > 0 && stack.nextSurface();) {
    const pattern = binds && stack.blocks.length % 2 ? bound : places
    const block = stack.blockOf(kind, innermost(cargo, pattern, left), 1, true)
    if (!block) break
    stack.add(block, 0)
    stack.surfaces = []
    left -= cartonsIn(block)
  }
  return stack.blocks
}

/** Up to `most` cartons of one item, in layers. They are bound unless columns hold more. */
export function palletOfOneItem(cargo: Cargo, kind: Kind, most: number = Infinity): Block[] {
  const limit = Math.min(most, kind.item.perPallet ?? Infinity, Math.floor(cargo.maxWeight / kind.weight))
  const options = layersOf(cargo, kind).flatMap((layer) =>
    (layer.bound ? [true, false] : [false]).map((binds) => inLayers(cargo, kind, layer, binds, limit)),
  )
  return options.reduce((best, other) => (sumOf(other, cartonsIn) > sumOf(best, cartonsIn) ? other : best), [])
}

/** For a carton so large that it must stand in the very middle. */
export function palletOfOneCarton(cargo: Cargo, kind: Kind): Block[] {
  const { room } = cargo
  const blocks = kind.ways.flatMap((way) => {
    const [x, y] = [Math.floor((room.right - way.width) / 2), Math.floor((room.far - way.length) / 2)]
    const place = { x, y, right: x + way.width, far: y + way.length, way }
    return new Stack(cargo, new Int32Array(0), 1).blockOf(kind, [place], 1, true) ?? []
  })
  return blocks.slice(0, 1)
}
