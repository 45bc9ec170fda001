import type { CompanyRule, RuleMaker } from './rule'

/** Every choice of `count` of the stops, or undefined if there are more than `most`. */
function choices(stops: number[], count: number, most: number): number[][] | undefined {
  let chosen: number[][] = [[]]
  for (const [index, stop] of stops.entries()) {
    const left = stops.length - index
    chosen = chosen.flatMap((set) => [
      ...(set.length < count ? [[...set, stop]] : []),
      ...(set.length + left > count ? [set] : []),
    ])
    if (chosen.length > most) return undefined
  }
  return chosen
}

export const mostStops: RuleMaker<CompanyRule> = ({ stop, shipment }) => {
  const stops = [...new Set(stop)].filter(Number.isFinite)
  const limits = shipment.binTypes.map(({ maxStops = Infinity }) => Math.min(maxStops, stops.length))
  if (limits.every((limit) => limit === stops.length)) return undefined
  const made: number[] = []
  let limit = 0
  const isNew = (piece: number): boolean => stop[piece] < Infinity && !made.includes(stop[piece])
  return {
    clear(type) {
      made.length = 0
      limit = limits[type]
    },
    admits: (piece) => made.length < limit || !isNew(piece),
    join(piece) {
      if (isNew(piece)) made.push(stop[piece])
    },
    companies: (type, most) =>
      choices(stops, limits[type], most)?.map(
        (set) => (piece) => stop[piece] === Infinity || set.includes(stop[piece]),
      ),
  }
}
