<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { routeOf } from '@shared/presentation/captions'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'

const { bin } = defineProps<{ bin: BinReport }>()
const route = computed(() => routeOf(bin))
</script>

<template>
  <span v-if="route.lane !== undefined || route.stops" class="row small route" data-route>
    <LongId v-if="route.lane !== undefined" :text="route.lane" :title="`Lane ${route.lane}`" />
    <span v-if="route.stops" class="ellipsis" :title="route.stops"
      >{{ route.lane === undefined ? '' : ' · ' }}{{ route.stops }}</span
    >
  </span>
</template>

<style scoped>
.route {
  gap: 4px;
  min-width: 0;
}
.ellipsis {
  padding-right: 2px;
}
</style>
