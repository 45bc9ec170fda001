<script setup lang="ts">
import type { ShipmentDraft } from '@shared/model/shipment'
import { Wording } from '@shared/presentation/wording'
import { lanesOf, UNIT_NAMES, zoneName, type Card } from '@shared/rate-cards/card'
import { zoneFinder } from '@shared/rate-cards/lanes'
import { arrivalAfter } from '@shared/rate-cards/transit'
import { computed, ref, watch } from 'vue'
import { chartFrame, VChart } from '../../components/charts'
import type { Row } from '../../tables/table-edits'
import { useTheme } from '../../theme/use-theme'
import { unitOf } from './card-edits'
import { priceCurve, trialOf, type Consignment } from './price-trial'

/** `isSound` says that the card's terms and the selected zone have no mistakes. */
const { card, vehicle, draft, isSound } = defineProps<{
  card: Card
  vehicle: Row
  draft: ShipmentDraft
  isSound: boolean
}>()
const selected = defineModel<number>({ required: true })
const { palette } = useTheme()
const lane = ref('')
const typed = ref<Record<string, number | ''>>({})

const zone = computed(() => card.rates[selected.value])
const trial = computed(() => trialOf(card, draft))
/** The zone that serves the lane that was typed, or -1. */
const serving = computed(() => {
  const text = lane.value.trim()
  return text ? (zoneFinder(card.rates)(text) ?? card.rates.findIndex((one) => !lanesOf(one))) : undefined
})
watch(serving, (index) => index !== undefined && index >= 0 && (selected.value = index))
watch(selected, (index) => index === serving.value || (lane.value = ''))

const quote = computed(() => {
  const given = trial.value.fields
    .map(({ basis }) => [basis, Number(typed.value[basis])] as const)
    .filter(([, value]) => value > 0)
  if (!isSound || !given.length || serving.value === -1) return undefined
  return trial.value.quote(zone.value, Number(vehicle.cost) || 0, Object.fromEntries(given) as Consignment)
})
const arrival = computed(() => {
  const { arrival: own, transitDays } = zone.value
  const isTimed = (vehicle.departure ?? vehicle.arrival) !== undefined
  const time =
    own ??
    (transitDays !== undefined && isTimed && (card.transitCalendar ?? card.dayLength)
      ? arrivalAfter(transitDays, vehicle, card)
      : undefined)
  return time === undefined ? '' : `, arrives ${new Wording(draft).time(time)}`
})

const option = computed(() => {
  const unit = unitOf(card, draft)
  const across = unit ? UNIT_NAMES[unit][1] : 'amount billed'
  const frame = chartFrame(palette.value, across, card.surcharge ? 'Price with fuel' : 'Price')
  const { amount = 0, cost } = quote.value ?? {}
  return {
    ...frame,
    grid: { ...frame.grid, top: 10, left: 4, right: 14, bottom: 0 },
    legend: { show: false },
    tooltip: { show: false },
    xAxis: { ...frame.xAxis, scale: false, max: 'dataMax', nameGap: 22 },
    yAxis: { ...frame.yAxis, scale: false },
    series: [
      {
        type: 'line',
        silent: true,
        showSymbol: false,
        color: palette.value.accent,
        data: priceCurve(zone.value, card.surcharge ?? 0, amount),
      },
      {
        type: 'scatter',
        silent: true,
        symbolSize: 11,
        color: palette.value.warning,
        z: 5,
        data: cost === undefined ? [] : [[amount, cost]],
      },
    ],
  }
})
</script>

<template>
  <section class="trial" aria-label="Try a consignment">
    <div v-if="isSound" class="chart" role="img" :aria-label="`Price against amount in ${zoneName(zone, selected)}`">
      <VChart :option="option" :update-options="{ notMerge: true }" :init-options="{ renderer: 'svg' }" autoresize />
    </div>
    <p v-else class="chart muted waiting">The price is drawn once this zone is complete.</p>
    <h3>Try a consignment</h3>
    <div class="row">
      <label class="field grow">
        <span class="small muted">Lane</span>
        <input v-model="lane" class="control" size="1" />
      </label>
      <label v-for="{ basis, label } in trial.fields" :key="basis" class="field amount">
        <span class="small muted ellipsis">{{ label }}</span>
        <input v-model.number="typed[basis]" class="control" type="number" min="0" step="any" />
      </label>
    </div>
    <p
      v-show="isSound"
      class="notice answer"
      :class="{ warning: serving === -1 || (quote && !quote.price) }"
      role="status"
    >
      <template v-if="serving === -1">No zone has the lane {{ lane }}.</template>
      <template v-else-if="quote">
        <strong>{{ quote.price ?? 'No price' }}</strong> in {{ zoneName(zone, selected) }}{{ arrival }}<br /><span
          class="small"
          >{{ quote.words }}</span
        >
      </template>
      <span v-else-if="isSound" class="muted">Type an amount to see its price.</span>
    </p>
  </section>
</template>

<style scoped>
.trial {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
}
.chart {
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
.waiting {
  display: grid;
  place-content: center;
}
.amount {
  flex: 1.1;
}
.answer {
  flex: none;
  min-height: 56px;
  line-height: 1.35;
}
</style>
