<script setup lang="ts">
import type { PlanBin } from '@shared/model/plan'
import { plural } from '@shared/presentation/wording'
import { withOnlyLocks } from '@shared/workbench/locking'
import { Lock, X } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import { useShipmentStore } from '../stores/shipment'

defineProps<{ locked: PlanBin[] }>()
const shipment = useShipmentStore()

function keep(remaining: PlanBin[]): void {
  shipment.update((draft) => withOnlyLocks(draft, remaining))
}
</script>

<template>
  <section class="notice row locks" aria-label="Locked vehicles">
    <Lock :size="15" />
    <span>Every plan begins with</span>
    <div class="row grow list">
      <AppButton
        v-for="({ type, items }, index) in locked"
        :key="index"
        size="tiny"
        icon-placement="right"
        :title="`Unlock vehicle ${index + 1}`"
        @click="keep(locked.toSpliced(index, 1))"
      >
        {{ index + 1 }}. {{ type }}, {{ plural(items.length, 'piece') }}<template #icon><X :size="12" /></template>
      </AppButton>
    </div>
    <AppButton size="tiny" @click="keep([])">Unlock all</AppButton>
  </section>
</template>

<style scoped>
.locks {
  padding-block: 5px;
}
.list {
  flex-wrap: wrap;
  gap: 4px;
  max-height: 50px;
  overflow: auto;
}
</style>
