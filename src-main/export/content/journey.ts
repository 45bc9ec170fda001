import { stopOf } from '@shared/model/orders'
import type { BinReport, PieceReport } from '@shared/model/reports'

/** What comes off at one stop. */
export interface Drop {
  /** Absent for the pieces that have none, which come off last. */
  stop?: number
  pieces: PieceReport[]
  /** The places in the loading order, from 1, of its first and last piece. A feasible plan has no other stop between. */
  first: number
  last: number
}

/** In unloading order. A vehicle in which no piece has a stop has none. */
export function dropsOf({ pieces }: BinReport): Drop[] {
  if (pieces.every(({ item }) => item.stop === undefined)) return []
  const drops = new Map<number, Drop>()
  pieces.forEach((piece, index) => {
    const drop = drops.get(stopOf(piece.item)) ?? { stop: piece.item.stop, pieces: [], first: index + 1, last: 0 }
    drops.set(stopOf(piece.item), drop)
    drop.pieces.push(piece)
    drop.last = index + 1
  })
  return [...drops].sort(([a], [b]) => a - b).map(([, drop]) => drop)
}

export function laneOf({ type, pieces }: BinReport): string | undefined {
  return type.lane ?? pieces.find(({ item }) => item.lane !== undefined)?.item.lane
}

/** "Lane North", and not "Lane Lane 2". */
export function laneName(lane: string): string {
  return /^lane\b/i.test(lane) ? lane : `Lane ${lane}`
}

/** The named orders of some pieces. */
export function ordersOf(pieces: readonly PieceReport[]): string[] {
  return [...new Set(pieces.flatMap(({ item }) => item.order ?? []))]
}

/** "1, 2, 5, last". */
export function stopList(bin: BinReport): string {
  return dropsOf(bin)
    .map(({ stop }) => stop ?? 'last')
    .join(', ')
}
