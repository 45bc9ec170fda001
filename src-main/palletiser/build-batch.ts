import { minOf, sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { Budget } from '../optimiser/model/budget'
import { Cargo, type Batch, type Kind } from './cargo'
import { palletOfOneCarton, palletOfOneItem } from './full-pallets'
import { cartonsIn, countsOf, loadOf, palletCount, shareOf, type Load } from './loads'
import { DENSE, MixedPallets, PICKER } from './mixed-pallets'
import type { Block } from './stack'

/** No search fills mixed pallets further than this on average. */
const FULLEST = 0.94
/** The most full pallets that are broken up to save one. */
const MOST_BROKEN_UP = 8

export interface Build {
  loads: Load[]
  /** From 0 to 1, how likely more search is to save a pallet, and how many pallets that search would build. */
  hope: number
  mixed: number
}

interface Full {
  kind: Kind
  blocks: Block[]
  copies: number
}

function fullPalletsOf(cargo: Cargo, mixer: MixedPallets, budget: Budget): Full[] {
  return cargo.kinds.flatMap((kind) => {
    const { count, share, item, weight } = kind
    const fewest = Math.min(
      0.25 / share,
      item.perPallet ?? Infinity,
      cargo.maxWeight / weight - 1,
      item.maxLoad === undefined && !item.maxStack && !item.floorOnly ? Infinity : 0,
    )
    if (count < fewest) return []
    let blocks = palletOfOneItem(cargo, kind)
    if (count > 3 * sumOf(blocks, cartonsIn)) {
      // Cartons that may be tipped can fill the room above the last layer.
      const left = new Int32Array(cargo.kinds.length).with(kind.index, count)
      const denser = mixer.fill(left, DENSE, kind.ways.length > 2 ? 4 : 1, budget)
      if (count / sumOf(blocks, cartonsIn) >= count / sumOf(denser, cartonsIn) + 1) blocks = denser
    }
    const copies = Math.floor(count / sumOf(blocks, cartonsIn))
    // Cartons that bear nothing make a pallet of one layer, and are better on top of others.
    const isLow = shareOf(blocks) < 0.4 && sumOf(blocks, cartonsIn) !== item.perPallet && cargo.kinds.length > 1
    return copies && !isLow ? [{ kind, blocks, copies }] : []
  })
}

function restOf(cargo: Cargo, fulls: Full[]): Int32Array {
  const left = Int32Array.from(cargo.kinds, ({ count }) => count)
  for (const { kind, blocks, copies } of fulls) left[kind.index] -= copies * sumOf(blocks, cartonsIn)
  return left
}

/** Without `count` of the emptiest pallets. */
function brokenUp(fulls: Full[], count: number): Full[] {
  const kept = fulls.map((full) => ({ ...full })).sort((a, b) => shareOf(a.blocks) - shareOf(b.blocks))
  for (const full of kept) {
    const taken = Math.min(count, full.copies)
    full.copies -= taken
    count -= taken
  }
  return kept.filter(({ copies }) => copies).sort((a, b) => a.kind.index - b.kind.index)
}

const copiesIn = (fulls: Full[]): number => sumOf(fulls, ({ copies }) => copies)

/** One batch's pallets, within the deck or with its overhang. */
class Builder {
  private readonly mixer: MixedPallets
  private readonly fulls: Full[]

  constructor(
    private readonly cargo: Cargo,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.mixer = new MixedPallets(cargo, random)
    this.fulls = fullPalletsOf(cargo, this.mixer, budget)
  }

  /** Full pallets of one item, then whole layers, and the rest on top. */
  asAPicker(width: number): Load[] {
    return this.loadsOf(this.fulls, this.mixer.fillAll(restOf(this.cargo, this.fulls), PICKER, width, this.budget))
  }

  /** The ways to make do with so many pallets, by how many full ones are broken up: the easiest first. */
  waysTo(target: number): { fulls: Full[]; mixed: number; fill: number }[] {
    const { cargo } = this
    const ways = Array.from({ length: 1 + Math.min(MOST_BROKEN_UP, copiesIn(this.fulls)) }, (_, count) => {
      const fulls = brokenUp(this.fulls, count)
      const [left, mixed] = [restOf(cargo, fulls), target - copiesIn(fulls)]
      const need = (of: (kind: Kind) => number): number =>
        sumOf(cargo.kinds, (kind) => left[kind.index] * of(kind)) / mixed
      const fill = Math.max(
        need(({ volume }) => volume) / cargo.volume,
        (need(({ weight }) => weight) / cargo.maxWeight) * (FULLEST - 0.01),
      )
      const isBarred =
        mixed < 1 || cargo.kinds.some(({ index, item }) => left[index] > mixed * (item.perPallet ?? Infinity))
      return { fulls, mixed, fill: isBarred ? Infinity : fill }
    })
    return target < cargo.fewestPallets() ? [] : ways.filter(({ fill }) => fill < FULLEST)
  }

  /** Undefined if the budget ends before the cartons fit so many pallets. */
  within(target: number, round: number): Load[] | undefined {
    const { cargo, mixer, random, budget } = this
    const ways = this.waysTo(target)
    if (!ways.length) return undefined
    // The first rounds keep as much of a picker's build as they can.
    const easiest = minOf(ways, ({ fill }) => fill)
    const { fulls, mixed } =
      round > 2 ? random.pick(ways) : ways.find(({ fill }) => fill <= Math.max(easiest, 0.86 + 0.02 * round))!
    const style = round > 1 ? DENSE : round ? { ...DENSE, heavyLow: 0.6, layerBonus: 2.5 } : PICKER
    const width = Math.min(6, 2 + (round >> 1))
    const left = restOf(cargo, fulls)
    const pallets: Block[][] = []
    while (pallets.length < mixed && left.some(Boolean)) pallets.push(mixer.fill(left, style, width, budget))
    const shareLeft = (counts: Int32Array): number => sumOf(cargo.kinds, ({ index, share }) => counts[index] * share)

    // A few pallets are built again with the cartons that are left over, which go earlier each time.
    while (left.some(Boolean) && budget.used() < 1) {
      for (const { index } of cargo.kinds) mixer.urgency[index] *= left[index] ? 1.02 : 1
      const emptiest = pallets.reduce((a, b) => (shareOf(b) < shareOf(a) ? b : a))
      const taken = [
        ...new Set(
          [emptiest, ...Array.from({ length: 1 + random.below(3) }, () => random.pick(pallets))].slice(
            Number(random.chance(0.2)),
          ),
        ),
      ]
      const pool = countsOf(cargo, taken.flat()).map((count, kind) => count + left[kind])
      const varied = { ...style, thrift: random.between(2, 6), breadth: random.between(0, 0.8) }
      const made = taken.flatMap(() =>
        pool.some(Boolean) ? [mixer.fill(pool, varied, 2 + random.below(width), budget)] : [],
      )
      if (shareLeft(pool) > shareLeft(left) + 0.004 * random.next()) continue
      pallets.splice(0, Infinity, ...pallets.filter((pallet) => !taken.includes(pallet)), ...made)
      left.set(pool)
    }
    return left.some(Boolean) ? undefined : this.loadsOf(fulls, pallets)
  }

  private loadsOf(fulls: Full[], mixed: Block[][]): Load[] {
    const { cargo, mixer, budget } = this
    const steady = mixed
      .sort((a, b) => shareOf(b) - shareOf(a))
      .map((blocks) => loadOf(cargo, mixer.steadied(blocks, budget)))
    return [...fulls.map(({ blocks, copies }) => loadOf(cargo, blocks, copies)), ...steady]
  }
}

/** One spell of work on a batch. Without `pallets` it builds as a picker would, and with them it looks for a build with fewer. */
export interface BuildTask {
  method: 'palletise'
  batch: Batch
  pallets?: number
  round: number
  seed: number
  milliseconds: number
}

/** Its loads are empty where it has found none with fewer pallets. Overhang is used only where a carton needs it or it saves a pallet. */
export function buildBatch({ batch, pallets, round, seed }: BuildTask, budget: Budget): Build {
  const random = new Random(seed)
  const cargos = (batch.type.overhang ? [false, true] : [false]).map((usesOverhang) => new Cargo(batch, usesOverhang))
  const builders = cargos
    .filter((cargo) => cargo === cargos.at(-1) || cargo.kinds.every((kind) => palletOfOneCarton(cargo, kind).length))
    .map((cargo) => new Builder(cargo, random, budget))
  let loads: Load[] = []
  if (pallets === undefined)
    loads = builders
      .map((builder) => builder.asAPicker(budget.overdue() ? 1 : 2))
      .reduce((a, b) => (palletCount(b) < palletCount(a) ? b : a))
  else {
    const able = builders.filter((builder) => builder.waysTo(pallets - 1).length)
    loads = able[round % able.length]?.within(pallets - 1, round) ?? []
  }
  const ways = builders.flatMap((builder) => builder.waysTo((palletCount(loads) || pallets!) - 1))
  const [easiest] = ways.sort((a, b) => a.fill - b.fill)
  return { loads, hope: easiest ? Math.min(1, (FULLEST - easiest.fill) / 0.08) ** 2 : 0, mixed: easiest?.mixed ?? 0 }
}
