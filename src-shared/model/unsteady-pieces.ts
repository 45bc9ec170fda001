import { exceeds, sumOf } from '../basics/numbers'
import { restingOf, topOf, type Box } from './boxes'
import type { BinReport } from './reports'

/** A piece crushes what weighs less than its own weight divided by this. */
export const CRUSHING_RATIO = 3
/** Height over base. Two Euro pallets up to a trailer's roof make 3.4, and are an ordinary load. */
const SLENDER = 4
/** As a share of the inside height: about a metre in a trailer. What is lower does little harm if it topples. */
const TALL = 0.4
/** A gap of up to this share of the inside width still braces: 15 cm in a trailer. */
const BRACING_GAP = 0.06

/** Pieces are named by their places in the bin's list, from 0. */
export interface Crush {
  entry: number
  under: number[]
}

export interface Tower {
  /** From the top down. */
  entries: number[]
  /** How far it rises above all that is next to it. */
  freeHeight: number
  /** The side over which it would topple. */
  base: number
}

const boxesOf = ({ pieces }: BinReport): Box[] => pieces.flatMap(({ box }) => box ?? [])

/** The pieces that weigh over three times what they rest on, where nothing says how much that can bear. */
export function crushesOf(bin: BinReport): Crush[] {
  const weights = bin.pieces.map(({ item }) => item.weight ?? 0)
  const isUnrated = (entry: number): boolean => {
    const { maxLoad, stack } = bin.pieces[entry].item
    return maxLoad === undefined && stack === undefined
  }
  return restingOf(boxesOf(bin), weights).flatMap((resting, entry) => {
    const under = resting.under.map(({ index }) => index)
    const bearable = CRUSHING_RATIO * sumOf(under, (index) => weights[index])
    return under.some(isUnrated) && exceeds(weights[entry], bearable) ? [{ entry, under }] : []
  })
}

/** Pieces that lean on one another above some level, and the outline around them. */
interface Cluster {
  left: number
  right: number
  front: number
  back: number
  top: number
  entries: number[]
  towers: Tower[]
}

function absorb(cluster: Cluster, other: Cluster): Cluster {
  cluster.left = Math.min(cluster.left, other.left)
  cluster.right = Math.max(cluster.right, other.right)
  cluster.front = Math.min(cluster.front, other.front)
  cluster.back = Math.max(cluster.back, other.back)
  for (const entry of other.entries) cluster.entries.push(entry)
  cluster.towers.push(...other.towers)
  return cluster
}

/**
 * The tall, slender stacks that nothing braces. A level sinks from the roof to the floor, and the pieces that show above
 * it merge with their neighbours, as islands do at ebb. So a block of slender columns counts as the block that it is.
 */
export function towersOf(bin: BinReport): Tower[] {
  const { width = 0, length = 0, height = 0 } = bin.type
  const gap = BRACING_GAP * width
  const boxes = boxesOf(bin)
  const touch = (a: Cluster, b: Cluster): boolean => {
    const across = Math.max(a.left, b.left) - Math.min(a.right, b.right)
    const along = Math.max(a.front, b.front) - Math.min(a.back, b.back)
    return Math.max(across, along) <= gap && exceeds(0, Math.min(across, along))
  }
  // One wall does not keep a stack from falling the other way. Two do.
  const freeSide = (extent: number, room: number): number => (room - extent <= 2 * gap ? Infinity : extent)
  const judge = (cluster: Cluster, level: number): void => {
    const freeHeight = cluster.top - level
    const base = Math.min(freeSide(cluster.right - cluster.left, width), freeSide(cluster.back - cluster.front, length))
    if (exceeds(freeHeight, Math.max(TALL * height, SLENDER * base)))
      cluster.towers = [{ entries: [...cluster.entries], freeHeight, base }]
  }
  let clusters: Cluster[] = []
  for (const entry of [...boxes.keys()].sort((a, b) => topOf(boxes[b]) - topOf(boxes[a]))) {
    const box = boxes[entry]
    const outline = { left: box.x, right: box.x + box.width, front: box.y, back: box.y + box.length }
    const own: Cluster = { ...outline, top: topOf(box), entries: [entry], towers: [] }
    const near = clusters.filter((cluster) => touch(cluster, own))
    for (const cluster of near) judge(cluster, own.top)
    // Clusters stay in the order of their tops, so the one that absorbs the others has the highest.
    if (near.length > 1) clusters = clusters.filter((cluster) => near.indexOf(cluster) < 1)
    if (near.length) [...near, own].reduce(absorb)
    else clusters.push(own)
  }
  for (const cluster of clusters) judge(cluster, 0)
  return clusters.flatMap(({ towers }) => towers)
}
