import { onMounted, onUnmounted } from 'vue'
import { isScreenCovered } from '../shell/focus'

/**
 * A screen's shortcuts, by names like `r`, `Alt+ArrowUp` and `Mod+z` (Ctrl or Cmd). They rest while the user types
 * or a dialog is open. A handler that returns false leaves the key to the browser.
 */
export function useKeys(handlers: Record<string, () => unknown>): void {
  function onKey(event: KeyboardEvent): void {
    const isTyping = (event.target as HTMLElement).matches?.('select, textarea, input:not([type=checkbox])')
    if (isTyping || event.defaultPrevented || isScreenCovered()) return
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key
    const isCommand = event.ctrlKey || event.metaKey
    const name = `${isCommand ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${isCommand && event.shiftKey ? 'Shift+' : ''}${key}`
    if (Object.hasOwn(handlers, name) && handlers[name]() !== false) event.preventDefault()
  }
  onMounted(() => window.addEventListener('keydown', onKey))
  onUnmounted(() => window.removeEventListener('keydown', onKey))
}
