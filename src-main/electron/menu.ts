import type { MenuCommand } from '@shared/api/api'
import { app, Menu, shell, type MenuItemConstructorOptions } from 'electron'

export function installMenu(send: (command: MenuCommand) => void, logFile: string): void {
  const isMac = process.platform === 'darwin'
  const separator: MenuItemConstructorOptions = { type: 'separator' }
  const item = (label: string, command: MenuCommand, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => send(command),
  })
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('New Shipment', 'new-shipment', 'CmdOrCtrl+N'),
        item('Import…', 'import', 'CmdOrCtrl+O'),
        item('All Shipments', 'home', 'CmdOrCtrl+Shift+H'),
        separator,
        item('Export…', 'export-pdf', 'CmdOrCtrl+E'),
        separator,
        item('Back Up…', 'back-up'),
        item('Restore a Backup…', 'restore'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // The roles of these names reach only text fields.
        item('Undo', 'undo', 'CmdOrCtrl+Z'),
        item('Redo', 'redo', isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
        separator,
        // Without these roles, macOS has no copy and paste.
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        separator,
        { role: 'selectAll' },
      ],
    },
    { label: '&Plan', submenu: [item('Optimise', 'optimise', 'CmdOrCtrl+Enter'), item('Stop', 'stop', 'CmdOrCtrl+.')] },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        // An item has one accelerator, and that of zoomIn needs Shift on most keyboards. A hidden item's still works.
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
        { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
        { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
        separator,
        { role: 'togglefullscreen' },
        { role: 'toggleDevTools', visible: !app.isPackaged },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      submenu: [
        { label: 'Open the Log', click: () => void shell.openPath(logFile) },
        item('Third-Party Licences', 'licences'),
        { role: 'about', visible: !isMac },
      ],
    },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
