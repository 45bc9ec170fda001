import type { BinType } from '../model/shipment'
import { formatNumber } from '../presentation/wording'
import { chargeOf, type Charge } from '../pricing/charge'
import { ratesFor } from '../pricing/terms'
import type { Rate } from '../model/tariff'
import type { Rule } from './rule'

function missingRate(lane: string | undefined): string {
  return lane === undefined ? 'no rate for goods without a lane' : `no rate for lane ${lane}`
}

function beyondBands({ amount }: Charge, { bands }: Rate): string {
  return `billed as ${formatNumber(amount)}, and the rate's last band ends at ${formatNumber(bands.at(-1)?.upTo ?? 0)}`
}

const hasTariff = ({ tariff }: BinType): boolean => tariff !== undefined

export const rates: Rule = {
  name: 'rate cards',
  isUsed: ({ binTypes }) => binTypes.some(hasTariff),

  obstacle(item, type) {
    const { tariff } = type
    if (!tariff) return undefined
    const candidates = ratesFor(type, item)
    if (!candidates.length) return () => `this carrier has ${missingRate(type.lane ?? item.lane)}`
    if (candidates.some((rate) => chargeOf(tariff, rate, [item]).band)) return undefined
    return () => `one piece is ${beyondBands(chargeOf(tariff, candidates[0], [item]), candidates[0])}`
  },

  *loadFaults({ type, pieces, terms: { lane, rate, charges } }) {
    if (!type.tariff || !pieces.length) return
    if (!rate) return yield `its carrier has ${missingRate(lane)}`
    for (const [index, charge] of charges.entries()) {
      const what = type.tariff.per === 'piece' ? pieces[index].item.id : 'its load'
      if (!charge.band) yield `${what} is ${beyondBands(charge, rate)}`
    }
  },
}
