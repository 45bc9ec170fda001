import { restingOf } from '@shared/model/boxes'
import type { Rectangle } from '@shared/model/floor'
import { stopOf } from '@shared/model/orders'
import type { BinReport, PieceReport } from '@shared/model/reports'
import type { Units } from '@shared/model/shipment'
import { unitSize } from '@shared/model/unit-sizes'
import { blocks } from '@shared/rules/loading-order'

/** In mm: a half pallet and the smallest racks pass, and large cartons do not. */
const LEAST_AREA = 400_000
const LEAST_SIDE = 500
/** In mm. In one layer, what is longer is a machine or a bundle, and the checklist that says how to turn it serves better. */
const LONGEST_SIDE = 1800
/** In mm. It gives the scale where the unit of length is not known. */
const TRAILER_WIDTH = 2450
/** A few cartons may ride along, as this share of the pieces. */
const SMALL_SHARE = 1 / 5

type Placed = PieceReport & { footprint: Rectangle }

/** What a fork-lift sets down in one place: a pallet or rack, with those that it alone carries. */
export interface PalletStack {
  /** Its place in the loading order, from 1. */
  number: number
  /** Bottom to top, as places in the bin's list and as pieces. */
  entries: number[]
  pieces: PieceReport[]
  /** Of the lowest piece. */
  footprint: Rectangle
  /** Empty on the floor. A pallet that bridges two others, or shares one with a neighbour, starts a stack of its own. */
  restsOn: PalletStack[]
}

function carriesPallets(pieces: Placed[], unitInMm: number): boolean {
  const large = pieces.filter(({ footprint: { width, length } }) => {
    return width * length * unitInMm ** 2 >= LEAST_AREA && Math.min(width, length) * unitInMm >= LEAST_SIDE
  })
  const pallets = large.filter(
    ({ box, footprint: { width, length } }) => box ?? Math.max(width, length) * unitInMm <= LONGEST_SIDE,
  )
  return 2 * pallets.length > pieces.length && large.length >= (1 - SMALL_SHARE) * pieces.length
}

/** A piece joins the stack under it, unless going in that early would put it in the way of another. */
function stackUp(pieces: Placed[], under: number[][], isInWay: (a: number[], b: number[]) => boolean): number[][] {
  const bases = under.flat()
  const stacks: number[][] = []
  for (const entry of pieces.keys()) {
    const [base, ...others] = under[entry]
    const isAlone = !others.length && bases.indexOf(base) === bases.lastIndexOf(base)
    const at = isAlone ? stacks.findIndex((stack) => stack.at(-1) === base) : -1
    if (at >= 0 && !stacks.slice(at + 1).some((later) => isInWay([entry], later))) stacks[at].push(entry)
    else stacks.push([entry])
  }
  return stacks
}

/** A feasible 3D load as whole stacks: the last stop first, then from the front wall and from the left. */
function inLoadingOrder(pieces: Placed[], under: number[][]): number[][] {
  const isInWay = (a: number[], b: number[]): boolean =>
    a.some((own) => b.some((other) => blocks(pieces[own].footprint, pieces[other].footprint)))
  const waiting = stackUp(pieces, under, isInWay).sort(([first], [second]) => {
    const [a, b] = [pieces[first], pieces[second]]
    return stopOf(b.item) - stopOf(a.item) || a.footprint.y - b.footprint.y || a.footprint.x - b.footprint.x
  })
  const ordered: number[][] = []
  while (waiting.length) {
    // There always is one, since `stackUp` leaves the stacks in an order in which they can go in.
    const free = waiting.findIndex((stack) => !waiting.some((other) => other !== stack && isInWay(stack, other)))
    ordered.push(...waiting.splice(free, 1))
  }
  return ordered
}

/** A load of pallets or racks, in loading order. Any other load has none, and neither has one that is built like a wall. */
export function palletStacksOf(bin: BinReport, units: Units | undefined): PalletStack[] | undefined {
  const pieces = bin.pieces.filter((piece): piece is Placed => piece.footprint !== undefined)
  if (!carriesPallets(pieces, unitSize(units, 'length') ?? TRAILER_WIDTH / (bin.type.width ?? 1))) return undefined
  const boxes = pieces.flatMap(({ box }) => box ?? [])
  const under = restingOf(boxes, Array(boxes.length).fill(0)).map((own) => own.under.map(({ index }) => index))
  const ordered = boxes.length ? inLoadingOrder(pieces, under) : pieces.map((_, entry) => [entry])
  const stackOf = new Map<number, PalletStack>()
  const stacks = ordered.map((entries, index): PalletStack => {
    const bases = new Set(under[entries[0]]?.flatMap((entry) => stackOf.get(entry) ?? []))
    const stack = {
      number: index + 1,
      entries,
      pieces: entries.map((entry) => pieces[entry]),
      footprint: pieces[entries[0]].footprint,
      restsOn: [...bases].sort((a, b) => a.number - b.number),
    }
    for (const entry of entries) stackOf.set(entry, stack)
    return stack
  })
  const raised = stacks.filter(({ restsOn }) => restsOn.length).length
  return 3 * raised <= 2 * stacks.length ? stacks : undefined
}

/** Neighbouring tiers of one item, as "3 × RK-101". */
export function tierNames(pieces: PieceReport[]): { name: string; stop?: number }[] {
  const runs: PieceReport[][] = []
  for (const piece of pieces) {
    const run = runs.at(-1)
    if (run?.[0].item === piece.item) run.push(piece)
    else runs.push([piece])
  }
  return runs.map(({ length, 0: { item } }) => ({
    name: length > 1 ? `${length} × ${item.id}` : item.id,
    stop: item.stop,
  }))
}
