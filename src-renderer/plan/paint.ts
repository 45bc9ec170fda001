import type { Swatch } from '@shared/presentation/colouring'
import { coloursOf } from '../theme/swatches'
import { useTheme } from '../theme/use-theme'

const { isDark } = useTheme()

export const patternId = ({ hue, pattern }: Swatch): string => `swatch-${hue}-${pattern}`

/** A swatch in SVG, by the patterns of `SwatchPatterns`. `ground` is its colour without the pattern. */
export function paintOf(swatch: Swatch): { fill: string; stroke: string; ground: string } {
  const { fill, line } = coloursOf(swatch, isDark.value)
  return { fill: swatch.pattern === 'plain' ? fill : `url(#${patternId(swatch)})`, stroke: line, ground: fill }
}
