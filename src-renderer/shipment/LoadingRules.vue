<script setup lang="ts">
import { appliesIn, RULE_LABELS, type LoadingRule, type RuleKey } from '@shared/fields/field'
import { TABLE_FIELDS, TABLE_KINDS } from '@shared/fields/table-fields'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withDormantSetAside, withRulesOn } from '@shared/fields/versions'
import { plural } from '@shared/presentation/wording'
import { computed, ref } from 'vue'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import { useShipmentStore } from '../stores/shipment'
import { dormantRules, namesOf, RULES, valueCount, withoutRule } from '../tables/loading-rules'
import ApartPairs from './ApartPairs.vue'

const MEANINGS: Record<LoadingRule, string> = {
  orders: 'Split as few orders as possible, and keep the ones that you tick in one vehicle.',
  lanes: 'Pieces for different destinations or routes never share a vehicle.',
  apart: 'Pairs of classes, such as food and chemicals, never share a vehicle.',
  needs: 'A piece goes only in a vehicle that offers what it needs, such as chilled or a tail lift.',
  ready: 'A piece goes only in a vehicle that departs once it is ready.',
  stops: 'Each stop comes off without moving the rest. Stop 1 stands at the door.',
  axles: 'Axles stay within their limits after every stop, and a container’s weight near its middle.',
  doors: 'A piece goes only in a vehicle whose door it passes, as it will stand.',
  penalties: 'Some orders matter more, or carry a fine. Penalties weigh late orders and total delay.',
  deadlines: 'A piece may be late, but never arrives after its deadline.',
  prices: 'A load costs what its carrier’s card says, and each stop after the first may cost more.',
}

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ close: [] }>()
const shipment = useShipmentStore()
/** The rule that is about to be turned off, while the planner is asked about its values. */
const leaving = ref<RuleKey>()

const dormant = computed(() => dormantRules(draft))
const rules = computed(() =>
  RULES.map((key) => {
    const columns = TABLE_KINDS.flatMap((table) =>
      TABLE_FIELDS[table].filter((field) => field.rule === key && appliesIn(field, draft.dimensions)),
    )
    return { key, values: valueCount(draft, key), columns: [...new Set(columns.map(({ label }) => label))] }
  }),
)

function turnOff(rule: RuleKey): void {
  if (valueCount(draft, rule)) shipment.update((current) => withoutRule(current, rule))
  shipment.showRule(rule, false)
  leaving.value = undefined
}

function toggle(rule: RuleKey, { target }: Event): void {
  const box = target as HTMLInputElement
  if (box.checked) shipment.showRule(rule, true)
  else if (!valueCount(draft, rule)) turnOff(rule)
  else [box.checked, leaving.value] = [true, rule]
}
</script>

<template>
  <AppDialog title="Loading rules" :width="720" @close="emit('close')">
    <div v-if="dormant.length" class="notice warning stack" role="alert">
      This shipment was written in an earlier format, so its values for {{ namesOf(dormant) }} have no effect. Decide
      about them before you change its rules.
      <div class="row">
        <AppButton size="small" type="primary" @click="shipment.update((current) => withRulesOn(current))"
          >Use them as rules</AppButton
        >
        <AppButton size="small" @click="shipment.update(withDormantSetAside)">Set them aside</AppButton>
      </div>
    </div>
    <p v-else class="muted">Tick a rule to get its columns. It applies to the rows where you fill them in.</p>
    <ul class="plain-list">
      <li v-for="{ key, values, columns } in rules" :key="key">
        <div class="row">
          <label class="row grow name">
            <input
              type="checkbox"
              :checked="shipment.shownRules.has(key)"
              :disabled="dormant.length > 0 || (!columns.length && !values)"
              :aria-describedby="`meaning-of-${key}`"
              @change="toggle(key, $event)"
            />
            {{ RULE_LABELS[key] }}
          </label>
          <span class="small muted">{{ columns.join(' · ') || 'Only with a floor plan (2D or 3D)' }}</span>
        </div>
        <div class="stack details">
          <p :id="`meaning-of-${key}`" class="muted">{{ MEANINGS[key] }}</p>
          <div v-if="leaving === key" class="notice warning row" role="alert">
            <span class="grow">Turning this off clears {{ plural(values, 'value') }}. You can undo that.</span>
            <AppButton size="small" @click="turnOff(key)">Clear and turn off</AppButton>
            <AppButton size="small" @click="leaving = undefined">Keep</AppButton>
          </div>
          <ApartPairs v-else-if="key === 'apart' && shipment.shownRules.has(key)" :draft="draft" />
        </div>
      </li>
    </ul>
    <template #actions><AppButton type="primary" @click="emit('close')">Done</AppButton></template>
  </AppDialog>
</template>

<style scoped>
li {
  padding: 7px 0;
  border-top: 1px solid var(--border);
}
.name {
  font-weight: 600;
}
.name input {
  width: 16px;
  height: 16px;
  margin: 0;
}
.details {
  gap: 6px;
  padding-left: 24px;
}
</style>
