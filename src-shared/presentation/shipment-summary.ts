import { maxOf, minOf, sumOf } from '../basics/numbers'
import { isDateTime, timeBetween, type Time } from '../basics/time'
import { isCartonIn } from '../model/cartons'
import { quantityOf, type BinType, type Item, type ShipmentDraft } from '../model/shipment'
import { readableItems, totalOf, vehiclesNeeded, type VehicleNeed } from '../model/totals'
import { carriageOf } from './carriage'
import { estimatedPallets } from './pallet-estimate'
import { formatNumber, plural, Wording } from './wording'

export interface SummaryLine {
  key: 'cartons' | 'pallets' | 'pieces' | 'weight' | 'space' | 'vehicles' | 'largest' | 'due'
  label: string
  /** "2,110 kg". */
  value: string
  /** "in 3 rows", "Trailer, by weight". */
  detail?: string
}

type Figure = Pick<SummaryLine, 'value' | 'detail'> | undefined

const MEASURE_WORDS = { weight: 'weight', space: 'space', floor: 'floor area', volume: 'volume' }

/** "120 × 80 × 95 cm". */
export function describeSizes(
  { length, width, height }: Pick<Item, 'length' | 'width' | 'height'>,
  words: Wording,
): string {
  const sizes = [length, width, height].flatMap((size) => (size ? formatNumber(size, 3) : []))
  return [sizes.join(' × '), words.units.length ?? []].flat().join(' ')
}

/** A total needs no grams. */
export function roundTotal(total: number): number {
  return total < 100 ? total : Number(total.toFixed(total < 10_000 ? 1 : 0))
}

const wholeLoads = ({ loads }: VehicleNeed): number => Math.max(1, Math.ceil(loads - 1e-9))

/** A part load's capacity is a carrier's limit, and no vehicle to count in. A tariff that cannot be read is passed over too. */
function wholeVehiclesNeeded(draft: ShipmentDraft): VehicleNeed | undefined {
  const binTypes = draft.binTypes.filter(({ tariff, axles }) => {
    if (tariff === undefined || axles) return true
    const isWhole =
      typeof tariff === 'object' && Array.isArray(tariff?.rates) && tariff.rates.every((rate) => rate?.bands?.[0])
    return isWhole && carriageOf({ tariff }) === 'vehicle'
  })
  const pallets = estimatedPallets(draft)
  const loose = readableItems(draft).filter((item) => !isCartonIn(draft, item))
  return pallets && vehiclesNeeded({ ...draft, binTypes, items: [...loose, ...pallets] })
}

function vehicles(draft: ShipmentDraft): Figure {
  const need = wholeVehiclesNeeded(draft)
  if (!need) return undefined
  return {
    value: `about ${formatNumber(wholeLoads(need))}`,
    detail: `${need.type.id}, by ${MEASURE_WORDS[need.measure]}`,
  }
}

/** "about 3 vehicles by weight". */
export function describeVehicles(draft: ShipmentDraft): string | undefined {
  const need = wholeVehiclesNeeded(draft)
  return need && `about ${plural(wholeLoads(need), 'vehicle')} by ${MEASURE_WORDS[need.measure]}`
}

/** "Door 2,340 mm wide, 2,274 mm high", if the type gives one. */
export function describeDoor({ doorWidth, doorHeight }: BinType, words: Wording): string | undefined {
  const sizes = [
    doorWidth === undefined ? [] : `${words.length(doorWidth)} wide`,
    doorHeight === undefined ? [] : `${words.length(doorHeight)} high`,
  ].flat()
  return sizes.length ? `Door ${sizes.join(', ')}` : undefined
}

function largestPiece(items: Item[], words: Wording): Figure {
  const bulks: ((item: Item) => number)[] = [
    ({ length = 0, width = 0, height }) => length * width * (height || 0),
    ({ length = 0, width = 0 }) => length * width,
    ({ weight = 0 }) => weight,
    ({ space = 0 }) => space,
  ]
  const bulk = bulks.find((of, at) => (at ? items.some(of) : items.length && items.every(of)))
  if (!bulk) return undefined
  const most = maxOf(items, bulk)
  const item = items.find((one) => bulk(one) === most) ?? items[0]
  const sizes = item.length && item.width ? [describeSizes(item, words)] : []
  return { value: [...sizes, ...words.measuresOf(item)].join(', '), detail: item.id }
}

function dueSpan({ items }: ShipmentDraft, words: Wording): Figure {
  const dated = items.flatMap(({ due }) => (typeof due === 'string' && isDateTime(due) ? due : []))
  const dues: Time[] = dated.length ? dated : items.flatMap(({ due }) => (typeof due === 'number' ? due : []))
  if (!dues.length) return undefined
  const offsets = dues.map((due) => timeBetween(dues[0], due))
  const ends = [minOf(offsets, Number), maxOf(offsets, Number)].map((end) => words.time(dues[offsets.indexOf(end)]))
  const without = items.length - dues.length
  return { value: [...new Set(ends)].join(' to '), detail: without ? `${plural(without, 'row')} without` : undefined }
}

/** A shipment in a few figures, by which a planner sees whether it is theirs. The draft may have problems. */
export function summarise(draft: ShipmentDraft): SummaryLine[] {
  const items = readableItems(draft)
  if (!items.length) return []
  const words = new Wording(draft)
  const cartons = items.filter((item) => isCartonIn(draft, item))
  const loose = items.filter((item) => !isCartonIn(draft, item))
  const count = (rows: Item[]): Figure =>
    rows.length
      ? { value: formatNumber(sumOf(rows, quantityOf)), detail: `in ${plural(rows.length, 'row')}` }
      : undefined
  const pallets = sumOf(estimatedPallets(draft) ?? [], quantityOf)
  const total = (measure: 'weight' | 'space'): Figure => {
    // A pallet's space is its type's, whatever its cartons state.
    const amount = totalOf(measure === 'space' ? loose : items, measure)
    return amount ? { value: words[measure](roundTotal(amount)) } : undefined
  }
  const figures: [SummaryLine['key'], string, Figure][] = [
    ['cartons', 'Cartons', count(cartons)],
    ['pallets', 'Pallets to build', pallets ? { value: `about ${formatNumber(pallets)}` } : undefined],
    ['pieces', cartons.length ? 'Other pieces' : 'Pieces', count(loose)],
    ['weight', 'Total weight', total('weight')],
    ['space', cartons.length ? 'Space of other pieces' : 'Total space', total('space')],
    ['vehicles', 'Vehicles', vehicles(draft)],
    ['largest', 'Largest piece', largestPiece(items, words)],
    ['due', 'Due', dueSpan(draft, words)],
  ]
  return figures.flatMap(([key, label, figure]) => (figure ? { key, label, ...figure } : []))
}
