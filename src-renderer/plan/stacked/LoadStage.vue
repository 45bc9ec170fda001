<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { outlineOf } from '@shared/presentation/flat-views'
import type { Wording } from '@shared/presentation/wording'
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { useKeys } from '../../components/use-keys'
import { useSize } from '../../components/use-size'
import { usePlanViewStore, type Viewpoint } from '../../stores/plan-view'
import AxleSummary from '../AxleSummary.vue'
import { CURVE_HEIGHT } from '../bin-layout'
import BinHeading from '../BinHeading.vue'
import LoadCurve from '../LoadCurve.vue'
import MarksLegend from '../MarksLegend.vue'
import ViewSwitch from '../../components/ViewSwitch.vue'
import FlatView from './FlatView.vue'
import OrbitView from './OrbitView.vue'
import TimelineBar from './TimelineBar.vue'
import { useTimeline } from './use-timeline'
import VehicleStrip from './VehicleStrip.vue'
import { hasWebGl } from './webgl'

const LABELS: Record<Viewpoint, string> = { orbit: '3D', top: 'Top', side: 'Side', door: 'Door' }
const ZOOM = { step: 1.4, most: 4 }
/** Around a flat view, with the line that names its ends and the legend. */
const MARGIN = { width: 20, height: 60 }

const { bin } = defineProps<{ bin: BinReport; words: Wording }>()
const view = usePlanViewStore()
const timeline = useTimeline(() => bin)
const orbit = useTemplateRef('orbit')
const { width, height } = useSize(useTemplateRef('picture'))
const flatZoom = ref(1)

const viewpoints = computed(() =>
  (Object.keys(LABELS) as Viewpoint[])
    .filter((key) => key !== 'orbit' || hasWebGl.value)
    .map((key) => ({ key, label: LABELS[key], title: 'Change the view (V)' })),
)
const viewpoint = computed({
  get: () => (view.viewpoint === 'orbit' && !hasWebGl.value ? 'top' : view.viewpoint),
  set: (next) => (view.viewpoint = next),
})
const hasCurve = computed(() => bin.legs !== undefined && viewpoint.value !== 'door')
const flat = computed(() => {
  if (viewpoint.value === 'orbit' || !width.value) return undefined
  const [across, down] = outlineOf(bin.type, viewpoint.value)
  const room = Math.max(40, height.value - MARGIN.height - (hasCurve.value ? CURVE_HEIGHT + 4 : 0))
  const scale = flatZoom.value * Math.min(Math.max(40, width.value - MARGIN.width) / across, room / down)
  return { from: viewpoint.value, scale, width: across * scale }
})

function zoom(factor: number): void {
  if (orbit.value) orbit.value.zoom(factor)
  else flatZoom.value = Math.max(1, Math.min(ZOOM.most, flatZoom.value * factor))
}

function reset(): void {
  orbit.value?.reset()
  flatZoom.value = 1
}

function nextViewpoint(): void {
  const keys = viewpoints.value.map(({ key }) => key)
  viewpoint.value = keys[(keys.indexOf(viewpoint.value) + 1) % keys.length]
}

watch(viewpoint, () => (flatZoom.value = 1))
watch(
  () => view.pickedIn(bin.number - 1),
  (entry) => entry !== undefined && timeline.isShown?.(entry) === false && timeline.showAll(),
)
useKeys({
  v: nextViewpoint,
  k: timeline.toggle,
  '+': () => zoom(ZOOM.step),
  '=': () => zoom(ZOOM.step),
  '-': () => zoom(1 / ZOOM.step),
  '0': reset,
})
</script>

<template>
  <article class="card stage" :data-bin="bin.number" :aria-label="`Vehicle ${bin.number}`">
    <BinHeading :bin="bin" :words="words" />
    <div class="row tools">
      <ViewSwitch v-model="viewpoint" label="Seen from" :options="viewpoints" />
      <AppButton size="small" quaternary aria-label="Zoom in" title="Zoom in (+)" @click="zoom(ZOOM.step)"
        ><ZoomIn :size="16"
      /></AppButton>
      <AppButton size="small" quaternary aria-label="Zoom out" title="Zoom out (−)" @click="zoom(1 / ZOOM.step)"
        ><ZoomOut :size="16"
      /></AppButton>
      <AppButton size="small" quaternary aria-label="Reset the view" title="Reset the view (0)" @click="reset"
        ><Maximize :size="16"
      /></AppButton>
      <span class="grow small muted ellipsis">{{ hasWebGl ? '' : 'No 3D: WebGL is not available.' }}</span>
      <VehicleStrip :words="words" />
    </div>
    <div ref="picture" class="picture">
      <OrbitView v-if="viewpoint === 'orbit'" ref="orbit" :bin="bin" :is-shown="timeline.isShown" />
      <div v-else-if="flat" class="sheet" tabindex="0" role="group" aria-label="Drawing">
        <div class="drawing" :style="{ width: `${flat.width}px` }">
          <p class="row small muted ends">
            <span>{{ flat.from === 'door' ? 'Left' : 'Front wall' }}</span>
            <span>{{ flat.from === 'door' ? 'Right' : 'Door' }}</span>
          </p>
          <FlatView :bin="bin" :from="flat.from" :scale="flat.scale" :is-shown="timeline.isShown" />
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
.tools {
  gap: 2px;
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
