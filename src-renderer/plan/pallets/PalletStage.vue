<script setup lang="ts">
import type { Pallet } from '@shared/model/pallet'
import { outlineOf } from '@shared/presentation/flat-views'
import { PALLET_KIND_NAMES } from '@shared/presentation/pallet-wording'
import { formatNumber, plural, type Wording } from '@shared/presentation/wording'
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed, ref, useTemplateRef } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { useKeys } from '../../components/use-keys'
import { useSize } from '../../components/use-size'
import { usePalletStore } from '../../stores/pallets'
import type { Viewpoint } from '../../stores/plan-view'
import CameraTools from '../stacked/CameraTools.vue'
import TimelineBar from '../stacked/TimelineBar.vue'
import { useCamera } from '../stacked/use-camera'
import { useTimeline } from '../stacked/use-timeline'
import PalletFlat from './PalletFlat.vue'
import PalletOrbit from './PalletOrbit.vue'
import type { ShownPallet } from './shown-pallet'

const LABELS: Record<Viewpoint, string> = { orbit: '3D', top: 'Top', side: 'Side', door: 'End' }
const MARGIN = 12

const { pallet, shown, words } = defineProps<{ pallet: Pallet; shown: ShownPallet; words: Wording }>()
const pallets = usePalletStore()
const type = computed(() => pallets.checker!.types.get(pallet.type)!)
const timeline = useTimeline(() => shown.bin)
const orbit = useTemplateRef('orbit')
const camera = useCamera(ref('orbit'), LABELS, () => orbit.value)
const { width, height } = useSize(useTemplateRef('picture'))

const pieces = computed(() => new Map(pallets.shipment?.items.map((item) => [item.id, item])))
const choices = computed(() =>
  pallets.all.map((other) => {
    const order = pieces.value.get(other.id)?.order
    const kind = PALLET_KIND_NAMES[pallets.words!.kindOf(other)]
    return {
      id: other.id,
      label: [other.id, order ?? [], `${kind}, ${plural(other.items.length, 'carton')}`].flat().join(' · '),
    }
  }),
)
const chosen = computed({ get: () => pallet.id, set: pallets.show })
const facts = computed(() => {
  const { length = 0, width = 0, height = 0, weight } = pieces.value.get(pallet.id) ?? {}
  const { id, maxHeight } = type.value
  return [
    `${id}, ${formatNumber(length)} × ${words.length(width)}`,
    `${formatNumber(height)} of ${words.length(maxHeight)} high`,
    ...(weight ? [`${words.weight(weight)} with the pallet`] : []),
  ].join(' · ')
})
const layer = computed(() => {
  const { layers } = shown
  return timeline.isShown
    ? `Layer ${layers[Math.max(0, timeline.loaded - 1)]} of ${layers.at(-1)}`
    : plural(layers.at(-1) ?? 0, 'layer')
})
const drawing = computed(() => ({
  shown,
  type: type.value,
  placed: timeline.loaded,
  picked: pallets.picked && pallets.lines.indexOf(pallets.picked),
  onPick: (rank: number | undefined) => pallets.togglePicked(pallets.lines[rank ?? -1]?.item.id),
}))
const flat = computed(() => {
  const from = camera.viewpoint
  if (from === 'orbit' || width.value <= MARGIN || height.value <= MARGIN) return undefined
  const [across, down] = outlineOf(shown.bin.type, from)
  const tall = from === 'top' ? down : type.value.maxHeight
  return { from, scale: camera.flatZoom * Math.min((width.value - MARGIN) / across, (height.value - MARGIN) / tall) }
})

useKeys({ k: timeline.toggle, Escape: () => pallets.togglePicked(undefined) })
</script>

<template>
  <article class="card stage" :data-pallet="pallet.id" :aria-label="`Pallet ${pallet.id}`">
    <CameraTools v-model="camera.viewpoint" :camera="camera">
      <AppButton
        size="small"
        quaternary
        aria-label="Previous pallet"
        title="Previous pallet (Page Up)"
        :disabled="pallet === pallets.all[0]"
        @click="pallets.step(-1)"
        ><ChevronLeft :size="16"
      /></AppButton>
      <select v-model="chosen" class="control" aria-label="Pallet">
        <option v-for="{ id, label } in choices" :key="id" :value="id">{{ label }}</option>
      </select>
      <AppButton
        size="small"
        quaternary
        aria-label="Next pallet"
        title="Next pallet (Page Down)"
        :disabled="pallet === pallets.all.at(-1)"
        @click="pallets.step(1)"
        ><ChevronRight :size="16"
      /></AppButton>
    </CameraTools>
    <div ref="picture" class="picture">
      <PalletOrbit v-if="camera.viewpoint === 'orbit'" ref="orbit" v-bind="drawing" />
      <div v-else-if="flat" class="sheet" tabindex="0" role="group" aria-label="Drawing">
        <PalletFlat v-bind="{ ...drawing, ...flat }" />
      </div>
    </div>
    <TimelineBar
      v-model:loaded="timeline.loaded"
      :served="0"
      :count="pallet.items.length"
      :stops="[]"
      :is-playing="timeline.isPlaying"
      is-pallet
      @toggle="timeline.toggle"
    />
    <p class="small muted ellipsis">{{ facts }} · {{ layer }}</p>
  </article>
</template>

<style scoped>
.stage {
  display: grid;
  flex: 1;
  grid-template: auto minmax(60px, 1fr) auto auto / minmax(0, 1fr);
  gap: 4px;
  min-height: 0;
  padding: 7px 12px 5px;
  user-select: none;
}
select.control {
  width: 290px;
  min-width: 0;
  height: 28px;
  text-overflow: ellipsis;
}
.picture {
  position: relative;
}
.sheet {
  position: absolute;
  display: flex;
  overflow: auto;
  inset: 0;
}
</style>
