import { maxOf } from '@shared/basics/numbers'
import { formatNumber } from '@shared/presentation/wording'
import {
  CellStyleModule,
  CheckboxEditorModule,
  ClientSideRowModelModule,
  ModuleRegistry,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  themeQuartz,
  TooltipModule,
  type ColDef,
} from 'ag-grid-community'
import { writeCell } from '../tables/cell-text'
import type { TableColumn } from '../tables/columns'
import type { Row } from '../tables/table-edits'

ModuleRegistry.registerModules([
  CellStyleModule,
  CheckboxEditorModule,
  ClientSideRowModelModule,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
])

export const GRID_THEME = themeQuartz.withParams({
  accentColor: 'var(--accent)',
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  headerBackgroundColor: 'var(--surface-raised)',
  borderColor: 'var(--border)',
  checkboxUncheckedBorderColor: 'var(--border-strong)',
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 13,
  headerFontSize: 12.5,
  headerFontWeight: 600,
  rowHeight: 30,
  headerHeight: 36,
  cellHorizontalPadding: 8,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
})

/** A row with its place in the draft, which sorting and searching leave alone. */
export interface GridRow {
  index: number
  row: Row
}

const WIDTHS: Record<TableColumn['kind'], [least: number, share: number]> = {
  text: [100, 1.6],
  number: [76, 1],
  due: [136, 1.4],
  arrival: [136, 1.4],
  flag: [62, 0.7],
  point: [100, 1],
}

export function gridColumn(
  column: TableColumn,
  rows: readonly Row[],
  problemAt: (index: number, field: string) => string | undefined,
): ColDef<GridRow> {
  const { field, title, kind, blank, help } = column
  const valueIn = (data: GridRow | undefined): unknown => data?.row[field]
  const problemIn = (data: GridRow | undefined): string | undefined => data && problemAt(data.index, field)
  const textWidth = kind === 'text' ? 16 + 8 * maxOf(rows, (row) => String(row[field] ?? '').length, 0) : 0
  const common: ColDef<GridRow> = {
    colId: field,
    headerName: title,
    headerTooltip: help,
    wrapHeaderText: true,
    editable: true,
    cellDataType: false,
    minWidth: Math.max(WIDTHS[kind][0], Math.min(textWidth, field === 'id' ? 340 : 200)),
    flex: WIDTHS[kind][1],
    tooltipValueGetter: ({ data, value }) =>
      problemIn(data) ?? (kind === 'text' && value.length > 24 ? value : undefined),
    cellClassRules: {
      'cell-problem': ({ data }) => problemIn(data) !== undefined,
      'cell-blank': ({ data }) => valueIn(data) === undefined,
    },
  }
  if (kind === 'flag') {
    const flagIn = (data: GridRow | undefined): boolean | null => {
      const value = valueIn(data) ?? blank
      return typeof value === 'boolean' ? value : null
    }
    return {
      ...common,
      valueGetter: ({ data }) => flagIn(data),
      cellRenderer: 'agCheckboxCellRenderer',
      cellEditor: 'agCheckboxCellEditor',
    }
  }
  return {
    ...common,
    type: kind === 'number' ? 'rightAligned' : undefined,
    valueGetter: ({ data }) => writeCell(kind, valueIn(data)),
    valueFormatter: ({ data, value }) => {
      const stored = valueIn(data)
      return typeof stored === 'number' ? formatNumber(stored, 6) : value || String(blank ?? '')
    },
    comparator: (a, b, { data: first }, { data: second }) => {
      const [x, y] = [valueIn(first), valueIn(second)]
      return typeof x === 'number' && typeof y === 'number' ? x - y : a.localeCompare(b, 'en', { numeric: true })
    },
  }
}
