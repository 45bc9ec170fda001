import { sumOf } from '@shared/basics/numbers'
import { agree, quietCopy, spareNumberColumns, valuesOf } from './column-values'
import type { Amounts, Finding } from './line-evidence'
import { amountsIn } from './line-measures'
import { bySizes, cubicMetresBySizes } from './size-evidence'

/** In kg/m³. Solid steel has 7,850, and lead 11,300. */
const DENSEST = 12_000

function spread(values: number[]): number {
  const mean = sumOf(values, Number) / values.length
  return Math.sqrt(sumOf(values, (value) => (value - mean) ** 2) / values.length)
}

/** Weights that no piece of those sizes could have, but its line could. */
function byImpossiblePieces({ table, figures, quantities, unit }: Amounts): Finding | undefined {
  const volumes = unit ? cubicMetresBySizes(table) : []
  const rows = volumes.flatMap((volume, at) => {
    const weight = (figures[at]?.value ?? 0) * (unit?.factor ?? 0)
    return volume && weight ? { density: weight / volume, quantity: quantities[at] } : []
  })
  const several = rows.filter(({ quantity }) => quantity > 1)
  const impossible = several.filter(({ density }) => density > DENSEST)
  if (impossible.length < Math.max(2, several.length / 2)) return undefined
  if (rows.some(({ density, quantity }) => density / quantity > DENSEST / 4)) return undefined
  return { per: 'line', reason: 'single pieces of those sizes would be denser than lead' }
}

/** Beside a space that is known to be of the line: a column of densities, or weights that keep in step with it. */
function byLineSpaces({ table, figures, quantities }: Amounts): Finding | undefined {
  const column = table.columns.get('space') ?? table.columns.get('totalSpace')
  if (column === undefined) return undefined
  const spaces = amountsIn(quietCopy(table), column)
  const rows = figures.flatMap((weight, at) => {
    const space = spaces.figures[at]?.value
    return weight?.value && space ? { at, density: weight.value / space } : []
  })
  if (rows.length < 2) return undefined
  const ifOfLine = (reason: string): Finding | undefined =>
    table.columns.has('space') && bySizes(spaces)?.per !== 'line' ? undefined : { per: 'line', reason }
  const name = `"${table.headers[column]}", which is of the line`
  const stated = spareNumberColumns(table).find((other) => {
    const given = valuesOf(table, other).figures
    return rows.every(({ at, density }) => given[at] && agree(given[at], { value: density, slack: 0.01 * density }))
  })
  if (stated !== undefined) return ifOfLine(`"${table.headers[stated]}" is that weight over ${name}`)
  if (rows.length < 4 || new Set(rows.map(({ at }) => quantities[at])).size < 3) return undefined
  const asLines = spread(rows.map(({ density }) => Math.log(density)))
  const asPieces = spread(rows.map(({ at, density }) => Math.log(density * quantities[at])))
  return asLines < 0.35 * asPieces ? ifOfLine(`it grows in step with ${name}`) : undefined
}

/** What the sizes and spaces show about the weights beside them. */
export function byDensity(weights: Amounts): Finding | undefined {
  return byLineSpaces(weights) ?? byImpossiblePieces(weights)
}
