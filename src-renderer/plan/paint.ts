import type { Pattern, Swatch } from '@shared/presentation/colouring'
import { coloursOf } from '../theme/swatches'
import { useTheme } from '../theme/use-theme'

const { isDark } = useTheme()

/** The side of the tile on which each pattern is drawn. */
export const TILE = 8
export const STROKES: Record<Pattern, string> = {
  plain: '',
  rising: 'M-1 1l2 -2M0 8L8 0M7 9l2 -2',
  dots: 'M2 2h0M6 6h0',
  falling: 'M-1 7l2 2M0 0L8 8M7 -1l2 2',
  grid: 'M4 0V8M0 4H8',
  rows: 'M0 2H8M0 6H8',
  rings: 'M2 4a2 2 0 1 0 4 0a2 2 0 1 0 -4 0',
  columns: 'M2 0V8M6 0V8',
  cross: 'M0 0L8 8M0 8L8 0',
}

export const strokeWidthOf = (pattern: Pattern): number => (pattern === 'dots' ? 2 : 0.9)

/** Strokes one tile of a pattern on a canvas. */
export function strokeTile(context: CanvasRenderingContext2D, pattern: Pattern): void {
  context.lineWidth = strokeWidthOf(pattern)
  context.lineCap = 'round'
  context.stroke(new Path2D(STROKES[pattern]))
}

export const patternId = ({ hue, pattern }: Swatch): string => `swatch-${hue}-${pattern}`

/** A swatch in SVG, by the patterns of `SwatchPatterns`. `ground` is its colour without the pattern. */
export function paintOf(swatch: Swatch): { fill: string; stroke: string; ground: string } {
  const { fill, line } = coloursOf(swatch, isDark.value)
  return { fill: swatch.pattern === 'plain' ? fill : `url(#${patternId(swatch)})`, stroke: line, ground: fill }
}
