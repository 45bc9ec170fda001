import { sumOf } from '@shared/basics/numbers'
import type { Unit } from '@shared/cells/units'
import { roundTotal } from '@shared/presentation/shipment-summary'
import { formatNumber } from '@shared/presentation/wording'
import { valuesOf, type ColumnValues } from './column-values'
import type { Amounts } from './line-evidence'
import type { Table } from './table'

/** The amounts that a table may give for one piece or for the whole line. */
export const LINE_MEASURES = [
  { key: 'weight', totalKey: 'totalWeight', choice: 'weightPer' },
  { key: 'space', totalKey: 'totalSpace', choice: 'spacePer' },
] as const

export type LineMeasure = (typeof LINE_MEASURES)[number]

export function quantitiesIn(table: Table, column: number | undefined): number[] {
  return column === undefined
    ? table.rows.map(() => 1)
    : valuesOf(table, column).figures.map((figure) => figure?.value ?? 1)
}

export function sumOver(figures: ColumnValues['figures'], quantities: number[] = []): number {
  return sumOf(figures.entries(), ([at, figure]) => (figure?.value ?? 0) * (quantities[at] ?? 1))
}

export function inAll(total: number, unit: Unit | undefined): string {
  return [formatNumber(roundTotal(total), 3), unit?.label ?? []].flat().join(' ')
}

export function amountsIn(
  table: Table,
  column: number,
  counter: number | undefined = table.columns.get('quantity'),
): Amounts {
  return { table, column, quantities: quantitiesIn(table, counter), ...valuesOf(table, column) }
}

export const isMapped = ({ choices }: Table, field: string): boolean => (choices.mapping?.[field] ?? null) !== null
