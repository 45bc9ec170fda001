import { sumOf } from '../basics/numbers'
import type { Leg } from '../model/reports'
import type { Axle } from '../model/shipment'
import { formatNumber } from '../presentation/wording'
import type { Rule } from './rule'

/** Which limit an axle breaks on a leg, if any. */
export function brokenLimit(
  { max = Infinity, minShare = 0 }: Axle,
  load: number,
  leg: Leg,
): 'max' | 'minShare' | undefined {
  const gross = sumOf(leg.loads, Number)
  const noise = 5e-10 * gross + 5e-8
  if (load > max + noise) return 'max'
  return load < minShare * gross - noise ? 'minShare' : undefined
}

export const axles: Rule = {
  name: 'axle loads',
  dependsOnLayout: true,
  isUsed: ({ dimensions, binTypes }) => dimensions > 1 && binTypes.some(({ axles }) => axles),

  *loadFaults({ type, legs = [] }, words) {
    for (const [number, leg] of legs.entries()) {
      const when = number ? `after stop ${legs[number - 1].stop}` : 'as loaded'
      for (const [index, axle] of (type.axles ?? []).entries()) {
        const load = leg.loads[index]
        const broken = brokenLimit(axle, load, leg)
        const carries = `${when}, axle ${axle.id} carries`
        if (broken === 'max') yield `${carries} ${words.weight(load)}, and its limit is ${words.weight(axle.max ?? 0)}`
        else if (broken && !axle.minShare) yield `${when}, axle ${axle.id} would lift`
        else if (broken) {
          const share = Math.floor((1000 * load) / sumOf(leg.loads, Number)) / 10
          yield `${carries} ${formatNumber(share)}% of the weight, and needs ${formatNumber(100 * (axle.minShare ?? 0))}%`
        }
      }
    }
  },
}
