import type { MenuCommand } from '@shared/api'
import { onScopeDispose } from 'vue'
import { onApiEvent } from '../api/client'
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

onApiEvent((event) => event.type === 'menu' && runMenuCommand(event.command))
