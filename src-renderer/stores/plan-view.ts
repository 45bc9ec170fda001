import type { PieceReport } from '@shared/model/reports'
import { Colouring, colourModes, type ColourGroup, type ColourMode } from '@shared/presentation/colouring'
import type { FlatView } from '@shared/presentation/flat-views'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { usePalletStore } from './pallets'
import { usePlanStore } from './plan'
import { useRunStore } from './run'

/** One stacked load, a list of all vehicles, their thumbnails, or one built pallet. */
export type Layout = 'load' | 'vehicles' | 'overview' | 'pallets'
export type Viewpoint = 'orbit' | FlatView

/** How the open plan is shown: what is coloured alike, singled out and picked. It knows of no drawing. */
export const usePlanViewStore = defineStore('plan-view', () => {
  const runs = useRunStore()
  const plan = usePlanStore()
  const pallets = usePalletStore()
  const wantsPallets = ref(false)
  const showsOverview = ref(false)
  const prefersList = ref(false)
  const viewpoint = ref<Viewpoint>('orbit')
  const wanted = ref<ColourMode>()
  const singled = shallowRef<ColourGroup>()

  const isStacked = computed(() => runs.shipment?.dimensions === 3)
  const layout = computed<Layout>({
    get() {
      if (showsOverview.value) return 'overview'
      if (wantsPallets.value && pallets.shown) return 'pallets'
      return isStacked.value && !prefersList.value ? 'load' : 'vehicles'
    },
    set(next) {
      showsOverview.value = next === 'overview'
      wantsPallets.value = next === 'pallets'
      if (next === 'load' || next === 'vehicles') prefersList.value = next === 'vehicles'
    },
  })
  const items = computed(() => runs.evaluator?.shipment.items ?? [])
  const modes = computed(() => colourModes(items.value))
  const mode = computed(() => modes.value.find((other) => other === wanted.value) ?? modes.value[0])
  const colouring = computed(() => new Colouring(mode.value, items.value))
  const groups = computed(() => colouring.value.groupsIn(plan.evaluation?.bins ?? []))
  /** The group that stands out from the rest, for as long as the plan carries it. */
  const highlighted = computed(() => groups.value.find((group) => group === singled.value))

  const groupOf = (piece: PieceReport): ColourGroup => colouring.value.groupOf(piece)
  const isDimmed = (group: ColourGroup): boolean => highlighted.value !== undefined && group !== highlighted.value
  const pickedIn = (bin: number): number | undefined =>
    plan.piece && 'bin' in plan.piece && plan.piece.bin === bin ? plan.piece.entry : undefined

  function openPallet(id: string): void {
    pallets.show(id)
    layout.value = 'pallets'
  }

  function colourBy(next: ColourMode): void {
    wanted.value = next
    singled.value = undefined
  }

  function toggleHighlight(group: ColourGroup): void {
    singled.value = singled.value === group ? undefined : group
  }

  watch(
    () => runs.run?.shipmentId,
    () => {
      layout.value = 'load'
      singled.value = undefined
    },
  )
  return {
    showsOverview,
    isStacked,
    layout,
    viewpoint,
    modes,
    mode,
    colouring,
    groups,
    highlighted,
    groupOf,
    isDimmed,
    pickedIn,
    openPallet,
    colourBy,
    toggleHighlight,
  }
})
