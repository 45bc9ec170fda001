/** Every text colour has a contrast of at least 4.5 on each background. They are also CSS variables: `--text-muted`. */
export const LIGHT = {
  page: '#f3f5f8',
  surface: '#ffffff',
  surfaceRaised: '#f7f9fb',
  border: '#d8dee6',
  borderStrong: '#7d8896',
  text: '#18212c',
  textMuted: '#525e6d',
  accent: '#1d5fc4',
  accentHover: '#174d9f',
  accentSoft: '#e6effc',
  onAccent: '#ffffff',
  good: '#17693c',
  goodSoft: '#e2f4e9',
  warning: '#8a4b00',
  warningSoft: '#fdf0d9',
  danger: '#b3261e',
  dangerSoft: '#fce9e7',
}

export type Palette = typeof LIGHT

export const DARK: Palette = {
  page: '#11151b',
  surface: '#1a2029',
  surfaceRaised: '#222a35',
  border: '#333d4b',
  borderStrong: '#7a8799',
  text: '#e8ecf2',
  textMuted: '#a6b1c0',
  accent: '#7fb1ff',
  accentHover: '#a3c7ff',
  accentSoft: '#1c3050',
  onAccent: '#0b1626',
  good: '#74d49c',
  goodSoft: '#173526',
  warning: '#f4bd68',
  warningSoft: '#3b2d13',
  danger: '#ff9b93',
  dangerSoft: '#44201e',
}
