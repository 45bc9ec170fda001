import type { BackupApi } from '@shared/api/api'
import { backUp, restore } from '../store/backups'
import type { Store } from '../store/store'
import type { Host } from './host'

export function backupService({ database }: Store, host: Host, stopRuns: () => Promise<void>): BackupApi {
  return {
    backUp: async () =>
      host.saveFile({ name: `Loadfront backup ${new Date().toISOString().slice(0, 10)}.db`, bytes: backUp(database) }),
    async restoreBackup(given) {
      const file = given
        ? { name: given.name, bytes: Buffer.from(given.base64, 'base64') }
        : await host.chooseBackup?.()
      if (!file) return null
      await stopRuns()
      const keptAt = restore(database, file.name, file.bytes)
      host.emit({ type: 'restored' })
      return keptAt
    },
  }
}
