import type { GlobalThemeOverrides } from 'naive-ui'
import type { Palette } from './palette'

/** Dresses the component library in the app's palette. */
export function controlTheme(palette: Palette): GlobalThemeOverrides {
  const { accent, accentHover, text, textMuted, surface, surfaceRaised } = palette
  return {
    common: {
      fontFamily: 'var(--font)',
      borderRadius: '6px',
      primaryColor: accent,
      primaryColorHover: accentHover,
      primaryColorPressed: accentHover,
      primaryColorSuppl: accent,
      infoColor: accent,
      successColor: palette.good,
      warningColor: palette.warning,
      errorColor: palette.danger,
      textColor1: text,
      textColor2: text,
      textColor3: textMuted,
      placeholderColor: textMuted,
      bodyColor: palette.page,
      cardColor: surface,
      modalColor: surface,
      popoverColor: surfaceRaised,
      dividerColor: palette.border,
    },
    Button: { fontWeight: '500' },
  }
}
