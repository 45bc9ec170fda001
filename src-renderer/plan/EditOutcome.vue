<script setup lang="ts">
import { Refusal } from '@shared/workbench/refusal'
import { computed, onUnmounted } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useKeys } from '../components/use-keys'
import { usePlanStore } from '../stores/plan'

const plan = usePlanStore()
const cause = computed(() => (plan.refusal instanceof Refusal ? plan.refusal : undefined))
const repacking = computed(() => cause.value?.repacking)

function cancelPairing(): boolean {
  const wasWaiting = plan.pairing !== undefined
  plan.pairing = undefined
  return wasWaiting
}

useKeys({ Escape: cancelPairing })
onUnmounted(cancelPairing)
</script>

<template>
  <div v-if="plan.pairing" class="notice row" role="status" data-testid="pairing">
    <p class="grow">{{ plan.pairing.prompt }}</p>
    <AppButton size="small" title="Cancel (Esc)" @click="cancelPairing">Cancel</AppButton>
  </div>
  <div v-else-if="plan.refusal" class="notice danger row" role="alert">
    <p class="grow">
      <strong v-if="cause?.rule && !cause.rule.isAboutRoom">That breaks the rule for {{ cause.rule.name }}. </strong
      >{{ plan.refusal.message }}
    </p>
    <AppButton
      v-if="repacking"
      size="small"
      :loading="plan.busy"
      @click="plan.repack(repacking.bins, repacking.indexes)"
      >Repack to fit</AppButton
    >
  </div>
  <p v-else-if="plan.notes.length" class="notice" role="status" data-testid="edit-notes">{{ plan.notes.join(' ') }}</p>
</template>
