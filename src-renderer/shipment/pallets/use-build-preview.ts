import type { PalletPreview } from '@shared/api/api'
import { toFailure } from '@shared/basics/errors'
import { ref, shallowRef, watch, type Ref } from 'vue'
import { api, online } from '../../api/client'
import { useShipmentStore } from '../../stores/shipment'

/** In milliseconds. */
const PAUSE_IN_TYPING = 400

export interface BuildPreview {
  preview: Readonly<Ref<PalletPreview | undefined>>
  failure: Readonly<Ref<string | undefined>>
  /** The preview is of an earlier draft, and the next is on its way. */
  isStale: Readonly<Ref<boolean>>
}

/** What the open shipment's cartons make. The workers build them once the edits pause. */
export function useBuildPreview(): BuildPreview {
  const shipment = useShipmentStore()
  const preview = shallowRef<PalletPreview>()
  const failure = ref<string>()
  const isStale = ref(false)

  watch(
    [() => shipment.draft, online],
    (_, [earlier], onCleanup) => {
      const { id } = shipment
      failure.value = undefined
      isStale.value = !shipment.problems.length
      if (id === undefined || !isStale.value) return void (preview.value = undefined)
      let isWanted = true
      const ask = async (): Promise<void> => {
        try {
          await shipment.flush()
          const answer = isWanted ? await api.previewPallets(id) : undefined
          if (isWanted) preview.value = answer
        } catch (error) {
          if (isWanted) [preview.value, failure.value] = [undefined, toFailure(error).message]
        }
        if (isWanted) isStale.value = false
      }
      const timer = setTimeout(ask, earlier ? PAUSE_IN_TYPING : 0)
      onCleanup(() => {
        isWanted = false
        clearTimeout(timer)
      })
    },
    { immediate: true },
  )

  return { preview, failure, isStale }
}
