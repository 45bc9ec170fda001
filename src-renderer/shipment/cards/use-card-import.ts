import type { CardChoices, CardPreview, CardRequest } from '@shared/api/card-import'
import type { FileData } from '@shared/api/import'
import { toFailure } from '@shared/basics/errors'
import { ref, shallowRef, type Ref, type ShallowRef } from 'vue'
import { api } from '../../api/client'
import { pickFiles, readFileData } from '../../api/file-data'

export interface CardImport {
  request: ShallowRef<CardRequest | undefined>
  preview: ShallowRef<CardPreview | undefined>
  /** Why the last files could not be read at all. */
  failure: Ref<string | undefined>
  busy: Ref<boolean>
  addFiles(files: File[]): Promise<void>
  chooseFiles(): Promise<void>
  decide(choices: CardChoices): Promise<void>
  reset(): void
}

/** A card's files, the planner's answers, and what those give. */
export function useCardImport(currency: string | undefined): CardImport {
  const request = shallowRef<CardRequest>()
  const preview = shallowRef<CardPreview>()
  const failure = ref<string>()
  const busy = ref(false)
  let pending: CardRequest | undefined

  /** A request that fails leaves the one before it in place. */
  async function ask(next: CardRequest): Promise<void> {
    pending = next
    busy.value = true
    const answer = await api.previewCard(next).catch(toFailure)
    if (pending !== next) return
    pending = undefined
    busy.value = false
    failure.value = 'kind' in answer ? answer.message : undefined
    if (!('kind' in answer)) [request.value, preview.value] = [next, answer]
  }

  /** Further files are a list of zones, unless the first could not be read. */
  async function add(files: FileData[]): Promise<void> {
    const earlier = preview.value?.problems.length ? undefined : request.value
    if (files.length)
      await ask({
        files: [...(earlier?.files ?? []), ...files],
        choices: { ...earlier?.choices, zones: undefined },
        currency,
      })
  }

  const addFiles = async (files: File[]): Promise<void> =>
    add(await Promise.all(files.map((file) => readFileData(file))))

  return {
    request,
    preview,
    failure,
    busy,
    addFiles,
    chooseFiles: async () =>
      window.loadfront ? add((await api.chooseFiles()) ?? []) : addFiles(await pickFiles('.csv,.tsv,.txt,.xlsx')),
    async decide(choices) {
      const before = pending ?? request.value
      // Another table is another card, so what was said of this one is dropped.
      const kept = choices.table ? { encoding: before?.choices?.encoding } : before?.choices
      if (before) await ask({ ...before, choices: { ...kept, ...choices } })
    },
    reset() {
      request.value = preview.value = failure.value = pending = undefined
      busy.value = false
    },
  }
}
