import { stopOf, stopsOf } from '@shared/model/orders'
import type { BinReport } from '@shared/model/reports'
import { computed, onScopeDispose, reactive, ref, watch } from 'vue'

/** In milliseconds. */
const PLAYING_TIME = { piece: 350, most: 12_000 }

export interface Timeline {
  /** How many pieces are loaded, and then how many of the stops are served. */
  loaded: number
  served: number
  readonly stops: number[]
  readonly isPlaying: boolean
  /** Absent while the whole load is on board. */
  readonly isShown: ((entry: number) => boolean) | undefined
  toggle(): void
  showAll(): void
}

/** A vehicle's day: its pieces go in one by one, and come off stop by stop. */
export function useTimeline(bin: () => BinReport): Timeline {
  const loaded = ref(Infinity)
  const served = ref(0)
  const isPlaying = ref(false)
  const count = computed(() => bin().pieces.length)
  const stops = computed(() => stopsOf(bin().pieces.map(({ item }) => item)))
  let frame = 0

  function go(toLoaded: number, toServed: number): void {
    cancelAnimationFrame(frame)
    isPlaying.value = false
    loaded.value = toLoaded
    served.value = toServed
  }

  function play(): void {
    const from = loaded.value < count.value ? loaded.value : 0
    const pace = Math.min(PLAYING_TIME.piece, PLAYING_TIME.most / count.value)
    const began = performance.now()
    const advance = (): void => {
      loaded.value = from + Math.floor((performance.now() - began) / pace)
      isPlaying.value = loaded.value < count.value
      if (isPlaying.value) frame = requestAnimationFrame(advance)
    }
    served.value = 0
    advance()
  }

  const isShown = computed(() => {
    const [{ pieces }, upTo, lastStop] = [bin(), loaded.value, stops.value[served.value - 1] ?? -Infinity]
    if (upTo >= pieces.length && !served.value) return undefined
    return (entry: number) => entry < upTo && stopOf(pieces[entry].item) > lastStop
  })
  const showAll = (): void => go(Infinity, 0)
  watch(bin, showAll)
  onScopeDispose(showAll)

  return reactive({
    loaded: computed({ get: () => Math.min(loaded.value, count.value), set: (value) => go(value, 0) }),
    served: computed({ get: () => served.value, set: (value) => go(Infinity, value) }),
    stops,
    isPlaying,
    isShown,
    toggle: () => (isPlaying.value ? go(loaded.value, 0) : play()),
    showAll,
  })
}
