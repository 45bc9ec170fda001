import { sumOf } from '@shared/basics/numbers'
import type { Block, Flow } from './flow'
import { Table, type Column, type FillLastCell, type TableLook } from './table'

const SPACE_ABOVE = 10
/** A table of the summary starts on a page only if this many of its rows fit there. */
const KEPT_ROWS = 3
/** One with more rows than this is set tightly. */
const LONG_TABLE = 12

/** A part of a vehicle's sheet. Unlike a block, it may break across pages. */
export interface Section {
  height: number
  /** For a table: whether its columns have the width that they need. */
  keepsWordsWhole?: boolean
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
  { mayBreak, ...look }: TableLook & { mayBreak?: boolean } = {},
): Section[] {
  if (!rows.length) return []
  const table = new Table(flow, columns, rows, look)
  const heading = flow.paragraph(title, { size: Math.min(9, (look.compactSize ?? 9) + 1), weight: 'bold' })
  const height = heading.height + table.heightOf(rows)
  const print = (): void => {
    flow.skip(SPACE_ABOVE)
    flow.reserve(
      height <= flow.pageRoom && !mayBreak ? height : heading.height + table.heightOf(rows.slice(0, mayBreak ? 3 : 1)),
    )
    flow.add(heading)
    table.print(rows, title)
  }
  return [{ height: SPACE_ABOVE + height, keepsWordsWhole: table.keepsWordsWhole, print }]
}

/** A table of the summary under its heading. Without rows there is none. */
export function printSection<Row>(flow: Flow, title: string, columns: Column<Row>[], rows: Row[]): FillLastCell[] {
  if (!rows.length) return []
  const compact = rows.length > LONG_TABLE ? new Table(flow, columns, rows, { compactSize: 8 }) : undefined
  const table = compact?.keepsWordsWhole ? compact : new Table(flow, columns, rows)
  flow.section(title, table.heightOf(rows.slice(0, KEPT_ROWS)))
  return table.print(rows, title)
}
