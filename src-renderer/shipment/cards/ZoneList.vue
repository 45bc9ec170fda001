<script setup lang="ts">
import { plural } from '@shared/presentation/wording'
import { lanesOf, zoneName, type Zone } from '@shared/rate-cards/card'
import type { CardFault } from '@shared/rate-cards/card-faults'
import { zoneFinder } from '@shared/rate-cards/lanes'
import { CircleAlert, Plus } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import AppButton from '../../components/AppButton.vue'
import VirtualList from '../../components/VirtualList.vue'

const { zones, faults } = defineProps<{ zones: Zone[]; faults: CardFault[] }>()
const selected = defineModel<number>({ required: true })
const emit = defineEmits<{ add: [] }>()
const search = ref('')
const list = useTemplateRef('list')

const faulty = computed(() => new Set(faults.map(({ zone }) => zone)))
const shown = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const serving = wanted ? zoneFinder(zones)(wanted) : undefined
  const matches = (index: number): boolean =>
    [zoneName(zones[index], index), ...(lanesOf(zones[index]) ?? [])].some((text) =>
      text.toLowerCase().includes(wanted),
    )
  return zones.map((_, index) => index).filter((index) => !wanted || index === serving || matches(index))
})

function step(by: number): void {
  selected.value = shown.value[shown.value.indexOf(selected.value) + by] ?? selected.value
}

watch(selected, (index) => shown.value.includes(index) || (search.value = ''))
watch(selected, (index) => list.value?.reveal(shown.value.indexOf(index)), { flush: 'post' })
</script>

<template>
  <section class="zones" aria-label="Zones">
    <div class="row">
      <h3 class="grow">{{ plural(zones.length, 'zone') }}</h3>
      <AppButton size="small" @click="emit('add')"
        ><template #icon><Plus :size="15" /></template>Add zone</AppButton
      >
    </div>
    <input
      v-if="zones.length > 5"
      v-model="search"
      type="search"
      class="control"
      placeholder="Find a zone or lane"
      aria-label="Find a zone or lane"
    />
    <VirtualList
      ref="list"
      v-slot="{ entry }"
      class="list"
      label="Zones of the card"
      :entries="shown"
      :row-height="42"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    >
      <button tabindex="-1" :aria-pressed="entry === selected" @click="selected = entry">
        <span class="row">
          <strong class="grow ellipsis">{{ zoneName(zones[entry], entry) }}</strong>
          <CircleAlert v-if="faulty.has(entry)" :size="15" class="fault" role="img" aria-label="has a mistake" />
        </span>
        <span class="small muted ellipsis">{{
          (lanesOf(zones[entry])?.slice(0, 12).join(', ') ?? (zones.length > 1 ? 'all other lanes' : 'all lanes')) ||
          'no lanes'
        }}</span>
      </button>
    </VirtualList>
  </section>
</template>

<style scoped>
.zones {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
}
.control {
  flex: none;
  height: 28px;
}
.list {
  flex: 1;
}
.list button {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  padding: 3px 8px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  line-height: 1.25;
  text-align: left;
  cursor: pointer;
}
.list button[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.fault {
  color: var(--danger);
}
</style>
