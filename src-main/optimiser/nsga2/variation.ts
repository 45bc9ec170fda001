import type { Random } from '@shared/basics/random'
import type { BinSupply } from './bin-supply'
import { LEFT_BEHIND, type Genes } from './genes'

/** Changes the bin genes in place. */
export type Mutation = (bins: Int32Array, supply: BinSupply, random: Random) => void

/** Each piece's genes go to one child from one parent and to the other child from the other, by the toss of a coin. */
export function uniformCrossover(mother: Genes, father: Genes, random: Random): [Genes, Genes] {
  const pieceCount = mother.bins.length
  // One allocation for both children, since allocating takes longer than crossing.
  const bins = new Int32Array(2 * pieceCount)
  const first = { bins: bins.subarray(0, pieceCount), turned: mother.turned.slice() }
  const second = { bins: bins.subarray(pieceCount), turned: father.turned.slice() }
  // One draw gives thirty tosses.
  for (let piece = 0, tosses = 0; piece < pieceCount; piece++, tosses >>= 1) {
    if (piece % 30 === 0) tosses = random.below(2 ** 30)
    const mask = -(tosses & 1)
    const exchange = (mother.bins[piece] ^ father.bins[piece]) & mask
    bins[piece] = mother.bins[piece] ^ exchange
    bins[pieceCount + piece] = father.bins[piece] ^ exchange
    if (!first.turned.length) continue
    const turn = (mother.turned[piece] ^ father.turned[piece]) & mask
    first.turned[piece] ^= turn
    second.turned[piece] ^= turn
  }
  return [first, second]
}

export function copyOf({ bins, turned }: Genes): Genes {
  return { bins: bins.slice(), turned: turned.slice() }
}

function usedBins(bins: Int32Array, binCount: number): number[] {
  const seen = new Uint8Array(binCount + 1)
  const used: number[] = []
  seen[LEFT_BEHIND] = 1
  for (let piece = 0; piece < bins.length; piece++) {
    if (!seen[bins[piece]]) used.push(bins[piece])
    seen[bins[piece]] = 1
  }
  return used
}

/** So many of the pieces, each at most once. */
export function drawPieces(pieces: number[], count: number, random: Random): number[] {
  for (let drawn = 0; drawn < count; drawn++) {
    const at = drawn + random.below(pieces.length - drawn)
    const piece = pieces[at]
    pieces[at] = pieces[drawn]
    pieces[drawn] = piece
  }
  return pieces.slice(0, count)
}

/** A random number from 1 to `most`. */
export type Amount = (most: number, random: Random) => number

export const anyAmount: Amount = (most, random) => 1 + random.below(most)

/** Log-uniform: 1 to 9 is as likely as 10 to 99, so that a tight layout can be changed a little. */
export const mostlyFew: Amount = (most, random) => Math.min(most, Math.floor((most + 1) ** random.next()))

function somePieces(pieceCount: number, amount: Amount, random: Random): number[] {
  const all: number[] = []
  for (let piece = 0; piece < pieceCount; piece++) all.push(piece)
  return drawPieces(all, amount(pieceCount, random), random)
}

export const swapPieces: Mutation = (bins, _, random) => {
  const [a, b] = [random.below(bins.length), random.below(bins.length)]
  ;[bins[a], bins[b]] = [bins[b], bins[a]]
}

export const mergeBins: Mutation = (bins, supply, random) => {
  const used = usedBins(bins, supply.count)
  if (used.length < 2) return
  const [a, b] = drawPieces(used, 2, random)
  const keeper = supply.keeperOf(a, b, bins)
  for (let piece = 0; piece < bins.length; piece++) if (bins[piece] === a || bins[piece] === b) bins[piece] = keeper
}

export const splitBin: Mutation = (bins, { count: binCount }, random) => {
  const used = usedBins(bins, binCount)
  if (!used.length || binCount < 2) return
  const source = random.pick(used)
  const target = 1 + ((source + random.below(binCount - 1)) % binCount)
  const pieces: number[] = []
  for (let piece = 0; piece < bins.length; piece++) if (bins[piece] === source) pieces.push(piece)
  for (const piece of drawPieces(pieces, Math.ceil(pieces.length / 2), random)) bins[piece] = target
}

export const scatterPieces: Mutation = (bins, supply, random) => {
  for (const piece of somePieces(bins.length, anyAmount, random)) bins[piece] = supply.draw(piece, random)
}

export function rotatePieces(turned: Uint8Array, rotatable: Uint8Array, amount: Amount, random: Random): void {
  for (const piece of somePieces(turned.length, amount, random)) turned[piece] ^= rotatable[piece]
}

const MUTATIONS: [upTo: number, mutation: Mutation][] = [
  [0.2, swapPieces],
  [0.5, mergeBins],
  [0.8, splitBin],
  [1, scatterPieces],
]

/** One of the four, with probabilities 0.2, 0.3, 0.3 and 0.2. */
export function drawMutation(random: Random): Mutation {
  const draw = random.next()
  return MUTATIONS.find(([upTo]) => draw < upTo)?.[1] ?? scatterPieces
}
