<script setup lang="ts">
import { listed } from '@shared/presentation/wording'
import AppButton from '../../components/AppButton.vue'
import { useOptimise } from '../../optimise/use-optimise'
import { usePalletStore } from '../../stores/pallets'

const pallets = usePalletStore()
const { optimise } = useOptimise()

async function planAgain(): Promise<void> {
  await pallets.prefer()
  await optimise()
}
</script>

<template>
  <div v-if="pallets.editedIds.size" class="notice warning row small" role="status" data-testid="moved-cartons">
    <p class="grow">
      <strong>Cartons were moved between {{ listed([...pallets.editedIds], 5) }}.</strong>
      These plans, their proofs and their exports are for the pallets as they were.
    </p>
    <AppButton size="small" @click="pallets.discard">Take the moves back</AppButton>
    <AppButton size="small" type="primary" @click="planAgain">Plan with the new pallets</AppButton>
  </div>
</template>

<style scoped>
.notice {
  padding-block: 4px;
}
</style>
