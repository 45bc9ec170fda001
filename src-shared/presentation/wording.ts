import type { BinReport, LatenessFigures, PieceReport, Tidiness } from '../model/reports'
import { tidy } from '../basics/numbers'
import { buildsPallets } from '../model/cartons'
import type { Objective, ObjectiveValues } from '../model/plan'
import { fillOf } from '../model/plan-facts'
import {
  measureOf,
  usesDateTimes,
  type Item,
  type LatenessMeasure,
  type ShipmentDraft,
  type Units,
} from '../model/shipment'
import { wallClockMilliseconds, type Time } from '../basics/time'

/** A delay of this many hours or more is given in days. */
export const LONG_DELAY = 48

export const MEASURE_NAMES: Record<LatenessMeasure, string> = {
  worst: 'Worst delay',
  orders: 'Late orders',
  total: 'Total delay',
}

const formats = new Map<number, Intl.NumberFormat>()
/** Made at first need, since that takes 20 ms, and a worker never needs it. */
let dateTimes: Intl.DateTimeFormat | undefined

/** A small number keeps two significant digits, so that nothing above 0 reads as 0. */
export function formatNumber(value: number, decimals: number = 2): string {
  const needed = value && Math.abs(value) < 10 ** -decimals ? 1 - Math.floor(Math.log10(Math.abs(value))) : decimals
  const digits = Math.min(needed, 12)
  const format = formats.get(digits) ?? new Intl.NumberFormat('en', { maximumFractionDigits: digits })
  formats.set(digits, format)
  return format.format(value + 0)
}

/** Whole, or with two decimals. */
export function formatMoney(amount: number): string {
  return formatNumber(amount).replace(/\.\d$/, '$&0')
}

