import { sumOf } from '@shared/basics/numbers'
import type { Block, Flow } from './flow'
import { Table, type Column } from './table'

const SPACE_ABOVE = 10

/** A part of a vehicle's sheet. Unlike a block, it may break across pages. */
export interface Section {
  height: number
  print(): void
}

export function blockSection(flow: Flow, blocks: Block[]): Section {
  return { height: sumOf(blocks, ({ height }) => height), print: () => flow.add(...blocks) }
}

/** `caption` heads every further page. */
export function tableSection<Row>(table: Table<Row>, rows: Row[], caption: string): Section {
  return { height: table.heightOf(rows), print: () => table.print(rows, caption) }
}

/** A table under its title, whole on one page if it fits one, unless it `mayBreak`. Without rows there is none. */
export function titledTable<Row>(
  flow: Flow,
  title: string,
  columns: Column<Row>[],
  rows: Row[],
  mayBreak: boolean = false,
): Section[] {
  if (!rows.length) return []
  const table = new Table(flow, columns, rows)
  const heading = flow.paragraph(title, { size: 9, weight: 'bold' })
  const height = heading.height + table.heightOf(rows)
  const print = (): void => {
    flow.skip(SPACE_ABOVE)
    flow.reserve(
      height <= flow.pageRoom && !mayBreak ? height : heading.height + table.heightOf(rows.slice(0, mayBreak ? 3 : 1)),
    )
    flow.add(heading)
    table.print(rows, title)
  }
  return [{ height: SPACE_ABOVE + height, print }]
}
