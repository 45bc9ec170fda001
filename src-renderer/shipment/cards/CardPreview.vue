<script setup lang="ts">
import type { CardChoices, CardPreview } from '@shared/api/card-import'
import type { Band } from '@shared/model/tariff'
import { formatNumber, plural } from '@shared/presentation/wording'
import { isWeight, lanesOf, UNIT_NAMES, zoneName } from '@shared/rate-cards/card'
import { describeCard } from '@shared/rate-cards/summary'
import { computed } from 'vue'
import QuestionCard from '../../import/QuestionCard.vue'

const MOST_ZONES = 6

const { preview } = defineProps<{ preview: CardPreview; source: string }>()
const emit = defineEmits<{ decide: [choices: CardChoices] }>()

const unit = computed(() => preview.card?.billing?.unit ?? 'kg')
const zones = computed(() => preview.card?.rates.slice(0, MOST_ZONES) ?? [])
const limits = computed(() =>
  [...new Set(zones.value.flatMap(({ bands }) => bands.map(({ upTo = Infinity }) => upTo)))].sort((a, b) => a - b),
)
const isOpen = computed(() => preview.questions.some(({ given }) => given === undefined))
const has = (field: 'minimum' | 'transitDays'): boolean => zones.value.some((zone) => zone[field] !== undefined)

function priceOf(bands: Band[], limit: number): string {
  const { price, each } = bands.find(({ upTo = Infinity }) => upTo === limit) ?? {}
  const size = isWeight(unit.value) && /\.\d{3}/.test(String(each)) ? 100 : 1
  const rate =
    each === undefined
      ? []
      : `${formatNumber(each * size, 4)} / ${size > 1 ? `${size} ` : ''}${UNIT_NAMES[unit.value][0]}`
  return [price === undefined ? [] : formatNumber(price, 4), rate].flat().join(' + ')
}
</script>

<template>
  <p>
    <strong>{{ source }}</strong><template v-if="preview.card">: {{ describeCard(preview.card) }}</template>
  </p>
  <ul v-if="preview.problems.length" class="notice danger" aria-label="Problems">
    <li v-for="problem in preview.problems" :key="problem">{{ problem }}</li>
  </ul>
  <QuestionCard
    v-for="{ choice, message, answers, given } in preview.questions"
    :key="choice"
    :question="message"
    :answers="answers"
    :given="given"
    @answer="emit('decide', { [choice]: $event })"
  />
  <ul v-if="preview.warnings.length" class="notice warning" aria-label="Warnings">
    <li v-for="warning in preview.warnings" :key="warning">{{ warning }}</li>
  </ul>
  <p v-if="preview.notes.length" class="small muted">{{ preview.notes.join(' ') }}</p>
  <div v-if="preview.card" class="prices" tabindex="0" role="group" aria-label="What was understood">
    <table class="data-table small">
      <caption class="muted">
        {{
          isOpen ? 'Provisional, until the questions are answered' : 'What was understood'
        }}{{
          preview.card.rates.length > MOST_ZONES
            ? `: the first ${MOST_ZONES} of ${plural(preview.card.rates.length, 'zone')}`
            : ''
        }}
      </caption>
      <thead>
        <tr>
          <th>Zone</th>
          <th>Lanes</th>
          <th v-if="has('transitDays')" class="number">Days</th>
          <th v-if="has('minimum')" class="number">Minimum</th>
          <th v-for="limit in limits" :key="limit" class="number">
            {{ limit < Infinity ? `to ${plural(limit, ...UNIT_NAMES[unit])}` : limits.length > 1 ? 'above' : 'Price' }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(zone, index) in zones" :key="index">
          <td>{{ zoneName(zone, index) }}</td>
          <td class="ellipsis lanes">
            {{ lanesOf(zone)?.slice(0, 12).join(', ') ?? (zones.length > 1 ? 'all others' : 'all') }}
          </td>
          <td v-if="has('transitDays')" class="number">{{ zone.transitDays }}</td>
          <td v-if="has('minimum')" class="number">{{ zone.minimum }}</td>
          <td v-for="limit in limits" :key="limit" class="number">{{ priceOf(zone.bands, limit) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
ul {
  padding-left: 28px;
  margin: 0;
}
.prices {
  flex: none;
  overflow-x: auto;
  white-space: nowrap;
}
.prices :is(th, td) {
  padding: 4px 7px;
}
caption {
  text-align: left;
}
.lanes {
  max-width: 130px;
}
</style>
