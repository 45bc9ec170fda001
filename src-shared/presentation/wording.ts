import type { BinReport, PieceReport, Tidiness } from '../model/reports'
import { tidy } from '../basics/numbers'
import type { Objective, ObjectiveValues } from '../model/plan'
import { fillOf } from '../model/plan-facts'
import { usesDateTimes, type Item, type ShipmentDraft, type Units } from '../model/shipment'
import { wallClockMilliseconds, type Time } from '../basics/time'

/** A delay of this many hours or more is given in days. */
export const LONG_DELAY = 48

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

/** Only what is full reads 100%, and only what is empty 0%. */
export function formatPercent(share: number): string {
  const exact = tidy(100 * share)
  if (exact > 0 && exact < 1) return '<1%'
  return `${exact < 100 ? Math.min(99, Math.round(exact)) : 100}%`
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : nouns}`
}

export function isProved({ cost, costBound }: { cost: number; costBound: number }): boolean {
  return costBound >= cost
}

/** What a plan's bound proves. The percentage is rounded up, because it is a promise. */
export function describeProof(plan: { cost: number; costBound: number }, objectives: readonly Objective[]): string {
  if (isProved(plan)) return objectives.includes('lateness') ? 'proved cheapest for this lateness' : 'proved cheapest'
  if (plan.costBound <= 0) return `at most ${formatNumber(plan.cost)} above the cheapest possible`
  const percent = Math.max(1, Math.ceil(tidy(1000 * (plan.cost / plan.costBound - 1)))) / 10
  return `at most ${formatNumber(percent)}% above the cheapest possible`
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

  constructor(shipment: ShipmentDraft) {
    this.units = shipment.units ?? {}
    this.inHours = usesDateTimes(shipment)
  }

  money(amount: number): string {
    const { currency } = this.units
    if (!currency) return labelled(amount, currency)
    const number = formatNumber(amount).replace(/\.\d$/, '$&0')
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

  lateness(amount: number): string {
    return amount > 0 ? `${this.duration(amount)} late` : 'on time'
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
      lateness: (size, rises) => `${this.duration(size)} ${rises ? 'later' : 'less late'}`,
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
