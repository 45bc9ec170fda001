import type { FileData, ImportPreview, ImportRequest, TableChoices, TableKind } from '@shared/api/import'
import { RULE_KEYS } from '@shared/fields/field'
import type { ShipmentDraft } from '@shared/model/shipment'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { api } from '../api/client'
import { pickFiles, readFileData } from '../api/file-data'
import { useShipmentStore } from '../stores/shipment'

const ACCEPTED = '.csv,.tsv,.txt,.xlsx,.json'

/** An import in progress: the files, the user's decisions about them, and what those give. */
export const useImportStore = defineStore('import', () => {
  const shipment = useShipmentStore()
  const request = shallowRef<ImportRequest>()
  const preview = shallowRef<ImportPreview>()
  const busy = ref(false)
  let latest = 0

  /** A request that fails leaves the one before it in place. */
  async function ask(next: ImportRequest): Promise<void> {
    const turn = ++latest
    busy.value = true
    try {
      const answer = await api.previewImport(next)
      if (turn !== latest) return
      request.value = next
      preview.value = answer
    } finally {
      if (turn === latest) busy.value = false
    }
  }

  async function addFiles(files: FileData[]): Promise<void> {
    if (!files.length) return
    const earlier = preview.value?.tables.length === 1 ? request.value : undefined
    await ask({
      choices: earlier?.choices,
      rules: earlier?.rules,
      dimensions: earlier?.dimensions,
      files: [...(earlier?.files ?? []), ...files],
      units: shipment.draft?.units,
    })
  }

  async function addBrowserFiles(files: File[]): Promise<void> {
    await addFiles(await Promise.all(files.map((file) => readFileData(file))))
  }

  async function chooseFiles(): Promise<void> {
    // A browser opens its dialog only straight after a click, so the host is not asked first.
    if (window.loadfront) await addFiles((await api.chooseFiles()) ?? [])
    else await addBrowserFiles(await pickFiles(ACCEPTED))
  }

  async function decide(table: TableKind, choices: TableChoices): Promise<void> {
    if (!request.value) return
    const merged = { ...request.value.choices?.[table], ...choices }
    await ask({ ...request.value, choices: { ...request.value.choices, [table]: merged } })
  }

  /** Reads every column of a loading rule that the user has not left out. */
  async function readRules(): Promise<void> {
    if (request.value) await ask({ ...request.value, rules: RULE_KEYS })
  }

  /** With stacking on, its columns are read too. */
  async function stack(isOn: boolean): Promise<void> {
    if (request.value) await ask({ ...request.value, dimensions: isOn ? 3 : undefined })
  }

  /** For when the guess at which file holds the items and which the fleet was wrong. */
  async function swapTables(): Promise<void> {
    if (!request.value) return
    const tableOf = (kind: TableKind): ImportPreview['tables'][number] | undefined =>
      preview.value?.tables.find((table) => table.kind === kind)
    const [items, binTypes] = [tableOf('binTypes'), tableOf('items')]
    await ask({
      ...request.value,
      sources: { items: items?.fileIndex ?? null, binTypes: binTypes?.fileIndex ?? null },
      choices: { items: { sheet: items?.sheet }, binTypes: { sheet: binTypes?.sheet } },
    })
  }

  /** Tables that join a shipment are converted to its units, and stacked if it is. A new shipment keeps their own units. */
  async function suit(joined: ShipmentDraft | undefined): Promise<void> {
    if (!request.value || !preview.value?.tables.length) return
    const units = joined?.units
    const dimensions = joined?.dimensions === 3 ? 3 : request.value.dimensions
    if (units !== request.value.units || dimensions !== request.value.dimensions)
      await ask({ ...request.value, units, dimensions })
  }

  function close(): void {
    latest++
    busy.value = false
    request.value = preview.value = undefined
  }

  return {
    request,
    preview,
    busy,
    addFiles,
    addBrowserFiles,
    chooseFiles,
    decide,
    readRules,
    stack,
    swapTables,
    suit,
    close,
  }
})
