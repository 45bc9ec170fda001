import { groupBy } from '../basics/group-by'
import { exceeds, sumOf } from '../basics/numbers'
import { isRaised } from '../model/boxes'
import { isContainer } from '../model/containers'
import { fillOf } from '../model/plan-facts'
import type { BinReport } from '../model/reports'
import { balancePointOf } from '../model/shipment'
import { unitSize } from '../model/unit-sizes'
import { crushesOf, towersOf } from '../model/unsteady-pieces'
import { shortened } from './captions'
import { isPartLoad } from './carriage'
import { formatNumber, formatPercent, plural, type Wording } from './wording'

/** As a share of the payload. A lighter load does not upset its vehicle, wherever it stands. */
const FELT = 1 / 5
/** How far the centre of gravity may be from the centre line, as a share of the width. The CTU Code sets a container's. */
const SIDEWAYS = { container: 0.05, vehicle: 0.08 }
/** As a share of the inside height. An even load up to the roof has its centre of gravity at half. */
const HIGH = 0.55
/** The same, for half the payload or more on under half of the floor. */
const HIGH_ON_LITTLE_FLOOR = 0.4
/** As a share of the payload. A standard trailer carries less than this even against its front wall. */
const HEAVY = 1 / 3
/**
 * How far a full load may be off balance, as a share of the floor's length. It is the moment that overloads an axle,
 * so half the payload may be twice as far off.
 */
const LENGTHWISE = 0.08
/** In kilograms: a standard trailer's, for a type that gives none. */
const USUAL_PAYLOAD = 24_000
const NAMED_ITEMS = 3
const LONGEST_ID = 40

/** Each warning's heading, the gravest first. */
export const WARNING_TITLES = {
  crushing: 'Crushing',
  tower: 'Unbraced stack',
  high: 'High centre of gravity',
  sideways: 'Heavy on one side',
  lengthwise: 'Heavy at one end',
}

/** A rule of thumb that a load breaks. It is no fault: the plan stays feasible. */
export interface LoadWarning {
  kind: keyof typeof WARNING_TITLES
  /** Sentences: what is wrong, and what to do about it. */
  text: string
  /** The piece to look at first, by its place in the bin's list. */
  entry?: number
}

type Check = (bin: BinReport, words: Wording) => LoadWarning | undefined

function shareOfPayload({ type, weight }: BinReport, { units }: Wording): number {
  if (type.capacity) return weight / type.capacity
  return Math.min(1, (weight * (unitSize(units, 'weight') ?? 0)) / USUAL_PAYLOAD)
}

/** "3 × A, B, C and 5 more". */
function namesOf({ pieces }: BinReport, entries: number[]): string {
  const named = [...groupBy(entries, (entry) => pieces[entry].item.id)].slice(0, NAMED_ITEMS)
  const others = entries.length - sumOf(named, ([, own]) => own.length)
  const names = named.map(([id, { length }]) => (length > 1 ? `${length} × ` : '') + shortened(id, LONGEST_ID))
  return names.join(', ') + (others ? ` and ${formatNumber(others)} more` : '')
}

/** The pieces that add most to a moment, given each one's arm. */
function culprits({ pieces }: BinReport, armOf: (entry: number) => number): number[] {
  const moments = pieces.map(({ item }, entry) => (item.weight ?? 0) * armOf(entry))
  const worst = [...pieces.keys()].filter((entry) => moments[entry] > 0).sort((a, b) => moments[b] - moments[a])
  return worst.slice(0, NAMED_ITEMS)
}

const crushing: Check = (bin, words) => {
  const weightOf = (entry: number): number => bin.pieces[entry].item.weight ?? 0
  const [worst, ...others] = crushesOf(bin).sort((a, b) => weightOf(b.entry) - weightOf(a.entry))
  if (!worst) return undefined
  const weighed = (entries: number[]): string => `${namesOf(bin, entries)} (${words.weight(sumOf(entries, weightOf))})`
  const rest = others.map(({ entry }) => entry)
  const also = rest.length ? ` Also too heavy for what is beneath: ${namesOf(bin, rest)}.` : ''
  return {
    kind: 'crushing',
    text: `${weighed([worst.entry])} stands on ${weighed(worst.under)}.${also} Put the heavier piece below, or check that the lower one can bear it.`,
    entry: worst.entry,
  }
}

