import type { FileData, ImportPreview, ImportRequest, TableChoices, TableRole, TablePreview } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { RULE_KEYS } from '@shared/fields/field'
import { buildsPallets, sizedPalletTypes } from '@shared/model/cartons'
import type { ShipmentDraft } from '@shared/model/shipment'
import type { Product } from '@shared/products/product'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { api } from '../api/client'
import { pickFiles, readFileData } from '../api/file-data'
import { useShipmentStore } from '../stores/shipment'
import { readingAs } from './column-fields'

const ACCEPTED = '.csv,.tsv,.txt,.xlsx,.json'
const LIST_ALONE = { products: 0, items: null, binTypes: null }

async function askForFiles(): Promise<FileData[]> {
  // A browser opens its dialog only straight after a click, so the host is not asked first.
  if (window.loadfront) return (await api.chooseFiles()) ?? []
  return Promise.all((await pickFiles(ACCEPTED)).map((file) => readFileData(file)))
}

/** An import in progress: the files, the user's decisions about them, and what those give. */
export const useImportStore = defineStore('import', () => {
  const shipment = useShipmentStore()
  const request = shallowRef<ImportRequest>()
  const preview = shallowRef<ImportPreview>()
  const busy = ref(false)
  let latest = 0
  /** A decision builds on the one before it, even if that has no preview yet. */
  let pending: ImportRequest | undefined

  /** A request that fails leaves the one before it in place. */
  async function ask(next: ImportRequest): Promise<void> {
    const turn = ++latest
    busy.value = true
    pending = next
    try {
      const answer = await api.previewImport(next)
      if (turn !== latest) return
      request.value = next
      preview.value = answer
    } finally {
      if (turn === latest) {
        busy.value = false
        pending = undefined
      }
    }
  }

  async function amend(change: Partial<ImportRequest>): Promise<void> {
    if (request.value) await ask({ ...(pending ?? request.value), ...change })
  }

  const choicesOf = (table: TableRole): TableChoices => (pending ?? request.value)?.choices?.[table] ?? {}
  const tableOf = (table: TableRole): TablePreview | undefined =>
    table === 'products' ? preview.value?.products?.table : preview.value?.tables.find(({ kind }) => kind === table)

  function choicesWith(table: TableRole, choices: TableChoices): ImportRequest['choices'] {
    return { ...(pending ?? request.value)?.choices, [table]: choices }
  }

  async function addFiles(files: FileData[]): Promise<void> {
    if (!files.length) return
    const isPartial = preview.value?.tables.length === 1 || (preview.value?.products && !preview.value.tables.length)
    const earlier = isPartial ? request.value : undefined
    await ask({
      sources: { products: earlier?.sources?.products },
      filledIn: earlier?.filledIn,
      choices: earlier?.choices,
      rules: earlier?.rules,
      dimensions: earlier?.dimensions,
      buildPallets: earlier?.buildPallets,
      files: [...(earlier?.files ?? []), ...files],
      units: shipment.draft?.units,
    })
  }

  async function addBrowserFiles(files: File[]): Promise<void> {
    await addFiles(await Promise.all(files.map((file) => readFileData(file))))
  }

  async function chooseFiles(): Promise<void> {
    await addFiles(await askForFiles())
  }

  /** Adds a product list to the import in progress, or imports it on its own. */
  async function chooseProductList(): Promise<void> {
    const [file, ...more] = await askForFiles()
    if (more.length) throw new LoadfrontError('input', 'Choose one file as the product list.')
    if (!file) return
    if (!request.value) return ask({ files: [file], sources: LIST_ALONE })
    const { files, sources } = request.value
    await amend({ files: [...files, file], sources: { ...sources, products: files.length } })
  }

  /** For a single file that was taken for items. */
  async function readAsProductList(): Promise<void> {
    await amend({ sources: LIST_ALONE, choices: {} })
  }

  /** Reads the items as they stand, without the saved products. */
  async function doWithoutProducts(): Promise<void> {
    await amend({ sources: { ...request.value?.sources, products: null }, filledIn: undefined })
  }

  async function fillIn(product: Product): Promise<void> {
    const others = (pending ?? request.value)?.filledIn?.filter(({ id }) => id !== product.id) ?? []
    await amend({ filledIn: [...others, product] })
  }

  async function decide(table: TableRole, choices: TableChoices): Promise<void> {
    await amend({ choices: choicesWith(table, { ...choicesOf(table), ...choices }) })
  }

  /** Another sheet or header row is another table, so what was decided about this one is dropped. */
  async function reread(table: TableRole, place: Pick<TableChoices, 'sheet' | 'headerRow'>): Promise<void> {
    // The file keeps its role, which would otherwise be guessed anew from the other headers.
    const sources = { ...request.value?.sources, [table]: tableOf(table)?.fileIndex }
    await amend({ sources, choices: choicesWith(table, { encoding: choicesOf(table).encoding, ...place }) })
  }

  /** Has a column read as these fields, or with none left out. */
  async function readColumn(kind: TableRole, column: number, keys: string[]): Promise<void> {
    const table = tableOf(kind)
    if (!table) return
    await decide(kind, readingAs(table, choicesOf(kind), column, keys))
    if (pending) return
    // Once it is free, the column may be guessed to be something else.
    const guessed = tableOf(kind)?.fields.filter((field) => field.column === column && !keys.includes(field.key))
    if (!guessed?.length) return
    const unread = Object.fromEntries(guessed.map(({ key }) => [key, null]))
    await decide(kind, { mapping: { ...choicesOf(kind).mapping, ...unread } })
  }

  /** Reads every column of a loading rule that the user has not left out. */
  async function readRules(): Promise<void> {
    await amend({ rules: RULE_KEYS })
  }

  /** With stacking on, its columns are read too. */
  async function stack(isOn: boolean): Promise<void> {
    await amend({ dimensions: isOn ? 3 : undefined })
  }

  /** The items are cartons, so the columns of pallets and of stacking are read too. */
  async function buildPallets(isOn: boolean): Promise<void> {
    await amend({ buildPallets: isOn || undefined })
  }

  /** For when the guess at which file holds the items and which the fleet was wrong. */
  async function swapTables(): Promise<void> {
    const [items, binTypes] = [tableOf('binTypes'), tableOf('items')]
    await amend({
      sources: { ...request.value?.sources, items: items?.fileIndex ?? null, binTypes: binTypes?.fileIndex ?? null },
      choices: {
        products: choicesOf('products'),
        items: { sheet: items?.sheet },
        binTypes: { sheet: binTypes?.sheet },
      },
    })
  }

  /** Tables that join a shipment are converted to its units, and stacked or put on pallets as its own are. A new shipment keeps their own units. */
  async function suit(joined: ShipmentDraft | undefined): Promise<void> {
    if (!request.value || !preview.value?.tables.length) return
    const asked = request.value
    const builds = joined && buildsPallets(joined)
    const suited = {
      units: joined?.units,
      dimensions: joined?.dimensions === 3 ? 3 : asked.dimensions,
      buildPallets: builds || asked.buildPallets,
      pallets: builds
        ? { types: [...sizedPalletTypes(joined).values()].filter(({ id }) => typeof id === 'string') }
        : undefined,
    }
    const keys = Object.keys(suited) as (keyof typeof suited)[]
    if (keys.some((key) => JSON.stringify(suited[key]) !== JSON.stringify(asked[key]))) await amend(suited)
  }

  function close(): void {
    latest++
    busy.value = false
    request.value = preview.value = pending = undefined
  }

  return {
    request,
    preview,
    busy,
    addFiles,
    addBrowserFiles,
    chooseFiles,
    chooseProductList,
    readAsProductList,
    doWithoutProducts,
    fillIn,
    decide,
    reread,
    readColumn,
    readRules,
    stack,
    buildPallets,
    swapTables,
    suit,
    close,
  }
})
