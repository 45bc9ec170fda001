<script setup lang="ts">
import { describeUses, tellsImbalance } from '@shared/presentation/carriage'
import type { PlanSummary } from '@shared/runs/run'
import { describeProof, describeTidiness, isProved, plural, Wording } from '@shared/presentation/wording'
import { BadgeCheck } from '@lucide/vue'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import StatusTag from '../components/StatusTag.vue'
import { useChoiceStore } from '../stores/choice'
import type { FrontView } from './front-option'

const { view } = defineProps<{ view: FrontView }>()
const choice = useChoiceStore()
const emit = defineEmits<{ select: [plan: PlanSummary]; open: [plan: PlanSummary] }>()
const list = useTemplateRef('list')
const words = computed(() => new Wording(view.shipment))

/** A line for the other measures of lateness, and one for the rest. */
function factsOf(plan: PlanSummary): string[][] {
  const rest = [
    describeUses(plan, view.shipment.binTypes),
    ...describeTidiness(plan),
    ...(plan.imbalance === undefined || !tellsImbalance(view.shipment.binTypes, view.objectives)
      ? []
      : [`${words.value.offset(plan.imbalance)} off balance`]),
    ...(plan.piecesLeftBehind ? [`leaves ${plural(plan.piecesLeftBehind, 'piece')} behind`] : []),
  ]
  return [words.value.latenessFigures(plan).slice(1), rest].filter(({ length }) => length)
}

function onKey(event: KeyboardEvent): void {
  const { selected } = view
  const plans = choice.listed
  const at = plans.findIndex(({ id }) => id === selected?.id)
  const targets: Record<string, number> = {
    ArrowUp: at - 1,
    ArrowDown: at + 1,
    PageUp: at - 8,
    PageDown: at + 8,
    Home: 0,
    End: Infinity,
  }
  if (event.key === 'Enter' && selected) emit('open', selected)
  else if (event.key === ' ' && selected) choice.toggleCompared(selected)
  else if (event.key in targets && plans.length)
    emit('select', plans[Math.max(0, Math.min(plans.length - 1, targets[event.key]))])
  else return
  event.preventDefault()
}

function showSelected(block: 'nearest' | 'center'): void {
  list.value?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block })
}

watch(
  () => view.selected?.id,
  () => showSelected('nearest'),
  { flush: 'post' },
)
onMounted(() => showSelected('center'))
</script>

<template>
  <ul
    ref="list"
    class="plain-list plans"
    role="listbox"
    tabindex="0"
    aria-label="Plans"
    :aria-activedescendant="view.selected && `plan-${view.selected.id}`"
    @keydown="onKey"
  >
    <li
      v-for="(plan, index) in choice.listed"
      :id="`plan-${plan.id}`"
      :key="plan.id"
      role="option"
      :aria-selected="plan.id === view.selected?.id"
      @click="emit('select', plan)"
      @dblclick="emit('open', plan)"
    >
      <div class="row headline">
        <strong class="cost">{{ words.money(plan.cost) }}</strong>
        <strong class="lateness">{{ words.latenessFigures(plan)[0] }}</strong>
        <span class="grow" />
        <StatusTag v-if="choice.compared.includes(plan.id)" tone="good">To compare</StatusTag>
        <StatusTag v-for="name in view.names.get(plan.id)" :key="name">{{ name }}</StatusTag>
      </div>
      <p v-for="(facts, line) in factsOf(plan)" :key="line" class="small">
        <template v-for="(fact, at) in facts" :key="at"
          >{{ at ? ' · ' : '' }}<span class="fact">{{ fact }}</span></template
        >
      </p>
      <div class="row small muted footnote">
        <span class="grow">{{ index ? words.step(choice.listed[index - 1], plan, view.objectives) : '' }}</span>
        <span class="row proof" :class="{ proved: isProved(plan) }"
          ><BadgeCheck v-if="isProved(plan)" :size="14" />{{ describeProof(plan, view.objectives, words) }}</span
        >
      </div>
    </li>
  </ul>
</template>

<style scoped>
.plans {
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
li {
  padding: 7px 14px 7px 11px;
  border-bottom: 1px solid var(--border);
  border-left: 4px solid transparent;
  cursor: pointer;
  user-select: none;
}
li:hover {
  background: var(--surface-raised);
}
li[aria-selected='true'] {
  border-left-color: var(--accent);
  background: var(--accent-soft);
}
.headline {
  flex-wrap: wrap;
  gap: 0 8px;
}
.cost {
  min-width: 78px;
  font-size: 15px;
}
.lateness {
  font-weight: 500;
}
.fact {
  white-space: nowrap;
}
.footnote {
  flex-wrap: wrap;
  gap: 0 8px;
}
.footnote .grow {
  flex-basis: auto;
}
.proof {
  gap: 3px;
}
.proved {
  color: var(--good);
}
</style>
