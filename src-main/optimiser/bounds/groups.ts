import { maxOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { greatestCommonDivisor } from '../model/scale'
import { MOST_ROWS } from '../simplex/simplex'
import { TUNING } from '../tuning'
import type { Side } from './dock-blocks'
import { pathsTaken } from './paths'
import type { Slots } from './slots'

/** Pieces that the linear programme treats as copies of one another. */
export interface Group {
  /** The most profitable first, so those that stay behind come from the end. */
  pieces: number[]
  /** For each resource. */
  sizes: number[]
  allowed: Uint8Array
  /** The earliest of its pieces. */
  due: number
}

export interface PieceGroups {
  groups: Group[]
  /** For each type, then each resource. */
  rooms: number[][]
  /** False when sizes were rounded to a grid. */
  exact: boolean
}

function groupOnGrid(
  problem: Problem,
  { classes }: Slots,
  resources: Resource[],
  grid: number[],
  side: Side,
  most: number,
): Group[] | undefined {
  const round = side === 'relaxed' ? Math.floor : Math.ceil
  const groups: Group[] = []
  for (const { allowed, pieces } of classes) {
    const bySize = new Map<string | number, Group>()
    const byShape = new Map<number, Group>()
    for (const piece of pieces) {
      let group = byShape.get(problem.shape[piece])
      if (!group) {
        const sizes = resources.map(({ size }, resource) => round(size[piece] / grid[resource]))
        const key =
          sizes.length === 1 && !problem.company[piece] ? sizes[0] : `${sizes.join()} ${problem.company[piece]}`
        group = bySize.get(key)
        if (!group && groups.push((group = { pieces: [], sizes, allowed, due: Infinity })) > most) return undefined
        bySize.set(key, group)
        byShape.set(problem.shape[piece], group)
      }
      group.pieces.push(piece)
      group.due = Math.min(group.due, problem.due[piece])
    }
  }
  const { profit } = problem
  for (const group of groups) {
    const optional = group.pieces.filter((piece) => profit[piece] < Infinity).sort((a, b) => profit[b] - profit[a])
    if (optional.length) group.pieces = group.pieces.filter((piece) => profit[piece] === Infinity).concat(optional)
  }
  return groups
}

/** The coarsest whole step near `room / cells` that divides every room, so that rounding wastes none of it. */
function gridStep(rooms: number[], cells: number): number {
  const finite = rooms.filter(Number.isFinite)
  const wanted = Math.max(1, maxOf(finite, Number, 1) / cells)
  const common = finite.reduce(greatestCommonDivisor, 0)
  return common >= 4 * wanted ? common / Math.round(common / wanted) : wanted
}

/**
 * Groups equal pieces. Where that leaves too many groups, sizes are rounded: down for a bound and up for a plan.
 * Undefined where the programme would be too large even so.
 */
export function groupPieces(
  problem: Problem,
  slots: Slots,
  resources: Resource[],
  side: Side,
): PieceGroups | undefined {
  if (slots.slots.length + slots.sets.length + TUNING.mostGroups > MOST_ROWS) return undefined
  const divisors = resources.map(({ size }) =>
    size.every(Number.isSafeInteger) ? size.reduce(greatestCommonDivisor, 0) || 1 : 1,
  )
  // A grid over several resources would be too coarse to be of use.
  const coarser = (resources.length === 1 ? TUNING.gridCells : []).map((cells) =>
    resources.map(({ room }) => gridStep(room, cells)),
  )
  const mostOnGrid = Math.min(
    TUNING.mostGroups,
    problem.pieceCount > TUNING.hugePieces ? TUNING.mostHugeGroups : Infinity,
  )
  for (const grid of [divisors, ...coarser]) {
    const exact = grid === divisors
    const groups = groupOnGrid(problem, slots, resources, grid, side, exact ? TUNING.mostGroups : mostOnGrid)
    if (!groups) continue
    if (!exact && side === 'relaxed') pathsTaken.sizeGrid++
    const rooms = problem.types.map((_, type) =>
      resources.map(({ room }, resource) => Math.floor(room[type] / grid[resource] + (exact ? 0 : 1e-9))),
    )
    return { groups, rooms, exact }
  }
  return undefined
}
