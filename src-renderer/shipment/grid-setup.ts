import { maxOf } from '@shared/basics/numbers'
import type { Units } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import { isService } from '@shared/rate-cards/resolve'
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
  SelectEditorModule,
  TextEditorModule,
  themeQuartz,
  TooltipModule,
  type ColDef,
  type GridOptions,
  type ICellRendererParams,
} from 'ag-grid-community'
import { defineComponent, h, type PropType } from 'vue'
import LongId from '../components/LongId.vue'
import { writeCell } from '../tables/cell-text'
import type { TableColumn } from '../tables/columns'
import { cellOf, type Row } from '../tables/table-edits'
import { axlesSummary } from './axle-cells'
import { cardSummary } from './cards/card-edits'
import './grid.css'

ModuleRegistry.registerModules([
  CellStyleModule,
  CheckboxEditorModule,
  ClientSideRowModelModule,
  QuickFilterModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  SelectEditorModule,
  TextEditorModule,
  TooltipModule,
])

const GRID_THEME = themeQuartz.withParams({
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

export const GRID_OPTIONS: GridOptions<GridRow> = {
  theme: GRID_THEME,
  getRowId: ({ data }) => String(data.index),
  readOnlyEdit: true,
  stopEditingWhenCellsLoseFocus: true,
  enterNavigatesVerticallyAfterEdit: true,
  suppressMovableColumns: true,
  suppressNoRowsOverlay: true,
  animateRows: false,
  tooltipShowDelay: 300,
  rowSelection: { mode: 'multiRow', selectAll: 'filtered' },
  selectionColumnDef: { width: 34, minWidth: 34, pinned: 'left' },
  // Arrow keys move between cells. Tab does so only while editing, or it could never get past 5,000 rows.
  tabToNextCell: ({ editing, nextCellPosition }) => (editing && nextCellPosition) || false,
}

/** What the validation says about a cell. A note does not keep the shipment from being optimised. */
export interface CellRemark {
  message: string
  isNote: boolean
}

export interface GridContext {
  rows: readonly Row[]
  units: Units | undefined
  remarkAt(index: number, field: string): CellRemark | undefined
}

const WIDTHS: Record<TableColumn['kind'], [least: number, share: number]> = {
  text: [84, 1.6],
  words: [84, 1.4],
  sides: [62, 0.8],
  number: [56, 1],
  time: [138, 1.4],
  flag: [62, 0.7],
  point: [100, 1],
  axles: [132, 1.4],
  structure: [170, 2],
}

/** What a carrier's service need not state. */
const SERVICE_SIZES = ['length', 'width', 'capacity']

const IdCell = defineComponent({
  props: { params: { type: Object as PropType<ICellRendererParams<GridRow, string>>, required: true } },
  setup: (props) => () => h(LongId, { text: props.params.valueFormatted ?? props.params.value ?? '' }),
})

/** The letters in the longer line of a header, which has room for two. */
function widthOnTwoLines(title: string): number {
  const breaks = [...title.matchAll(/ /g)].map(({ index }) => Math.max(index, title.length - index - 1))
  return Math.min(title.length, ...breaks)
}

export function gridColumn(column: TableColumn, { rows, units, remarkAt }: GridContext): ColDef<GridRow> {
  const { field, title, kind, blank, hint, choices } = column
  const valueIn = (data: GridRow | undefined): unknown => data && cellOf(data.row, field)
  const remarkIn = (data: GridRow | undefined): CellRemark | undefined => data && remarkAt(data.index, field)
  const isText = kind === 'text' || kind === 'words' || kind === 'sides'
  const isId = kind === 'text' && field !== 'name' && field !== 'pallet'
  const textWidth = isText ? 18 + 7.2 * maxOf(rows, (row) => writeCell(kind, row[field]).length, 0) : 0
  const numberWidth =
    kind === 'number' ? 26 + 8 * maxOf(rows, (row) => Math.min(8, String(row[field] ?? '').length), 0) : 0
  const headerWidth = 30 + 6.8 * widthOnTwoLines(title)
  const blankWidth = typeof blank === 'string' ? 19 + 6.6 * blank.length : 0
  const common: ColDef<GridRow> = {
    colId: field,
    headerName: title,
    headerTooltip: hint,
    wrapHeaderText: true,
    editable: true,
    cellDataType: false,
    minWidth: Math.round(Math.max(WIDTHS[kind][0], headerWidth, blankWidth, numberWidth, Math.min(textWidth, 180))),
    flex: WIDTHS[field === 'pallet' ? 'number' : kind][1],
    tooltipValueGetter: ({ data, value }) =>
      remarkIn(data)?.message ?? (!isId && value?.length > 22 ? value : undefined),
    cellClassRules: {
      'cell-problem': ({ data }) => remarkIn(data)?.isNote === false,
      'cell-note': ({ data }) => remarkIn(data)?.isNote === true,
      'cell-blank': ({ data }) => valueIn(data) === undefined,
    },
    ...(isId && { cellRenderer: IdCell }),
    ...(choices && { cellEditor: 'agSelectCellEditor', cellEditorParams: { values: [...choices, ''] } }),
    // The row's name stays in sight while the rules' columns scroll.
    ...(field === 'id' && { pinned: 'left', flex: 0, width: Math.round(Math.min(Math.max(textWidth, 120), 260)) }),
  }
  if (kind === 'axles') {
    return {
      ...common,
      editable: false,
      cellClass: 'cell-opens-dialog',
      valueGetter: ({ data }) => writeCell(kind, valueIn(data)),
      valueFormatter: ({ data }) => (data ? axlesSummary(data.row, units) : ''),
    }
  }
  if (kind === 'structure') {
    return {
      ...common,
      editable: false,
      cellClass: 'cell-opens-dialog',
      valueGetter: ({ data }) => (data ? cardSummary(data.row) : ''),
    }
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
      if (stored === undefined && data && SERVICE_SIZES.includes(field) && isService(data.row)) return 'trailer'
      return typeof stored === 'number' ? formatNumber(stored, 6) : value || String(blank ?? '')
    },
    comparator: (a, b, { data: first }, { data: second }) => {
      const [x, y] = [valueIn(first), valueIn(second)]
      return typeof x === 'number' && typeof y === 'number' ? x - y : a.localeCompare(b, 'en', { numeric: true })
    },
  }
}
