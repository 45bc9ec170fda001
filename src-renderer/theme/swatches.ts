import type { Swatch } from '@shared/presentation/colouring'
import { DARK, LIGHT } from './palette'

/** The theme's text is readable on `fill`. `line` is for outlines and patterns. */
export interface SwatchColours {
  fill: string
  line: string
}

/** For the light theme and the dark one: blue, orange, green, pink, yellow, violet, teal, brown. */
const HUES: [light: SwatchColours, dark: SwatchColours][] = [
  ['#b5d4fb', '#2563b8', '#1f4478', '#86b6f7'],
  ['#fdcf9e', '#b25a06', '#6e3d10', '#f5ab62'],
  ['#b4e3b9', '#25773a', '#1f5230', '#7fd193'],
  ['#f8c3dd', '#b0367a', '#6c2a50', '#f09bc8'],
  ['#f5ea96', '#857200', '#585013', '#dccf5e'],
  ['#d5c6f7', '#6a46c0', '#45347e', '#b7a0f5'],
  ['#a6e4e4', '#0d777c', '#134f55', '#67cfd3'],
  ['#dfcbbd', '#80553a', '#54413a', '#cfae98'],
].map(([fill, line, darkFill, darkLine]) => [
  { fill, line },
  { fill: darkFill, line: darkLine },
])

export function coloursOf({ hue }: Swatch, isDark: boolean): SwatchColours {
  const palette = isDark ? DARK : LIGHT
  if (hue === 'none') return { fill: palette.border, line: palette.borderStrong }
  if (hue === 'late') return { fill: palette.warningSoft, line: palette.warning }
  if (hue === 'punctual') return { fill: palette.accentSoft, line: palette.accent }
  return HUES[hue][Number(isDark)]
}
