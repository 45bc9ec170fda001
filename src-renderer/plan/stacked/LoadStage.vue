<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { outlineOf } from '@shared/presentation/flat-views'
import { describeDoor } from '@shared/presentation/shipment-summary'
import type { Wording } from '@shared/presentation/wording'
import { computed, toRef, useTemplateRef, watch } from 'vue'
import { useKeys } from '../../components/use-keys'
import { useSize } from '../../components/use-size'
import { usePlanViewStore, type Viewpoint } from '../../stores/plan-view'
import AxleSummary from '../AxleSummary.vue'
import { CURVE_HEIGHT } from '../bin-layout'
import BinHeading from '../BinHeading.vue'
import LoadCurve from '../LoadCurve.vue'
import MarksLegend from '../MarksLegend.vue'
import CameraTools from './CameraTools.vue'
import FlatView from './FlatView.vue'
import OrbitView from './OrbitView.vue'
import TimelineBar from './TimelineBar.vue'
import { useCamera } from './use-camera'
import { useTimeline } from './use-timeline'
import VehicleStrip from './VehicleStrip.vue'

const LABELS: Record<Viewpoint, string> = { orbit: '3D', top: 'Top', side: 'Side', door: 'Door' }
/** Around a flat view, with the line that names its ends and the legend. */
const MARGIN = { width: 20, height: 60 }

const { bin } = defineProps<{ bin: BinReport; words: Wording }>()
const view = usePlanViewStore()
const timeline = useTimeline(() => bin)
const orbit = useTemplateRef('orbit')
const { width, height } = useSize(useTemplateRef('picture'))
const camera = useCamera(toRef(view, 'viewpoint'), LABELS, () => orbit.value)
const viewpoint = computed(() => camera.viewpoint)
const hasCurve = computed(() => bin.legs !== undefined && viewpoint.value !== 'door')
const flat = computed(() => {
  if (viewpoint.value === 'orbit' || !width.value) return undefined
  const [across, down] = outlineOf(bin.type, viewpoint.value)
  const room = Math.max(40, height.value - MARGIN.height - (hasCurve.value ? CURVE_HEIGHT + 4 : 0))
  const scale = camera.flatZoom * Math.min(Math.max(40, width.value - MARGIN.width) / across, room / down)
  return { from: viewpoint.value, scale, width: across * scale }
})

watch(
  () => view.pickedIn(bin.number - 1),
  (entry) => entry !== undefined && timeline.isShown?.(entry) === false && timeline.showAll(),
)
useKeys({ k: timeline.toggle })
</script>

<template>
  <article class="card stage" :data-bin="bin.number" :aria-label="`Vehicle ${bin.number}`">
    <BinHeading :bin="bin" :words="words" />
    <CameraTools v-model="camera.viewpoint" :camera="camera"><VehicleStrip :words="words" /></CameraTools>
    <div ref="picture" class="picture">
      <OrbitView v-if="viewpoint === 'orbit'" ref="orbit" :bin="bin" :is-shown="timeline.isShown" />
      <div v-else-if="flat" class="sheet" tabindex="0" role="group" aria-label="Drawing">
        <div class="drawing" :style="{ width: `${flat.width}px` }">
          <p class="row small muted ends">
            <span>{{ flat.from === 'door' ? 'Left' : 'Front wall' }}</span>
            <span>{{ flat.from === 'door' ? 'Right' : 'Door' }}</span>
          </p>
          <FlatView :bin="bin" :from="flat.from" :scale="flat.scale" :is-shown="timeline.isShown" />
          <p v-if="flat.from === 'door'" class="small muted opening">{{ describeDoor(bin.type, words) }}</p>
          <LoadCurve
            v-if="hasCurve"
            class="curve"
            :bin="bin"
            :width="flat.width"
            :height="CURVE_HEIGHT"
            :words="words"
          />
          <MarksLegend
            v-if="flat.from !== 'door'"
            class="marks"
            :has-floor="flat.from === 'top' && !timeline.isShown"
            :has-axles="hasCurve"
            :has-legs="(bin.legs?.length ?? 0) > 1"
          />
        </div>
      </div>
    </div>
    <TimelineBar
      v-model:loaded="timeline.loaded"
      v-model:served="timeline.served"
      :count="bin.pieces.length"
      :stops="timeline.stops"
      :is-playing="timeline.isPlaying"
      @toggle="timeline.toggle"
    />
    <AxleSummary v-if="bin.legs" :bin="bin" :words="words" />
    <p class="small muted ellipsis">{{ words.loadOf(bin).join(' · ') }}</p>
  </article>
</template>

<style scoped>
.stage {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 4px;
  min-height: 0;
  padding: 7px 12px 5px;
  user-select: none;
}
.stage > * {
  flex: none;
}
.stage > .picture {
  position: relative;
  flex: 1;
  min-height: 60px;
}
.sheet {
  position: absolute;
  display: flex;
  overflow: auto;
  outline-offset: -2px;
  scrollbar-width: thin;
  inset: 0;
}
.drawing {
  flex: none;
  box-sizing: content-box;
  margin: auto;
  padding: 0 6px 6px;
}
.marks {
  width: max-content;
}
.opening {
  display: flex;
  justify-content: center;
  margin-top: 3px;
  white-space: nowrap;
}
.ends {
  justify-content: space-between;
  margin-bottom: 3px;
  white-space: nowrap;
}
.drawing > .curve {
  display: block;
  margin: 4px 0 0;
}
</style>
