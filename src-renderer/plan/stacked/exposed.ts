import { topOf, type Box } from '@shared/model/boxes'

/** Leaves out the boxes that cannot be seen from any side, which in a load of like cartons are most. */
export class Exposure {
  private readonly ids = new Map<string, number>()
  private readonly faces = new WeakMap<Box, number[]>()

  /** A box is shut in when its top and sides each meet an equal face. A faded box shuts in only faded ones. */
  exposed<Piece extends { box: Box; isDimmed: boolean }>(pieces: readonly Piece[]): Piece[] {
    const faces = pieces.map(({ box }) => this.facesOf(box))
    const [all, solid] = [new Uint8Array(this.ids.size), new Uint8Array(this.ids.size)]
    pieces.forEach(({ isDimmed }, index) => {
      for (const face of faces[index]) {
        all[face]++
        if (!isDimmed) solid[face]++
      }
    })
    return pieces.filter(({ isDimmed }, index) =>
      faces[index].some((face, side) => side > 0 && (isDimmed ? all : solid)[face] < 2),
    )
  }

  /** The base first. */
  private facesOf(box: Box): number[] {
    let found = this.faces.get(box)
    if (!found) {
      const spans = [
        [box.seat, topOf(box)],
        [box.x, box.x + box.width],
        [box.y, box.y + box.length],
      ].map((ends) => ends.map(Math.fround))
      const names = spans.map(String)
      found = spans.flatMap((ends, axis) => ends.map((end) => this.idOf(names.with(axis, String(end)).join(' '))))
      this.faces.set(box, found)
    }
    return found
  }

  private idOf(face: string): number {
    const id = this.ids.get(face) ?? this.ids.size
    this.ids.set(face, id)
    return id
  }
}
