<script setup lang="ts">
import { formatNumber } from '@shared/presentation/wording'
import { Pause, Play } from '@lucide/vue'
import { computed } from 'vue'
import AppButton from '../../components/AppButton.vue'

const loaded = defineModel<number>('loaded', { required: true })
const served = defineModel<number>('served', { required: true })
const { count, stops, isPallet } = defineProps<{
  count: number
  stops: number[]
  isPlaying: boolean
  isPallet?: boolean
}>()
const emit = defineEmits<{ toggle: [] }>()
const loading = computed(
  () => `${formatNumber(loaded.value)} of ${formatNumber(count)} ${isPallet ? 'placed' : 'loaded'}`,
)
const play = computed(() => (isPallet ? 'Play the build' : 'Play the loading'))
const delivery = computed(() => (served.value ? `After stop ${stops[served.value - 1]}` : 'Before the stops'))
</script>

<template>
  <div class="row small">
    <AppButton
      size="small"
      :aria-label="isPlaying ? 'Pause' : play"
      :title="isPlaying ? 'Pause (K)' : `${play} (K)`"
      @click="emit('toggle')"
      ><component :is="isPlaying ? Pause : Play" :size="14"
    /></AppButton>
    <input
      :key="count"
      v-model.number="loaded"
      class="loading"
      type="range"
      :max="count"
      :aria-label="isPallet ? 'Build' : 'Loading'"
      :aria-valuetext="loading"
    />
    <span :style="{ minWidth: `${2 * formatNumber(count).length + 9}ch` }">{{ loading }}</span>
    <template v-if="stops.length">
      <input
        v-model.number="served"
        type="range"
        :max="stops.length"
        aria-label="Delivery"
        :aria-valuetext="delivery"
      />
      <span class="delivery">{{ delivery }}</span>
    </template>
  </div>
</template>

<style scoped>
input {
  flex: 1;
  min-width: 40px;
  accent-color: var(--accent);
}
.loading {
  flex: 3;
}
span {
  white-space: nowrap;
}
.delivery {
  min-width: 14ch;
}
</style>
