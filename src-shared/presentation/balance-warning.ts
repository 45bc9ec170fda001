import { unitNamed } from '../cells/units'
import type { BinReport } from '../model/reports'
import { balancePointOf } from '../model/shipment'
import type { Wording } from './wording'

/** As a share of the payload. A standard trailer carries less than this even against its front wall. */
const HEAVY = 1 / 3
/**
 * How far a full load may be off balance, as a share of the floor's length or width. It is the moment that overloads
 * an axle, so half the payload may be twice as far off.
 */
const FAR = 0.08
/** In kilograms: a standard trailer's, for a type that gives none. */
const USUAL_PAYLOAD = 24_000

function shareOfPayload({ type, weight }: BinReport, words: Wording): number {
  if (type.capacity) return weight / type.capacity
  const unit = unitNamed(words.units.weight)
  return unit?.measure === 'weight' ? Math.min(1, (weight * unit.factor) / USUAL_PAYLOAD) : 0
}

/** Sentences for a heavy load that is far off balance on a vehicle with no axle data. It is a rule of thumb, and no fault. */
export function balanceWarning(bin: BinReport, words: Wording): string | undefined {
  const { type, floor, legs } = bin
  const share = shareOfPayload(bin, words)
  if (!floor || legs || share < HEAVY) return undefined
  const target = balancePointOf(type)
  const [across, along] = [floor.centre.x - target.x, floor.centre.y - target.y]
  const isFar = (offset: number, side: number = 1): boolean => share * Math.abs(offset) > FAR * side
  const ways = [
    ...(isFar(along, type.length) ? [`${words.offset(Math.abs(along))} ${along < 0 ? 'ahead of' : 'behind'}`] : []),
    ...(isFar(across, type.width) ? [`${words.offset(Math.abs(across))} ${across < 0 ? 'left' : 'right'} of`] : []),
  ]
  if (!ways.length) return undefined
  return `A heavy load is centred ${ways.join(' and ')} the balance point. This vehicle has no axle data, so check its axle loads.`
}
