import { sumOf } from '@shared/basics/numbers'
import { gap, type Block, type Flow } from './flow'
import { Table, type Column } from './table'

/** A part of a vehicle's sheet. Unlike a block, it may break across pages. */
export interface Section {
  height: number
  print(): void
}

export function blockSection(flow: Flow, blocks: Block[]): Section {
  return { height: sumOf(blocks, ({ height }) => height), print: () => flow.add(...blocks) }
}

export function subheading(flow: Flow, title: string): Block[] {
  return [flow.paragraph(title, { size: 9, weight: 'bold' }), gap(1)]
}

/** `head` stays on the page of the first row, and `caption` heads every further page. */
export function tableSection<Row>(flow: Flow, table: Table<Row>, rows: Row[], head: Block[], caption: string): Section {
  const above = head.length ? 6 : 0
  const headHeight = sumOf(head, ({ height }) => height)
  const print = (): void => {
    flow.skip(above)
    if (head.length) flow.reserve(headHeight + table.heightOf(rows.slice(0, 1)))
    flow.add(...head)
    table.print(rows, caption)
  }
  return { height: above + headHeight + table.heightOf(rows), print }
}

/** A table with columns of its own, or nothing if it has no rows. */
export function titledTable<Row>(
  flow: Flow,
  vehicle: string,
  title: string,
  columns: Column<Row>[],
  rows: Row[],
): Section[] {
  if (!rows.length) return []
  return [tableSection(flow, new Table(flow, columns, rows), rows, subheading(flow, title), vehicle)]
}
