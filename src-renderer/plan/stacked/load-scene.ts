import type { Box } from '@shared/model/boxes'
import type { PalletType } from '@shared/model/pallet'
import type { BinType, Point } from '@shared/model/shipment'
import { roomOn } from '@shared/pallets/pallet-faults'
import {
  Box3,
  Group,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Object3D,
  type Ray,
} from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import type { Palette } from '../../theme/palette'
import { CargoMesh, type CargoBox } from './cargo-mesh'
import { Exposure } from './exposed'
import { marker, palletParts, refill, vehicleParts } from './scenery'
import { Space } from './space'

export type ScenePiece = Omit<CargoBox, 'bounds'> & { box: Box }
export interface Marker {
  box: Box
  colour: string
  edge: string
}

/** From the left side, towards the door, and from above. */
const FIRST_VIEW = new Vector3().setFromSphericalCoords(1, 1.17, 0.5)
const FIELD_OF_VIEW = 20
/** The share of the picture that the vehicle takes at first. */
const FILL = 0.93
/** A pallet fills the picture's height where a vehicle fills its width, so its marks would come out small. */
const PALLET_MARKS = 2.6

/** A load in 3D. It draws a frame only when something has changed. */
export class LoadScene {
  /** Told after each frame where the front wall and the door are, in pixels. */
  onFrame?: (front: Point, door: Point) => void
  private readonly renderer: WebGLRenderer
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.03, 40)
  private readonly controls: OrbitControls
  private readonly cargo = new CargoMesh()
  private readonly vehicle = new Group()
  private readonly markers = new Group()
  private readonly scene = new Scene().add(this.vehicle, this.cargo.mesh, this.markers)
  private space = new Space({ id: '', cost: 0 })
  private exposure = new Exposure()
  private shown?: { type: BinType | PalletType; palette: Palette }
  /** What is kept in the picture. */
  private outline = new Box3(new Vector3(), new Vector3(1.5, 1, 1))
  private isFitted = true
  private frame = 0

  constructor(
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true })
    this.controls = new OrbitControls(this.camera, canvas)
    Object.assign(this.controls, { zoomToCursor: true, minDistance: 0.1, maxDistance: 15, rotateSpeed: 0.5 })
    this.controls.maxPolarAngle = Math.PI / 2
    this.controls.addEventListener('change', () => this.redraw())
    canvas.addEventListener('wheel', () => (this.isFitted = false), { passive: true })
    canvas.addEventListener('webglcontextrestored', () => this.redraw())
    this.reset()
  }

  resize(width: number, height: number): void {
    if (!width || !height) return
    this.renderer.setDrawingBufferSize(width, height, devicePixelRatio)
    this.camera.aspect = width / height
    this.camera.updateProjectionMatrix()
    if (this.isFitted) this.fit()
    // Resizing has cleared the canvas, which would flash.
    this.draw()
  }

  showVehicle(type: BinType, palette: Palette): void {
    if (!this.turnTo(type, type, palette)) return
    const { x, y, z } = this.space.size
    this.cargo.magnify(1)
    this.furnish(vehicleParts(this.space.size, palette), new Box3(new Vector3(), new Vector3(x + z / 2, y, z)))
  }

  /** Its cartons are placed as in the bin that `roomOn` gives. */
  showPallet(type: PalletType, palette: Palette): void {
    if (!this.turnTo(type, roomOn(type), palette)) return
    const { width, length, overhang = 0 } = type
    const height = type.height || length / 40
    const deck = this.space.boundsOf({ x: overhang, y: overhang, z: -height, seat: -height, width, length, height })
    this.cargo.magnify(PALLET_MARKS)
    this.furnish(palletParts(this.space.size, deck, palette), new Box3(new Vector3(0, deck.min.y, 0), this.space.size))
  }

  showPieces(pieces: ScenePiece[], palette: Palette): void {
    // A piece that nests is drawn from its seat, or its faces would flicker through those of the piece under it.
    const boxes = this.exposure.exposed(pieces).map((piece) => {
      const { box } = piece
      return { ...piece, bounds: this.space.boundsOf({ ...box, z: box.seat, height: box.z + box.height - box.seat }) }
    })
    this.cargo.show(boxes, palette)
    this.redraw()
  }

  showMarkers(markers: Marker[]): void {
    const parts = markers.map(({ box, colour, edge }) => marker(this.space.boundsOf(box), colour, edge))
    refill(this.markers, parts, 1)
    this.redraw()
  }

  /** In radians. */
  orbit(left: number, up: number): void {
    this.controls.rotateLeft(left)
    this.controls.rotateUp(up)
  }

  zoom(factor: number): void {
    this.isFitted = false
    this.camera.position.lerp(this.controls.target, 1 - 1 / factor)
    this.controls.update()
  }

  reset(): void {
    this.fit(FIRST_VIEW)
  }

  /** The piece under the pointer, and the level at which it is met. */
  pieceAt(pointer: PointerEvent): { entry: number; level: number } | undefined {
    const hit = this.cargo.hit(this.rayAt(pointer))
    return hit && { entry: hit.entry, level: hit.point.y }
  }

  /** The place on the floor under the point where the pointer meets a level. */
  floorPointAt(pointer: PointerEvent, level: number): Point | undefined {
    const point = this.rayAt(pointer).intersectPlane(new Plane(new Vector3(0, 1, 0), -level), new Vector3())
    return point ? this.space.floorPointOf(point) : undefined
  }

  /** False if it is shown already. */
  private turnTo(type: BinType | PalletType, room: BinType, palette: Palette): boolean {
    if (type === this.shown?.type && palette === this.shown.palette) return false
    this.shown = { type, palette }
    this.space = new Space(room)
    this.exposure = new Exposure()
    return true
  }

  private furnish(parts: Object3D[], outline: Box3): void {
    const isOther = !outline.equals(this.outline)
    this.outline = outline
    refill(this.vehicle, parts, -100)
    if (isOther) this.fit()
    this.redraw()
  }

  private rayAt({ clientX, clientY }: PointerEvent): Ray {
    const { left, top, width, height } = this.canvas.getBoundingClientRect()
    const caster = new Raycaster()
    caster.setFromCamera(
      new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height),
      this.camera,
    )
    return caster.ray
  }

  /** Looks from a direction, and from as near as keeps the pallet, or the vehicle and its open doors, in the picture. */
  private fit(from: Vector3 = this.camera.getWorldDirection(new Vector3()).negate()): void {
    const { camera, controls } = this
    const { x, y, z } = this.space.size
    const { min, max } = this.outline
    const corners = [min.x, max.x].flatMap((along) =>
      [min.y, max.y].flatMap((up) => [min.z, max.z].map((across) => new Vector3(along, up, across))),
    )
    const target = controls.target.set(x / 2, y / 2, z / 2)
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360)
    let distance = 5
    // Perspective makes the near end larger, so the middle of the picture is found by a few corrections.
    for (let round = 0; round < 8; round++) {
      camera.position.copy(target).addScaledVector(from, distance)
      camera.lookAt(target)
      camera.updateMatrixWorld()
      const picture = new Box3().setFromPoints(corners.map((corner) => corner.clone().project(camera)))
      const [middle, size] = [picture.getCenter(new Vector3()), picture.getSize(new Vector3())]
      const shift = new Vector3(middle.x * camera.aspect, middle.y, 0).applyQuaternion(camera.quaternion)
      target.addScaledVector(shift, slope * distance)
      distance *= (Math.max(size.x, size.y) / 2 / FILL) ** 0.7
    }
    controls.update()
    this.isFitted = true
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => this.draw())
  }

  private draw(): void {
    cancelAnimationFrame(this.frame)
    this.frame = 0
    this.cargo.face(this.camera.getWorldDirection(new Vector3()), this.renderer.getPixelRatio())
    this.renderer.render(this.scene, this.camera)
    const { width, height } = this.renderer.getSize(new Vector2())
    const inPixels = (point: Vector3): Point => {
      const { x, y } = point.project(this.camera)
      return { x: ((1 + x) * width) / 2, y: ((1 - y) * height) / 2 }
    }
    const { x, y, z } = this.space.size
    this.onFrame?.(inPixels(new Vector3(0, y, z / 2)), inPixels(new Vector3(x + z / 3, 0, z / 2)))
  }
}
