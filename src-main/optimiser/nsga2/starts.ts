import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import type { Genes } from './genes'
import type { LinearRelaxation } from './relaxation'
import { drawPieces } from './variation'

/** The share of an LP start's population that is wholly random. */
export const RANDOM_SHARE = 0.1

type Pieces = Pick<Problem, 'pieceCount' | 'hasFloor' | 'rotatable'>

function randomTurns({ hasFloor, rotatable }: Pieces, random: Random): Uint8Array {
  return hasFloor ? rotatable.map((mayTurn) => mayTurn & random.below(2)) : new Uint8Array(0)
}

export function randomGenes(pieces: Pieces, binCount: number, random: Random): Genes {
  return {
    bins: new Int32Array(pieces.pieceCount).map(() => random.below(binCount + 1)),
    turned: randomTurns(pieces, random),
  }
}

/** Each piece's bin is drawn with the LP's fractions as probabilities. Then a random quarter go to random bins. */
export function genesFromRelaxation(
  pieces: Pieces,
  binCount: number,
  shares: LinearRelaxation['shares'],
  random: Random,
): Genes {
  const bins = Int32Array.from(shares, (spread) => {
    let draw = random.next()
    return (spread.find(([, share]) => (draw -= share) < 0) ?? spread.at(-1))?.[0] ?? random.below(binCount + 1)
  })
  for (const piece of drawPieces([...bins.keys()], Math.floor(bins.length / 4), random))
    bins[piece] = random.below(binCount + 1)
  return { bins, turned: randomTurns(pieces, random) }
}
