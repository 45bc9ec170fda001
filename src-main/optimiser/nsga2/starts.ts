import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import type { BinSupply } from './bin-supply'
import { LEFT_BEHIND, type Genes } from './genes'
import type { LinearRelaxation } from './relaxation'
import { drawPieces } from './variation'

/** The share of an LP start's population that is wholly random. */
export const RANDOM_SHARE = 0.1

type Pieces = Pick<Problem, 'pieceCount' | 'hasFloor' | 'rotatable'>

function randomTurns({ hasFloor, rotatable }: Pieces, random: Random): Uint8Array {
  return hasFloor ? rotatable.map((mayTurn) => mayTurn & random.below(2)) : new Uint8Array(0)
}

export function randomGenes(pieces: Pieces, supply: BinSupply, random: Random): Genes {
  return {
    bins: new Int32Array(pieces.pieceCount).map((_, piece) => supply.draw(piece, random)),
    turned: randomTurns(pieces, random),
  }
}

/** Each piece's bin is drawn with the LP's fractions as probabilities. Then a random quarter go to random bins. */
export function genesFromRelaxation(
  pieces: Pieces,
  supply: BinSupply,
  shares: LinearRelaxation['shares'],
  random: Random,
): Genes {
  const bins = Int32Array.from(shares, (spread, piece) => {
    // The LP cuts a piece to size, and so packs even one that fits no bin.
    if (!supply.canCarry(piece)) return LEFT_BEHIND
    let draw = random.next()
    return (spread.find(([, share]) => (draw -= share) < 0) ?? spread.at(-1))?.[0] ?? supply.draw(piece, random)
  })
  for (const piece of drawPieces([...bins.keys()], Math.floor(bins.length / 4), random))
    bins[piece] = supply.draw(piece, random)
  return { bins, turned: randomTurns(pieces, random) }
}
