import type { Placement } from '@shared/model/plan'
import type { BinType, Item } from '@shared/model/shipment'

/** `Σ factors[i] × y[i] ≤ limit`, where y is each piece's distance from the front wall. */
interface Row {
  factors: number[]
  limit: number
}

/** A piece with its place across the floor. */
interface Lying {
  item: Item
  x: number
  width: number
  length: number
}

const NOISE = 1e-9
const stopOf = ({ stop }: Item): number => stop ?? Infinity

/** Some y ≥ 0 within all rows, by the dual simplex method with Bland's rule. */
function solution(rows: Row[], size: number): number[] | undefined {
  const table = rows.map(({ factors, limit }, at) => [...factors, ...rows.map((_, row) => Number(row === at)), limit])
  const last = size + rows.length
  const basis = rows.map((_, at) => size + at)
  for (;;) {
    const [row] = [...table.keys()].filter((at) => table[at][last] < -NOISE).sort((a, b) => basis[a] - basis[b])
    if (row === undefined) return Array.from({ length: size }, (_, y) => table[basis.indexOf(y)]?.[last] ?? 0)
    const column = table[row].findIndex((factor, at) => at < last && factor < -NOISE)
    if (column < 0) return undefined
    const pivot = table[row].map((entry) => entry / table[row][column])
    table.forEach(
      (line, at) => (table[at] = at === row ? pivot : line.map((entry, j) => entry - line[column] * pivot[j])),
    )
    basis[row] = column
  }
}

/** What a weight at a place adds to each axle. */
function pressing({ axles = [], kingpin }: BinType, weight: number, at: number): number[] {
  const lever = (load: number, place: number, front: number, rear: number): number[] => [
    (load * (rear - place)) / (rear - front),
    (load * (place - front)) / (rear - front),
  ]
  const [first, second, third] = axles.map(({ position }) => position)
  if (kingpin === undefined) return lever(weight, at, first, second)
  const [onPin, onTrailer] = lever(weight, at, kingpin, third)
  return [...lever(onPin, kingpin, first, second), onTrailer]
}

function axleRows(pieces: Lying[], type: BinType): Row[] {
  const { axles = [] } = type
  return [...new Set(pieces.map(({ item }) => stopOf(item)))].flatMap((stop) => {
    const weights = pieces.map(({ item }) => (stopOf(item) >= stop ? (item.weight ?? 0) : 0))
    const gross = [...weights, ...axles.map(({ empty = 0 }) => empty)].reduce((sum, weight) => sum + weight)
    return axles.flatMap(({ empty = 0, max, minShare = 0 }, axle) => {
      const atWall = pieces.reduce((sum, { length }, at) => sum + pressing(type, weights[at], length / 2)[axle], empty)
      const factors = weights.map((weight) => pressing(type, weight, 1)[axle] - pressing(type, weight, 0)[axle])
      const light = { factors: factors.map((factor) => -factor), limit: atWall - minShare * gross }
      return max === undefined ? [light] : [light, { factors, limit: max - atWall }]
    })
  })
}

/** How far a finished layout must move along the floor to suit the axles, if any shift does. */
export function legalShift(pieces: (Lying & { y: number })[], type: BinType): number | undefined {
  if (!type.axles) return 0
  let least = -Math.min(...pieces.map(({ y }) => y))
  let most = type.length! - Math.max(...pieces.map(({ y, length }) => y + length))
  for (const { factors, limit } of axleRows(pieces, type)) {
    const slope = factors.reduce((sum, factor) => sum + factor)
    const slack = factors.reduce((left, factor, at) => left - factor * pieces[at].y, limit)
    if (slope > NOISE) most = Math.min(most, slack / slope)
    else if (slope < -NOISE) least = Math.max(least, slack / slope)
    else if (slack < -NOISE) return undefined
  }
  return least <= most + NOISE ? least : undefined
}

/** Every order of loading, with every turn and whole place across, that the floor is long enough for. */
function* loadings(waiting: Item[], type: BinType, loaded: (Lying & { end: number })[] = []): Generator<Lying[]> {
  if (!waiting.length) return yield loaded
  const lastStop = Math.max(...waiting.map(stopOf))
  for (const item of new Set(waiting.filter((piece) => stopOf(piece) === lastStop))) {
    const { width: across = 0, length: along = 0, rotatable = true } = item
    const rest = waiting.toSpliced(waiting.indexOf(item), 1)
    for (const width of new Set(rotatable ? [across, along] : [across])) {
      const length = across + along - width
      if (width > (type.doorWidth ?? Infinity) || (item.height ?? 0) > (type.doorHeight ?? Infinity)) continue
      for (let x = 0; x + width <= type.width!; x++) {
        const piece = { item, x, width, length }
        const end = length + Math.max(0, ...loaded.filter((other) => inLine(piece, other)).map(({ end }) => end))
        if (end <= type.length!) yield* loadings(rest, type, [...loaded, { ...piece, end }])
      }
    }
  }
}

const inLine = (a: Lying, b: Lying): boolean => a.x < b.x + b.width && b.x < a.x + a.width

/**
 * A legal layout of a few pieces with whole sides, in loading order, if one exists. Whole places across lose nothing.
 * Along the floor the axles may ask for any place, which is a linear programme. It shares no code with the product.
 */
export function legalLayout(items: Item[], type: BinType): Placement[] | undefined {
  if (items.some(({ height = 0 }) => height > (type.height ?? Infinity))) return undefined
  if (items.reduce((sum, { width = 0, length = 0 }) => sum + width * length, 0) > type.width! * type.length!)
    return undefined
  const unit = (at: number): number[] => items.map((_, other) => Number(other === at))
  const walls = (pieces: Lying[]): Row[] =>
    pieces.map(({ length }, at) => ({ factors: unit(at), limit: type.length! - length }))
  // If the axles refuse the pieces even as slices that may overlap, no layout need be tried.
  const slices = items.map((item) => ({ item, x: 0, width: 0, length: Math.min(item.width!, item.length!) }))
  if (type.axles && !solution([...walls(slices), ...axleRows(slices, type)], items.length)) return undefined

  const tried = new Set<string>()
  for (const pieces of loadings(items, type)) {
    const pairs = pieces.flatMap((piece, at) =>
      pieces.slice(0, at).flatMap((ahead, before) => (inLine(piece, ahead) ? [[before, at]] : [])),
    )
    const names = pieces.map(({ item, length }, at) => {
      const twins = pieces.slice(0, at).filter((other) => other.item === item)
      return `${item.id} ${twins.length} ${length}`
    })
    const key = [...names, ...pairs.map(([before, at]) => `${names[before]} < ${names[at]}`)].sort().join()
    if (tried.has(key)) continue
    tried.add(key)
    const behind = pairs.map(([before, at]) => ({
      factors: unit(before).map((one, other) => one - Number(other === at)),
      limit: -pieces[before].length,
    }))
    const ys = solution([...walls(pieces), ...behind, ...axleRows(pieces, type)], items.length)
    if (ys)
      return pieces.map(({ item, x, width }, at) => ({ id: item.id, x, y: ys[at], rotated: width !== item.width }))
  }
  return undefined
}
