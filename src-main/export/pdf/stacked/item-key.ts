import type { BinReport } from '@shared/model/reports'
import type { Item } from '@shared/model/shipment'
import { ranges } from '@shared/presentation/captions'
import type { LoadingStep } from '@shared/presentation/loading-steps'
import { formatNumber } from '@shared/presentation/wording'
import type { Letters } from '../../content/letters'
import type { Flow } from '../flow'
import { handlingOf, itemColumns, measure, timeColumns, type Report } from '../report'
import { titledTable, type Section } from '../sections'
import { AMOUNT, type Column } from '../table'

interface KeyRow {
  item: Item
  lateness: number
  count: number
  steps: Set<number>
}

/** What each letter stands for, with the count to fetch and the steps that use it. */
export function itemKey(
  flow: Flow,
  report: Report,
  bin: BinReport,
  steps: LoadingStep[],
  letterOf: Letters,
): Section[] {
  const { units } = report
  const rows = new Map<Item, KeyRow>()
  for (const { number, entries } of steps) {
    for (const { item, lateness } of entries.map((entry) => bin.pieces[entry])) {
      const row = rows.get(item) ?? { item, lateness, count: 0, steps: new Set() }
      row.count++
      row.steps.add(number)
      rows.set(item, row)
    }
  }
  const columns: Column<KeyRow>[] = [
    { title: 'Letter', text: ({ item }) => letterOf(item), bold: true },
    ...itemColumns<KeyRow>(),
    { title: 'Handling', text: ({ item }) => handlingOf(report, item).join(', '), prose: true, optional: true },
    { title: 'Pieces', text: ({ count }) => formatNumber(count), ...AMOUNT },
    {
      title: 'W × L × H',
      unit: units.length,
      text: ({ item }) => [item.width, item.length, item.height].map(measure).join(' × '),
      ...AMOUNT,
    },
    { title: 'Weight', unit: `${units.weight ?? ''} each`.trim(), text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Space', unit: `${units.space ?? ''} each`.trim(), text: ({ item }) => measure(item.space), ...AMOUNT },
    ...timeColumns<KeyRow>(report),
    { title: 'Steps', text: (row) => ranges([...row.steps]), prose: true, align: 'right' },
  ]
  const sorted = [...rows.values()].sort((a, b) => {
    const [first, second] = [letterOf(a.item), letterOf(b.item)]
    return first.length - second.length || (first < second ? -1 : 1)
  })
  return titledTable(flow, `Key to vehicle ${bin.number}`, columns, sorted, { mayBreak: true })
}
