import { sumOf } from '@shared/basics/numbers'

const TEXT_SIZES = [9, 8.5, 8, 7.5, 7]

/** A column's text widths at a size of 1. */
export interface Demand {
  /** What keeps the column's ordinary cells on one line. */
  needed: number
  /** What keeps all of them on one line. */
  wanted: number
}

/** Shares out `total` equally, except that nobody gets more than they ask for. */
function share(total: number, requests: number[]): number[] {
  let left = total
  let level = Infinity
  for (const [rank, request] of requests.toSorted((a, b) => a - b).entries()) {
    const equalShare = left / (requests.length - rank)
    if (request > equalShare) {
      level = equalShare
      break
    }
    left -= request
  }
  return requests.map((request) => Math.min(request, level))
}

/** The largest text size at which ordinary cells stay on one line, and column widths that fill the table's width. */
export function fitColumns(
  demands: Demand[],
  tableWidth: number,
  padding: number,
  sizes: number[] = TEXT_SIZES,
): { size: number; widths: number[]; fits: boolean } {
  const room = tableWidth - 2 * padding * demands.length
  const fitting = sizes.find((size) => size * sumOf(demands, ({ needed }) => needed) <= room)
  const size = fitting ?? Math.min(...sizes)
  const basic = share(
    room,
    demands.map(({ needed }) => size * needed),
  )
  const spare = room - sumOf(basic, Number)
  const extra = share(
    spare,
    demands.map(({ wanted }, index) => size * wanted - basic[index]),
  )
  const air = (spare - sumOf(extra, Number)) / demands.length
  return {
    size,
    widths: basic.map((width, index) => width + extra[index] + air + 2 * padding),
    fits: fitting !== undefined,
  }
}
