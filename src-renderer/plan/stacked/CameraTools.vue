<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue'
import AppButton from '../../components/AppButton.vue'
import ViewSwitch from '../../components/ViewSwitch.vue'
import type { Viewpoint } from '../../stores/plan-view'
import type { Camera } from './use-camera'
import { hasWebGl } from './webgl'

const viewpoint = defineModel<Viewpoint>({ required: true })
defineProps<{ camera: Camera }>()
</script>

<template>
  <div class="row tools">
    <ViewSwitch v-model="viewpoint" label="Seen from" :options="camera.options" />
    <AppButton size="small" quaternary aria-label="Zoom in" title="Zoom in (+)" @click="camera.zoomIn"
      ><ZoomIn :size="16"
    /></AppButton>
    <AppButton size="small" quaternary aria-label="Zoom out" title="Zoom out (−)" @click="camera.zoomOut"
      ><ZoomOut :size="16"
    /></AppButton>
    <AppButton size="small" quaternary aria-label="Reset the view" title="Reset the view (0)" @click="camera.reset"
      ><Maximize :size="16"
    /></AppButton>
    <span class="grow small muted ellipsis">{{ hasWebGl ? '' : 'No 3D: WebGL is not available.' }}</span>
    <slot />
  </div>
</template>

<style scoped>
.tools {
  gap: 2px;
}
</style>
