import { maxOf } from '../basics/numbers'
import { formatNumber, plural } from '../presentation/wording'
import { UNIT_NAMES, type Card } from './card'

/** "per kg", "per parcel". */
export function basisOf({ billing, per }: Card): string | undefined {
  if (per === 'piece') return 'per parcel'
  return billing && `per ${billing.unit === 'load' ? 'load' : UNIT_NAMES[billing.unit][0]}`
}

/** "4 zones of 12 bands, per kg, plus 10.5% fuel". */
export function describeCard(card: Card): string {
  const { rates, surcharge } = card
  const most = maxOf(rates, ({ bands }) => bands.length, 0)
  const bands = `${rates.some(({ bands }) => bands.length < most) ? 'up to ' : ''}${plural(most, 'band')}`
  return [
    `${plural(rates.length, 'zone')} of ${bands}`,
    basisOf(card),
    surcharge && `plus ${formatNumber(100 * surcharge, 3)}% fuel`,
  ]
    .filter(Boolean)
    .join(', ')
}
