import { sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import type { Budget } from '../optimiser/model/budget'
import { finish, fullestStack } from './beam'
import { BlockChooser, type Style } from './block-chooser'
import type { Cargo, Kind } from './cargo'
import { palletOfOneCarton, palletOfOneItem } from './full-pallets'
import { areaOf, layersOf } from './layer-patterns'
import { cartonsIn, countsOf, shareOf, unsteadinessOf } from './loads'
import { Stack, type Block } from './stack'

/** Whole layers first and heavy cartons low, as a picker would. */
export const PICKER: Style = {
  thrift: 3,
  breadth: 0.4,
  heavyLow: 1,
  levelBonus: 1.5,
  layerBonus: 6,
  mostTiers: Infinity,
}
/** As full as can be. */
export const DENSE: Style = { ...PICKER, thrift: 4, heavyLow: 0.3, layerBonus: 1 }

const MOST_OFFERS = 70
/** A layer that covers less of the pallet is no base for others. */
const LEAST_COVER = 0.72
/** Cartons for less than this share of a pallet are laid flat from the start, and not in columns. */
const SPARSE = 0.5
const STEADYING_ATTEMPTS = 8

/** Builds pallets of several items, from counts of the cartons that are left. */
export class MixedPallets {
  /** For each kind, a factor on its value. It rises for kinds that end up on the last pallet. */
  readonly urgency: Float64Array

  constructor(
    private readonly cargo: Cargo,
    private readonly random: Random,
  ) {
    // Large cartons are the hardest to place, so they go while there is a choice.
    this.urgency = Float64Array.from(cargo.kinds, ({ volume }) => (volume / cargo.volume) ** 0.06)
  }

  /** The fullest pallet from these cartons. It takes them out of `left`. */
  fill(left: Int32Array, style: Style, width: number, budget: Budget): Block[] {
    const [root, chooser] = this.start(left, style)
    let { blocks } = fullestStack(root, chooser, width, budget)
    if (!blocks.length) blocks = palletOfOneCarton(this.cargo, chooser.offers[0].kind)
    if (!blocks.length) throw new Error(`${chooser.offers[0].kind.item.id} has no place on an empty pallet.`)
    for (const block of blocks) left[block.kind.index] -= cartonsIn(block)
    return blocks
  }

  fillAll(left: Int32Array, style: Style, width: number, budget: Budget): Block[][] {
    const pallets: Block[][] = []
    while (left.some(Boolean)) {
      const isSparse = sumOf(this.cargo.kinds, ({ index, share }) => left[index] * share) < SPARSE
      pallets.push(this.fill(left, isSparse ? { ...style, mostTiers: 1 } : style, budget.overdue() ? 1 : width, budget))
    }
    return pallets
  }

  /** The same cartons, lower and better centred where there is room for that. */
  steadied(blocks: Block[], budget: Budget): Block[] {
    const { cargo } = this
    const counts = countsOf(cargo, blocks)
    const cartons = sumOf(blocks, cartonsIn)
    const options = blocks.every(({ kind }) => kind === blocks[0].kind)
      ? [palletOfOneItem(cargo, blocks[0].kind, cartons)]
      : []
    const attempts = budget.overdue() ? 0 : STEADYING_ATTEMPTS / (shareOf(blocks) > 0.85 ? 4 : 1)
    for (let attempt = 0; attempt < attempts; attempt++) {
      const style = {
        ...PICKER,
        heavyLow: attempt % 2 ? 1 : 2,
        mostTiers: 1 + (attempt >> 2),
        layerBonus: attempt % 4 < 2 ? PICKER.layerBonus : 1,
      }
      const [root, chooser] = this.start(counts, style)
      options.push(finish(root, chooser, attempt && 0.3).blocks)
      budget.spend(chooser.work)
    }
    if (!budget.overdue()) options.push(...this.huddled(blocks, budget))
    const whole = options.filter((option) => sumOf(option, cartonsIn) === cartons)
    return [...whole, blocks].reduce((best, other) =>
      unsteadinessOf(cargo, other) < unsteadinessOf(cargo, best) - 1e-9 ? other : best,
    )
  }

  /** Cartons that do not cover the deck are tried on smaller parts of it, so that they stand in one block and not along its edges. */
  private *huddled(blocks: Block[], budget: Budget): Iterable<Block[]> {
    const { cargo } = this
    const { x, y, right, far } = cargo.deck
    const covered = sumOf(blocks, (block) => cartonsIn(block) * areaOf(block.places[0])) / areaOf(cargo.deck)
    for (let share = covered; share < Math.min(0.9, 1.6 * covered); share *= 1.1) {
      for (const across of [share ** 0.2, share ** 0.5, share ** 0.8]) {
        const [root, chooser] = this.start(countsOf(cargo, blocks), { ...PICKER, mostTiers: 1 })
        root.surfaces = [
          {
            x,
            y,
            right: x + Math.floor(across * (right - x)),
            far: y + Math.floor((share / across) * (far - y)),
            isWhole: false,
          },
        ]
        yield finish(root, chooser).blocks
        budget.spend(chooser.work)
      }
    }
  }

  private start(left: Int32Array, style: Style): [Stack, BlockChooser] {
    const { cargo, random, urgency } = this
    let kinds = cargo.kinds.filter(({ index }) => left[index])
    const limits = left.map((count, kind) => Math.min(count, cargo.kinds[kind].item.perPallet ?? count))
    if (kinds.length > MOST_OFFERS && sumOf(kinds, ({ index, share }) => left[index] * share) > 1.2) {
      // Kinds that have been begun come first, so that an item is on few pallets.
      const isBegun = ({ index, count }: Kind): number => Number(left[index] < count)
      kinds = random
        .shuffle(kinds)
        .sort((a, b) => isBegun(b) - isBegun(a))
        .slice(0, MOST_OFFERS)
    }
    const offers = kinds.map((kind) => {
      const mayCover = kind.ways.some(
        ({ width, length }) => limits[kind.index] * width * length >= LEAST_COVER * areaOf(cargo.deck),
      )
      const layers = mayCover
        ? layersOf(cargo, kind).filter(({ cover }) => cover * areaOf(cargo.room) >= LEAST_COVER * areaOf(cargo.deck))
        : []
      return { kind, value: kind.share * urgency[kind.index], layers }
    })
    const chooser = new BlockChooser(cargo, offers, limits, style, random)
    return [new Stack(cargo, limits, chooser.leastSide), chooser]
  }
}
