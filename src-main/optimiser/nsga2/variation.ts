import type { Random } from '@shared/random'
import { LEFT_BEHIND, type Genes } from './genes'

/** Changes the bin genes in place. Bins are numbered from 1 to `binCount`. */
export type Mutation = (bins: Int32Array, binCount: number, random: Random) => void

/** Each piece's genes go to one child from one parent and to the other child from the other, by the toss of a coin. */
export function uniformCrossover(mother: Genes, father: Genes, random: Random): [Genes, Genes] {
  const first = { bins: mother.bins.slice(), turned: mother.turned.slice() }
  const second = { bins: father.bins.slice(), turned: father.turned.slice() }
  // One draw gives thirty tosses.
  for (let piece = 0, tosses = 0; piece < first.bins.length; piece++, tosses >>= 1) {
    if (piece % 30 === 0) tosses = random.below(2 ** 30)
    if (!(tosses & 1)) continue
    first.bins[piece] = father.bins[piece]
    second.bins[piece] = mother.bins[piece]
    if (!first.turned.length) continue
    first.turned[piece] = father.turned[piece]
    second.turned[piece] = mother.turned[piece]
  }
  return [first, second]
}

function usedBins(bins: Int32Array): number[] {
  return [...new Set(bins)].filter((bin) => bin !== LEFT_BEHIND)
}

/** So many of the pieces, each at most once. */
export function drawPieces(pieces: number[], count: number, random: Random): number[] {
  return Array.from({ length: count }, (_, drawn) => {
    const at = drawn + random.below(pieces.length - drawn)
    const piece = pieces[at]
    pieces[at] = pieces[drawn]
    return piece
  })
}

/** A random number of random pieces, at least one. */
function somePieces(pieceCount: number, random: Random): number[] {
  return drawPieces([...Array(pieceCount).keys()], 1 + random.below(pieceCount), random)
}

export const swapPieces: Mutation = (bins, _, random) => {
  const [a, b] = [random.below(bins.length), random.below(bins.length)]
  ;[bins[a], bins[b]] = [bins[b], bins[a]]
}

export const mergeBins: Mutation = (bins, _, random) => {
  const used = usedBins(bins)
  if (used.length < 2) return
  const [emptied, filled] = drawPieces(used, 2, random)
  for (let piece = 0; piece < bins.length; piece++) if (bins[piece] === emptied) bins[piece] = filled
}

export const splitBin: Mutation = (bins, binCount, random) => {
  const used = usedBins(bins)
  if (!used.length || binCount < 2) return
  const source = random.pick(used)
  const target = 1 + ((source + random.below(binCount - 1)) % binCount)
  const pieces = [...bins.keys()].filter((piece) => bins[piece] === source)
  for (const piece of drawPieces(pieces, Math.ceil(pieces.length / 2), random)) bins[piece] = target
}

export const scatterPieces: Mutation = (bins, binCount, random) => {
  for (const piece of somePieces(bins.length, random)) bins[piece] = random.below(binCount + 1)
}

export function rotatePieces(turned: Uint8Array, rotatable: Uint8Array, random: Random): void {
  for (const piece of somePieces(turned.length, random)) turned[piece] ^= rotatable[piece]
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
