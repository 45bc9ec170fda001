<script setup lang="ts">
import { Refusal } from '@shared/workbench/refusal'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import { usePlanStore } from '../stores/plan'

const plan = usePlanStore()
const cause = computed(() => (plan.refusal instanceof Refusal ? plan.refusal : undefined))
const repacking = computed(() => cause.value?.repacking)
</script>

<template>
  <div v-if="plan.refusal" class="notice danger row" role="alert">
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
