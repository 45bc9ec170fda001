import { exceeds, sumOf } from '../basics/numbers'
import { Evaluator } from '../evaluation/evaluate'
import { boxOf, isRaised, orientationsOf, sharedArea, topOf } from '../model/boxes'
import { extentsOf, overlappingPairs } from '../model/floor'
import { DECK_SUPPORT, type Pallet, type PalletType } from '../model/pallet'
import type { BinReport } from '../model/reports'
import { quantityOf, type BinType, type Item, type Shipment } from '../model/shipment'
import { formatNumber, Wording } from '../presentation/wording'
import { stanceFaults } from '../rules/load-space'
import { stacking } from '../rules/stacking'
import { cartonCounts, cartonItems, SHARED_FIELDS, sharedValueOf } from './batches'

/** The room that cartons may take on a pallet, as a bin. Its corner lies the overhang outside the deck's. */
export function roomOn({ id, width, length, maxHeight, height = 0, overhang = 0, maxWeight }: PalletType): BinType {
  return {
    id,
    cost: 0,
    width: width + 2 * overhang,
    length: length + 2 * overhang,
    height: maxHeight - height,
    capacity: maxWeight,
  }
}

/** Why a carton has no place even on an empty pallet, as a clause, or undefined if it has one. */
export function cartonMisfit(item: Item, type: PalletType, words: Wording): string | undefined {
  const room = roomOn(type)
  if (exceeds(item.weight ?? 0, type.maxWeight))
    return `it weighs ${words.weight(item.weight ?? 0)}, and the pallet takes ${words.weight(type.maxWeight ?? 0)}`
  const ways = orientationsOf(item).map((orientation) => extentsOf(item, orientation))
  const lying = ways.filter(([across, along]) => !exceeds(across, room.width) && !exceeds(along, room.length))
  const standing = lying.filter(([, , tall]) => !exceeds(tall, room.height))
  const rests = ([across, along]: number[]): boolean =>
    Math.min(across, type.width) * Math.min(along, type.length) >= DECK_SUPPORT * across * along
  if (standing.some(rests)) return undefined
  if (standing.length) return `less than ${100 * DECK_SUPPORT}% of its base would be on the deck`
  if (lying.length)
    return `it is ${words.length(Math.min(...lying.map(([, , tall]) => tall)))} high, and the pallet has room for ${words.length(room.height ?? 0)} above its deck`
  const overhang = type.overhang ? `with ${words.length(type.overhang)} of overhang` : 'with no overhang'
  const mayTurn = item.rotatable === false && !cartonMisfit({ ...item, rotatable: true }, type, words)
  const sizes = `it is ${formatNumber(item.width ?? 0)} × ${words.length(item.length ?? 0)}, and the deck is ${formatNumber(type.width)} × ${words.length(type.length)} ${overhang}`
  return mayTurn ? `${sizes}. It would fit turned, but may not be turned` : sizes
}

/** The one definition of what is wrong with a pallet. Keep one for all the pallets of a shipment. */
export class PalletChecker {
  readonly cartons: ReadonlyMap<string, Item>
  readonly types: ReadonlyMap<string, PalletType>
  /** It sees each pallet as a bin, and the cartons as a shipment in 3D. */
  private readonly evaluator: Evaluator
  private readonly words: Wording

  constructor(private readonly shipment: Shipment) {
    const { palletTypes = [], support, units, name } = shipment
    const items = cartonItems(shipment)
    this.cartons = new Map(items.map((item) => [item.id, item]))
    this.types = new Map(palletTypes.map((type) => [type.id, type]))
    this.words = new Wording(shipment)
    const timeless = items.map((item) => ({ ...item, due: undefined }))
    const binTypes = palletTypes.map(roomOn)
    this.evaluator = new Evaluator({
      format: 'loadfront-shipment',
      version: 3,
      name,
      dimensions: 3,
      support,
      units,
      binTypes,
      items: timeless,
    })
  }

  /** The pallet as a load in the bin that `roomOn` gives. Its type and cartons must be known. */
  report({ type, items }: Pallet): BinReport {
    const { overhang = 0 } = this.types.get(type)!
    const shifted = overhang
      ? items.map(({ x = NaN, y = NaN, ...rest }) => ({ ...rest, x: x + overhang, y: y + overhang }))
      : items
    return this.evaluator.report({ type, items: shifted }, 1)
  }