/** Only what is full reads 100%, and only what is empty 0%. */
export function formatPercent(share: number): string {
  const exact = tidy(100 * share)
  if (exact > 0 && exact < 1) return '<1%'
  return `${exact < 100 ? Math.min(99, Math.round(exact)) : 100}%`
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : nouns}`
}

/** "A, B, C and 4 more". */
export function listed(names: readonly (string | number)[], most: number = 3): string {
  const more = names.length - most
  const shown = [...names.slice(0, most).map(String), ...(more > 0 ? [`${formatNumber(more)} more`] : [])]
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('')
}

/** "41 of 44". An order that stays behind is neither late nor on time. */
export function shareOnTime({ lateOrders, loadedOrders }: LatenessFigures): string {
  return `${formatNumber(loadedOrders - lateOrders)} of ${formatNumber(loadedOrders)}`
}

export function describeOrdersOnTime(figures: LatenessFigures): string {
  return `${shareOnTime(figures)} ${figures.loadedOrders === 1 ? 'order' : 'orders'} on time`
}

export function isProved({ cost, costBound }: { cost: number; costBound: number }): boolean {
  return costBound >= cost
}

/** What a plan's bound proves. The percentage is rounded up, because it is a promise. */
export function describeProof(
  plan: { cost: number; costBound: number },
  objectives: readonly Objective[],
  words?: Wording,
): string {
  const scope = words?.proofScope ?? ''
  if (isProved(plan))
    return objectives.includes('lateness')
      ? `proved cheapest for ${scope ? 'these pallets and ' : ''}this lateness`
      : `proved cheapest${scope}`
  if (plan.costBound <= 0) return `at most ${formatNumber(plan.cost)} above the cheapest possible`
  const percent = Math.max(1, Math.ceil(tidy(1000 * (plan.cost / plan.costBound - 1)))) / 10
  return `at most ${formatNumber(percent)}% above the cheapest possible${scope}`
}

/** "3 late pieces", "no split orders". A plan that is on time says so elsewhere. */
export function describeTidiness({ latePieces, splitOrders }: Tidiness): string[] {
  return [
    ...(latePieces ? [plural(latePieces, 'late piece')] : []),
    splitOrders ? plural(splitOrders, 'split order') : 'no split orders',
  ]
}

/** "tier 2", "width up". The side is named where the item has a choice, or must lie. */
export function describeStance({ item, placement: { up = 'height' } }: PieceReport, tier: number): string[] {
  const hasChoice = item.up?.some((side) => side !== 'height')
  return [
    tier > 1 ? `tier ${tier}` : 'on the floor',
    ...(up !== 'height' ? [`${up} up`] : hasChoice ? ['upright'] : []),
  ]
}

/** What is left of a front that was too long to keep whole. */
export function describeThinning(kept: number, found: number): string {
  return `${formatNumber(kept)} of the ${plural(found, 'plan')} found were kept: both ends, and an even spread between`
}

/** A shipment's quantities in the planner's words, alike on screen, in the PDF and on the command line. */
export class Wording {
  readonly units: Units
  readonly inHours: boolean
  readonly hasDueTimes: boolean
  readonly measure: LatenessMeasure
  /** Some penalty is not 1, so late orders and total delay are no plain count and no plain duration. */
  readonly hasPenalties: boolean
  /** Ends any claim of a proof: " for these pallets" where they are built from cartons, since others might cost less. */
  readonly proofScope: string
  /** Rate cards give sums with many decimals, of which an invoice shows two. */
  private readonly hasTariffs: boolean

  constructor(shipment: ShipmentDraft) {
    this.units = shipment.units ?? {}
    this.inHours = usesDateTimes(shipment)
    this.hasDueTimes = shipment.items.some(({ due }) => due !== undefined)
    this.measure = measureOf(shipment)
    this.hasPenalties = shipment.version >= 3 && shipment.items.some(({ penalty = 1 }) => penalty !== 1)
    const hasCartons = shipment.pallets?.length || shipment.items.some(({ pallet }) => pallet !== undefined)
    this.proofScope = buildsPallets(shipment) && hasCartons ? ' for these pallets' : ''
    this.hasTariffs = shipment.binTypes.some(({ tariff }) => tariff !== undefined)
  }

  money(amount: number): string {
    const { currency } = this.units
    if (!currency && !this.hasTariffs) return labelled(amount, currency)
    const number = formatMoney(amount)
    if (!currency) return number
    return /^\p{Sc}$/u.test(currency) ? `${currency}${number}` : `${number} ${currency}`
  }

  weight(amount: number): string {
    return labelled(amount, this.units.weight)
  }

  space(amount: number): string {
    return labelled(amount, this.units.space)
  }

  length(amount: number): string {
    return labelled(amount, this.units.length)
  }

  /** The distance of a centre of gravity from its balance point, which needs fewer digits than a size. */
  offset(amount: number): string {
    return this.length(Number(amount.toFixed(amount >= 100 ? 0 : amount >= 1 ? 1 : 2)))
  }

  /** "9,120 of 24,000 kg (38%)". */
  share(measure: 'weight' | 'space', used: number, limit: number | undefined): string {
    if (limit === undefined) return this[measure](used)
    return `${formatNumber(used, used < 1000 ? 3 : 1)} of ${this[measure](limit)} (${formatPercent(limit ? used / limit : 0)})`
  }

  measuresOf({ weight, space }: Item): string[] {
    return [...(weight ? [this.weight(weight)] : []), ...(space ? [`space ${this.space(space)}`] : [])]
  }

  loadOf(bin: BinReport): string[] {
    const { type, weight, space, floor } = bin
    const { volume } = fillOf(bin)
    return [
      ...(weight ? [`Weight ${this.share('weight', weight, type.capacity)}`] : []),
      ...(space ? [`Space ${this.share('space', space, type.spaceCapacity)}`] : []),
      ...(volume === undefined ? [] : [`Volume ${formatPercent(volume)}`]),
      ...(floor ? [`Floor ${formatPercent(fillOf(bin).floor ?? 0)}`, `${this.offset(floor.offset)} off balance`] : []),
    ]
  }

  /** "45 min", "2 h 30", "39 d 15 h", or a bare number where times are plain numbers. */
  duration(amount: number): string {
    if (!this.inHours) return formatNumber(amount)
    const minutes = Math.round(amount * 60)
    if (amount > 0 && !minutes) return `${Math.max(1, Math.round(amount * 3600))} s`
    if (minutes < 60) return `${minutes} min`
    const days = minutes < 60 * LONG_DELAY ? 0 : Math.floor(minutes / (24 * 60))
    const rest = minutes - days * 24 * 60
    return [
      ...(days ? [`${formatNumber(days)} d`] : []),
      ...(rest ? [`${Math.floor(rest / 60)} h`] : []),
      ...(rest % 60 ? [String(rest % 60).padStart(2, '0')] : []),
    ].join(' ')
  }

  /** The delay of one piece or one vehicle, whatever the measure. */
  lateness(amount: number): string {
    return amount > 0 ? `${this.duration(amount)} late` : 'on time'
  }

  isWeighted(measure: LatenessMeasure = this.measure): boolean {
    return this.hasPenalties && measure !== 'worst'
  }

  /** Whether a plan's lateness is a length of time. */
  isDuration(measure: LatenessMeasure = this.measure): boolean {
    return measure !== 'orders' && !this.isWeighted(measure)
  }

  /** Whether a plan's lateness is a plain count, which has no halves. */
  get countsOrders(): boolean {
    return this.measure === 'orders' && !this.hasPenalties
  }

  /** "Late orders", "Weighted total delay". */
  measureName(measure: LatenessMeasure = this.measure): string {
    return this.isWeighted(measure) ? `Weighted ${MEASURE_NAMES[measure].toLowerCase()}` : MEASURE_NAMES[measure]
  }

  /** The heading of a plan's lateness in a table. */
  get latenessName(): string {
    return this.measure === 'worst' ? 'Lateness' : this.measureName()
  }

  /** The same on an axis, where the numbers carry no unit. */
  get latenessTitle(): string {
    return this.inHours && this.measure !== 'orders' ? `${this.latenessName} (hours)` : this.latenessName
  }

  /** A plan's lateness under its heading: "2 h 30", "3". */
  latenessFigure(amount: number, measure: LatenessMeasure = this.measure): string {
    return this.isDuration(measure) ? this.duration(amount) : formatNumber(amount)
  }

  /** A plan's lateness by itself: "2 h 30 late", "3 late orders", "14 h late in total". */
  planLateness(amount: number, measure: LatenessMeasure = this.measure): string {
    // An order with a penalty of 0 may be late and count for nothing.
    if (measure === 'worst' || (amount <= 0 && !this.hasPenalties)) return this.lateness(amount)
    if (measure === 'orders') return plural(amount, this.lateOrder)
    return this.hasPenalties ? `weighted delay ${formatNumber(amount)}` : `${this.duration(amount)} late in total`
  }

  /** The difference between two plans' lateness: "24 h less late", "2 fewer late orders". */
  latenessChange(change: number): string {
    const size = Math.abs(change)
    if (this.measure === 'orders') return plural(size, `${change > 0 ? 'more' : 'fewer'} ${this.lateOrder}`)
    if (this.measure === 'worst') return `${this.duration(size)} ${change > 0 ? 'later' : 'less late'}`
    const delay = this.hasPenalties ? 'weighted delay' : 'delay in total'
    return `${this.latenessFigure(size)} ${change > 0 ? 'more' : 'less'} ${delay}`
  }

  /** A plan by every measure, the shipment's own first. */
  latenessFigures(figures: LatenessFigures): string[] {
    if (!this.hasDueTimes) return ['on time']
    const { worst, orders, total } = figures.latenessBy
    const onTime = describeOrdersOnTime(figures)
    if (!figures.lateOrders) return this.measure === 'orders' ? [onTime] : ['on time', onTime]
    const [atWorst, inTotal] = [`${this.lateness(worst)} at worst`, this.planLateness(total, 'total')]
    if (this.measure === 'worst') return [this.lateness(worst), onTime, inTotal]
    if (this.measure === 'total') return [inTotal, onTime, atWorst]
    return [...(this.hasPenalties ? [plural(orders, this.lateOrder)] : []), onTime, atWorst, inTotal]
  }

  private get lateOrder(): string {
    return this.hasPenalties ? 'weighted late order' : 'late order'
  }

  time(time: Time): string {
    if (typeof time === 'number') return formatNumber(time)
    dateTimes ??= new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' })
    return dateTimes.format(wallClockMilliseconds(time))
  }

  /** What going from one plan to another buys: "450 more, 24 h less late". */
  step(from: ObjectiveValues, to: ObjectiveValues, objectives: readonly Objective[]): string {
    const phrases: Record<Objective, (size: number, rises: boolean) => string> = {
      cost: (size, rises) => `${this.money(size)} ${rises ? 'more' : 'less'}`,
      lateness: (size, rises) => this.latenessChange(rises ? size : -size),
      imbalance: (size, rises) => `${this.offset(size)} ${rises ? 'worse' : 'better'} balanced`,
    }
    return objectives
      .flatMap((objective) => {
        const change = tidy((to[objective] ?? 0) - (from[objective] ?? 0))
        return change ? [phrases[objective](Math.abs(change), change > 0)] : []
      })
      .join(', ')
  }
}

function labelled(amount: number, unit: string | undefined): string {
  const number = formatNumber(amount, 3)
  return unit ? `${number} ${unit}` : number
}
