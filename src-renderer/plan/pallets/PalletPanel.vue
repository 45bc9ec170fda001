<script setup lang="ts">
import type { Pallet } from '@shared/model/pallet'
import { binName } from '@shared/presentation/carriage'
import { swatchAt } from '@shared/presentation/colouring'
import { formatNumber, type Wording } from '@shared/presentation/wording'
import { computed, useTemplateRef, watch } from 'vue'
import AppButton from '../../components/AppButton.vue'
import LongId from '../../components/LongId.vue'
import VirtualList from '../../components/VirtualList.vue'
import { usePalletStore } from '../../stores/pallets'
import { usePlanStore } from '../../stores/plan'
import { usePlanViewStore } from '../../stores/plan-view'
import GroupSwatch from '../GroupSwatch.vue'
import MoveCartons from './MoveCartons.vue'

const { pallet } = defineProps<{ pallet: Pallet; words: Wording }>()
const pallets = usePalletStore()
const plan = usePlanStore()
const view = usePlanViewStore()
const list = useTemplateRef<{ reveal(index: number): void }>('list')

const place = computed(() => {
  const isIt = ({ id }: { id: string }): boolean => id === pallet.id
  const bin = plan.evaluation?.bins.find(({ pieces }) => pieces.some(({ item }) => isIt(item)))
  if (bin) {
    const piece = { bin: bin.number - 1, entry: bin.pieces.findIndex(({ item }) => isIt(item)) }
    return { text: `${binName(bin)} (${bin.type.id})`, piece }
  }
  return plan.evaluation?.unpacked.some(isIt)
    ? { text: 'Left behind', piece: { id: pallet.id } }
    : { text: 'New, and in no plan yet' }
})

function showInPlan(): void {
  const { piece } = place.value
  view.layout = 'load'
  plan.select(piece && 'bin' in piece ? piece.bin : plan.binIndex, piece)
}

watch(
  () => pallets.picked,
  (line) => line && list.value?.reveal(pallets.lines.indexOf(line)),
  { flush: 'post' },
)
</script>

<template>
  <aside class="card side" aria-label="Contents">
    <div class="row heading">
      <h2><LongId :text="pallet.id" /></h2>
      <span class="grow small muted ellipsis">{{ place.text }}</span>
      <AppButton v-if="place.piece" size="small" @click="showInPlan">Show in the plan</AppButton>
    </div>
    <VirtualList
      ref="list"
      :key="pallet.id"
      v-slot="{ entry, index }"
      class="grow"
      :entries="pallets.lines"
      :row-height="42"
      label="Cartons"
    >
      <button
        class="row line"
        :aria-pressed="entry === pallets.picked"
        :title="[entry.item.id, entry.item.name].join('\n').trim()"
        @click="pallets.togglePicked(entry.item.id)"
      >
        <span class="number muted">{{ index + 1 }}</span>
        <GroupSwatch :swatch="swatchAt(index)" />
        <span class="grow">
          <strong class="ellipsis">{{ entry.item.name || entry.item.id }}</strong>
          <span class="small muted ellipsis">{{
            [entry.item.name ? entry.item.id : [], words.measuresOf(entry.item)].flat().join(' · ')
          }}</span>
        </span>
        <strong>{{ formatNumber(entry.count) }} ×</strong>
      </button>
    </VirtualList>
    <div class="stack tools">
      <MoveCartons v-if="pallets.picked" :pallet="pallet" :line="pallets.picked" />
      <p v-else class="small muted">Pick an item to see its cartons, or to move them to another pallet.</p>
      <p
        v-if="pallets.outcome"
        class="notice small"
        :class="{ danger: pallets.outcome.isRefusal }"
        :role="pallets.outcome.isRefusal ? 'alert' : 'status'"
      >
        {{ pallets.outcome.text }}
      </p>
    </div>
  </aside>
</template>

<style scoped>
.side {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.heading {
  min-height: 43px;
  padding: 7px 10px;
  border-bottom: 1px solid var(--border);
}
.line {
  padding: 0 12px 0 4px;
  border: 0;
  border-bottom: 1px solid var(--border);
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 13px;
  line-height: 1.3;
  text-align: left;
  white-space: nowrap;
}
.line[aria-pressed='true'] {
  background: var(--accent-soft);
}
.line .ellipsis {
  display: block;
}
.number {
  min-width: 24px;
  text-align: right;
}
.tools {
  gap: 6px;
  padding: 8px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-raised);
  overflow-wrap: anywhere;
}
</style>
