import { groupBy } from '../basics/group-by'
import { exceeds, maxOf, sumOf } from '../basics/numbers'
import { boxOf, isRaised, topOf } from '../model/boxes'
import { buildsPallets } from '../model/cartons'
import type { Pallet } from '../model/pallet'
import type { Item } from '../model/shipment'
import { cartonCounts } from '../pallets/batches'
import type { PalletisedShipment } from '../pallets/palletised'
import type { BuildProgress } from '../runs/run'
import { formatNumber, listed, plural } from './wording'

/** `full` and `part` are of one item. */
export type PalletKind = 'full' | 'part' | 'mixed'

export const PALLET_KIND_NAMES: Record<PalletKind, string> = { full: 'full', part: 'part-filled', mixed: 'mixed' }

export interface PalletLine {
  item: Item
  count: number
}

/** Pallets of one type with the same cartons in the same places, together, in the order of their first. */
export function likePallets<Built extends Pallet>(pallets: readonly Built[]): Built[][] {
  const keyOf = ({ type, items }: Pallet): string =>
    JSON.stringify([
      type,
      items.map(({ id, x, y, z = 0, up = 'height', rotated = false }) => [id, x, y, z, up, rotated]),
    ])
  return [...groupBy(pallets, keyOf).values()]
}

/** "P1–P12, P15". */
export function describePalletIds(pallets: readonly Pick<Pallet, 'id'>[]): string {
  const runs: string[][] = []
  for (const { id } of pallets) {
    const run = runs.at(-1)
    const next = run?.at(-1)?.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'))
    if (run && next === id) run.push(id)
    else runs.push([id])
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ')
}

export function describeBuildProgress({ cartons, placed, pallets }: BuildProgress): string {
  return placed < cartons
    ? `Building pallets: ${formatNumber(placed)} of ${plural(cartons, 'carton')} placed`
    : `${plural(cartons, 'carton')} on ${plural(pallets, 'pallet')}, looking for fewer`
}

/** A shipment's built pallets in the planner's words. */
export class PalletWording {
  readonly pallets: ReadonlyMap<string, Pallet>
  private readonly cartons: ReadonlyMap<string, Item>

  constructor(protected readonly shipment: PalletisedShipment) {
    const { cartons, pallets }: Partial<PalletisedShipment> = buildsPallets(shipment) ? shipment : {}
    this.pallets = new Map(cartons && pallets?.map((pallet) => [pallet.id, pallet]))
    this.cartons = new Map(cartons?.map((item) => [item.id, item]))
  }

  /** In the order in which the items are first needed. */
  linesOf(pallet: Pallet): PalletLine[] {
    return [...cartonCounts([pallet])].map(([id, count]) => ({ item: this.cartons.get(id) ?? { id }, count }))
  }

  /** "24 × Oat milk, 12 × Rice and 3 more items", the most cartons first. */
  contents(pallet: Pallet, most: number = 3): string {
    const lines = this.linesOf(pallet).sort((a, b) => b.count - a.count)
    const names = lines.map(({ item, count }) => `${formatNumber(count)} × ${item.name || item.id}`)
    const more = names.length - most
    return listed(more > 0 ? [...names.slice(0, most), plural(more, 'more item')] : names, Infinity)
  }

  /** For a table's cell: "48 × Oat milk", "112 cartons: Oat milk and 19 more items". */
  brief(pallet: Pallet): string {
    const [{ item }, ...others] = this.linesOf(pallet).sort((a, b) => b.count - a.count)
    if (others.length < 2) return this.contents(pallet)
    return `${plural(pallet.items.length, 'carton')}: ${item.name || item.id} and ${plural(others.length, 'more item')}`
  }

  kindOf(pallet: Pallet): PalletKind {
    const [{ item }, other] = this.linesOf(pallet)
    return other ? 'mixed' : this.isFull(pallet, item) ? 'full' : 'part'
  }

  /** "3,766 cartons make 37 pallets: 12 full, 24 mixed, 1 part-filled". Without pallets there is nothing to say. */
  build(pallets: readonly Pallet[] = [...this.pallets.values()]): string {
    if (!pallets.length) return ''
    const cartons = sumOf(pallets, ({ items }) => items.length)
    const start = `${plural(cartons, 'carton')} ${cartons === 1 ? 'makes' : 'make'}`
    const byKind = groupBy(pallets, (pallet) => this.kindOf(pallet))
    const kinds = (['full', 'mixed', 'part'] as const).filter((kind) => byKind.has(kind))
    if (kinds.length === 1) return `${start} ${plural(pallets.length, `${PALLET_KIND_NAMES[kinds[0]]} pallet`)}`
    const counts = kinds.map((kind) => `${formatNumber(byKind.get(kind)!.length)} ${PALLET_KIND_NAMES[kind]}`)
    return `${start} ${plural(pallets.length, 'pallet')}: ${counts.join(', ')}`
  }

  /** Whether some limit allows no further carton, or its layers are whole and some limit allows no further layer. */
  private isFull({ type: typeId, items }: Pallet, item: Item): boolean {
    const { palletTypes, binTypes } = this.shipment
    const type = palletTypes?.find(({ id }) => id === typeId)
    if (!type) return false
    const { weight = 0, perPallet = Infinity, maxStack = Infinity } = item
    const carried = maxOf(binTypes, ({ capacity = Infinity }) => capacity - (type.weight ?? 0))
    const mostWeight = Math.min(type.maxWeight ?? Infinity, carried)
    if (items.length >= perPallet || exceeds((items.length + 1) * weight, mostWeight)) return true

    const boxes = items.map((placement) => boxOf(item, placement))
    const lowest = boxes.filter((box) => !isRaised(box))
    const top = maxOf(boxes, topOf)
    const highest = boxes.filter((box) => !exceeds(top, topOf(box)))
    const [{ width, length, height, seat }] = highest
    const grid = Math.floor(type.width / width) * Math.floor(type.length / length)
    if (highest.length < lowest.length || lowest.length < grid) return false
    const layers = Math.round(boxes.length / lowest.length)
    const headroom = maxOf(binTypes, (bin) => Math.min(bin.height ?? Infinity, bin.doorHeight ?? Infinity))
    const rise = seat ? top - seat : height
    return (
      item.floorOnly === true ||
      layers >= maxStack ||
      exceeds(layers * weight, item.maxLoad) ||
      item.maxLoad === 0 ||
      exceeds((items.length + highest.length) * weight, mostWeight) ||
      exceeds((type.height ?? 0) + top + rise, Math.min(type.maxHeight, headroom))
    )
  }
}
