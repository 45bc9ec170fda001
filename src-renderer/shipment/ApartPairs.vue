<script setup lang="ts">
import type { ShipmentDraft } from '@shared/model/shipment'
import { X } from '@lucide/vue'
import { computed, ref, useId } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useShipmentStore } from '../stores/shipment'
import { withField } from '../tables/table-edits'

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const shipment = useShipmentStore()
const listId = useId()
const typed = ref<[string, string]>(['', ''])

const pairs = computed(() => (Array.isArray(draft.apart) ? draft.apart : []))
const classes = computed(() => new Set(draft.items.flatMap((item) => item.class ?? [])))
const complaints = computed(() => [...shipment.problems, ...shipment.notes].filter(({ path }) => path?.[0] === 'apart'))
const nameOf = (pair: unknown): string => [pair].flat().join(' and ')

function keep(kept: [string, string][]): void {
  shipment.update((current) => withField(current, 'apart', kept.length ? kept : undefined))
}

/** A pair is taken as soon as it is whole, so that closing the dialog loses none. */
function add(): void {
  const [first, second] = typed.value.map((name) => name.trim())
  if (!first || !second) return
  const isListed = pairs.value.some((pair) => [nameOf([first, second]), nameOf([second, first])].includes(nameOf(pair)))
  if (!isListed) keep([...pairs.value, [first, second]])
  typed.value = ['', '']
}
</script>

<template>
  <div class="stack pairs" role="group" aria-label="Classes kept apart">
    <div v-if="pairs.length" class="row list">
      <AppButton
        v-for="(pair, index) in pairs"
        :key="index"
        size="small"
        icon-placement="right"
        :aria-label="`Remove ${nameOf(pair)}`"
        @click="keep(pairs.toSpliced(index, 1))"
        >{{ nameOf(pair) }}<template #icon><X :size="13" /></template
      ></AppButton>
    </div>
    <form class="row" @submit.prevent="add">
      <input v-model="typed[0]" class="control grow" :list="listId" aria-label="A class" placeholder="A class" />
      <span>never with</span>
      <input
        v-model="typed[1]"
        class="control grow"
        :list="listId"
        aria-label="Another class"
        placeholder="Another class"
        @blur="add"
      />
      <AppButton attr-type="submit">Add pair</AppButton>
      <datalist :id="listId"><option v-for="name in classes" :key="name" :value="name" /></datalist>
    </form>
    <p
      v-for="complaint in complaints"
      :key="complaint.message"
      class="notice small"
      :class="shipment.problems.includes(complaint) ? 'danger' : 'warning'"
      role="alert"
    >
      {{ complaint.message }}
    </p>
  </div>
</template>

<style scoped>
.pairs {
  gap: 8px;
}
.list {
  flex-wrap: wrap;
}
</style>