const tower: Check = (bin, words) => {
  const [worst, ...others] = towersOf(bin).sort((a, b) => b.freeHeight / b.base - a.freeHeight / a.base)
  if (!worst) return undefined
  const { entries, freeHeight, base } = worst
  const rest = others.flatMap((other) => other.entries)
  const also = rest.length ? ` Also unbraced: ${namesOf(bin, rest)}.` : ''
  return {
    kind: 'tower',
    text: `${namesOf(bin, entries)} ${entries.length > 1 ? 'stand' : 'stands'} free for ${words.length(freeHeight)} on a base of ${words.length(base)}, and could topple.${also} Load lower, or brace or strap it.`,
    entry: entries[0],
  }
}

const high: Check = (bin, words) => {
  const { pieces, type, weight } = bin
  const share = shareOfPayload(bin, words)
  if (share < FELT || !pieces.some(({ box }) => box && isRaised(box))) return undefined
  const middles = pieces.map(({ box }) => (box ? box.z + box.height / 2 : 0))
  const rise = sumOf(pieces.keys(), (entry) => (pieces[entry].item.weight ?? 0) * middles[entry]) / weight
  const isHeaped = share >= 1 / 2 && (fillOf(bin).floor ?? 1) < 1 / 2
  const level = rise / (type.height ?? Infinity)
  if (!exceeds(level, isHeaped ? HIGH_ON_LITTLE_FLOOR : HIGH)) return undefined
  const entries = culprits(bin, (entry) => middles[entry] - rise)
  return {
    kind: 'high',
    text: `The load is centred ${words.offset(rise)} above the floor, at ${formatPercent(level)} of the inside height. Put heavy pieces such as ${namesOf(bin, entries)} lower, or tell the driver to take bends slowly.`,
    entry: entries[0],
  }
}

const sideways: Check = (bin, words) => {
  const { pieces, type, floor } = bin
  if (!floor || !type.width || shareOfPayload(bin, words) < FELT) return undefined
  const target = balancePointOf(type).x
  const offset = floor.centre.x - target
  const kind = isContainer(type, unitSize(words.units, 'length')) ? 'container' : 'vehicle'
  const limit = SIDEWAYS[kind] * type.width
  if (!exceeds(Math.abs(offset), limit)) return undefined
  const middles = pieces.map(({ footprint }) => (footprint ? footprint.x + footprint.width / 2 : target))
  const entries = culprits(bin, (entry) => Math.sign(offset) * (middles[entry] - target))
  const [heavy, light] = offset < 0 ? ['left', 'right'] : ['right', 'left']
  const line = target === type.width / 2 ? 'centre line' : 'balance point'
  return {
    kind: 'sideways',
    text: `The load is centred ${words.offset(Math.abs(offset))} ${heavy} of the ${line}, and this ${kind} should be within ${words.offset(limit)}. Move heavy pieces such as ${namesOf(bin, entries)} to the ${light}.`,
    entry: entries[0],
  }
}

/** Where the axles are known, their limits are rules, and no rule of thumb is needed. */
const lengthwise: Check = (bin, words) => {
  const { type, floor, legs } = bin
  const share = shareOfPayload(bin, words)
  if (!floor || legs || share < HEAVY) return undefined
  const offset = floor.centre.y - balancePointOf(type).y
  if (share * Math.abs(offset) <= LENGTHWISE * (type.length ?? 1)) return undefined
  return {
    kind: 'lengthwise',
    text: `A heavy load is centred ${words.offset(Math.abs(offset))} ${offset < 0 ? 'ahead of' : 'behind'} the balance point. This vehicle has no axle data, so check its axle loads.`,
  }
}

/** A report never changes, and several parts of a screen ask about each. */
const known = new WeakMap<BinReport, LoadWarning[]>()

/** What is unsteady about a vehicle as it is loaded: at most one warning of each kind, the gravest first. A part load has none. */
export function loadWarnings(bin: BinReport, words: Wording): LoadWarning[] {
  let warnings = known.get(bin)
  if (!warnings) {
    const checks = bin.volume === undefined ? [sideways, lengthwise] : [crushing, tower, high, sideways, lengthwise]
    warnings = isPartLoad(bin) ? [] : checks.flatMap((check) => check(bin, words) ?? [])
    known.set(bin, warnings)
  }
  return warnings
}

/** "Crushing: A (1,300 kg) stands on …". */
export function describeWarning({ kind, text }: LoadWarning): string {
  return `${WARNING_TITLES[kind]}: ${text}`
}

/** For a tag: "crushing", or "3 warnings". */
export function warningsInBrief(warnings: LoadWarning[]): string {
  return warnings.length === 1 ? WARNING_TITLES[warnings[0].kind].toLowerCase() : plural(warnings.length, 'warning')
}
