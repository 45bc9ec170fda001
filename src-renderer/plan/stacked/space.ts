import type { Box } from '@shared/model/boxes'
import type { BinType, Point } from '@shared/model/shipment'
import { Box3, Vector3 } from 'three'

/** A vehicle in the scene: x runs from the front wall to the door, y up, and z to the left wall. Its longest side is 1. */
export class Space {
  readonly size: Vector3
  private readonly scale: number

  constructor({ width = 1, length = 1, height = 1 }: BinType) {
    this.scale = 1 / Math.max(width, length, height)
    this.size = new Vector3(length, height, width).multiplyScalar(this.scale)
  }

  boundsOf({ x, y, z, width, length, height }: Box): Box3 {
    const { scale, size } = this
    const corner = new Vector3(y * scale, z * scale, size.z - (x + width) * scale)
    return new Box3(corner, new Vector3(length, height, width).multiplyScalar(scale).add(corner))
  }

  floorPointOf({ x, z }: Vector3): Point {
    return { x: (this.size.z - z) / this.scale, y: x / this.scale }
  }
}
