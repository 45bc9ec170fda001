import {
  BackSide,
  Box3,
  BoxGeometry,
  EdgesGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  Vector3,
  type Material,
  type MeshBasicMaterialParameters,
  type Object3D,
} from 'three'
import type { Palette } from '../../theme/palette'

const UNIT_BOX = new BoxGeometry()
const UNIT_EDGES = new EdgesGeometry(UNIT_BOX)
/** Of the vehicle's height. */
const THICKNESS = 0.035
const DOOR_SWING = 0.42 * Math.PI

const materials = new Map<string, Material>()

/** There are few, and they are kept, since disposing of one would have its shader compiled again. */
function materialOf(kind: 'face' | 'edge', options: MeshBasicMaterialParameters): Material {
  const key = kind + JSON.stringify(options)
  const material = materials.get(key) ?? new (kind === 'face' ? MeshBasicMaterial : LineBasicMaterial)(options)
  materials.set(key, material)
  return material
}

/** The cargo keeps the depth buffer to itself, so all else is painted either before it or over it. */
function block(bounds: Box3, over: boolean, face: MeshBasicMaterialParameters, edge?: string, opacity = 1): Object3D {
  const layer = { depthTest: false, depthWrite: false, transparent: over }
  const solid = new Mesh(UNIT_BOX, materialOf('face', { ...layer, ...face }))
  if (edge) solid.add(new LineSegments(UNIT_EDGES, materialOf('edge', { ...layer, color: edge, opacity })))
  bounds.getCenter(solid.position)
  bounds.getSize(solid.scale)
  return solid
}

const between = (from: number[], to: number[]): Box3 => new Box3(new Vector3(...from), new Vector3(...to))

/** Empties a group and fills it anew. Its parts are painted in the given order, from `order` on. */
export function refill(group: Group, parts: Object3D[], order: number): void {
  group.clear()
  for (const part of parts) group.add(part)
  group.traverse((part) => part !== group && !(part instanceof Group) && (part.renderOrder = order++))
}

/** A deck, the walls that lie behind the load, a solid front wall, and two doors that stand open. */
export function vehicleParts({ x, y, z }: Vector3, palette: Palette): Object3D[] {
  const thick = THICKNESS * y
  const doors = [0, 1].map((side) => {
    const leaf = between([0, 0, 0], [z / 2, y, 1e-6])
    const hinge = new Group().add(
      block(leaf, true, { color: palette.borderStrong, opacity: 0.1 }, palette.borderStrong, 0.8),
    )
    hinge.position.set(x, 0, side * z)
    hinge.rotation.y = (side ? -1 : 1) * (Math.PI / 2 - DOOR_SWING)
    return hinge
  })
  const hold = between([0, 0, 0], [x, y, z])
  return [
    block(between([-thick, -thick, 0], [x, 0, z]), false, { color: palette.borderStrong }),
    block(hold, false, { color: palette.surfaceRaised, side: BackSide }, palette.borderStrong),
    block(between([0, 0, 0], [x, 1e-6, z]), false, { color: palette.border }, palette.borderStrong),
    block(between([-thick, 0, 0], [0, y, z]), false, { color: palette.borderStrong }, palette.text),
    ...doors,
  ]
}

/** A pallet's deck on its three runners, and the outline of the room above it. */
export function palletParts(room: Vector3, { min, max }: Box3, palette: Palette): Object3D[] {
  const [board, runner] = [0.2 * (min.y - max.y), (max.z - min.z) / 8]
  const wood = (bounds: Box3): Object3D => block(bounds, false, { color: palette.borderStrong }, palette.text)
  const runners = [min.z, (min.z + max.z - runner) / 2, max.z - runner].map((z) =>
    between([min.x, min.y, z], [max.x, board, z + runner]),
  )
  return [
    block(new Box3(new Vector3(), room), false, { visible: false }, palette.border),
    ...runners.map(wood),
    wood(between([min.x, board, min.z], [max.x, 0, max.z])),
  ]
}

/** A box that shows through whatever stands before it. */
export function marker(bounds: Box3, colour: string, edge: string): Object3D {
  return block(bounds, true, { color: colour, opacity: 0.28 }, edge)
}
