import type { ImportApi, ProductApi } from '@shared/api/api'
import type { FileData, ImportRequest } from '@shared/api/import'
import { importCard } from '../import/cards/import-card'
import { answersToRemember } from '../import/doubts'
import { readImport, type Import } from '../import/import-files'
import type { SourceFile } from '../import/sheet'
import { buildTemplate } from '../import/templates'
import type { Store } from '../store/store'
import type { Host } from './host'

const toSource = ({ name, base64 }: FileData): SourceFile => ({ name, bytes: Buffer.from(base64, 'base64') })

export function importService({ mappings, products }: Store, host: Host): ImportApi & ProductApi {
  const read = ({ files, buildPallets, ...wishes }: ImportRequest): Promise<Import> =>
    readImport(
      files.map(toSource),
      buildPallets ? { ...wishes, rules: [...(wishes.rules ?? []), 'pallets'] } : wishes,
      (kind, headers) => mappings.find(kind, headers),
      () => products.list(),
    )
  return {
    previewImport: async (request) => (await read(request)).preview,
    getProducts: async () => products.list(),
    editProducts: async (edit) => products.edit(edit),
    importProducts: async (request) => products.edit((await read(request)).productEdit ?? {}),
    previewCard: ({ files, ...wishes }) => importCard(files.map(toSource), wishes),
    async rememberMappings(tables) {
      for (const { kind, columns, fields, doubts = [] } of tables) {
        const headers = columns.map(({ header }) => header)
        // Files without headers have nothing in common but their width.
        if (headers.every((header) => /^Column [A-Z]+$/.test(header))) continue
        const mapping = Object.fromEntries(fields.map(({ key, column }) => [key, column]))
        mappings.remember(kind, headers, { ...mapping, ...answersToRemember(doubts) })
      }
    },
    chooseFiles: () => host.chooseFiles(),
    async saveTemplate(table, dimensions, format, withRules) {
      const name = `${table === 'items' ? 'items' : 'fleet'}-${dimensions}d${withRules ? '-rules' : ''}.${format}`
      return host.saveFile({ name, bytes: await buildTemplate(table, dimensions, format, withRules) })
    },
  }
}
