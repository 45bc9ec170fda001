import { PATTERNS, type Pattern } from '@shared/presentation/colouring'
import {
  BoxGeometry,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  Vector3,
  type Box3,
  type Ray,
} from 'three'
import type { Palette } from '../../theme/palette'
import { boxMaterial } from './box-material'

export interface CargoBox {
  entry: number
  bounds: Box3
  fill: string
  line: string
  ink: string
  pattern: Pattern
  isLate: boolean
  isDimmed: boolean
}

const ATTRIBUTES = { corner: 3, size: 3, fill: 3, line: 3, ink: 3, style: 4 }
const STRIDE = 19

function channelsOf(hex: string): number[] {
  const value = parseInt(hex.slice(1), 16)
  return [(value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255]
}

/** All pieces of a load, as instances of one box. */
export class CargoMesh {
  readonly mesh = new Mesh(new InstancedBufferGeometry(), boxMaterial())
  private buffer = new InstancedInterleavedBuffer(new Float32Array(), STRIDE)
  private boxes: CargoBox[] = []
  /** The direction for which the buffer is sorted. */
  private sortedFor?: Vector3

  constructor() {
    this.mesh.frustumCulled = false
  }

  /** Patterns and numbers at so many times the size that suits a vehicle. */
  magnify(factor: number): void {
    const { tile, largestDigit } = this.mesh.material.uniforms
    tile.value = 0.012 * factor
    largestDigit.value = 0.026 * factor
  }

  show(boxes: CargoBox[], palette: Palette): void {
    this.boxes = boxes
    this.sortedFor = undefined
    if (boxes.length > this.buffer.count) this.reserve(2 * boxes.length)
    this.mesh.geometry.instanceCount = boxes.length
    this.mesh.visible = boxes.length > 0
    const { ground, warning } = this.mesh.material.uniforms
    ground.value.fromArray(channelsOf(palette.surface))
    warning.value.fromArray(channelsOf(palette.warning))
  }

  /** Puts the nearest boxes first, so that the many behind them fail the depth test and are never shaded. */
  face(direction: Vector3, pixelRatio: number): void {
    this.mesh.material.uniforms.pixelRatio.value = pixelRatio
    if (this.sortedFor && this.sortedFor.dot(direction) > 0.95) return
    this.sortedFor = direction
    this.boxes.sort((a, b) => a.bounds.min.dot(direction) - b.bounds.min.dot(direction))
    this.boxes.forEach(({ entry, bounds: { min, max }, fill, line, ink, pattern, isLate, isDimmed }, index) => {
      const place = [min.x, min.y, min.z, max.x - min.x, max.y - min.y, max.z - min.z]
      const style = [PATTERNS.indexOf(pattern), entry + 1, Number(isLate), Number(isDimmed)]
      this.buffer.set(place.concat(channelsOf(fill), channelsOf(line), channelsOf(ink), style), index * STRIDE)
    })
    this.buffer.needsUpdate = true
  }

  /** What is seen along a ray: the nearest box, and a faded one only if there is no other. */
  hit(ray: Ray): { entry: number; point: Vector3 } | undefined {
    const hits = this.boxes.flatMap((box) => {
      const point = ray.intersectsBox(box.bounds) && ray.intersectBox(box.bounds, new Vector3())
      return point ? [{ ...box, point, distance: point.distanceTo(ray.origin) }] : []
    })
    return hits.sort((a, b) => Number(a.isDimmed) - Number(b.isDimmed) || a.distance - b.distance).at(0)
  }

  private reserve(count: number): void {
    const geometry = new InstancedBufferGeometry()
    const { index, attributes } = new BoxGeometry()
    Object.assign(geometry, { index, attributes })
    this.buffer = new InstancedInterleavedBuffer(new Float32Array(count * STRIDE), STRIDE)
    let offset = 0
    for (const [name, size] of Object.entries(ATTRIBUTES)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, offset))
      offset += size
    }
    this.mesh.geometry.dispose()
    this.mesh.geometry = geometry
  }
}
