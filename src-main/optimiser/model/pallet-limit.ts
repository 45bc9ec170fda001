import { minOf } from '@shared/basics/numbers'
import { greatestCommonDivisor } from './scale'

const MOST_IN_A_ROW = 400

/** Any row of i short and j long sides that fits a span has `short × i + long × j ≤ most`. */
interface Facet {
  short: number
  long: number
  most: number
}

interface Rows {
  longest: number
  facets: Facet[]
}

/** The convex hull of the rows that fit a span. */
function rowsWithin(span: number, short: number, long: number): Rows {
  const hull: [number, number][] = []
  let longest = 0
  for (let j = 0; j * long <= span; j++) {
    const i = Math.floor((span - j * long) / short)
    longest = Math.max(longest, i * short + j * long)
    while (hull.length > 1) {
      const [[i0, j0], [i1, j1]] = hull.slice(-2)
      if ((i1 - i0) * (j - j0) > (i - i0) * (j1 - j0)) break
      hull.pop()
    }
    hull.push([i, j])
  }
  const facets = hull.slice(1).map(([i1, j1], at): Facet => {
    const [i0, j0] = hull[at]
    return { short: j1 - j0, long: i0 - i1, most: (j1 - j0) * i0 + (i0 - i1) * j0 }
  })
  facets.push({ short: 1, long: 0, most: hull[0][0] }, { short: 0, long: 1, most: Math.floor(span / long) })
  return { longest, facets }
}

/** A layout is also one of bars a side long and 1 wide, and those must leave a known waste (Barnes 1979). */
function limitByBars(width: number, length: number, short: number, long: number): number {
  if (!Number.isSafeInteger(width * length)) return Infinity
  const waste = (bar: number): number =>
    Math.min((width % bar) * (length % bar), (bar - (width % bar)) * (bar - (length % bar)))
  return Math.floor((width * length - Math.max(waste(short), waste(long))) / (short * long))
}

/**
 * Each facet is a dual-feasible function, so each pair of them limits the whole numbers of pieces that stand lengthwise
 * and crosswise.
 */
function limitByFacets(across: Facet[], along: Facet[], ceiling: number): number {
  const limits = across.flatMap((f) =>
    along.map((g) => ({ lengthwise: f.short * g.long, crosswise: f.long * g.short, room: f.most * g.most })),
  )
  let most = 0
  for (let count = 0; count <= ceiling && most < ceiling; count++) {
    const turned = minOf(limits, ({ lengthwise, crosswise, room }) => {
      const left = room - count * lengthwise
      return left < 0 ? -1 : crosswise ? Math.floor(left / crosswise) : Infinity
    })
    if (turned < 0) break
    most = Math.max(most, count + turned)
  }
  return Math.min(most, ceiling)
}

/** For rotatable a × b pieces, a number that no layout on a floor exceeds. All sides are whole numbers. */
export function palletLimit(a: number, b: number): (width: number, length: number) => number {
  const [short, long] = [Math.min(a, b), Math.max(a, b)]
  const unit = greatestCommonDivisor(short, long)
  const known = new Map<number, Rows>()
  const rowsOf = (span: number): Rows => known.get(span) ?? known.set(span, rowsWithin(span, short, long)).get(span)!
  return (width, length) => {
    const span = Math.max(width, length)
    if (span > MOST_IN_A_ROW * short || !Number.isSafeInteger(span + long))
      return Math.floor((width / a) * (length / b) * (1 + 1e-12))
    const [across, along] = [rowsOf(width), rowsOf(length)]
    const byArea = Math.floor((across.longest / a) * (along.longest / b) * (1 + 1e-12))
    const byBars = limitByBars(across.longest / unit, along.longest / unit, short / unit, long / unit)
    return limitByFacets(across.facets, along.facets, Math.min(byArea, byBars))
  }
}
