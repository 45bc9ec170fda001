import { maxOf, sumOf, tidy } from '@shared/basics/numbers'
import type { PieceReport } from '@shared/model/reports'
import { ranges } from '@shared/presentation/captions'
import type { Drop } from '../../content/journey'
import { tierNames, type PalletStack } from '../../content/pallet-stacks'
import { TIPPED } from '../../content/step-wording'
import { careOf, measure, type Report } from '../report'
import { AMOUNT, type Column } from '../table'

/** "P12 + 2 × P7, on No. 3, 4". */
function contentsOf({ pieces, restsOn }: PalletStack): string {
  const ids = tierNames(pieces).map(({ name }) => name)
  return ids.join(' + ') + (restsOn.length ? `, on No. ${ranges(restsOn.map(({ number }) => number))}` : '')
}

/** What the pieces of a stack say, each word once, from the bottom up. */
function listOf(wordsOf: (piece: PieceReport) => string | string[]): (stack: PalletStack) => string {
  return ({ pieces }) => [...new Set(pieces.flatMap(wordsOf))].filter(Boolean).join(', ')
}

/** A row for each stack. The limits on stacking are left to the labels, since the sheet says what goes on what. */
export function stackColumns(report: Report, stacks: PalletStack[]): Column<PalletStack>[] {
  const { shipment, units, wording } = report
  const handling = ({ item, placement: { up = 'height' } }: PieceReport): string[] => [
    ...careOf(report, item),
    up === 'height' ? '' : `${item.id} ${TIPPED[up]}`,
  ]
  const late = ({ pieces }: PalletStack): string => {
    const lateness = maxOf(pieces, (piece) => piece.lateness)
    return lateness > 0 ? wording.duration(lateness) : ''
  }
  const weight = ({ pieces }: PalletStack): string =>
    measure(tidy(sumOf(pieces, ({ item }) => item.weight ?? 0)) || undefined)
  // An item is named where it first appears, since a name on every row would crowd out the rest.
  const firsts = new Map(stacks.flatMap(({ pieces }) => pieces.map((piece) => [piece.item, piece] as const)).reverse())
  const introduces = ({ pieces }: PalletStack): boolean => pieces.some((piece) => firsts.get(piece.item) === piece)
  const names = listOf(({ item: { id, name = id } }) => (name === id ? '' : name))
  const words = { prose: true, optional: true }
  return [
    { title: 'No.', text: ({ number }) => String(number), align: 'right' },
    {
      title: 'Item',
      unit: shipment.dimensions === 3 ? 'bottom to top' : '',
      text: contentsOf,
      bold: true,
      prose: true,
      breaksAt: / (?=\+ |on No)/,
    },
    { title: 'Name', text: (stack) => (introduces(stack) ? names(stack) : ''), ...words },
    { title: 'Order', text: listOf(({ item }) => item.order ?? ''), ...words },
    { title: 'Stop', text: listOf(({ item }) => String(item.stop ?? '')), ...words },
    { title: 'Handling', text: listOf(handling), ...words },
    {
      title: 'Across',
      unit: '× along',
      text: ({ footprint: { width, length } }) => `${measure(width)} × ${measure(length)}`,
      ...AMOUNT,
    },
    { title: 'From', unit: 'front', text: ({ footprint }) => measure(footprint.y), ...AMOUNT },
    { title: 'From', unit: 'left', text: ({ footprint }) => measure(footprint.x), ...AMOUNT },
    { title: 'Weight', unit: units.weight, text: weight, ...AMOUNT },
    { title: 'Late', unit: 'by', text: late, bold: true, ...AMOUNT },
  ]
}

/** "No. 7–12, top of 5, 6": the stacks that a stop clears, and those of which a later stop keeps the bottom. */
export function stacksToUnload(stacks: PalletStack[], { stop }: Drop): string {
  const own = stacks.filter(({ pieces }) => pieces.some(({ item }) => item.stop === stop))
  const numbersOf = (clears: boolean): string =>
    ranges(own.filter(({ pieces }) => (pieces[0].item.stop === stop) === clears).map(({ number }) => number))
  const [cleared, topped] = [numbersOf(true), numbersOf(false)]
  return [cleared && `No. ${cleared}`, topped && `top of ${topped}`].filter(Boolean).join('; ')
}
