import { computed, ref, watchEffect, type ComputedRef, type Ref } from 'vue'
import { DARK, LIGHT, type Palette } from './palette'

const systemIsDark = window.matchMedia('(prefers-color-scheme: dark)')
const isDark = ref(systemIsDark.matches)
systemIsDark.addEventListener('change', ({ matches }) => (isDark.value = matches))
const palette = computed(() => (isDark.value ? DARK : LIGHT))

watchEffect(() => {
  for (const [name, colour] of Object.entries(palette.value)) {
    document.documentElement.style.setProperty(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, colour)
  }
})

export function useTheme(): { isDark: Readonly<Ref<boolean>>; palette: ComputedRef<Palette> } {
  return { isDark, palette }
}
