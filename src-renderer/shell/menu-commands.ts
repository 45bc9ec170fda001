import type { MenuCommand } from '@shared/api/api'
import { onScopeDispose } from 'vue'
import { onApiEvent } from '../api/client'
import { focusedField, isScreenCovered, TEXT_FIELD } from './focus'
import { showError } from './notices'

const handlers = new Map<MenuCommand, (() => unknown)[]>()

/** Runs the handler that was registered last, so a screen can override the app's. */
export function runMenuCommand(command: MenuCommand): void {
  Promise.resolve()
    .then(() => handlers.get(command)?.at(-1)?.())
    .catch(showError)
}

/** Handles a command of the native menu for as long as the calling component lives. */
export function useMenuCommand(command: MenuCommand, handler: () => unknown): void {
  handlers.set(command, [...(handlers.get(command) ?? []), handler])
  onScopeDispose(() => handlers.set(command, handlers.get(command)?.filter((other) => other !== handler) ?? []))
}

/** Undo and redo mean the text while the user types, and never reach a screen under a dialog. */
function onNativeMenu(command: MenuCommand): void {
  if (command !== 'undo' && command !== 'redo') runMenuCommand(command)
  else if (focusedField()) document.execCommand(command)
  else if (!isScreenCovered()) runMenuCommand(command)
}

/** The native menu gets only the keys that the page leaves, and tables and lists take every Enter. So this comes first. */
function optimiseOnKey(event: KeyboardEvent): void {
  const isShortcut = event.key === 'Enter' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey
  if (!isShortcut || isScreenCovered() || !handlers.get('optimise')?.length) return
  event.preventDefault()
  event.stopPropagation()
  if (!event.repeat) runMenuCommand('optimise')
}

/** Electron's context menu only copies and pastes, so it stays shut where neither would do anything. */
function limitContextMenu(event: MouseEvent): void {
  const takesPaste = (event.target as Element).closest(`${TEXT_FIELD}, [data-takes-paste]`)
  if (window.loadfront && !takesPaste && !getSelection()?.toString()) event.preventDefault()
}

onApiEvent((event) => event.type === 'menu' && onNativeMenu(event.command))
window.addEventListener('keydown', optimiseOnKey, { capture: true })
window.addEventListener('contextmenu', limitContextMenu)
