import type { Objective } from '@shared/model/plan'
import { TUNING } from '../tuning'
import { compileProblem } from './compile'
import { isSummed } from './lateness'
import type { Problem } from './problem'

/** Pieces that share no bin and no scarce type with the rest, as a problem of their own. */
export interface Part {
  /** The whole problem's number for each of the part's pieces and types. */
  pieces: number[]
  types: number[]
  compile(): Problem
}

/** The shipment's lanes, as far as they are independent. Empty where it is better searched whole. */
export function partsOf(problem: Problem, objectives: readonly Objective[]): Part[] {
  const { shipment, pieceCount, itemOf, fits, fitClass, types } = problem
  // The search over rates takes the lanes apart itself.
  if (problem.prices?.hasTariffs) return []
  const isTied = problem.dockTime > 0 || problem.maxBins < pieceCount || problem.tradesBalance || isSummed(problem)
  if (isTied || shipment.version < 2 || pieceCount <= TUNING.mostPiecesUndivided) return []

  const laneOf = (piece: number): string | undefined => shipment.items[itemOf[piece]].lane
  const firsts = [...itemOf.keys()].filter((piece) => !piece || itemOf[piece] !== itemOf[piece - 1])
  const isShared = types.map(
    ({ count }, type) =>
      count < pieceCount || firsts.some((piece) => fits[fitClass[piece]][type] && laneOf(piece) === undefined),
  )
  const roots = shipment.items.map((_, item) => item)
  const rootOf = (item: number): number => {
    while (roots[item] !== item) item = roots[item] = roots[roots[item]]
    return item
  }
  const claims = new Map<string, number>()
  for (const piece of firsts) {
    const wants = types.flatMap((_, type) =>
      fits[fitClass[piece]][type] ? [`${type} ${isShared[type] ? '' : laneOf(piece)}`] : [],
    )
    // Pieces that fit nothing make one part, and an order is never divided.
    for (const want of [...(wants.length ? wants : ['nothing']), `order ${problem.order[piece]}`]) {
      if (!claims.has(want)) claims.set(want, itemOf[piece])
      roots[rootOf(itemOf[piece])] = rootOf(claims.get(want) ?? 0)
    }
  }
  const members = new Map<number, number[]>()
  itemOf.forEach((item, piece) =>
    (members.get(rootOf(item)) ?? members.set(rootOf(item), []).get(rootOf(item)))?.push(piece),
  )
  if (members.size < 2 || members.size > TUNING.mostParts) return []

  return [...members.values()].map((pieces) => {
    const classes = [...new Set(pieces.map((piece) => fitClass[piece]))]
    const usable = [...types.keys()].filter((type) => classes.some((row) => fits[row][type]))
    const own = usable.length ? usable : [...types.keys()]
    const items = [...new Set(pieces.map((piece) => itemOf[piece]))].map((item) => shipment.items[item])
    // An item without pieces may be the one that says that its order is kept together.
    items.push(...shipment.items.filter(({ quantity, together }) => quantity === 0 && together))
    const part = { ...shipment, items, binTypes: own.map((type) => shipment.binTypes[type]) }
    return { pieces, types: own, compile: () => compileProblem(part, objectives, problem.scales) }
  })
}
