import type { Shipment, Units } from '@shared/model/shipment'

/** A spreadsheet's cell holds 32,767 characters. */
const LONGEST_LIST = 30_000

export function titled({ units }: Shipment, title: string, measure: keyof Units): string {
  return units?.[measure] ? `${title} (${units[measure]})` : title
}

/** Each value once, in one cell. */
export function joined(values: (string | number)[]): string {
  const text = [...new Set(values)].join(', ')
  return text.length > LONGEST_LIST ? `${text.slice(0, LONGEST_LIST)}…` : text
}
