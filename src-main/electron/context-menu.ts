import { Menu, type BrowserWindow, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron'

function entries({ isEditable, selectionText, editFlags }: ContextMenuParams): MenuItemConstructorOptions[] {
  // What is left is a table: the page asks for no menu anywhere else.
  if (!isEditable) return [{ role: selectionText ? 'copy' : 'paste' }]
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ]
}

/** Electron has no context menu of its own. */
export function installContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, params) => Menu.buildFromTemplate(entries(params)).popup({ window }))
}