  /** Clauses that follow the pallet's name. */
  faultsOf(pallet: Pallet): string[] {
    const type = this.types.get(pallet.type)
    if (!type) return [`the shipment has no pallet type ${pallet.type}`]
    if (!pallet.items.length) return ['it is empty']
    const counts = [...cartonCounts([pallet])]
    const strangers = counts.filter(([id]) => this.cartons.get(id)?.pallet !== type.id)
    if (strangers.length) return strangers.map(([id]) => `${id} is no carton for the pallet type ${type.id}`)
    const kinds = counts.map(([id]) => this.cartons.get(id)!)
    const mixed = SHARED_FIELDS.flatMap((field) => {
      const other = kinds.find((item) => sharedValueOf(item, field) !== sharedValueOf(kinds[0], field))
      return other ? `${kinds[0].id} and ${other.id} differ in ${field}, and may not share a pallet` : []
    })
    const excess = counts.flatMap(([id, count], at) =>
      count > (kinds[at].perPallet ?? Infinity)
        ? `it has ${count} of ${id}, which goes at most ${kinds[at].perPallet} to a pallet`
        : [],
    )
    return [...new Set([...mixed, ...excess, ...this.layoutFaults(pallet, type)])]
  }

  /** Sentences on all that is wrong with these pallets. With `areAll`, every carton must be on one. */
  faults(pallets: readonly Pallet[], areAll: boolean): string[] {
    const taken = new Set(this.shipment.items.flatMap(({ id }) => (this.cartons.has(id) ? [] : id)))
    // Full pallets are mostly alike, and share their list of cartons.
    const known = new Map<unknown, string[]>()
    const faults = pallets.flatMap((pallet) => {
      const own = known.get(pallet.items) ?? this.faultsOf(pallet)
      known.set(pallet.items, own)
      const isTaken = taken.has(pallet.id)
      taken.add(pallet.id)
      return [...(isTaken ? ['its id is taken'] : []), ...own].map((fault) => `Pallet ${pallet.id}: ${fault}.`)
    })
    const built = cartonCounts(pallets)
    for (const item of this.cartons.values()) {
      const [count, quantity] = [built.get(item.id) ?? 0, quantityOf(item)]
      if (count > quantity || (areAll && count < quantity))
        faults.push(`The pallets hold ${count} of ${item.id}, and its quantity is ${quantity}.`)
    }
    return faults
  }

  private *layoutFaults(pallet: Pallet, type: PalletType): Iterable<string> {
    const { words, evaluator } = this
    const bin = this.report(pallet)
    const weight = sumOf(bin.pieces, ({ item }) => item.weight ?? 0)
    if (exceeds(weight, type.maxWeight))
      yield `its cartons weigh ${words.weight(weight)}, and it takes ${words.weight(type.maxWeight ?? 0)}`
    const boxes = pallet.items.map((placement, at) => boxOf(bin.pieces[at].item, placement))
    yield* stanceFaults(bin.pieces)
    yield* stacking.loadFaults!(bin, words, evaluator.shipment)
    const { overhang = 0, maxHeight, height = 0 } = type
    const deck = { x: 0, y: 0, width: type.width, length: type.length }
    for (const [at, box] of boxes.entries()) {
      const { id } = pallet.items[at]
      const beyond = Math.max(-box.x, -box.y, box.x + box.width - deck.width, box.y + box.length - deck.length)
      if (Number.isNaN(beyond + box.z) || exceeds(0, box.z)) yield `${id} has no place on it`
      else if (exceeds(beyond, overhang))
        yield `${id} stands out by ${words.length(beyond)}, and the overhang is ${words.length(overhang)}`
      else if (!isRaised(box) && sharedArea(box, deck) < DECK_SUPPORT * box.width * box.length * (1 - 5e-10))
        yield `less than ${100 * DECK_SUPPORT}% of the base of ${id} is on the deck`
      if (exceeds(height + topOf(box), maxHeight))
        yield `${id} reaches up to ${words.length(height + topOf(box))}, and the limit is ${words.length(maxHeight)}`
    }
    if (boxes.every((box, at) => !at || box.z >= boxes[at - 1].z)) return
    for (const pair of overlappingPairs(boxes)) {
      const [first, second] = pair.sort((a, b) => a - b)
      if (exceeds(boxes[first].z, boxes[second].z))
        yield `${pallet.items[second].id} is listed after ${pallet.items[first].id}, which is above it`
    }
  }
}
