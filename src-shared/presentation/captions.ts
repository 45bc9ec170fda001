import { stopsOf } from '../model/orders'
import type { BinReport } from '../model/reports'

/** Ids mostly differ at their ends, so a long one keeps its end, and its start where there is room for both. */
export function shortened(id: string, room: number): string {
  const characters = [...id]
  if (characters.length <= room) return id
  const start = Math.max(0, Math.floor((room - 9) / 2))
  return `${characters.slice(0, start).join('')}…${characters.slice(characters.length + start + 1 - room).join('')}`
}

/** "1–3, 6". */
export function ranges(numbers: number[]): string {
  const runs: number[][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run?.at(-1) === number - 1) run.push(number)
    else runs.push([number])
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ')
}

/** Where a vehicle goes: its lane, and "stops 1–3, 6". Neither, where the shipment has no such rule. */
export function routeOf({ type, pieces }: BinReport): { lane?: string; stops?: string } {
  const stops = stopsOf(pieces.map(({ item }) => item))
  return {
    lane: type.lane ?? pieces.find(({ item }) => item.lane !== undefined)?.item.lane,
    stops: stops.length ? `${stops.length > 1 ? 'stops' : 'stop'} ${ranges(stops)}` : undefined,
  }
}
